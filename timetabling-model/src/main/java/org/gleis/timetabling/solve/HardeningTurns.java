package org.gleis.timetabling.solve;

import java.util.ArrayList;
import java.util.List;
import org.gleis.kernel.Solver;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.strategy.WishHardening;

/** Gives {@link WishHardening} a small share of a thread's time, and more while it gains. */
final class HardeningTurns {
  // Its seconds for each of local search.
  private static final double LEAST_SHARE = 0.2;
  private static final double SHARE_AFTER_GAIN = 0.5;

  /** What is left of the share after an attempt in vain. */
  private static final double DECAY = 0.85;

  private static final int TURNS_PER_RESTART = 6;

  /** About what it takes to compile a lesson or a rule for local search. */
  private static final double SECONDS_PER_ITEM = 2e-5;

  private final SharedIncumbent incumbent;
  private final WishHardening hardening;
  private final double setUpSeconds;

  private double share = LEAST_SHARE;
  private int turns;

  /**
   * What it has earned and not spent. It begins in debt, so a school that is soon solved has no
   * turn.
   */
  private double credit;

  HardeningTurns(SharedIncumbent incumbent, Problem problem, long seed) {
    School school = problem.blocks.school;
    this.incumbent = incumbent;
    hardening = new WishHardening(problem, seed);
    setUpSeconds = SECONDS_PER_ITEM * (school.lessons().size() + school.rules().size());
    credit = -2 * setUpSeconds;
  }

  /** Takes a turn if some more seconds of annealing have earned one. */
  void follow(double localSeconds, Runnable catchUp) {
    credit += share * localSeconds;
    if (credit <= 0) {
      return;
    }
    catchUp.run();
    if (incumbent.isOver()) {
      return;
    }
    double began = incumbent.seconds();
    double cost = incumbent.steeringCost();
    long before = hardening.deadEnds();
    List<Solver> solvers = new ArrayList<>();
    (++turns % TURNS_PER_RESTART == 0
            ? hardening.restart(incumbent.solversInto(solvers), incumbent::isOver)
            : hardening.mendOne(
                incumbent.bestPresolved(), incumbent.solversInto(solvers), incumbent::isOver))
        .ifPresent(incumbent::offerPresolved);
    solvers.forEach(solver -> incumbent.addPruners(solver.statistics()));
    long work = hardening.deadEnds() - before;
    incumbent.addDeadEnds(work);
    credit -=
        incumbent.isPacedByWork()
            ? setUpSeconds + (double) work * Worker.SECONDS_PER_LOCAL_DEAD_END
            : incumbent.seconds() - began;
    share =
        incumbent.steeringCost() < cost ? SHARE_AFTER_GAIN : Math.max(LEAST_SHARE, share * DECAY);
  }
}
