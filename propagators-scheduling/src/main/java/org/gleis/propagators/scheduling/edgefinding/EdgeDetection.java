package org.gleis.propagators.scheduling.edgefinding;

import static org.gleis.propagators.scheduling.edgefinding.ThetaTree.max;

/**
 * The first phase of edge finding, in O(n log n): for each task, the latest deadline such that the
 * task and those with that deadline or an earlier one need more energy than there is. The task then
 * ends after all of them.
 */
final class EdgeDetection {
  static final int NONE = -1;

  /** For each task, the task with that deadline, or NONE. */
  final int[] after;

  /** For each task with a deadline, the envelope of the tasks that it ends after. */
  final long[] envelope;

  /** The position of each task in order of earliest start. */
  final int[] leaf;

  private final ThetaLambdaTree tree;
  private final long[] offset;

  // By position in order of deadline: a bound on the envelope of the tasks up to there, and
  // whether a window that ends there may lack energy.
  private final long[] bound;
  private final boolean[] tight;

  // The positions between which a deadline may be overloaded or move a task.
  private int lowest;
  private int highest;

  EdgeDetection(int size) {
    after = new int[size];
    envelope = new long[size];
    leaf = new int[size];
    tree = new ThetaLambdaTree(size);
    offset = new long[size];
    bound = new long[size];
    tight = new boolean[size];
  }

  /**
   * Detects the edges that can move a task, with times counted from {@code origin}.
   *
   * @return a task by whose deadline the resource is overloaded, or NONE
   */
  int detect(Windows windows, long[] energy, long capacity, long origin) {
    int[] byEst = windows.byEst.sorted();
    int[] byLct = windows.byLct.sorted();
    long whole = ThetaTree.EMPTY;
    for (int i = 0; i < windows.size; i++) {
      int task = byEst[i];
      leaf[task] = i;
      after[task] = NONE;
      offset[task] = energy[task] == 0 ? ThetaTree.EMPTY : capacity * (windows.est[task] - origin);
      whole = max(whole, offset[task]) + energy[task];
    }
    int latest = byLct[windows.size - 1];
    if (whole > capacity * (windows.lct[latest] - origin)) {
      return latest;
    }
    if (!findSuspects(windows, energy, capacity, origin)) {
      return NONE;
    }
    for (int i = 0; i < windows.size; i++) {
      int task = byLct[i];
      boolean idle =
          i > highest && !(offset[task] < bound[highest] && matters(windows, task, capacity));
      tree.place(leaf[task], offset[task], idle ? 0 : energy[task], i > highest);
    }
    tree.build();
    for (int i = highest; i >= lowest; i--) {
      int last = byLct[i];
      if (energy[last] == 0) {
        continue;
      }
      long available = capacity * (windows.lct[last] - origin);
      if (tree.envelope() > available) {
        return last;
      }
      while (tree.grayEnvelope() > available) {
        int gray = tree.responsibleLeaf();
        after[byEst[gray]] = last;
        envelope[byEst[gray]] = tree.envelope();
        tree.remove(gray, false);
      }
      if (i > lowest) {
        tree.remove(leaf[last], offset[last] < bound[i - 1] && matters(windows, last, capacity));
      }
    }
    return NONE;
  }

  /** With room for one task at a time, an edge to a fixed task shows as an overload anyway. */
  private static boolean matters(Windows windows, int task, long capacity) {
    return capacity > 1 || windows.est[task] < windows.lst[task];
  }

  /**
   * Narrows down, in linear time, the deadlines that need the tree; in most runs there are none.
   * Doing the tasks in order of deadline takes at least as long as their envelope, which clears
   * narrow windows. Wide ones are cleared by the spare energy up to a time: a window has at least
   * the difference between its two ends to spare.
   */
  private boolean findSuspects(Windows windows, long[] energy, long capacity, long origin) {
    int[] byLct = windows.byLct.sorted();
    int[] byEst = windows.byEst.sorted();
    long done = ThetaTree.EMPTY;
    long due = 0;
    long mostSpare = ThetaTree.EMPTY;
    long spareNeeded = ThetaTree.EMPTY;
    for (int i = 0, started = 0; i < windows.size; i++) {
      int task = byLct[i];
      for (; started < windows.size && windows.est[byEst[started]] < windows.lct[task]; started++) {
        int starter = byEst[started];
        mostSpare = max(mostSpare, offset[starter] - due);
        spareNeeded =
            max(
                spareNeeded,
                mostSpare + (matters(windows, starter, capacity) ? energy[starter] : 0));
      }
      due += energy[task];
      tight[i] = capacity * (windows.lct[task] - origin) - due < spareNeeded;
      done = max(done, offset[task]) + energy[task];
      bound[i] = done;
    }
    highest = NONE;
    long latestDeadline = windows.lct[byLct[windows.size - 1]];
    long laterEnergy = 0;
    long laterOffset = Long.MAX_VALUE;
    for (int i = windows.size - 1; i >= 0; i--) {
      int task = byLct[i];
      if (energy[task] == 0) {
        continue;
      }
      long need = bound[i] + (laterOffset < bound[i] ? laterEnergy : 0);
      if (tight[i]
          && need > capacity * (windows.lct[task] - origin)
          && windows.lct[task] < latestDeadline) {
        highest = Math.max(highest, i);
        lowest = i;
      }
      if (matters(windows, task, capacity)) {
        laterEnergy = max(laterEnergy, energy[task]);
        laterOffset = Math.min(laterOffset, offset[task]);
      }
    }
    return highest != NONE;
  }
}
