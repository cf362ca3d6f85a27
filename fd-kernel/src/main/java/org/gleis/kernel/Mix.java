package org.gleis.kernel;

import java.util.List;

/**
 * The least shares of one thread's work that go to each method.
 *
 * @param activity branching on recent conflicts, or by the strategy if there is one
 * @param guide branching by the guide
 * @param neighbourhoods large neighbourhood search
 * @param cores core-guided search
 */
record Mix(double activity, double guide, double neighbourhoods, double cores) {
  private static final Mix ALONE = new Mix(5, 1.5, 5, 0.8);
  private static final List<Mix> IN_A_TEAM =
      List.of(
          new Mix(5, 1.5, 3, 0),
          new Mix(0.6, 0.2, 10, 1.5),
          new Mix(5, 0, 0, 3),
          new Mix(1, 2, 6, 0));

  /** Whether the thread is there for neighbourhoods, and keeps to them when they stop paying. */
  boolean favoursNeighbourhoods() {
    return neighbourhoods > activity;
  }

  /** The mix of a thread, counted from 0. */
  static Mix of(int thread, int threads) {
    return threads == 1 ? ALONE : IN_A_TEAM.get(thread % IN_A_TEAM.size());
  }
}
