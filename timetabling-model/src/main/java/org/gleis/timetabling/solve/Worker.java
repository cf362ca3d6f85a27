package org.gleis.timetabling.solve;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.gleis.timetabling.explain.RuleCounting;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.local.problem.Costs;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.strategy.LocalSearch;
import org.gleis.timetabling.timetable.Timetable;

/** One thread: local search, with turns for the kernel in between. */
final class Worker implements Runnable {
  /** Showing a timetable means checking it, which may take this share of the time. */
  private static final double SHARE_OF_OFFERS = 0.02;

  private static final double SECONDS_BETWEEN_OFFERS = 0.25;

  /** Where even an invalid timetable is ranked, this share of the limit goes to it. */
  private static final double SHARE_AFTER_CONCEDING = 0.25;

  /** For a search that is {@linkplain SharedIncumbent#isPacedByWork paced by work}. */
  static final double SECONDS_PER_LOCAL_DEAD_END = 2e-5;

  private final SharedIncumbent incumbent;
  private final Problem problem;
  private final long seed;
  private final boolean withKernel;

  private final Supplier<Double> leastCost;
  private double localSeconds;
  private double nextOffer;
  private long offeredRank = Long.MAX_VALUE;
  private Pace pace = new Pace(0);

  Worker(SharedIncumbent incumbent, Problem problem, long seed, boolean withKernel) {
    this.incumbent = incumbent;
    this.problem = problem;
    this.seed = seed;
    this.withKernel = withKernel;
    leastCost = Suppliers.memoize(() -> leastCostOf(problem));
  }

  @Override
  public void run() {
    if (incumbent.isOverdue()) {
      return;
    }
    List<Solver> solvers = new ArrayList<>();
    LocalSearch local = new LocalSearch(problem, seed, incumbent.solversInto(solvers));
    HardeningTurns hardening = new HardeningTurns(incumbent, problem, seed);
    KernelTurns kernel = withKernel ? new KernelTurns(incumbent, seed) : null;
    if (incumbent.options.from() != null) {
      local.adopt(incumbent.presolved.fromWhole(incumbent.options.from()));
    }
    Timetable adopted = null;
    do {
      if (incumbent.status() == Status.SOLVED && isBehind(local)) {
        // A timetable from a file may not fit the presolved school, and is then tried once only.
        Timetable best = incumbent.best();
        if (!best.equals(adopted)) {
          adopted = best;
          local.adopt(incumbent.presolved.fromWhole(best));
        }
      }
      if (incumbent.goal.isRanked() && incumbent.progress() > 1 - SHARE_AFTER_CONCEDING) {
        local.concede();
      }
      double before = localSeconds;
      takeLocalTurn(local);
      incumbent.diagnosis.runIfDue();
      if (local.isSolved() && incumbent.status() == Status.SOLVED) {
        hardening.follow(localSeconds - before, () -> offer(local));
      }
      if (kernel != null) {
        kernel.follow(localSeconds - before, () -> offer(local));
      }
    } while (!incumbent.isOver());
    offer(local);
    solvers.forEach(solver -> incumbent.addPruners(solver.statistics()));
  }

  /** In the middle of a cycle, a better timetable would undo what slow cooling has reached. */
  private boolean isBehind(LocalSearch local) {
    return !local.isSolved()
        || (incumbent.steeringCost() < local.softCost() - Costs.UNIT
            && (local.isCold() || incumbent.steeringCost() < leastCost.get() + Costs.UNIT / 2));
  }

  private void takeLocalTurn(LocalSearch local) {
    double began = incumbent.seconds();
    long before = local.deadEnds();
    boolean wasSolved = local.isSolved();
    boolean wasImproving = local.isImproving();
    if (!isOptimal(local)) {
      local.advance(deadEndsLeft(began));
    }
    long work = Math.max(1, local.deadEnds() - before);
    incumbent.addDeadEnds(local.isImproving() ? local.deadEnds() - before : work);
    localSeconds +=
        incumbent.isPacedByWork() ? work * SECONDS_PER_LOCAL_DEAD_END : incumbent.seconds() - began;
    if (wasImproving) {
      pace.record(work, incumbent.seconds() - began, incumbent.secondsAllowed());
    } else {
      pace = new Pace(incumbent.seconds());
    }
    if (isOptimal(local)) {
      offer(local);
      concludeOptimal();
    } else if (local.isSolved() != wasSolved
        || localSeconds >= Math.max(nextOffer, SECONDS_BETWEEN_OFFERS)) {
      offer(local);
    }
  }

  private static double leastCostOf(Problem problem) {
    return problem.leastCost() + RuleCounting.leastSoftCost(problem.blocks.school);
  }

  /** What is optimal at the weights that steer need not be so at the true ones. */
  private void concludeOptimal() {
    School school = incumbent.presolved.school();
    if (!AlmostHard.occursIn(school) || !incumbent.presolved.isExact()) {
      incumbent.conclude(Status.OPTIMAL);
    } else {
      incumbent.raiseBound(leastCostOf(new Problem(school)));
      incumbent.abandon();
    }
  }

  /** Whether the best timetable has only the costs that every timetable has. */
  private boolean isOptimal(LocalSearch local) {
    return local.isSolved() && local.softCost() < leastCost.get() + Costs.UNIT / 2;
  }

  /** The work that the limits will still allow this worker. */
  private long deadEndsLeft(double now) {
    return incumbent.isPacedByWork()
        ? incumbent.deadEndsLeft() / incumbent.options.threads()
        : pace.deadEndsBetween(now, incumbent.secondsAllowed());
  }

  private void offer(LocalSearch local) {
    double began = incumbent.seconds();
    if (local.rank() < offeredRank
        && (!local.isSolved() || local.softCost() < incumbent.steeringCost())) {
      offeredRank = local.rank();
      incumbent.offerPresolved(local.best());
    }
    double pause = incumbent.isPacedByWork() ? 0 : (incumbent.seconds() - began) / SHARE_OF_OFFERS;
    nextOffer = localSeconds + Math.max(SECONDS_BETWEEN_OFFERS, pause);
  }
}
