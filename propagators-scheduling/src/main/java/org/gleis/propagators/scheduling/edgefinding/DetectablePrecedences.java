package org.gleis.propagators.scheduling.edgefinding;

import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Reason;

/** A task comes after all those that have to start before it can end. */
final class DetectablePrecedences implements BothWays.Rule {
  private final EarlyStarters predecessors;

  DetectablePrecedences(int size) {
    predecessors = new EarlyStarters(size);
  }

  @Override
  public boolean apply(Windows windows, Domains domains) {
    predecessors.clear(windows);
    for (int task : windows.byEct.sorted()) {
      if (windows.length[task] == 0) {
        continue;
      }
      predecessors.advanceTo(windows, windows.ect[task]);
      long start = predecessors.completionWithout(windows, task, windows.est[task]);
      if (start > windows.est[task]) {
        if (domains.explains()) {
          Reason reason = domains.because();
          windows.stateEst(reason, task, windows.est[task]);
          predecessors.explain(windows, task, start, windows.ect[task] - 1, reason);
        }
        if (!windows.setEst(domains, task, start)) {
          return false;
        }
      }
    }
    return true;
  }
}
