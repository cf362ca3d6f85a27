package org.gleis.propagators.scheduling.flow;

import java.util.function.LongToIntFunction;
import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Reason;

/**
 * Explains by a Hall set, given as the cue: the variables that are confined to these values use up
 * all their room. One variable more than fits explains a failure.
 */
final class WordHallReason implements Explainer {
  private final IntVar[] variables;
  private final int base;
  private final LongToIntFunction room;

  /** Bit {@code i} of a set stands for {@code base + i}; {@code room} says how many fit a set. */
  WordHallReason(IntVar[] variables, int base, LongToIntFunction room) {
    this.variables = variables;
    this.base = base;
    this.room = room;
  }

  @Override
  public void explain(long values, Explanation explanation) {
    DomainView before = explanation.before();
    int wanted = room.applyAsInt(values) + 1;
    for (int i = 0; i < variables.length && wanted > 0; i++) {
      long domain = before.bits(variables[i], base);
      if ((domain & ~values) == 0) {
        confine(variables[i], domain, values, explanation);
        wanted--;
      }
    }
  }

  /** States that the variable lies in the set: two bounds, and the set's gaps between them. */
  private void confine(IntVar variable, long domain, long values, Reason reason) {
    long below = ~values & (Long.lowestOneBit(domain) - 1);
    long above = ~values & -Long.highestOneBit(domain);
    long min = (long) base + Long.SIZE - Long.numberOfLeadingZeros(below);
    long max = (long) base + Long.numberOfTrailingZeros(above) - 1;
    if (min == max) {
      reason.equal(variable, min);
      return;
    }
    reason.atLeast(variable, min).atMost(variable, max);
    for (long gaps = ~values & ~below & ~above; gaps != 0; gaps &= gaps - 1) {
      reason.notEqual(variable, (long) base + Long.numberOfTrailingZeros(gaps));
    }
  }
}
