package org.gleis.kernel.state;

import java.util.List;
import java.util.Objects;
import org.gleis.api.ValueSet;
import org.jspecify.annotations.Nullable;

/**
 * The domains of all variables, and the levels that restore them.
 *
 * <p>Every update here has to remove at least one value and leave at least one: callers check
 * first. Its reason is a code of {@link History}, and is ignored when no history is kept.
 */
public final class Store {
  private static final int MARKS_PER_LEVEL = 6;
  // A longer run of removed values becomes one event, which no nogood can mention.
  private static final int MOST_SINGLE_HOLES = 16;

  private final List<Variable> variables;
  private final int[] lower;
  private final long[] savedIn;
  private final IntStack boundTrail = new IntStack();
  private long epoch;
  private final Cells cells = new Cells();
  final Holes holes;
  private final @Nullable History history;
  private final boolean[] binary;
  private Agenda agenda = new Agenda(0, new int[0], new Subscriptions());
  private final IntStack marks = new IntStack();
  private int level;

  public Store(List<Variable> variables, boolean keepsHistory) {
    this.variables = variables;
    lower = new int[2 * variables.size()];
    savedIn = new long[lower.length];
    binary = new boolean[variables.size()];
    for (int x = 0; x < binary.length; x++) {
      ValueSet declared = variables.get(x).declared();
      lower[2 * x] = declared.min();
      lower[2 * x + 1] = -declared.max();
      binary[x] = declared.min() + 1 == declared.max();
    }
    holes = new Holes(variables, cells);
    history = keepsHistory ? new History(variables) : null;
  }

  /** Names the agenda that hears of updates. It comes before the first one. */
  public void reportTo(Agenda listener) {
    agenda = listener;
  }

  public List<Variable> variables() {
    return variables;
  }

  public Cells cells() {
    return cells;
  }

  /** The history of a store that keeps one. */
  public History history() {
    return Objects.requireNonNull(history);
  }

  /** Whether a variable was declared with two neighbouring values, so that bounds say it all. */
  public boolean isBinary(int x) {
    return binary[x];
  }

  public int lower(int view) {
    return lower[view];
  }

  public int min(int x) {
    return lower[2 * x];
  }

  public int max(int x) {
    return -lower[2 * x + 1];
  }

  public boolean isFixed(int x) {
    return min(x) == max(x);
  }

  public long size(int x) {
    return holes.count(x, min(x), max(x));
  }

  public boolean contains(int x, long value) {
    return value >= min(x) && value <= max(x) && !holes.isHole(x, (int) value);
  }

  public int next(int x, int value) {
    return value >= max(x)
        ? Integer.MAX_VALUE
        : value < min(x) ? min(x) : holes.presentFrom(x, value + 1);
  }

  public int previous(int x, int value) {
    return value <= min(x)
        ? Integer.MIN_VALUE
        : value > max(x) ? max(x) : holes.presentUpTo(x, value - 1);
  }

  public int runEnd(int x, int value) {
    return value < min(x) || value > max(x) ? value - 1 : holes.runEnd(x, value, max(x));
  }

  public long bits(int x, int from) {
    int start = Math.max(from, min(x));
    long skipped = (long) start - from;
    if (skipped > 63 || start > max(x)) {
      return 0;
    }
    long inBounds = -1L >>> (63 - Math.min(63, (long) max(x) - start));
    return (~holes.holeBits(x, start) & inBounds) << skipped;
  }

  /** An open atom in the form that events take, which for a binary variable is a bound. */
  public long asLogged(long atom) {
    int x = Atom.variable(atom);
    if (!binary[x]) {
      return atom;
    }
    return Atom.admits(atom, max(x)) ? Atom.atLeast(x, max(x)) : Atom.atMost(x, min(x));
  }

  /** The atom that keeps the upper half of the span of a view that is not fixed. */
  public long upperHalf(int view) {
    return Atom.bound(view, (int) (((long) lower[view] - lower[view ^ 1]) >> 1) + 1);
  }

  public boolean isTrue(long atom) {
    int type = Atom.type(atom);
    int value = Atom.value(atom);
    if (type == Atom.BOUND) {
      return lower[Atom.view(atom)] >= value;
    }
    int x = Atom.variable(atom);
    return type == Atom.EQUAL ? min(x) == value && max(x) == value : !contains(x, value);
  }

  public boolean isFalse(long atom) {
    return isTrue(Atom.negate(atom));
  }

  /** Makes an atom true, unless it is false. */
  public boolean impose(long atom, int reason) {
    if (isFalse(atom)) {
      return false;
    }
    if (!isTrue(atom)) {
      int value = Atom.value(atom);
      switch (Atom.type(atom)) {
        case Atom.BOUND -> raise(Atom.view(atom), value, reason);
        case Atom.EQUAL -> fix(Atom.variable(atom), value, reason);
        default -> remove(Atom.variable(atom), value, value, reason);
      }
    }
    return true;
  }

  /** Raises the lower bound of a view, and moves it on over any holes. */
  public void raise(int view, int bound, int reason) {
    int x = view >> 1;
    int reached = (view & 1) == 0 ? holes.presentFrom(x, bound) : -holes.presentUpTo(x, -bound);
    if (history != null) {
      logRaise(history, view, reason == History.SKIPPED_HOLES ? reached : bound, reached, reason);
    }
    setLower(view, reached);
    agenda.onDomain(x);
    if (reached == -lower[view ^ 1]) {
      agenda.onFixed(x);
    }
  }

  private void logRaise(History log, int view, int bound, int reached, int reason) {
    log.add(Atom.bound(view, bound), lower[view], reason);
    if (reached != bound) {
      log.add(Atom.bound(view, reached), bound, History.SKIPPED_HOLES);
    }
    int x = view >> 1;
    if (reached == -lower[view ^ 1] && !binary[x]) {
      log.add(Atom.equal(x, (view & 1) == 0 ? reached : -reached), 0, History.BOUNDS_MET);
    }
  }

  private void setLower(int view, int bound) {
    if (savedIn[view] != epoch) {
      savedIn[view] = epoch;
      boundTrail.push(lower[view]);
      boundTrail.push(view);
    }
    lower[view] = bound;
    agenda.onBound(view);
  }

  public void fix(int x, int value, int reason) {
    int boundReason = reason;
    if (history != null && !binary[x]) {
      history.add(Atom.equal(x, value), 0, reason);
      boundReason = History.FROM_EQUALITY;
    }
    close(2 * x, value, boundReason);
    close(2 * x + 1, -value, boundReason);
    agenda.onDomain(x);
    agenda.onFixed(x);
  }

  private void close(int view, int bound, int reason) {
    if (bound > lower[view]) {
      if (history != null) {
        history.add(Atom.bound(view, bound), lower[view], reason);
      }
      setLower(view, bound);
    }
  }

  /** Removes a range within the bounds that starts with a remaining value. */
  public void remove(int x, int from, int to, int reason) {
    int boundReason = reason;
    if (history != null && !binary[x]) {
      logHoles(history, x, from, to, reason);
      boundReason = History.SKIPPED_HOLES;
    }
    if (from == min(x)) {
      raise(2 * x, to + 1, boundReason);
    } else if (to == max(x)) {
      raise(2 * x + 1, 1 - from, boundReason);
    } else {
      holes.punch(x, from, to);
      agenda.onDomain(x);
    }
  }

  // Only values that were present are logged, so each has at most one event.
  private void logHoles(History log, int x, int from, int to, int reason) {
    int start = from;
    while (start <= to) {
      int end = holes.runEnd(x, start, to);
      if ((long) end - start >= MOST_SINGLE_HOLES) {
        log.add(Atom.gap(x, start), end, reason);
      } else {
        for (int value = start; value <= end; value++) {
          log.add(Atom.hole(x, value), value, reason);
        }
      }
      start = next(x, end);
    }
  }

  public int level() {
    return level;
  }

  /** Opens a level. Propagation has to be at a fixpoint. */
  public void push() {
    if (level++ == 0) {
      boundTrail.truncate(0);
      cells.forget();
    }
    epoch++;
    marks.push(boundTrail.size());
    marks.push(cells.mark());
    marks.push(holes.mark());
    marks.push(agenda.mark());
    marks.push(history == null ? 0 : history.size());
    marks.push(history == null ? 0 : history.records().size());
    if (history != null) {
      history.enter(level);
    }
  }

  /** The number of events up to the end of a level below the current one. */
  public int eventsUpTo(int lowerLevel) {
    return marks.get(MARKS_PER_LEVEL * lowerLevel + 4);
  }

  /** Undoes every level above {@code target}, and with them whatever waits to run. */
  public void popTo(int target) {
    if (target >= level) {
      return;
    }
    level = target;
    epoch++;
    int at = MARKS_PER_LEVEL * target;
    for (int keep = marks.get(at); boundTrail.size() > keep; ) {
      int view = boundTrail.pop();
      lower[view] = boundTrail.pop();
    }
    cells.undo(marks.get(at + 1));
    holes.undo(marks.get(at + 2));
    agenda.undo(marks.get(at + 3));
    if (history != null) {
      history.undo(marks.get(at + 4), marks.get(at + 5));
      history.enter(level);
    }
    marks.truncate(at);
  }
}
