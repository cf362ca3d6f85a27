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
 */
public record Group(String name, List<Integer> members, int size, int level) {
  public Group {
    members = List.copyOf(members);
  }
}
