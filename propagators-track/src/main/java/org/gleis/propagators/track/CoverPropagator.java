package org.gleis.propagators.track;

import org.gleis.api.IntVar;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Setup;

/**
 * Makes a task cover a slot of the track's value cover that no other task of its rail can cover,
 * and fails if none can.
 */
final class CoverPropagator implements Propagator {
  private static final int NONE = -1;

  private final Layout layout;
  private final Slots trackCover;
  private final Slots railCover;

  CoverPropagator(Layout layout, Setup setup) {
    this.layout = layout;
    trackCover = layout.newSlots();
    railCover = layout.newSlots();
    layout.subscribe(setup, Event.DOMAIN);
  }

  @Override
  public Outcome propagate(Domains domains) {
    trackCover.clear();
    for (int[] rail : layout.rails) {
      layout.addCover(domains, rail, trackCover);
    }
    for (int[] rail : layout.rails) {
      railCover.clear();
      layout.addCover(domains, rail, railCover);
      for (long slot = trackCover.nextIn(-Slots.NEVER); slot < Slots.NEVER; ) {
        long next = railCover.nextOut(slot);
        if (next == slot) {
          next = examine(domains, rail, slot);
        }
        if (next == slot) {
          return Outcome.FAILED;
        }
        slot = trackCover.nextIn(next);
      }
    }
    return Outcome.DONE;
  }

  /** Applies the rule to one slot. Gives the next slot worth a look, or the same on failure. */
  private long examine(Domains domains, int[] rail, long slot) {
    int supplier = NONE;
    long suppliedUntil = 0;
    long othersFrom = Slots.NEVER;
    for (int task : rail) {
      int longest = layout.longest(domains, task);
      long start = longest == 0 ? Slots.NEVER : layout.startFrom(domains, task, slot - longest + 1);
      if (start > slot) {
        othersFrom = Math.min(othersFrom, start);
        continue;
      }
      int latest =
          domains.previous(layout.starts[task], (int) Math.min(slot + 1, Integer.MAX_VALUE));
      long until = (long) domains.runEnd(layout.starts[task], latest) + longest;
      if (supplier != NONE) {
        return Math.min(until, suppliedUntil);
      }
      supplier = task;
      suppliedUntil = until;
    }
    if (!force(domains, rail, supplier, slot)) {
      return slot;
    }
    // A task that covers both ends of a stretch covers all of it.
    return Math.max(slot + 1, Math.min(othersFrom, trackCover.nextOut(slot)) - 1);
  }

  private boolean force(Domains domains, int[] rail, int task, long slot) {
    if (task == NONE) {
      because(domains, rail, task, slot);
      return false;
    }
    IntVar start = layout.starts[task];
    IntVar length = layout.lengths[task];
    if (domains.max(start) > slot) {
      because(domains, rail, task, slot);
      domains.setMax(start, slot);
    }
    int longest = domains.max(length);
    if (domains.min(start) <= slot - longest) {
      because(domains, rail, task, slot).atMost(length, longest);
      if (!domains.setMin(start, slot - longest + 1)) {
        return false;
      }
    }
    int latest = domains.max(start);
    if (domains.min(length) <= slot - latest) {
      because(domains, rail, task, slot).atMost(start, latest);
      return domains.setMin(length, slot - latest + 1);
    }
    return true;
  }

  /** Starts a reason: some task covers the slot, and on this rail none but {@code supplier} can. */
  private Reason because(Domains domains, int[] rail, int supplier, long slot) {
    Reason reason = domains.because();
    if (domains.explains()) {
      int witness = 0;
      while (domains.max(layout.starts[witness]) > slot
          || domains.min(layout.starts[witness]) <= slot - layout.shortest(domains, witness)) {
        witness++;
      }
      layout.stateCovers(domains, witness, slot, slot, reason);
      for (int task : rail) {
        if (task != supplier) {
          layout.stateAvoids(domains, task, slot, slot, reason);
        }
      }
    }
    return reason;
  }
}
