package org.gleis.timetabling.school;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.stream.IntStream;

/**
 * Who is who in a school with two weeks. A resource attends one lesson at a time, so whoever has a
 * fortnightly lesson is two resources. The first has the person's number, which lessons and groups
 * use. The second ones come after all persons.
 */
final class Fortnight {
  private final int[] personOf;
  private final int[] secondOf;

  Fortnight(List<Resource> resources) {
    personOf = IntStream.range(0, resources.size()).toArray();
    secondOf = personOf.clone();
    // The second resources are in the order of the first.
    int second = (int) resources.stream().filter(it -> it.week() < 1).count();
    for (int person = 0; person < personOf.length; person++) {
      if (resources.get(person).week() == 0) {
        personOf[second] = person;
        secondOf[person] = second++;
      }
    }
  }

  /** The resources of a school that has each person once, with those that its weeks call for. */
  static List<Resource> unfold(School school) {
    List<Resource> resources = new ArrayList<>(school.resources());
    for (int person = 0; person < school.resources().size(); person++) {
      if (!school.lessonsOf(person).stream()
          .map(school.lessons()::get)
          .allMatch(Lesson::isWeekly)) {
        resources.add(resources.get(person).inWeek(1));
        resources.set(person, resources.get(person).inWeek(0));
      }
    }
    return resources;
  }

  static List<Resource> fold(List<Resource> resources) {
    return resources.stream()
        .filter(it -> it.week() < 1)
        .map(it -> it.inWeek(Lesson.EVERY_WEEK))
        .toList();
  }

  int personOf(int resource) {
    return personOf[resource];
  }

  int inWeek(int person, int week) {
    return week == 1 ? secondOf[person] : person;
  }

  /** The resources that stand for some persons in a lesson, ascending. */
  List<Integer> attending(Lesson lesson, SortedSet<Integer> persons) {
    List<Integer> resources = new ArrayList<>(persons.size());
    for (int week = 0; week < 2; week++) {
      for (Integer person : persons) {
        if (secondOf[person] == person ? week == 0 : lesson.runsIn(week)) {
          resources.add(week == 0 ? person : (Integer) secondOf[person]);
        }
      }
    }
    return List.copyOf(resources);
  }
}
