package org.gleis.timetabling.school;

import java.util.List;

/**
 * Pupils that a lesson can name: a year, a class or a part of one. Groups may overlap. A class that
 * is never divided is a group with one member.
 *
 * @param name unique among groups
 * @param members its resources, all of kind {@code PUPILS}
 * @param size the number of pupils, or 0 if unknown
 * @param level 0 for a group that is part of no other, 1 for its parts, and so on
 * @param divisions the ways in which a class is divided, each as its groups. Its members are then
 *     the pupils who share one group of each.
 */
public record Group(
    String name, List<Integer> members, int size, int level, List<List<Integer>> divisions) {
  public Group {
    members = List.copyOf(members);
    divisions = List.copyOf(divisions);
  }

  public Group(String name, List<Integer> members, int size, int level) {
    this(name, members, size, level, List.of());
  }
}
