package org.gleis.timetabling.solve;

import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Attempt;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.neighbourhood.NeighbourhoodSearch;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/** The kernel's search of small neighbourhoods of the best timetable. */
final class NeighbourhoodTurns implements Method {
  /** The work of building one small model, about. */
  private static final long SET_UP_WORK = 80;

  /** Indexing the rules takes the time of a dead end for so many lessons times rules. */
  private static final long PAIRS_A_DEAD_END = 50_000;

  /** A neighbourhood has all unplaced lessons, and is no longer small if they are more. */
  private static final int MOST_UNPLACED = 30;

  private final SharedIncumbent incumbent;
  private final School school;
  private final long seed;
  private @Nullable NeighbourhoodSearch search;

  NeighbourhoodTurns(SharedIncumbent incumbent, long seed) {
    this.incumbent = incumbent;
    this.seed = seed;
    school = incumbent.presolved.school();
  }

  @Override
  public long nextWork() {
    if (incumbent.isRefuted() || incumbent.unplaced() > MOST_UNPLACED) {
      return IDLE;
    }
    long pairs = search == null ? (long) school.lessons().size() * school.rules().size() : 0;
    return SET_UP_WORK + pairs / PAIRS_A_DEAD_END;
  }

  @Override
  public Turn takeTurn() {
    if (search == null) {
      search = new NeighbourhoodSearch(AlmostHard.steering(school), seed);
    }
    Timetable base = incumbent.bestPresolved();
    Effort effort = incumbent.effort().withDeadEnds(Math.max(1, incumbent.deadEndsLeft()));
    Attempt attempt = search.step(base, incumbent.bounds.openParts(), effort);
    return new Turn(SET_UP_WORK + attempt.statistics().deadEnds(), incumbent.record(attempt, base));
  }
}
