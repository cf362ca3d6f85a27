package org.gleis.timetabling;

import java.time.Duration;
import org.gleis.api.Stability;
import org.gleis.timetabling.report.Outcome;
import org.gleis.timetabling.results.Outcomes;
import org.gleis.timetabling.solve.Standing;

/** The best timetable of a search that is still going. */
@Stability(Stability.Level.STABLE)
public final class Progress {
  private final School school;
  private final Standing standing;

  Progress(School school, Standing standing) {
    this.school = school;
    this.standing = standing;
  }

  /** The timetable, which may be partial. */
  public Timetable timetable() {
    return new Timetable(school, standing.timetable());
  }

  /** The checker's verdict on it. */
  public Verdict verdict() {
    return new Verdict(school, standing.verdict());
  }

  /** A soft cost that no valid timetable is below, as far as that is proved by now. */
  public double lowerBound() {
    return standing.lowerBound();
  }

  /** When it was found, from the start of the search. */
  public Duration elapsed() {
    return Result.duration(standing.seconds());
  }

  /** Such as "40 of 42 lessons placed, soft cost 7, lower bound 5". */
  @Override
  public String toString() {
    return Outcomes.placed(standing.timetable())
        + ", soft cost "
        + Outcome.number(standing.verdict().soft())
        + (lowerBound() > 0 ? ", lower bound " + Outcome.number(lowerBound()) : "");
  }
}
