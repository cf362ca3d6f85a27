package org.gleis.kernel;

import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.spi.DomainView;

/** Which unfixed variable to branch on. Ties go to the earliest in the list. */
@Stability(Stability.Level.STABLE)
public enum VariableOrder {
  /** The first. */
  INPUT,
  /** The one with the fewest values. */
  SMALLEST_DOMAIN,
  /** The one with the most values. */
  LARGEST_DOMAIN,
  /** The one with the smallest value. */
  SMALLEST_MIN,
  /** The one with the largest value. */
  LARGEST_MAX,
  /** The one in the most constraints. */
  OCCURRENCE,
  /** The one with the fewest values, and among those the one in the most constraints. */
  MOST_CONSTRAINED,
  /** The one whose two smallest values are furthest apart. */
  MAX_REGRET,
  /**
   * The one with the fewest values for its weight (Boussemart, Hemery, Lecoutre and Saïs, 2004).
   */
  DOM_WDEG,
  /** Any. */
  RANDOM;

  /** The lowest score wins. */
  double score(IntVar x, DomainView domains, SearchContext context) {
    return switch (this) {
      case INPUT -> 0;
      case SMALLEST_DOMAIN -> (double) domains.size(x);
      case LARGEST_DOMAIN -> (double) -domains.size(x);
      case SMALLEST_MIN -> domains.min(x);
      case LARGEST_MAX -> -domains.max(x);
      case OCCURRENCE -> (double) -context.degree(x);
      case MOST_CONSTRAINED -> (double) domains.size(x) + 1.0 / (double) (context.degree(x) + 2);
      case MAX_REGRET -> (double) domains.min(x) - domains.next(x, domains.min(x));
      case DOM_WDEG -> (double) domains.size(x) / (double) context.weight(x);
      case RANDOM -> context.random().nextDouble();
    };
  }

  /** A score that no unfixed variable can beat. */
  double bestPossible() {
    return this == INPUT ? 0 : this == SMALLEST_DOMAIN ? 2 : Double.NEGATIVE_INFINITY;
  }
}
