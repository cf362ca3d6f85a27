package org.gleis.timetabling.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.gleis.kernel.Status;
import org.gleis.timetabling.bound.LowerBound;
import org.gleis.timetabling.explain.Impossibility;
import org.gleis.timetabling.explain.Obstacle;
import org.gleis.timetabling.explain.UnmetWishes;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.presolve.Presolved;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.jspecify.annotations.Nullable;

/** The lower bound's part in a search. One worker takes its turns. */
final class BoundTurns implements Method {
  /** The work for finding the wishes behind an optimum that another search has proved. */
  private static final long WORK_TO_EXPLAIN = 1500;

  private final SharedIncumbent incumbent;
  private @Nullable List<Periods> starts;
  private @Nullable LowerBound bound;

  /** The cost of the rules that presolving has left out, which all valid timetables share. */
  private double constantCost;

  private double followedCost = Double.POSITIVE_INFINITY;

  BoundTurns(SharedIncumbent incumbent) {
    this.incumbent = incumbent;
  }

  /** Takes, for each lesson, starts that include those of every valid timetable. */
  void narrowTo(List<Periods> left) {
    starts = left;
  }

  private boolean applies() {
    return !incumbent.options.first() && !incumbent.isHuge() && incumbent.presolved.isExact();
  }

  @Override
  public long nextWork() {
    if (incumbent.status() != Status.SOLVED || !applies()) {
      return IDLE;
    } else if (incumbent.cost() < followedCost) {
      return workToFollow();
    }
    return bound == null ? IDLE : bound.nextWork().orElse(IDLE);
  }

  @Override
  public Turn takeTurn() {
    double before = bound == null ? 0 : bound.least();
    long work = incumbent.cost() < followedCost ? follow() : step(incumbent::isOver);
    if (bound != null) {
      incumbent.raiseBound(constantCost + bound.least());
    }
    return new Turn(work, bound != null && bound.least() > before);
  }

  /** The lessons of the parts whose wishes may cost less than they do in the best timetable. */
  List<BitSet> openParts() {
    return bound == null ? List.of() : bound.openParts();
  }

  private long workToFollow() {
    return 1L + incumbent.presolved.school().rules().size() / 50;
  }

  private long step(BooleanSupplier stop) {
    long left = Math.max(1, incumbent.deadEndsLeft());
    Effort effort = incumbent.options.effort().withCancelled(stop).withDeadEnds(left);
    return bound == null ? 0 : bound.step(effort, incumbent::add);
  }

  /** Turns to the best timetable, and gives the work. */
  private long follow() {
    Presolved presolved = incumbent.presolved;
    School school = presolved.school();
    followedCost = incumbent.cost();
    Timetable best = incumbent.bestPresolved();
    // A timetable from a file may not fit the presolved school.
    if (best.unplaced().isEmpty() && bound != null) {
      bound.follow(best);
    } else if (best.unplaced().isEmpty()) {
      Verdict part = Checker.check(school, best);
      Verdict whole = Checker.check(incumbent.goal, presolved.toWhole(best));
      if (part.isValid() && whole.isValid()) {
        constantCost = whole.soft() - part.soft();
        List<Periods> open =
            starts == null ? Choices.of(school).stream().map(Choices::starts).toList() : starts;
        bound = new LowerBound(school, open, best);
      }
    }
    return workToFollow();
  }

  /**
   * After the search: the wishes that cannot all be met. Counting finds some even without turns.
   */
  List<Obstacle> finish() {
    if (incumbent.options.from() != null
        || incumbent.options.search() == Search.PAPER
        || incumbent.cost() == 0
        || incumbent.cost() == Double.POSITIVE_INFINITY
        || !applies()) {
      return List.of();
    } else if (incumbent.cost() < followedCost) {
      follow();
    }
    if (bound == null) {
      return List.of();
    } else if (incumbent.status() == Status.OPTIMAL && incumbent.options.search() == Search.AUTO) {
      long left = WORK_TO_EXPLAIN;
      while (bound.nextWork().orElse(Long.MAX_VALUE) <= left
          && incumbent.deadEndsLeft() > 0
          && !incumbent.timeIsUp()) {
        left -= step(incumbent::timeIsUp);
      }
    }
    incumbent.raiseBound(constantCost + bound.least());
    List<Obstacle> unmet =
        new ArrayList<>(Impossibility.inWhole(incumbent.presolved, bound.explain()));
    double rest =
        (incumbent.status() == Status.OPTIMAL ? incumbent.cost() : constantCost + bound.least())
            - bound.explained();
    if (rest > LowerBound.TOLERANCE) {
      unmet.add(UnmetWishes.ofWholeSchool(rest));
    }
    return unmet;
  }
}
