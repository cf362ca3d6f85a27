package org.gleis.timetabling;

import java.util.Comparator;
import java.util.List;
import org.gleis.api.Stability;
import org.gleis.timetabling.report.Outcome;

/** What the checker found in a timetable. */
@Stability(Stability.Level.STABLE)
public final class Verdict {
  private final School school;
  private final org.gleis.timetabling.timetable.Verdict verdict;

  Verdict(School school, org.gleis.timetabling.timetable.Verdict verdict) {
    this.school = school;
    this.verdict = verdict;
  }

  /** Whether the hard cost is 0. */
  public boolean isValid() {
    return verdict.isValid();
  }

  /** The weighted deviations from hard rules, in which an unplaced lesson counts 1. */
  public long hardCost() {
    return verdict.hard();
  }

  /** The weighted deviations from soft rules, to six decimals. */
  public double softCost() {
    return verdict.soft();
  }

  /** All that is wrong, the hard violations first. */
  public List<Violation> violations() {
    return verdict.violations().stream()
        .map(violation -> new Violation(school, violation))
        .sorted(Comparator.comparing(violation -> !violation.isHard()))
        .toList();
  }

  /** The verdict in a sentence. */
  @Override
  public String toString() {
    return (isValid()
            ? "The timetable is valid"
            : "The timetable is invalid: hard cost " + hardCost())
        + ", soft cost "
        + Outcome.number(softCost())
        + ".";
  }
}
