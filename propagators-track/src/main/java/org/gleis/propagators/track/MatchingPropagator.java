package org.gleis.propagators.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;

/** Enforces the pairings of a track, each only when one of its tasks has changed. */
final class MatchingPropagator implements Propagator {
  /** The work grows with the square of the span; a timetable's week is far below this. */
  static final int MOST_SLOTS = 512;

  private final Units units;
  private final List<Pairing> pairings = new ArrayList<>();
  private final SlotFlow flow;
  private final Changes changes;
  private final boolean[] changed;

  MatchingPropagator(Layout layout, Setup setup) {
    units = new Units(layout);
    for (int i = 0; i < layout.rails.length; i++) {
      for (int j = 0; j < i; j++) {
        int[] one = units.of(layout.rails[i], layout.rails[j]);
        int[] other = units.of(layout.rails[j], layout.rails[i]);
        // With the longer rail as guests, rails of unequal length fail at once.
        pairings.add(
            one.length >= other.length ? new Pairing(one, other) : new Pairing(other, one));
      }
    }
    for (int[] group : layout.exclusive) {
      // A group within one rail adds nothing to that rail's pairings.
      if (Arrays.stream(layout.rails).allMatch(rail -> units.of(group, rail).length > 0)) {
        for (int[] rail : layout.rails) {
          pairings.add(new Pairing(units.of(group, rail), units.of(rail, group)));
        }
      }
    }
    flow = new SlotFlow(units, new CutLog(units, pairings, setup));
    changes = setup.watch(List.of(layout.starts), Event.DOMAIN);
    changed = new boolean[layout.size()];
  }

  @Override
  public Outcome propagate(Domains domains) {
    Arrays.fill(changed, false);
    for (int task = changes.poll(); task >= 0; task = changes.poll()) {
      changed[task] = true;
    }
    units.read(domains);
    for (int number = 0; number < pairings.size(); number++) {
      Pairing pairing = pairings.get(number);
      if ((hasChanged(pairing.guests) || hasChanged(pairing.hosts))
          && !flow.enforce(pairing, number, domains)) {
        return Outcome.FAILED;
      }
    }
    return Outcome.DONE;
  }

  private boolean hasChanged(int[] someUnits) {
    for (int unit : someUnits) {
      if (changed[units.task(unit)]) {
        return true;
      }
    }
    return false;
  }
}
