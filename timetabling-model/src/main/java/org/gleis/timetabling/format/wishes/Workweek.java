package org.gleis.timetabling.format.wishes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** Those of its lessons that it is sure to have, with the longest of each coupling. */
  final List<Integer> blocks = new ArrayList<>();

  final int periods;

  /** The open periods of each whole day that has any. */
  final List<Periods> days;

  Workweek(School school, int resource) {
    this.school = school;
    this.resource = resource;
    lessons = school.possibleLessonsOf(resource);
    blocks.addAll(oneOfEachCoupling(school.certainLessonsOf(resource)));
    periods = blocks.stream().mapToInt(school::lengthOf).sum();
    days = daysWithout(school.closedTo(resource));
  }

  List<Integer> oneOfEachCoupling(List<Integer> some) {
    Map<Object, Integer> longest = new HashMap<>();
    for (int lesson : some) {
      String coupling = school.lessons().get(lesson).coupling();
      longest.merge(
          coupling.isEmpty() ? lesson : coupling,
          lesson,
          (old, other) -> school.lengthOf(other) > school.lengthOf(old) ? other : old);
    }
    return longest.values().stream().sorted().toList();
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
