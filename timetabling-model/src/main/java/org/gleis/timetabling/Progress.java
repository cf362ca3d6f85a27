package org.gleis.timetabling;

import java.time.Duration;
import org.gleis.api.Stability;
import org.gleis.timetabling.report.Outcome;
import org.gleis.timetabling.results.Outcomes;
import org.gleis.timetabling.solve.Incumbent;

/** The best timetable of a search that is still going. */
@Stability(Stability.Level.STABLE)
public final class Progress {
  private final School school;
  private final Incumbent incumbent;

  Progress(School school, Incumbent incumbent) {
    this.school = school;
    this.incumbent = incumbent;
  }

  /** The timetable, which may be partial. */
  public Timetable timetable() {
    return new Timetable(school, incumbent.timetable());
  }

  /** The checker's verdict on it. */
  public Verdict verdict() {
    return new Verdict(school.asIn(incumbent.timetable()), incumbent.verdict());
  }

  /** A soft cost that no valid timetable is below, as far as that is proved by now. */
  public double lowerBound() {
    return incumbent.lowerBound();
  }

  /** When it was found, from the start of the search. */
  public Duration elapsed() {
    return Result.duration(incumbent.seconds());
  }

  /** Such as "40 of 42 lessons placed, soft cost 7, lower bound 5". */
  @Override
  public String toString() {
    return Outcomes.placed(incumbent.timetable())
        + ", soft cost "
        + Outcome.number(incumbent.verdict().soft())
        + (lowerBound() > 0 ? ", lower bound " + Outcome.number(lowerBound()) : "");
  }
}
