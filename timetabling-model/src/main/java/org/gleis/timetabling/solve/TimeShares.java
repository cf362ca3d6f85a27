package org.gleis.timetabling.solve;

import java.util.ArrayList;
import java.util.List;

/**
 * Divides a thread's time by what each method has lately gained. For each second of local search, a
 * method earns its own gains divided by those of local search, within limits. It takes a turn once
 * it has earned what that is expected to cost, so a school that is soon solved builds no model.
 *
 * <p>A gain is a share of the gap between cost and bound, or of the unplaced lessons. All have some
 * gain to their credit that they never made, which sets the shares while nothing is gained.
 */
final class TimeShares {
  /** For a search that is {@linkplain SharedIncumbent#isPacedByWork paced by work}. */
  static final double SECONDS_PER_WORK = 2e-4;

  private static final double ASSUMED_GAIN_OF_LOCAL_SEARCH = 0.05;

  /** Local search has stalled once it is this many times as old as at its last gain. */
  private static final double STALL = 6;

  /** The first turns are slow while Java warms up, so this much work at the usual pace is added. */
  private static final long WORK_AT_USUAL_PACE = 10_000;

  /** What one method has gained, earned and spent. */
  final class Account {
    private double gain;
    private double earned;
    private double seconds;
    private long work;
    private double idleShare;
    private double mostShare;

    /**
     * Sets its seconds for each of local search: while nothing is gained, and at the most. It keeps
     * half of the first however much local search gains.
     */
    void allow(double idle, double most) {
      idleShare = idle;
      mostShare = most;
    }

    double share() {
      double own = gain + idleShare * ASSUMED_GAIN_OF_LOCAL_SEARCH;
      double share = own / (localGain + ASSUMED_GAIN_OF_LOCAL_SEARCH);
      return Math.min(mostShare, Math.max(idleShare / 2, share));
    }

    boolean canAfford(long next) {
      double pace =
          (seconds + WORK_AT_USUAL_PACE * SECONDS_PER_WORK) / (double) (work + WORK_AT_USUAL_PACE);
      return next != Method.IDLE && seconds + pace * (double) next < earned;
    }

    /** Time that it had no use for is not saved up. */
    void forfeit() {
      earned = Math.min(earned, seconds);
    }

    void record(long done, double taken, double gained) {
      work += done;
      seconds += taken;
      gain += gained;
    }
  }

  private final List<Account> accounts = new ArrayList<>();
  private double localSeconds;
  private double localGain;
  private double lastGainAt;

  Account open() {
    Account account = new Account();
    accounts.add(account);
    return account;
  }

  /** Whether local search has been through longer cycles of cooling than any that gained. */
  boolean hasStalled() {
    return localSeconds > STALL * lastGainAt;
  }

  /** A gain counts a quarter once the search is twice as old. */
  void recordLocalSearch(double seconds, double gained) {
    double younger = localSeconds == 0 ? 0 : localSeconds / (localSeconds + seconds);
    localSeconds += seconds;
    lastGainAt = gained > 0 ? localSeconds : lastGainAt;
    localGain = localGain * younger * younger + gained;
    for (Account account : accounts) {
      account.gain *= younger * younger;
      account.earned += seconds * account.share();
    }
  }
}
