package org.gleis.timetabling.school;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * Names courses by their classes and subject, such as {@code 7a/Maths}, and their lessons by
 * number, such as {@code 7a/Maths/2}. An id thus survives edits to the rest of the school.
 */
public final class LessonIds {
  private final Map<String, Integer> uses = new HashMap<>();

  /** The id of the next course. A second one with the same classes and subject ends in "~2". */
  public String nextCourse(List<String> classes, String subject) {
    String id = peekCourse(classes, subject);
    uses.merge(stem(classes, subject), 1, Integer::sum);
    return id;
  }

  /** What {@link #nextCourse} would give. */
  public String peekCourse(List<String> classes, String subject) {
    String stem = stem(classes, subject);
    int earlier = uses.getOrDefault(stem, 0);
    return earlier == 0 ? stem : stem + "~" + (earlier + 1);
  }

  private static String stem(List<String> classes, String subject) {
    return classes.isEmpty() ? subject : String.join("+", new TreeSet<>(classes)) + "/" + subject;
  }

  /** The id of a course's lesson, or the label of a coupling's, by its index from 0. */
  public static String numbered(String course, int index) {
    return course + "/" + (index + 1);
  }
}
