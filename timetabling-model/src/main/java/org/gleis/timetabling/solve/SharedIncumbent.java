package org.gleis.timetabling.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gleis.kernel.Model;
import org.gleis.kernel.PrunerStatistics;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Statistics;
import org.gleis.kernel.Status;
import org.gleis.timetabling.bound.LowerBound;
import org.gleis.timetabling.explain.Obstacle;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Attempt;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.local.move.Blocker;
import org.gleis.timetabling.search.presolve.Presolved;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.gleis.timetabling.timetable.Violation;

/** What the threads of one search share: the limits, the work done, and the best timetable. */
final class SharedIncumbent {
  /** Above this many lessons times periods, even the steps of linear cost take seconds. */
  private static final long HUGE = 500_000;

  /** The school that is searched. Its rules may charge for moves from an earlier timetable. */
  final School goal;

  /** The goal as the searches take it. */
  final Presolved presolved;

  final SolveOptions options;
  final Diagnosis diagnosis = new Diagnosis(this);
  final BoundTurns bounds = new BoundTurns(this);

  private final School school;
  private final Consumer<Incumbent> listener;
  private final long began = System.nanoTime();
  private final BooleanSupplier timeIsUp;
  private final AtomicLong deadEnds = new AtomicLong();
  private final Map<String, PrunerStatistics> pruners = new TreeMap<>();
  private final List<SolveResult.Step> history = new ArrayList<>();
  private volatile Status status = Status.UNKNOWN;
  private volatile boolean abandoned;
  private volatile boolean isRefuted;
  private volatile double cost = Double.POSITIVE_INFINITY;
  private volatile double steeringCost = Double.POSITIVE_INFINITY;
  private volatile Timetable best;

  /**
   * The least cost of any valid timetable offered. The best may cost more, by {@link AlmostHard}.
   */
  private double leastOffered = Double.POSITIVE_INFINITY;

  private volatile int fewestUnplaced = Integer.MAX_VALUE;
  private long leastHard = Long.MAX_VALUE;
  private double softAtLeastHard;
  private volatile double lowerBound;
  private Verdict verdict = new Verdict(List.of());

  SharedIncumbent(School school, SolveOptions options, Consumer<Incumbent> listener) {
    this.school = school;
    this.options = options;
    this.listener = listener;
    timeIsUp = options.effort().start();
    goal = options.from() == null ? school : MoveCosts.near(school, options.from());
    presolved = Presolved.of(goal);
    best = presolved.toWhole(Timetable.empty(presolved.school().lessons().size()));
    for (var pruner : options.effort().pruners().all()) {
      if (pruner.enabled()) {
        pruners.put(pruner.id(), new PrunerStatistics(pruner.id(), 0, 0, 0, Duration.ZERO));
      }
    }
  }

  /** The lessons times the periods. */
  long size() {
    return (long) school.lessons().size() * school.week().periodCount();
  }

  double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  long deadEndsLeft() {
    return options.effort().deadEnds() - deadEnds.get();
  }

  boolean isOver() {
    return abandoned
        || status == Status.OPTIMAL
        || status == Status.IMPOSSIBLE
        || (status == Status.SOLVED && options.first() && options.from() == null)
        || deadEndsLeft() <= 0
        || timeIsUp.getAsBoolean();
  }

  /** The share of the time or of the work that is used up, whichever is larger. */
  double progress() {
    double work = (double) deadEnds.get() / options.effort().deadEnds();
    return Math.max(work, seconds() / secondsAllowed());
  }

  double secondsAllowed() {
    return options.effort().seconds();
  }

  /** Under a limit on work the clock must not steer anything, so work stands in for it. */
  boolean isPacedByWork() {
    return options.effort().deadEnds() < Long.MAX_VALUE;
  }

  boolean timeIsUp() {
    return timeIsUp.getAsBoolean();
  }

  boolean isHuge() {
    return size() > HUGE;
  }

  /** Whether to leave out even counting, a first pass and the blockers, which others always get. */
  boolean isOverdue() {
    return isHuge() && timeIsUp();
  }

  /** The effort for a search of the kernel, which ends when the whole search does. */
  Effort effort() {
    return options.effort().withCancelled(this::isOver);
  }

  /** Makes the solvers that run a plugin's pruners in local search, and lists them. */
  Function<Model, Solver> solversInto(List<Solver> made) {
    return model -> {
      made.add(options.effort().solver(model).stopWhen(timeIsUp));
      return made.get(made.size() - 1);
    };
  }

  void abandon() {
    abandoned = true;
  }

  Status status() {
    return status;
  }

  Timetable best() {
    return best;
  }

  /** The goal's soft cost of the best valid timetable; infinite if there is none. */
  double cost() {
    return cost;
  }

  /** The same at the weights that steer, by which it was chosen. */
  double steeringCost() {
    return steeringCost;
  }

  /** How far that cost lies above the bound. */
  double gap() {
    return steeringCost - lowerBound;
  }

  /** The lessons that the best timetable leaves out; very many until one has been offered. */
  int unplaced() {
    return fewestUnplaced;
  }

  /** Takes the work and the timetable of a search from {@code base}, and says if that is better. */
  boolean record(Attempt attempt, Timetable base) {
    add(attempt.statistics());
    double before = steeringCost;
    if (attempt.isSolved() && !attempt.timetable().equals(base)) {
      offerPresolved(attempt.timetable());
      return steeringCost < before;
    }
    return false;
  }

  void addDeadEnds(long count) {
    deadEnds.addAndGet(count);
  }

  synchronized void add(Statistics statistics) {
    addDeadEnds(statistics.deadEnds());
    addPruners(statistics);
  }

  synchronized void addPruners(Statistics statistics) {
    for (PrunerStatistics work : statistics.pruners()) {
      pruners.merge(work.id(), work, SharedIncumbent::sum);
    }
  }

  static PrunerStatistics sum(PrunerStatistics a, PrunerStatistics b) {
    return new PrunerStatistics(
        a.id(),
        a.calls() + b.calls(),
        a.prunings() + b.prunings(),
        a.failures() + b.failures(),
        a.time().plus(b.time()));
  }

  /** Keeps a timetable of the goal if it is the best so far. */
  synchronized void offer(Timetable timetable) {
    int unplaced = timetable.unplaced().size();
    if (!goal.isRanked() && unplaced > 0 && unplaced >= fewestUnplaced) {
      return;
    }
    Verdict judged = Checker.check(goal, timetable);
    if (judged.isValid() || (unplaced == 0 && !goal.isRanked())) {
      leastOffered = Math.min(leastOffered, validCost(judged));
    }
    double steered = AlmostHard.steeringCost(judged);
    if ((status == Status.OPTIMAL && judged.soft() > cost)
        || (goal.isRanked()
            ? !isCheaper(judged.hard(), steered)
            : (unplaced == 0 && steered >= steeringCost))) {
      return;
    }
    if (judged.isValid()) {
      steeringCost = steered;
      cost = judged.soft();
      status = meetsBound() ? Status.OPTIMAL : Status.SOLVED;
    }
    fewestUnplaced = unplaced;
    leastHard = judged.hard();
    softAtLeastHard = steered;
    best = timetable;
    verdict = options.from() == null ? judged : Checker.check(school, timetable);
    history.add(new SolveResult.Step(seconds(), unplaced, verdict.soft()));
    report();
  }

  private void report() {
    double foundAt = history.get(history.size() - 1).seconds();
    listener.accept(new Incumbent(best, verdict, foundAt, shownBound()));
  }

  /** Records that no valid timetable of the goal costs less. There has to be one. */
  synchronized void raiseBound(double proved) {
    if (status == Status.SOLVED && proved > lowerBound + LowerBound.TOLERANCE) {
      lowerBound = Math.rint(proved * 1e6) / 1e6;
      status = meetsBound() ? Status.OPTIMAL : Status.SOLVED;
      report();
    }
  }

  private boolean meetsBound() {
    if (cost < lowerBound - 4 * LowerBound.TOLERANCE) {
      throw new IllegalStateException(
          "a timetable costs " + cost + ", below the bound " + lowerBound);
    }
    return cost < lowerBound + LowerBound.TOLERANCE;
  }

  /** A bound that includes the price of moves tells nothing of the school's own soft cost. */
  private double shownBound() {
    if (options.from() != null) {
      return 0;
    }
    return status == Status.OPTIMAL ? cost : lowerBound;
  }

  private boolean isCheaper(long hard, double soft) {
    return hard < leastHard || (hard == leastHard && soft < softAtLeastHard);
  }

  /** Unless hard rules are ranked, a whole timetable that the checker fails is a fault. */
  private static double validCost(Verdict judged) {
    for (Violation violation : judged.violations()) {
      if (violation.isHard()) {
        throw new IllegalStateException("a search gave a timetable in which " + violation.text());
      }
    }
    return judged.soft();
  }

  /**
   * Records a proof about the presolved school: {@code OPTIMAL} for a timetable that was offered,
   * or {@code IMPOSSIBLE}.
   */
  synchronized void conclude(Status proved) {
    boolean isValid = cost < Double.POSITIVE_INFINITY;
    if (proved == Status.IMPOSSIBLE && goal.isRanked()) {
      // The search goes on for the timetable that breaks least.
      isRefuted = true;
    } else if (!presolved.isExact() || (goal.isRanked() && !isValid)) {
      // It only tells that no search can do better.
      abandon();
    } else if ((proved == Status.IMPOSSIBLE) == isValid) {
      throw new IllegalStateException("the searches disagree on whether there is a timetable");
    } else if (cost > leastOffered) {
      // The best timetable pays a little more than the optimum, to keep almost hard rules.
      raiseBound(leastOffered);
      abandon();
    } else {
      status = proved;
    }
  }

  /** Whether the presolved school of a ranked one has been proved to have no valid timetable. */
  boolean isRefuted() {
    return isRefuted;
  }

  /** The best timetable in the terms of the presolved school. */
  Timetable bestPresolved() {
    return presolved.fromWhole(best);
  }

  /** Keeps a timetable of the presolved school if it is the best so far. */
  void offerPresolved(Timetable timetable) {
    offer(presolved.toWhole(timetable));
  }

  synchronized SolveResult result(List<Obstacle> obstacles, List<Blocker> blockers) {
    List<Obstacle> unmetWishes = bounds.finish();
    return new SolveResult(
        status,
        best,
        history.isEmpty() ? Checker.check(school, best) : verdict,
        seconds(),
        deadEnds.get(),
        List.copyOf(pruners.values()),
        List.copyOf(history),
        obstacles,
        blockers,
        shownBound(),
        unmetWishes);
  }
}
