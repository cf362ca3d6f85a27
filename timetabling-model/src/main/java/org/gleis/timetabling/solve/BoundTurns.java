package org.gleis.timetabling.solve;

import java.util.ArrayList;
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
final class BoundTurns {
  /** Once it has stopped gaining, it keeps this much of its share. */
  private static final double SHARE_WITHOUT_GAIN = 0.25;

  /** It has stopped when the work since its last gain is this much above the work before. */
  private static final long PATIENCE = 10_000;

  /** Under a limit on work the clock must not steer anything, so work stands in for it. */
  private static final double SECONDS_PER_WORK = 2e-4;

  /** The work for finding the wishes behind an optimum that another search has proved. */
  private static final long WORK_TO_EXPLAIN = 1500;

  private final SharedIncumbent incumbent;
  private @Nullable List<Periods> starts;
  private @Nullable LowerBound bound;

  /** The cost of the rules that presolving has left out, which all valid timetables share. */
  private double constantCost;

  private double followedCost = Double.POSITIVE_INFINITY;
  private double seconds;
  private double secondsOfSteps;
  private long workAtGain;

  /** The work of the steps, in dead ends or what takes as long. */
  private long work;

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

  /**
   * Takes turns while all so far stay within so many seconds, and gives the seconds that it took.
   */
  double takeTurnsUpTo(double allowed) {
    double before = seconds;
    while (isDue(allowed)) {
      takeTurn();
    }
    return seconds - before;
  }

  private boolean isDue(double allowed) {
    long next = bound == null ? 0 : bound.nextWork().orElse(0L);
    boolean isIdle = next == 0;
    // The first steps are slow while Java warms up, so they do not set the pace alone.
    double pace = (secondsOfSteps + PATIENCE * SECONDS_PER_WORK) / (double) (work + PATIENCE);
    double share = work < 2 * workAtGain + PATIENCE ? 1 : SHARE_WITHOUT_GAIN;
    return seconds + pace * (double) next < share * allowed
        && (!isIdle || incumbent.cost() < followedCost)
        && incumbent.status() == Status.SOLVED
        && !incumbent.isOver()
        && applies();
  }

  private void takeTurn() {
    double began = incumbent.seconds();
    double before = bound == null ? 0 : bound.least();
    boolean follows = incumbent.cost() < followedCost;
    long done = follows ? follow() : step(incumbent::isOver);
    boolean byWork = incumbent.options.effort().deadEnds() < Long.MAX_VALUE;
    double taken = byWork ? (double) done * SECONDS_PER_WORK : incumbent.seconds() - began;
    seconds += taken;
    if (!follows) {
      work += done;
      secondsOfSteps += taken;
    }
    if (bound != null) {
      workAtGain = bound.least() > before ? work : workAtGain;
      incumbent.raiseBound(constantCost + bound.least());
    }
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
    return 1L + school.rules().size() / 50;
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
      long end = work + WORK_TO_EXPLAIN;
      while (bound.nextWork().orElse(Long.MAX_VALUE) <= end - work
          && incumbent.deadEndsLeft() > 0
          && !incumbent.timeIsUp()) {
        work += step(incumbent::timeIsUp);
      }
    }
    incumbent.raiseBound(constantCost + bound.least());
    List<Obstacle> unmet =
        new ArrayList<>(Impossibility.inWhole(incumbent.presolved, bound.explain()));
    double rest =
        incumbent.status() == Status.OPTIMAL ? incumbent.cost() - bound.least() : constantCost;
    if (rest > LowerBound.TOLERANCE) {
      unmet.add(UnmetWishes.ofWholeSchool(rest));
    }
    return unmet;
  }
}
