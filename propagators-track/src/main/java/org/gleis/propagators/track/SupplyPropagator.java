package org.gleis.propagators.track;

import org.gleis.api.IntVar;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedLongs;

/** Removes the starts and lengths with which a task would leave the track's supply. */
final class SupplyPropagator implements Propagator {
  private final Layout layout;
  private final Supply supply;

  // The supply only shrinks, so its size tells whether it is still the one that was enforced.
  private final TrailedLongs enforcedSize;

  SupplyPropagator(Layout layout, Setup setup) {
    this.layout = layout;
    supply = new Supply(layout);
    enforcedSize = setup.trailedLongs(1, -1);

    layout.subscribe(setup, Event.DOMAIN);
  }

  @Override
  public Outcome propagate(Domains domains) {
    supply.read(domains);
    long size = supply.slots.size();
    boolean shrank = size != enforcedSize.get(0);
    if (shrank) {
      enforcedSize.set(0, size);
    }
    for (int task = 0; task < layout.size(); task++) {
      boolean elastic = layout.isElastic(task);
      if (((shrank || elastic) && !pruneStarts(domains, task))
          || (elastic && !pruneLengths(domains, task))) {
        return Outcome.FAILED;
      }
    }
    return Outcome.DONE;
  }

  private boolean pruneStarts(Domains domains, int task) {
    IntVar start = layout.starts[task];
    int length = layout.shortest(domains, task);
    for (long first = domains.min(start); length > 0 && first < Slots.NEVER; ) {
      long missing = supply.slots.nextOut(first);
      if (missing >= first + length) {
        first = layout.startFrom(domains, task, missing - length + 1);
        continue;
      }
      long last = Math.min(supply.slots.nextIn(missing) - 1, domains.max(start));
      if (domains.explains()) {
        // Among few slots, each gets its own reason, which is the more general.
        last = layout.fitsWord() ? Math.min(last, missing) : last;
        Reason reason = domains.because().atLeast(layout.lengths[task], missing - first + 1);
        supply.stateMissing(domains, missing, Math.max(missing, last), reason);
      }
      if (!domains.removeRange(start, first, last)) {
        return false;
      }
      first = layout.startFrom(domains, task, last + 1);
    }
    return true;
  }

  private boolean pruneLengths(Domains domains, int task) {
    IntVar start = layout.starts[task];
    long longest = 0;
    for (long first = domains.min(start);
        first < Slots.NEVER;
        first = nextRun(domains, task, first)) {
      longest = Math.max(longest, supply.slots.nextOut(first) - first);
    }
    if (longest >= layout.longest(domains, task)) {
      return true;
    }
    if (domains.explains()) {
      Reason reason = domains.because().domain(start);
      for (long first = domains.min(start);
          first < Slots.NEVER;
          first = nextRun(domains, task, first)) {
        long missing = supply.slots.nextOut(first);
        long last = Math.min(supply.slots.nextIn(missing) - 1, domains.max(start));
        supply.stateMissing(domains, missing, Math.max(missing, last), reason);
      }
    }
    return domains.setMax(layout.lengths[task], longest);
  }

  /** The task's first start beyond the run of the supply at {@code slot} and the gap after it. */
  private long nextRun(Domains domains, int task, long slot) {
    return layout.startFrom(domains, task, supply.slots.nextIn(supply.slots.nextOut(slot)));
  }
}
