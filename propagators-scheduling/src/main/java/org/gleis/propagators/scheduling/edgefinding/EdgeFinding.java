package org.gleis.propagators.scheduling.edgefinding;

import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Reason;

/**
 * Overload checking and edge finding: a task that has to end after a set starts after all of it.
 */
final class EdgeFinding implements BothWays.Rule {
  private final EdgeDetection edges;

  EdgeFinding(int size) {
    edges = new EdgeDetection(size);
  }

  @Override
  public boolean apply(Windows windows, Domains domains) {
    int overloaded = edges.detect(windows, windows.length, 1, 0);
    if (overloaded != EdgeDetection.NONE) {
      if (domains.explains()) {
        explainOverload(windows, windows.lct[overloaded], domains.because());
      }
      return false;
    }
    for (int task = 0; task < windows.size; task++) {
      if (edges.after[task] != EdgeDetection.NONE && edges.envelope[task] > windows.est[task]) {
        if (domains.explains()) {
          explainEdge(windows, task, domains.because());
        }
        if (!windows.setEst(domains, task, edges.envelope[task])) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isDue(Windows windows, int task, long deadline) {
    return windows.length[task] > 0 && windows.lct[task] <= deadline;
  }

  private static void explainOverload(Windows windows, long deadline, Reason reason) {
    int[] byEst = windows.byEst.sorted();
    int first = windows.size;
    long work = 0;
    do {
      first--;
      work += isDue(windows, byEst[first], deadline) ? windows.length[byEst[first]] : 0;
    } while (work == 0 || windows.est[byEst[first]] + work <= deadline);
    long from = windows.est[byEst[first]];
    for (int i = first; i < windows.size; i++) {
      if (isDue(windows, byEst[i], deadline)) {
        windows.stateWithin(reason, byEst[i], from, from + work - 1);
      }
    }
  }

  /**
   * Two windows matter, each the narrowest that does: the inner one gives the new bound, and the
   * outer one has no room for the task. Its end is put off as far as that stays true.
   */
  private void explainEdge(Windows windows, int task, Reason reason) {
    int[] byEst = windows.byEst.sorted();
    long deadline = windows.lct[edges.after[task]];
    int inner = EdgeDetection.NONE;
    int outer = windows.size;
    long work = 0;
    long from;
    do {
      int next = byEst[--outer];
      from = windows.est[next];
      work += isDue(windows, next, deadline) ? windows.length[next] : 0;
      if (inner == EdgeDetection.NONE && work > 0 && from + work >= edges.envelope[task]) {
        inner = outer;
      }
    } while (inner == EdgeDetection.NONE
        || from > windows.est[task]
        || from + work + windows.length[task] <= deadline);
    long to = from + work + windows.length[task] - 1;
    windows.stateEst(reason, task, from);
    for (int i = outer; i < windows.size; i++) {
      if (isDue(windows, byEst[i], deadline)) {
        windows.stateWithin(reason, byEst[i], i < inner ? from : windows.est[byEst[inner]], to);
      }
    }
  }
}
