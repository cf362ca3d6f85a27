package org.gleis.timetabling.search.allocation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Words;
import org.gleis.timetabling.tracks.Names;
import org.gleis.timetabling.tracks.Occupancy;

/** Limits what one person may be given in one week to what there is time for. */
final class Capacity {
  /** Says in which case a lesson is the person's, or that it is in any case. */
  interface Claim {
    void add(ChoiceModel.Sum sum, int lesson, int amount);
  }

  private final School school;
  private final Occupancy occupancy;
  private final ChoiceModel model;

  Capacity(School school, ChoiceModel model) {
    this.school = school;
    this.model = model;
    occupancy = Occupancy.of(school);
  }

  /** The lessons are those that the person has or may get. No two of them may overlap. */
  void limit(String who, Periods closed, List<Integer> lessons, Claim claim) {
    Map<Periods, List<Integer>> byReach =
        lessons.stream()
            .collect(
                Collectors.groupingBy(
                    it -> reach(it, closed), LinkedHashMap::new, Collectors.toList()));
    Set<Periods> windows = new LinkedHashSet<>(byReach.keySet());
    windows.add(windows.stream().reduce(Periods.NONE, Periods::union));
    for (Periods window : windows) {
      ChoiceModel.Sum sum = new ChoiceModel.Sum();
      List<Integer> confined = new ArrayList<>();
      byReach.forEach(
          (reach, own) -> confined.addAll(reach.without(window).isEmpty() ? own : List.of()));
      confined.forEach(lesson -> claim.add(sum, lesson, school.lengthOf(lesson)));
      model.limit(
          sum,
          window.size(),
          () ->
              "%s has only %s open for %s"
                  .formatted(who, Words.count(window.size(), "period"), ids(confined)));
    }
    lessons.stream()
        .collect(Collectors.groupingBy(occupancy.blocks()::of, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(
            together -> {
              ChoiceModel.Sum sum = new ChoiceModel.Sum();
              together.forEach(lesson -> claim.add(sum, lesson, 1));
              model.limit(
                  sum,
                  1,
                  () ->
                      "%s can attend only one of %s, which start together"
                          .formatted(who, ids(together)));
            });
  }

  private Periods reach(int lesson, Periods closed) {
    int length = school.lengthOf(lesson);
    return Periods.of(
        occupancy.startsOf(occupancy.blocks().of(lesson)).stream()
            .filter(start -> closed.countIn(start, length) == 0)
            .flatMap(start -> IntStream.range(start, start + length))
            .distinct());
  }

  private String ids(List<Integer> lessons) {
    return Names.list(lessons.stream().map(school::idOf).toList());
  }
}
