package org.gleis.propagators.track;

import org.gleis.api.IntVar;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Setup;

/**
 * Keeps tasks between the track's earliest start and latest completion. Unlike in the paper, a task
 * whose length may be 0 keeps its starts, because it may cover nothing.
 */
final class BoundsPropagator implements Propagator {
  private final Layout layout;

  // The first slot that all rails can cover, the slot after the last, and the rails that say so.
  private long first;
  private long end;
  private int[] latestStarter = {};
  private int[] earliestFinisher = {};

  BoundsPropagator(Layout layout, Setup setup) {
    this.layout = layout;
    layout.subscribe(setup, Event.BOUNDS);
  }

  @Override
  public Outcome propagate(Domains domains) {
    first = Long.MIN_VALUE;
    end = Long.MAX_VALUE;
    for (int[] rail : layout.rails) {
      measure(domains, rail);
    }
    for (int task = 0; task < layout.size(); task++) {
      if (!pruneStarts(domains, task) || !pruneLengths(domains, task)) {
        return Outcome.FAILED;
      }
    }
    return Outcome.DONE;
  }

  private void measure(Domains domains, int[] rail) {
    long railFirst = Slots.NEVER;
    long railEnd = -Slots.NEVER;
    for (int task : rail) {
      int longest = layout.longest(domains, task);
      if (longest > 0) {
        railFirst = Math.min(railFirst, domains.min(layout.starts[task]));
        railEnd = Math.max(railEnd, (long) domains.max(layout.starts[task]) + longest);
      }
    }
    if (railFirst > first) {
      first = railFirst;
      latestStarter = rail;
    }
    if (railEnd < end) {
      end = railEnd;
      earliestFinisher = rail;
    }
  }

  private boolean pruneStarts(Domains domains, int task) {
    IntVar start = layout.starts[task];
    int shortest = layout.shortest(domains, task);
    if (shortest > 0 && domains.min(start) < first) {
      stateFirst(domains, domains.because().atLeast(layout.lengths[task], 1));
      if (!domains.setMin(start, first)) {
        return false;
      }
    }
    if (shortest > 0 && domains.max(start) > end - shortest) {
      stateEnd(domains, domains.because().atLeast(layout.lengths[task], shortest));
      return domains.setMax(start, end - shortest);
    }
    return true;
  }

  private boolean pruneLengths(Domains domains, int task) {
    int earliest = domains.min(layout.starts[task]);
    long longest = Math.max(0, end - Math.max(first, earliest));
    if (layout.longest(domains, task) <= longest) {
      return true;
    }
    Reason reason = domains.because();
    stateEnd(domains, reason);
    if (earliest >= first) {
      reason.atLeast(layout.starts[task], earliest);
    } else {
      stateFirst(domains, reason);
    }
    return domains.setMax(layout.lengths[task], longest);
  }

  private void stateFirst(Domains domains, Reason reason) {
    for (int i = 0; domains.explains() && i < latestStarter.length; i++) {
      layout.stateAvoids(domains, latestStarter[i], -Slots.NEVER, first - 1, reason);
    }
  }

  private void stateEnd(Domains domains, Reason reason) {
    for (int i = 0; domains.explains() && i < earliestFinisher.length; i++) {
      layout.stateAvoids(domains, earliestFinisher[i], end, Slots.NEVER, reason);
    }
  }
}
