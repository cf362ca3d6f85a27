package org.gleis.timetabling.explain;

import java.util.ArrayList;
import java.util.List;

/**
 * One reason why a school has no timetable, in its own names.
 *
 * @param text what cannot be, as one sentence
 * @param details the lessons, rules and absences that take part, if the text does not name them
 * @param advice what to relax
 * @param lessons the lessons to look at
 */
public record Obstacle(String text, List<String> details, String advice, List<Integer> lessons) {
  public Obstacle {
    details = List.copyOf(details);
    lessons = List.copyOf(lessons);
  }

  /** The text, and beneath it the details and the advice, indented. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(text));
    details.forEach(detail -> lines.add("  - " + detail));
    lines.add("  " + advice);
    return lines;
  }
}
