package org.gleis.timetabling.format.wishes;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gleis.timetabling.rule.busy.Load;
import org.gleis.timetabling.rule.busy.Measure;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;

/** The lessons of a teacher, or of pupils who are never divided, and the days open to them. */
final class Workweek {
  final School school;
  final int resource;
  final List<Integer> lessons;

  /** The lessons that it is sure to have, of which the longest stands for a coupling. */
  final List<Integer> blocks;

  final int periods;

  /** The open periods of each whole day that has any. */
  final List<Periods> days;

  private final ListMultimap<String, Integer> coupled = ArrayListMultimap.create();

  Workweek(School school, int resource) {
    this.school = school;
    this.resource = resource;
    lessons = school.possibleLessonsOf(resource);
    List<Integer> certain = school.certainLessonsOf(resource);
    certain.forEach(lesson -> coupled.put(school.lessons().get(lesson).coupling(), lesson));
    coupled.removeAll("");
    blocks = blocksOf(certain);
    periods = blocks.stream().mapToInt(school::lengthOf).sum();
    days = daysWithout(school.closedTo(resource));
  }

  /** Those of its blocks that some of its lessons belong to. */
  List<Integer> blocksOf(List<Integer> some) {
    return some.stream()
        .map(
            lesson ->
                Collections.max(withCoupled(lesson), Comparator.comparingInt(school::lengthOf)))
        .distinct()
        .sorted()
        .toList();
  }

  private List<Integer> withCoupled(int lesson) {
    List<Integer> all = coupled.get(school.lessons().get(lesson).coupling());
    return all.isEmpty() ? List.of(lesson) : all;
  }

  /** The periods in which someone of a block is away. */
  Periods closedTo(int block) {
    return withCoupled(block).stream()
        .flatMap(lesson -> school.certainResourcesOf(lesson).stream())
        .map(school::closedTo)
        .reduce(Periods.NONE, Periods::union);
  }

  List<Periods> daysWithout(Periods closed) {
    return school.week().parts(Partition.WHOLE_DAY).stream()
        .map(day -> day.without(closed))
        .filter(day -> !day.isEmpty())
        .toList();
  }

  /** Bounds on its whole days. */
  Load daily(Periods window, Measure measure, int min, int max) {
    return new Load(
        lessons, resource, window, school.week().parts(Partition.WHOLE_DAY), measure, min, max);
  }

  Load daily(Measure measure, int min, int max) {
    return daily(school.week().all(), measure, min, max);
  }

  /** A limit on its gaps. In a week of half days, free time around noon is none. */
  Load gaps(int max) {
    return new Load(
        lessons, resource, school.week().all(), school.week().eachDay(), Measure.GAPS, 0, max);
  }

  /** The least that the longest day has, if days hold so many periods at most. */
  int longestDay(int[] capacities) {
    int level = 0;
    int fitting = 0;
    boolean rises = true;
    while (fitting < periods && rises) {
      rises = false;
      for (int capacity : capacities) {
        fitting += capacity > level ? 1 : 0;
        rises |= capacity > level + 1;
      }
      level++;
    }
    return level;
  }
}
