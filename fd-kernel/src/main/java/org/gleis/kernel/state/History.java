package org.gleis.kernel.state;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The implication graph: every event since the root, in order, each an {@link Atom} with a reason.
 * The events of one view, and the holes of one variable, are chained from the latest backwards.
 *
 * <p>A reason is one of the constants here, a nogood, or (from 0 up) the index of a record that a
 * pruner's run left in {@link #records}.
 */
public final class History {
  /** In place of an event: the fact holds at the root. */
  public static final int ROOT = -1;

  /** The reason for a decision or an assumption, and for anything at the root. */
  public static final int DECIDED = -1;

  /** The reason for a bound that moved on over holes. */
  public static final int SKIPPED_HOLES = -2;

  /** The reason for an equality that follows from two bounds. */
  public static final int BOUNDS_MET = -3;

  /** The reason for a bound that follows from an equality. */
  public static final int FROM_EQUALITY = -4;

  private static final int FIRST_NOGOOD = -5;
  private static final int SHORT_WALK = 8;
  private static final int WIDEST_INDEXED = 1 << 13;

  private long[] atoms = new long[256];
  // The bound before the event, or the last value of a hole or gap.
  private int[] others = new int[256];
  private int[] reasons = new int[256];
  private int[] previous = new int[256];
  private int[] levels = new int[256];
  // The place of an event in its chain, or 0 if it has no jump yet.
  private int[] depths = new int[256];
  private int[] jumps = new int[256];
  private int size;
  private int level;
  private int unread;
  // For each variable: the latest event of its two views, its latest hole, and its equality.
  private final int[] latest;
  // For each narrow variable that has had a hole: the last event that removed each value. That
  // event may have been undone since.
  private final int[] @Nullable [] holeEvents;
  private final int[] origins;
  private final List<Variable> variables;
  private final LongStack records = new LongStack();

  History(List<Variable> variables) {
    this.variables = variables;
    holeEvents = new int[variables.size()][];
    origins = variables.stream().mapToInt(x -> x.declared().min()).toArray();
    latest = new int[4 * variables.size()];
    Arrays.fill(latest, ROOT);
  }

  /** Turns the number of a nogood into a reason, and back. */
  public static int nogoodCode(int nogoodOrReason) {
    return FIRST_NOGOOD - nogoodOrReason;
  }

  public static boolean isNogood(int reason) {
    return reason <= FIRST_NOGOOD;
  }

  private static int chain(long atom) {
    int type = Atom.type(atom);
    int offset = type == Atom.BOUND ? Atom.view(atom) & 1 : type == Atom.EQUAL ? 3 : 2;
    return 4 * Atom.variable(atom) + offset;
  }

  void add(long atom, int other, int reason) {
    if (size == atoms.length) {
      atoms = Arrays.copyOf(atoms, 2 * size);
      others = Arrays.copyOf(others, 2 * size);
      reasons = Arrays.copyOf(reasons, 2 * size);
      previous = Arrays.copyOf(previous, 2 * size);
      levels = Arrays.copyOf(levels, 2 * size);
      depths = Arrays.copyOf(depths, 2 * size);
      jumps = Arrays.copyOf(jumps, 2 * size);
    }
    int chain = chain(atom);
    atoms[size] = atom;
    others[size] = other;
    reasons[size] = reason;
    levels[size] = level;
    depths[size] = 0;
    previous[size] = latest[chain];
    if (Atom.type(atom) >= Atom.HOLE) {
      indexHole(Atom.variable(atom), Atom.value(atom), other);
    }
    latest[chain] = size++;
  }

  private void indexHole(int x, int from, int to) {
    int[] events = holeEvents[x];
    if (events == null) {
      long span = (long) variables.get(x).declared().max() - origins[x] + 1;
      events = new int[span <= WIDEST_INDEXED ? (int) span : 0];
      holeEvents[x] = events;
    }
    if (events.length > 0) {
      Arrays.fill(events, from - origins[x], to - origins[x] + 1, size);
    }
  }

  void enter(int newLevel) {
    level = newLevel;
  }

  void undo(int events, int recordWords) {
    while (size > events) {
      size--;
      latest[chain(atoms[size])] = previous[size];
    }
    unread = Math.min(unread, size);
    records.truncate(recordWords);
  }

  /** Declares all that has happened to be true at the root. */
  public void forget() {
    undo(0, 0);
  }

  /** Takes the oldest event that the nogoods have not seen, or gives -1. */
  public int takeUnread() {
    return unread < size ? unread++ : -1;
  }

  public LongStack records() {
    return records;
  }

  public int size() {
    return size;
  }

  public long atom(int event) {
    return atoms[event];
  }

  /** The bound before a bound event, or the last value of a hole or gap. */
  public int other(int event) {
    return others[event];
  }

  public int reason(int event) {
    return reasons[event];
  }

  public int level(int event) {
    return levels[event];
  }

  public int previous(int event) {
    return previous[event];
  }

  public int latestBound(int view) {
    return latest[4 * (view >> 1) + (view & 1)];
  }

  public int latestHole(int variable) {
    return latest[4 * variable + 2];
  }

  public int equality(int variable) {
    return latest[4 * variable + 3];
  }

  /** The event that first made {@code view >= value} true, which it is now. */
  public int boundEvent(int view, int value) {
    int event = latestBound(view);
    for (int steps = 0; event != ROOT && others[event] >= value; steps++) {
      int far = steps < SHORT_WALK ? ROOT : jump(event);
      event = far != ROOT && others[far] >= value ? far : previous[event];
    }
    return event;
  }

  /** The earliest event of a view from {@code moment} on, or {@link #ROOT} if there is none. */
  int firstBoundFrom(int view, int moment) {
    int first = ROOT;
    for (int event = latestBound(view), steps = 0; event >= moment; steps++) {
      first = event;
      int far = steps < SHORT_WALK ? ROOT : jump(event);
      event = far >= moment ? far : previous[event];
    }
    return first;
  }

  // A cycle of inequalities can chain millions of events, which skew-binary jumps cross in
  // logarithmic time (Myers, "An Applicative Random-Access Stack", 1983). They are made on demand.
  private int jump(int event) {
    if (depths[event] == 0) {
      IntStack missing = new IntStack();
      for (int at = event; at != ROOT && depths[at] == 0; at = previous[at]) {
        missing.push(at);
      }
      while (!missing.isEmpty()) {
        link(missing.pop());
      }
    }
    return jumps[event];
  }

  private void link(int event) {
    int parent = previous[event];
    int near = parent == ROOT ? ROOT : jumps[parent];
    int far = near == ROOT ? ROOT : jumps[near];
    depths[event] = depth(parent) + 1;
    jumps[event] = depth(parent) - depth(near) == depth(near) - depth(far) ? far : parent;
  }

  private int depth(int event) {
    return event == ROOT ? 0 : depths[event];
  }

  /** The event that removed {@code value} other than by a bound, or {@link #ROOT} if none did. */
  public int holeEvent(int variable, int value) {
    int event = latestHole(variable);
    int[] events = event == ROOT ? null : holeEvents[variable];
    if (events != null && events.length > 0) {
      long at = (long) value - origins[variable];
      event = at >= 0 && at < events.length ? events[(int) at] : size;
      boolean stands =
          event < size
              && chain(atoms[event]) == 4 * variable + 2
              && Atom.value(atoms[event]) <= value
              && value <= others[event];
      return stands ? event : ROOT;
    }
    while (event != ROOT && (value < Atom.value(atoms[event]) || value > others[event])) {
      event = previous[event];
    }
    return event;
  }
}
