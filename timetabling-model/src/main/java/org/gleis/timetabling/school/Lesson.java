package org.gleis.timetabling.school;

import java.util.List;

/**
 * One meeting, to be given a start and perhaps a room. A double lesson is one lesson of length 2.
 *
 * @param id unique among lessons; it names the lesson in timetable files
 * @param subject what is taught
 * @param length the number of consecutive periods
 * @param teachers its resources of kind {@code TEACHER}
 * @param groups the groups whose pupils attend
 * @param pupils the number of seats that its room needs
 * @param equipment if not empty, it needs a room that offers all of this
 * @param tags labels by which a file selects lessons
 * @param coupling if not empty, all lessons with this label start together and may share pupils,
 *     who divide among them
 */
public record Lesson(
    String id,
    String subject,
    int length,
    List<Integer> teachers,
    List<Integer> groups,
    int pupils,
    List<String> equipment,
    List<String> tags,
    String coupling) {
  public Lesson {
    teachers = List.copyOf(teachers);
    groups = List.copyOf(groups);
    equipment = List.copyOf(equipment);
    tags = List.copyOf(tags);
    if (length < 1) {
      throw new IllegalArgumentException("lesson " + id + " lasts " + length + " periods");
    }
  }

  public boolean isCoupledWith(Lesson other) {
    return !coupling.isEmpty() && coupling.equals(other.coupling);
  }
}
