package org.gleis.timetabling.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.tracks.Booking;
import org.gleis.timetabling.tracks.Occupancy;

/**
 * Matches classes with teachers in one period. It takes only so many classes that no block joins
 * more of them than it has teachers, so each that is taught then needs a teacher of its own.
 */
final class PeriodMatching {
  /** Classes that have fewer teachers among them than they are, as in Hall's theorem. */
  record Shortage(Set<Integer> classes, Set<Integer> teachers) {}

  private final School school;
  private final Occupancy occupancy;
  private final List<BitSet> reaches = new ArrayList<>();

  /** For each block, the teachers who are busy from its start to its end. */
  private final List<Set<Integer>> staff = new ArrayList<>();

  PeriodMatching(School school) {
    this.school = school;
    occupancy = Occupancy.of(school);
    for (int block = 0; block < occupancy.blocks().count(); block++) {
      List<Integer> lessons = occupancy.blocks().lessons(block);
      Booking whole = occupancy.bookingsFor(lessons).get(0);
      Set<Integer> teachers = new TreeSet<>();
      lessons.stream()
          .filter(lesson -> school.lengthOf(lesson) == whole.length())
          .forEach(lesson -> teachers.addAll(school.teachersOf(lesson)));
      reaches.add(occupancy.reach(whole));
      staff.add(teachers);
    }
  }

  /** Some of the classes that cannot all be taught in the period, or none. */
  Shortage shortage(int period, Iterable<Integer> classes) {
    Map<Integer, Set<Integer>> teachersOf = new TreeMap<>();
    Map<Integer, Integer> classOf = new HashMap<>();
    int[] joined = new int[staff.size()];
    for (int pupils : classes) {
      int[] blocks =
          school.lessonsOf(pupils).stream()
              .mapToInt(occupancy.blocks()::of)
              .filter(block -> reaches.get(block).get(period))
              .distinct()
              .toArray();
      if (Arrays.stream(blocks).allMatch(block -> joined[block] < staff.get(block).size())) {
        Set<Integer> teachers = new TreeSet<>();
        for (int block : blocks) {
          joined[block]++;
          teachers.addAll(staff.get(block));
        }
        teachersOf.put(pupils, teachers);
        Shortage visited = new Shortage(new TreeSet<>(), new TreeSet<>());
        if (!augment(pupils, teachersOf, classOf, visited)) {
          return visited;
        }
      }
    }
    return new Shortage(Set.of(), Set.of());
  }

  private static boolean augment(
      int pupils,
      Map<Integer, Set<Integer>> teachersOf,
      Map<Integer, Integer> classOf,
      Shortage visited) {
    visited.classes.add(pupils);
    Set<Integer> teachers = teachersOf.getOrDefault(pupils, Set.of());
    for (int teacher : teachers) {
      if (classOf.putIfAbsent(teacher, pupils) == null) {
        return true;
      }
    }
    for (int teacher : teachers) {
      if (visited.teachers.add(teacher)
          && augment(classOf.getOrDefault(teacher, pupils), teachersOf, classOf, visited)) {
        classOf.put(teacher, pupils);
        return true;
      }
    }
    return false;
  }
}
