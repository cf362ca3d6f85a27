package org.gleis.timetabling.spi;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gleis.api.Stability;
import org.jspecify.annotations.Nullable;

/** The clock times of a {@link Week}'s periods, and the recesses between them. Immutable. */
@Stability(Stability.Level.STABLE)
public final class Bells {
  /** No clock time and no recess. */
  public static final Bells NONE = new Bells(Map.of(), Periods.NONE);

  private final Map<Integer, Bell> times;
  private final Periods beforeRecess;

  /**
   * Makes the bells of a week.
   *
   * @param times by period, for those that have any
   * @param beforeRecess the periods that a recess follows
   */
  public Bells(Map<Integer, Bell> times, Periods beforeRecess) {
    this.times = new TreeMap<>(times);
    this.beforeRecess = beforeRecess;
  }

  /** Whether any period has clock times. */
  public boolean hasTimes() {
    return !times.isEmpty();
  }

  /** The clock times of a period of the week. */
  public Optional<Bell> at(int period) {
    return Optional.ofNullable(times.get(period));
  }

  /** The periods that a recess follows. */
  public Periods beforeRecess() {
    return beforeRecess;
  }

  /** Whether a recess bars a lesson that lies within one day; see {@link Week#fits}. */
  boolean interrupt(int start, int length, int firstOfDay) {
    if (beforeRecess.countIn(start, length - 1) == 0) {
      return false;
    }
    int from = start;
    while (from > firstOfDay && !beforeRecess.contains(from - 1)) {
      from--;
    }
    return length == 2 || length <= beforeRecess.next(start) + 1 - from;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bells bells
        && times.equals(bells.times)
        && beforeRecess.equals(bells.beforeRecess);
  }

  @Override
  public int hashCode() {
    return times.hashCode() * 31 + beforeRecess.hashCode();
  }

  @Override
  public String toString() {
    return "Bells[times=" + times + ", beforeRecess=" + beforeRecess + "]";
  }
}
