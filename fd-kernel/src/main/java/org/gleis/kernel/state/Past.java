package org.gleis.kernel.state;

import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;

/** The domains as they were before some event, worked out from the present and the history. */
public class Past implements DomainView {
  private final Store store;
  private final History history;
  private int moment;

  public Past(Store store) {
    this.store = store;
    history = store.history();
  }

  /** Shows the domains as they were when the history had {@code events} events. */
  public void moveTo(int events) {
    moment = events;
  }

  public int moment() {
    return moment;
  }

  public int lower(int view) {
    int event = history.firstBoundFrom(view, moment);
    return event == History.ROOT ? store.lower(view) : history.other(event);
  }

  /** Whether a value within the declared bounds is missing other than by a bound, now. */
  public boolean isHoleNow(int x, int value) {
    return store.holes.isHole(x, value);
  }

  /** The smallest value from {@code from} on that was no hole; {@code from} was within bounds. */
  public int presentFrom(int x, int from) {
    int found = store.holes.presentFrom(x, from);
    for (int event = history.latestHole(x);
        event >= moment && found > from;
        event = history.previous(event)) {
      if (history.other(event) >= from) {
        found = Math.min(found, Math.max(from, Atom.value(history.atom(event))));
      }
    }
    return found;
  }

  /** The number of a variable in the store. */
  protected int id(IntVar variable) {
    return ((Variable) variable).id();
  }

  @Override
  public int min(IntVar variable) {
    return lower(2 * id(variable));
  }

  @Override
  public int max(IntVar variable) {
    return -lower(2 * id(variable) + 1);
  }

  @Override
  public long size(IntVar variable) {
    int x = id(variable);
    long size = store.holes.count(x, min(variable), max(variable));
    for (int event = history.latestHole(x); event >= moment; event = history.previous(event)) {
      int from = Atom.value(history.atom(event));
      // Values removed at a bound were never marked as holes.
      size += isHoleNow(x, from) ? (long) history.other(event) - from + 1 : 0;
    }
    return size;
  }

  @Override
  public boolean isFixed(IntVar variable) {
    return store.isFixed(id(variable)) && min(variable) == max(variable);
  }

  @Override
  public boolean contains(IntVar variable, long value) {
    return value >= min(variable)
        && value <= max(variable)
        && (!isHoleNow(id(variable), (int) value)
            || history.holeEvent(id(variable), (int) value) >= moment);
  }

  @Override
  public int next(IntVar variable, int value) {
    return value >= max(variable)
        ? Integer.MAX_VALUE
        : presentFrom(id(variable), Math.max(value + 1, min(variable)));
  }

  @Override
  public int previous(IntVar variable, int value) {
    if (value <= min(variable)) {
      return Integer.MIN_VALUE;
    }
    int x = id(variable);
    int from = Math.min(value - 1, max(variable));
    int found = store.holes.presentUpTo(x, from);
    for (int event = history.latestHole(x); event >= moment; event = history.previous(event)) {
      if (Atom.value(history.atom(event)) <= from) {
        found = Math.max(found, Math.min(from, history.other(event)));
      }
    }
    return found;
  }

  @Override
  public int runEnd(IntVar variable, int value) {
    int x = id(variable);
    int max = max(variable);
    if (value < min(variable) || value > max) {
      return value - 1;
    }
    int end = store.holes.runEnd(x, value, max);
    while (end < max) {
      int event = history.holeEvent(x, end + 1);
      if (event < moment) {
        break;
      }
      end = store.holes.runEnd(x, history.other(event) + 1, max);
    }
    return end;
  }

  @Override
  public long bits(IntVar variable, int from) {
    int x = id(variable);
    int start = Math.max(from, min(variable));
    long last = Math.min(from + 63L, max(variable));
    if (start > last) {
      return 0;
    }
    long present = ~store.holes.holeBits(x, start);
    for (int event = history.latestHole(x); event >= moment; event = history.previous(event)) {
      long low = Math.max(0, (long) Atom.value(history.atom(event)) - start);
      long high = Math.min(63, (long) history.other(event) - start);
      present |= low <= high ? (-1L << low) & (-1L >>> (63 - high)) : 0;
    }
    return (present & (-1L >>> (63 - (last - start)))) << (start - from);
  }
}
