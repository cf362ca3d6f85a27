package org.gleis.timetabling.school;

import java.util.List;

/**
 * Something about its lessons that a school leaves to Gleis. A value for each of a school's choices
 * is an <em>allocation</em>.
 *
 * @param kind what is chosen
 * @param courses the lessons that it decides, course by course; several courses are coupled
 * @param options the values that the school allows
 * @param value the one that is taken, or {@link #UNDECIDED}
 */
public record OpenChoice(Kind kind, List<List<Integer>> courses, List<Integer> options, int value) {
  /** The value of a choice that is not made. */
  public static final int UNDECIDED = -1;

  /** The kinds, in the order in which they are decided, since each changes what the next sees. */
  public enum Kind {
    /** The number of doubles. Until it is decided, there are as many as allowed. */
    DOUBLES,
    /** The week of a fortnightly lesson. */
    WEEK,
    /** The resource that teaches a course, beside any teachers that it always has. */
    TEACHER
  }

  public List<Integer> lessons() {
    return courses.stream().flatMap(List::stream).toList();
  }
}
