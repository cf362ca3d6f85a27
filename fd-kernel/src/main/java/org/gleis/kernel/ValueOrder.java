package org.gleis.kernel;

import java.util.OptionalInt;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.spi.DomainView;

/** How to branch on an unfixed variable. A hinted value that is left always comes first. */
@Stability(Stability.Level.STABLE)
public enum ValueOrder {
  /** Try the smallest value. */
  MIN,
  /** Try the largest value. */
  MAX,
  /** Try the value nearest to the mean of the bounds. */
  MIDDLE,
  /** Try the middle one of the values. */
  MEDIAN,
  /** Try any value. */
  RANDOM,
  /** Try the lower half of the span. */
  SPLIT,
  /** Try the upper half of the span. */
  REVERSE_SPLIT,
  /** Try the first unbroken run of values or, if there are no holes, the lower half. */
  INTERVAL,
  /** Try without the smallest value. */
  EXCLUDE_MIN,
  /** Try without the largest value. */
  EXCLUDE_MAX;

  /** The decision on a variable that is not fixed. */
  public Literal decide(IntVar x, DomainView domains, SearchContext context) {
    OptionalInt hint = context.hint(x);
    if (hint.isPresent() && domains.contains(x, hint.getAsInt())) {
      return Literal.eq(x, hint.getAsInt());
    }
    int min = domains.min(x);
    int max = domains.max(x);
    int mean = (int) (((long) min + max) >> 1);
    return switch (this) {
      case MIN -> Literal.eq(x, min);
      case MAX -> Literal.eq(x, max);
      case MIDDLE -> Literal.eq(x, nearestToMean(x, mean, domains));
      case MEDIAN -> Literal.eq(x, valueAt(x, (domains.size(x) - 1) / 2, domains));
      case RANDOM -> Literal.eq(x, valueAt(x, context.random().nextLong(domains.size(x)), domains));
      case SPLIT -> Literal.le(x, mean);
      case REVERSE_SPLIT -> Literal.ge(x, mean + 1);
      case INTERVAL -> Literal.le(x, domains.runEnd(x, min) < max ? domains.runEnd(x, min) : mean);
      case EXCLUDE_MIN -> Literal.ne(x, min);
      case EXCLUDE_MAX -> Literal.ne(x, max);
    };
  }

  private static int nearestToMean(IntVar x, int mean, DomainView domains) {
    int below = domains.previous(x, mean + 1);
    int above = domains.next(x, mean);
    return (long) below + above >= (long) domains.min(x) + domains.max(x) ? below : above;
  }

  private static int valueAt(IntVar x, long rank, DomainView domains) {
    long left = rank;
    int from = domains.min(x);
    for (int to = domains.runEnd(x, from); from + left > to; to = domains.runEnd(x, from)) {
      left -= (long) to - from + 1;
      from = domains.next(x, to);
    }
    return (int) (from + left);
  }
}
