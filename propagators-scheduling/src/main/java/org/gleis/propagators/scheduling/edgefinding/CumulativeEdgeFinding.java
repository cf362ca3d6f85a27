package org.gleis.propagators.scheduling.edgefinding;

import org.gleis.api.IntVar;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Setup;

/**
 * A task that has to end after a set of tasks cannot start while a part of that set needs more than
 * the task would leave of the resource. It takes O(kn log n) for k different demands.
 */
final class CumulativeEdgeFinding implements BothWays.Rule {
  private static final int NONE = EdgeDetection.NONE;

  // Beyond this, energies could overflow the trees, and the rule is left to the other pruners.
  static final double MOST_ENERGY = 0x1p60;

  private final IntVar[] demandVariables;
  private final IntVar capacityVariable;
  private final EdgeDetection edges;
  private final ThetaTree whole;
  private final ThetaTree rest;
  private final long[] demand;
  private final long[] energy;

  // For each task as a deadline: the start that its set forces, and the deadline of the part.
  private final long[] forcedStart;
  private final long[] partDeadline;
  private long capacity;
  private long origin;

  CumulativeEdgeFinding(Cumulative constraint, Setup setup) {
    int size = constraint.tasks().size();
    demandVariables = constraint.demands().toArray(new IntVar[0]);
    capacityVariable = constraint.capacity();
    setup.subscribe(constraint.demands(), Event.MIN);
    setup.subscribe(capacityVariable, Event.MAX);
    edges = new EdgeDetection(size);
    whole = new ThetaTree(size);
    rest = new ThetaTree(size);
    demand = new long[size];
    energy = new long[size];
    forcedStart = new long[size];
    partDeadline = new long[size];
  }

  @Override
  public boolean apply(Windows windows, Domains domains) {
    capacity = domains.max(capacityVariable);
    origin = Integer.MAX_VALUE;
    long horizon = Integer.MIN_VALUE;
    for (int task = 0; task < windows.size; task++) {
      demand[task] = domains.min(demandVariables[task]);
      energy[task] = demand[task] * windows.length[task];
      origin = Math.min(origin, windows.est[task]);
      horizon = Math.max(horizon, windows.lct[task]);
      if (energy[task] > 0 && demand[task] > capacity) {
        Reason reason = domains.because().atMost(capacityVariable, demand[task] - 1);
        stateWithin(windows, task, Long.MIN_VALUE / 2, Long.MAX_VALUE / 2, reason);
        return false;
      }
    }
    if ((double) capacity * (double) (horizon - origin) * windows.size > MOST_ENERGY) {
      return true;
    }
    int overloaded = edges.detect(windows, energy, capacity, origin);
    if (overloaded != NONE) {
      if (domains.explains()) {
        explainExcess(windows, windows.lct[overloaded], NONE, domains.because());
      }
      return false;
    }
    for (int task = 0; task < windows.size; task++) {
      if (isPending(windows, task) && !adjust(windows, demand[task], domains)) {
        return false;
      }
    }
    return true;
  }

  /** A set whose envelope lies before the task's start cannot move it. */
  private boolean isPending(Windows windows, int task) {
    return edges.after[task] != NONE
        && edges.envelope[task] > capacity * (windows.est[task] - origin);
  }

  /** Moves all tasks with one demand. */
  private boolean adjust(Windows windows, long need, Domains domains) {
    findForcedStarts(windows, need);
    for (int task = 0; task < windows.size; task++) {
      if (demand[task] != need || !isPending(windows, task)) {
        continue;
      }
      int last = edges.after[task];
      edges.after[task] = NONE;
      if (forcedStart[last] > windows.est[task]) {
        if (domains.explains()) {
          Reason reason = domains.because();
          explainExcess(windows, windows.lct[last], task, reason);
          explainPart(windows, partDeadline[last], need, forcedStart[last], reason);
        }
        if (!windows.setEst(domains, task, forcedStart[last])) {
          return false;
        }
      }
    }
    return true;
  }

  private void findForcedStarts(Windows windows, long need) {
    whole.clear();
    rest.clear();
    long best = Long.MIN_VALUE;
    long bestDeadline = 0;
    for (int task : windows.byLct.sorted()) {
      if (energy[task] == 0) {
        continue;
      }
      long start = windows.est[task] - origin;
      whole.insert(edges.leaf[task], capacity * start, energy[task]);
      rest.insert(edges.leaf[task], (capacity - need) * start, energy[task]);
      long left = (capacity - need) * (windows.lct[task] - origin);
      if (rest.envelope() > left) {
        long excess = whole.envelopeUpTo(rest.lastLeafAbove(left)) - left;
        long forced = origin + (excess + need - 1) / need;
        if (forced > best) {
          best = forced;
          bestDeadline = windows.lct[task];
        }
      }
      forcedStart[task] = best;
      partDeadline[task] = bestDeadline;
    }
  }

  /** States the narrowest window up to the deadline that is overfull, with {@code extra} if any. */
  private void explainExcess(Windows windows, long deadline, int extra, Reason reason) {
    int[] byEst = windows.byEst.sorted();
    long used = extra == NONE ? 0 : energy[extra];
    long latestFrom = extra == NONE ? deadline - 1 : windows.est[extra];
    int first = windows.size;
    long from;
    do {
      int task = byEst[--first];
      from = windows.est[task];
      used += windows.lct[task] <= deadline ? energy[task] : 0;
    } while (from > latestFrom || used <= capacity * (deadline - from));
    reason.atMost(capacityVariable, capacity);
    stateSet(windows, byEst, first, deadline, reason);
    if (extra != NONE) {
      stateWithin(windows, extra, from, Long.MAX_VALUE / 2, reason);
    }
  }

  /** States the narrowest window up to the deadline that keeps a task from starting earlier. */
  private void explainPart(Windows windows, long deadline, long need, long start, Reason reason) {
    int[] byEst = windows.byEst.sorted();
    long used = 0;
    int first = windows.size;
    long from;
    long excess;
    do {
      int task = byEst[--first];
      from = windows.est[task];
      used += windows.lct[task] <= deadline ? energy[task] : 0;
      excess = used - (capacity - need) * (deadline - from);
    } while (used == 0 || excess <= 0 || from + (excess + need - 1) / need < start);
    stateSet(windows, byEst, first, deadline, reason);
  }

  private void stateSet(Windows windows, int[] byEst, int first, long deadline, Reason reason) {
    for (int i = first; i < windows.size; i++) {
      if (energy[byEst[i]] > 0 && windows.lct[byEst[i]] <= deadline) {
        stateWithin(windows, byEst[i], windows.est[byEst[first]], deadline, reason);
      }
    }
  }

  private void stateWithin(Windows windows, int task, long from, long to, Reason reason) {
    windows.stateWithin(reason, task, from, to);
    reason.atLeast(demandVariables[task], demand[task]);
  }
}
