package org.gleis.timetabling;

import java.util.List;
import org.gleis.api.Stability;
import org.gleis.timetabling.explain.Obstacle;

/**
 * One proved reason why a school has no timetable, or none that meets some wishes, in its own
 * names.
 */
@Stability(Stability.Level.STABLE)
public final class Reason {
  private final School school;
  private final Obstacle obstacle;

  private Reason(School school, Obstacle obstacle) {
    this.school = school;
    this.obstacle = obstacle;
  }

  static List<Reason> of(School school, List<Obstacle> obstacles) {
    return obstacles.stream().map(obstacle -> new Reason(school, obstacle)).toList();
  }

  /** What cannot be, in one sentence. */
  public String text() {
    return obstacle.text();
  }

  /** The lessons, rules and absences that take part, if the text does not name them. */
  public List<String> details() {
    return obstacle.details();
  }

  /** What to relax. */
  public String advice() {
    return obstacle.advice();
  }

  /** The lessons to look at. */
  public List<Lesson> lessons() {
    return school.lessons(obstacle.lessons());
  }

  /** The text, and beneath it the details and the advice. */
  @Override
  public String toString() {
    return String.join("\n", obstacle.lines());
  }
}
