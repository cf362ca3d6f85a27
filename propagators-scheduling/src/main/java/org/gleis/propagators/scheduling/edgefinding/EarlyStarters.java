package org.gleis.propagators.scheduling.edgefinding;

import org.gleis.api.spi.Reason;

/** The tasks that have to start before some time, for times that are asked in ascending order. */
final class EarlyStarters {
  private final ThetaTree tree;
  private final int[] leaf;
  private int[] byEst = {};
  private int[] byLst = {};
  private int admitted;
  private long time;

  // The two members with the latest starts.
  private int latest;
  private int secondLatest;

  EarlyStarters(int size) {
    tree = new ThetaTree(size);
    leaf = new int[size];
  }

  void clear(Windows windows) {
    byEst = windows.byEst.sorted();
    byLst = windows.byLst.sorted();
    for (int i = 0; i < windows.size; i++) {
      leaf[byEst[i]] = i;
    }
    tree.clear();
    admitted = 0;
  }

  void advanceTo(Windows windows, long newTime) {
    time = newTime;
    for (; admitted < windows.size && windows.lst[byLst[admitted]] < time; admitted++) {
      int task = byLst[admitted];
      if (windows.length[task] > 0) {
        tree.insert(leaf[task], windows.est[task], windows.length[task]);
        secondLatest = latest;
        latest = task;
      }
    }
  }

  /** When the members but {@code task} can be complete, if that is after {@code threshold}. */
  long completionWithout(int task, long threshold) {
    return tree.envelope() <= threshold ? threshold : tree.envelopeWithout(leaf[task]);
  }

  /** The latest start of the members but {@code task}, of which there has to be one. */
  long latestStartWithout(Windows windows, int task) {
    return windows.lst[latest == task ? secondLatest : latest];
  }

  /**
   * States that the fewest members but {@code task} cannot be complete before {@code completion},
   * and that each starts by {@code latestStart}.
   */
  void explain(Windows windows, int task, long completion, long latestStart, Reason reason) {
    int first = windows.size;
    long work = 0;
    do {
      first--;
      work += isOther(windows, byEst[first], task) ? windows.length[byEst[first]] : 0;
    } while (work == 0 || windows.est[byEst[first]] + work < completion);
    for (int i = first; i < windows.size; i++) {
      if (isOther(windows, byEst[i], task)) {
        windows.stateEst(reason, byEst[i], completion - work);
        windows.stateLst(reason, byEst[i], latestStart);
      }
    }
  }

  private boolean isOther(Windows windows, int member, int task) {
    return member != task && windows.length[member] > 0 && windows.lst[member] < time;
  }
}
