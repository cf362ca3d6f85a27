package org.gleis.kernel.state;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gleis.api.spi.Event;

/** Collects who wakes on what while propagators are created, for the {@link Agenda} to index. */
public final class Subscriptions {
  // Each variable has four lists. The first two are numbered like its views.
  static final int ON_MIN = 0;
  static final int ON_MAX = 1;
  static final int ON_DOMAIN = 2;
  static final int ON_FIXED = 3;

  final IntStack lists = new IntStack();
  // A propagator, or the complement of an index into watches and positions.
  final IntStack entries = new IntStack();
  final List<Watch> watches = new ArrayList<>();
  final IntStack positions = new IntStack();

  public void subscribe(int propagator, int variable, Event event) {
    add(variable, event, propagator);
  }

  public void watch(Watch watch, int position, int variable, Event event) {
    add(variable, event, ~watches.size());
    watches.add(watch);
    positions.push(position);
  }

  /** The propagators that watch a list. */
  public BitSet watching() {
    BitSet propagators = new BitSet();
    watches.forEach(watch -> propagators.set(watch.propagator));
    return propagators;
  }

  private void add(int variable, Event event, int entry) {
    int list =
        switch (event) {
          case MIN, BOUNDS -> ON_MIN;
          case MAX -> ON_MAX;
          case DOMAIN -> ON_DOMAIN;
          case FIXED -> ON_FIXED;
        };
    lists.push(4 * variable + list);
    entries.push(entry);
    if (event == Event.BOUNDS) {
      add(variable, Event.MAX, entry);
    }
  }
}
