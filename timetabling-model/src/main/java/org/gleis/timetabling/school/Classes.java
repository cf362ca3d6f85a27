package org.gleis.timetabling.school;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/**
 * Which pupils make up a class. Groups may be years, classes or their parts, so a pupil's class is
 * the largest group that has divisions, or has a third of the pupil's lessons in common.
 */
public final class Classes {
  private final School school;
  private final List<List<Integer>> mates = new ArrayList<>();

  private Classes(School school) {
    this.school = school;
    IntStream.range(0, school.resources().size()).forEach(it -> mates.add(List.of(it)));
    for (Group group : school.groups()) {
      List<Integer> members = group.members();
      long common = members.size() < 2 ? 0 : commonLessons(members);
      for (int member : members) {
        boolean isClass =
            !group.divisions().isEmpty() || 3 * common >= school.lessonsOf(member).size();
        if (isClass && members.size() > mates.get(member).size()) {
          mates.set(member, members);
        }
      }
    }
  }

  private long commonLessons(List<Integer> members) {
    return school.lessonsOf(members.get(0)).stream()
        .map(school::resourcesOf)
        .filter(there -> members.stream().allMatch(it -> Collections.binarySearch(there, it) >= 0))
        .count();
  }

  public static Classes of(School school) {
    return school.derived(Classes.class, Classes::new);
  }

  /** A period that is called 0 lies before the day, which usually begins without it. */
  public static Periods beforeTheDay(Week week) {
    return week.hours().get(0).equals("0") ? week.hoursBetween(0, 1) : Periods.NONE;
  }

  /** The undivided parts of a resource's class, as persons. Anyone else stands alone. */
  public List<Integer> matesOf(int resource) {
    return mates.get(school.personOf(resource));
  }

  /** How much of a class or teacher a resource stands for, over both weeks. */
  public double shareOf(int resource) {
    return (school.resources().get(resource).week() < 0 ? 1.0 : 0.5) / matesOf(resource).size();
  }
}
