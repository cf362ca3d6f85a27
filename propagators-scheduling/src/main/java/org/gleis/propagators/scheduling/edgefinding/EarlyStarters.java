package org.gleis.propagators.scheduling.edgefinding;

import org.gleis.api.spi.Reason;

/**
 * The tasks that have to start before some time, for times that are asked in ascending order. Doing
 * them in order of latest start bounds their completion, which mostly makes the tree needless.
 */
final class EarlyStarters {
  private static final int MOST_REPLAYED = 4;

  private final ThetaTree tree;
  private final int[] leaf;
  private int[] byLst = {};
  private int examined;
  private long time;

  // The members in order of latest start, each task's place among them, and the time by which
  // those before a place are done.
  private final int[] members;
  private final int[] place;
  private final long[] done;
  private int count;
  private int inTree;

  EarlyStarters(int size) {
    tree = new ThetaTree(size);
    leaf = new int[size];
    members = new int[size];
    place = new int[size];
    done = new long[size + 1];
    done[0] = ThetaTree.EMPTY;
  }

  void clear(Windows windows) {
    byLst = windows.byLst.sorted();
    examined = 0;
    count = 0;
    inTree = 0;
  }

  void advanceTo(Windows windows, long newTime) {
    time = newTime;
    for (; examined < windows.size && windows.lst[byLst[examined]] < time; examined++) {
      int task = byLst[examined];
      if (windows.length[task] > 0) {
        members[count] = task;
        place[task] = count;
        done[count + 1] = ThetaTree.max(done[count], windows.est[task]) + windows.length[task];
        count++;
      }
    }
  }

  /** When the members but {@code task} can be complete, if that is after {@code threshold}. */
  long completionWithout(Windows windows, int task, long threshold) {
    if (done[count] <= threshold || boundWithout(windows, task) <= threshold) {
      return threshold;
    }
    if (inTree == 0) {
      int[] byEst = windows.byEst.sorted();
      for (int i = 0; i < windows.size; i++) {
        leaf[byEst[i]] = i;
      }
      tree.clear();
    }
    for (; inTree < count; inTree++) {
      int member = members[inTree];
      tree.insert(leaf[member], windows.est[member], windows.length[member]);
    }
    return tree.envelope() <= threshold ? threshold : tree.envelopeWithout(leaf[task]);
  }

  private long boundWithout(Windows windows, int task) {
    if (windows.lst[task] >= time || count - place[task] > MOST_REPLAYED) {
      return done[count];
    }
    long bound = done[place[task]];
    for (int i = place[task] + 1; i < count; i++) {
      bound = ThetaTree.max(bound, windows.est[members[i]]) + windows.length[members[i]];
    }
    return bound;
  }

  /** The latest start of the members but {@code task}, of which there has to be one. */
  long latestStartWithout(Windows windows, int task) {
    return windows.lst[members[members[count - 1] == task ? count - 2 : count - 1]];
  }

  /**
   * States that the fewest members but {@code task} cannot be complete before {@code completion},
   * and that each starts by {@code latestStart}.
   */
  void explain(Windows windows, int task, long completion, long latestStart, Reason reason) {
    int[] byEst = windows.byEst.sorted();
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
