package org.gleis.propagators.scheduling.flow;

import java.util.Map;
import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;

/**
 * Sets of values that explain updates, kept until the search backtracks. A set is either full, with
 * as many variables confined to it as it takes, or needy, with as many shut out of it as it can do
 * without. One variable more explains a failure.
 */
final class HallLog implements Explainer {
  // A record is these three entries and then its values, ascending.
  private static final int FULL = 0;
  private static final int ROOM = 1;
  private static final int END = 2;
  private static final int VALUES = 3;

  private final IntVar[] variables;
  private final Map<Integer, IntVar> counts;
  private final Ints records = new Ints();
  private final TrailedInt height;

  HallLog(IntVar[] variables, Setup setup) {
    this(variables, Map.of(), setup);
  }

  /** The bounds of a value that has one of {@code counts} are that variable's. */
  HallLog(IntVar[] variables, Map<Integer, IntVar> counts, Setup setup) {
    this.variables = variables;
    this.counts = counts;
    height = setup.trailedInt(0);
  }

  /** Starts a record, and gives its cue. */
  int begin(boolean full) {
    int record = height.get();
    records.truncate(record);
    records.add(full ? 1 : 0);
    records.add(full ? 0 : variables.length);
    records.add(0);
    return record;
  }

  /** Adds a value, with its upper bound in a full set and its lower bound in a needy one. */
  void add(int record, int value, int bound) {
    records.add(value);
    int room = records.get(record + ROOM) + (records.get(record + FULL) == 1 ? bound : -bound);
    records.set(record + ROOM, Math.max(-1, room));
  }

  void end(int record) {
    records.sortFrom(record + VALUES);
    records.set(record + END, records.size());
    height.set(records.size());
  }

  @Override
  public void explain(long cue, Explanation explanation) {
    int record = (int) cue;
    int from = record + VALUES;
    int to = records.get(record + END);
    boolean full = records.get(record + FULL) == 1;
    for (int at = from; at < to && !counts.isEmpty(); at++) {
      IntVar count = counts.get(records.get(at));
      if (count != null && full) {
        explanation.atMost(count, explanation.before().max(count));
      } else if (count != null) {
        explanation.atLeast(count, explanation.before().min(count));
      }
    }
    int wanted = records.get(record + ROOM) + 1;
    for (int i = 0; i < variables.length && wanted > 0; i++) {
      IntVar x = variables[i];
      if (full ? confine(x, from, to, explanation) : shutOut(x, from, to, explanation)) {
        wanted--;
      }
    }
  }

  /** States that {@code x} lies in the set, if it did. */
  private boolean confine(IntVar x, int from, int to, Explanation explanation) {
    DomainView before = explanation.before();
    int min = before.min(x);
    int max = before.max(x);
    for (int value = min; value <= max; value = before.next(x, value)) {
      if (!records.holds(from, to, value)) {
        return false;
      }
    }
    long lower = records.get(from);
    long upper = records.get(to - 1);
    for (int at = from + 1; at < to; at++) {
      long gapMin = records.get(at - 1) + 1L;
      long gapMax = records.get(at) - 1L;
      if (gapMin > gapMax) {
        continue;
      }
      if (gapMax < min) {
        lower = gapMax + 1;
      } else if (gapMin > max) {
        upper = gapMin - 1;
        break;
      } else {
        explanation.notIn(x, gapMin, gapMax);
      }
    }
    explanation.atLeast(x, lower).atMost(x, upper);
    return true;
  }

  /** States that {@code x} has no value of the set, if it had none. */
  private boolean shutOut(IntVar x, int from, int to, Explanation explanation) {
    for (int at = from; at < to; at++) {
      if (explanation.before().contains(x, records.get(at))) {
        return false;
      }
    }
    for (int at = from; at < to; at++) {
      explanation.notEqual(x, records.get(at));
    }
    return true;
  }
}
