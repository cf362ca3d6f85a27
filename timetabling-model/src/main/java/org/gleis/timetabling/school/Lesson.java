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
 * @param week the one week of the cycle in which it runs, {@link #EVERY_WEEK} or {@link #OPEN_WEEK}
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
    String coupling,
    int week) {
  /** The week of a lesson that is not fortnightly. */
  public static final int EVERY_WEEK = -1;

  /** The week of a fortnightly lesson until one is chosen. It then keeps nobody busy. */
  public static final int OPEN_WEEK = -2;

  public Lesson {
    teachers = List.copyOf(teachers);
    groups = List.copyOf(groups);
    equipment = List.copyOf(equipment);
    tags = List.copyOf(tags);
    if (length < 1) {
      throw new IllegalArgumentException("lesson " + id + " lasts " + length + " periods");
    }
  }

  /** A weekly lesson. */
  public Lesson(
      String id,
      String subject,
      int length,
      List<Integer> teachers,
      List<Integer> groups,
      int pupils,
      List<String> equipment,
      List<String> tags,
      String coupling) {
    this(id, subject, length, teachers, groups, pupils, equipment, tags, coupling, EVERY_WEEK);
  }

  public boolean isWeekly() {
    return week == EVERY_WEEK;
  }

  /** Whether it runs in a week of the cycle. Any lesson passes for {@link #EVERY_WEEK}. */
  public boolean runsIn(int other) {
    return isWeekly() || other == EVERY_WEEK || week == other;
  }

  /** Whether there is a week in which both run. */
  public boolean sharesWeekWith(Lesson other) {
    return (runsIn(0) && other.runsIn(0)) || (runsIn(1) && other.runsIn(1));
  }

  /** Its periods in two weeks. */
  public int periodsPerFortnight() {
    return isWeekly() ? 2 * length : length;
  }

  public boolean isCoupledWith(Lesson other) {
    return !coupling.isEmpty() && coupling.equals(other.coupling);
  }
}
