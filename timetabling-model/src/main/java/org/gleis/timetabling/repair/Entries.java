package org.gleis.timetabling.repair;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The lessons of some courses, grouped by the units that hold them. */
final class Entries {
  final int[] units;

  /** By member, for each of its lessons, the number of the course in the list. */
  final int[][] course;

  /** Likewise, the lesson's position in its course. */
  final int[][] position;

  Entries(Units grid, List<Integer> courses) {
    Map<Integer, List<int[]>> byUnit = new TreeMap<>();
    for (int i = 0; i < courses.size(); i++) {
      List<Integer> lessons = grid.school.courses().get(courses.get(i)).lessons();
      for (int at = 0; at < lessons.size(); at++) {
        byUnit
            .computeIfAbsent(grid.unitOf[lessons.get(at)], unit -> new ArrayList<>())
            .add(new int[] {i, at});
      }
    }
    units = Units.toArray(List.copyOf(byUnit.keySet()));
    course = column(byUnit.values(), 0);
    position = column(byUnit.values(), 1);
  }

  private static int[][] column(Collection<List<int[]>> members, int index) {
    return members.stream()
        .map(pairs -> pairs.stream().mapToInt(pair -> pair[index]).toArray())
        .toArray(int[][]::new);
  }
}
