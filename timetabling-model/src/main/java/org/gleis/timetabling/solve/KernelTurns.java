package org.gleis.timetabling.solve;

import org.gleis.kernel.Status;
import org.gleis.timetabling.solve.TimeShares.Account;

/** The kernel's part in the automatic search: its methods, and whose turn it is. */
final class KernelTurns {
  // A method's seconds for each of local search on a lone thread, while nothing is gained.
  private static final double SHARE_OF_PROOFS = 0.1;
  private static final double SHARE_OF_SEARCHES = 0.03;

  /** The most that it gets. */
  private static final double MOST_SHARE = 0.3;

  /** The bound's share once local search has stalled, when the timetable may well be optimal. */
  private static final double SHARE_AFTER_STALL = 0.8;

  /** With a thread to spare, all shares are this many times as large. */
  private static final double BESIDE = 5;

  /** From this share of the limit on, annealing is cold and neighbourhoods do better. */
  private static final double POLISHING = 0.97;

  private static final double SHARE_WHILE_POLISHING = 4;

  private final SharedIncumbent incumbent;
  private final double scale;

  private final TimeShares shares = new TimeShares();
  private final Method bound;
  private final Method neighbourhoods;
  private final Method whole;
  private final Account ofBound = shares.open();
  private final Account ofNeighbourhoods = shares.open();
  private final Account ofWhole = shares.open();
  private double gap = Double.POSITIVE_INFINITY;
  private boolean wasSolved;

  KernelTurns(SharedIncumbent incumbent, long seed) {
    this.incumbent = incumbent;
    scale = incumbent.options.threads() > 1 ? BESIDE : 1;

    bound = incumbent.bounds;
    neighbourhoods = new NeighbourhoodTurns(incumbent, seed);
    whole = new WholeSchoolTurns(incumbent, seed);
  }

  /**
   * Takes the turns that some more seconds of local search have earned.
   *
   * @param catchUp brings the best timetable up to date, before a search that starts from it
   */
  void follow(double localSeconds, Runnable catchUp) {
    double most = scale * MOST_SHARE;
    // Where the bound can do nothing, only the whole school can give a proof.
    boolean wholeProves = bound.nextWork() == Method.IDLE;
    if (shares.hasStalled()) {
      ofBound.allow(scale * SHARE_AFTER_STALL, scale * SHARE_AFTER_STALL);
    } else {
      ofBound.allow(scale * SHARE_OF_PROOFS, most);
    }
    ofWhole.allow(scale * (wholeProves ? SHARE_OF_PROOFS : SHARE_OF_SEARCHES), most);
    if (incumbent.status() == Status.SOLVED && incumbent.progress() > POLISHING) {
      ofNeighbourhoods.allow(Double.MAX_VALUE, SHARE_WHILE_POLISHING);
    } else {
      ofNeighbourhoods.allow(scale * SHARE_OF_SEARCHES, most);
    }
    shares.recordLocalSearch(localSeconds, takeGain());
    takeTurns(bound, ofBound, () -> {});
    takeTurns(neighbourhoods, ofNeighbourhoods, catchUp);
    takeTurns(whole, ofWhole, catchUp);
  }

  private void takeTurns(Method method, Account account, Runnable catchUp) {

    while (account.canAfford(method.nextWork()) && !incumbent.isOver()) {
      catchUp.run();
      shares.recordLocalSearch(0, takeGain());
      if (incumbent.isOver()) {
        break;
      }
      double began = incumbent.seconds();
      Method.Turn turn = method.takeTurn();
      double seconds =
          incumbent.isPacedByWork()
              ? (double) turn.work() * TimeShares.SECONDS_PER_WORK
              : incumbent.seconds() - began;
      account.record(turn.work(), seconds, turn.hasGained() ? takeGain() : 0);
    }
    if (method.nextWork() == Method.IDLE) {
      account.forfeit();
    }
  }

  /** The share of the gap that has been closed since the last call. */
  private double takeGain() {
    boolean isSolved = incumbent.status() != Status.UNKNOWN;
    double before = isSolved == wasSolved ? gap : Double.POSITIVE_INFINITY;
    wasSolved = isSolved;
    gap = isSolved ? incumbent.gap() : incumbent.unplaced();
    return gap < before && before < Integer.MAX_VALUE ? 1 - gap / before : 0;
  }
}
