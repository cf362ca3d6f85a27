package org.gleis.propagators.scheduling.edgefinding;

import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Reason;

/**
 * A task that cannot come after all of a set ends before the last of them starts. Backwards in time
 * this is the not-first rule.
 */
final class NotLast implements BothWays.Rule {
  private final EarlyStarters others;

  NotLast(int size) {
    others = new EarlyStarters(size);
  }

  @Override
  public boolean apply(Windows windows, Domains domains) {
    others.clear(windows);
    for (int task : windows.byLct.sorted()) {
      if (windows.length[task] == 0) {
        continue;
      }
      others.advanceTo(windows, windows.lct[task]);
      long latestStart = windows.lst[task];
      if (others.completionWithout(windows, task, latestStart) > latestStart) {
        long end = others.latestStartWithout(windows, task);
        if (domains.explains()) {
          Reason reason = domains.because();
          windows.stateLst(reason, task, latestStart);
          others.explain(windows, task, latestStart + 1, end, reason);
        }
        if (!windows.setLct(domains, task, end)) {
          return false;
        }
      }
    }
    return true;
  }
}
