package org.gleis.api.spi;

import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.ValueSet;

/**
 * The remaining values of variables, to be read only.
 *
 * <p>Every variable can have holes, however wide it is. To visit its values:
 *
 * <pre>{@code
 * for (int v = domains.min(x); v <= domains.max(x); v = domains.next(x, v)) { ... }
 * }</pre>
 */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface DomainView {
  /** The smallest remaining value, which is the value of a fixed variable. */
  int min(IntVar variable);

  /** The largest remaining value. */
  int max(IntVar variable);

  /** The number of remaining values. */
  long size(IntVar variable);

  /** Whether one value is left. */
  boolean isFixed(IntVar variable);

  /** Whether {@code value} remains. */
  boolean contains(IntVar variable, long value);

  /** The smallest remaining value above {@code value}, or {@link Integer#MAX_VALUE}. */
  int next(IntVar variable, int value);

  /** The largest remaining value below {@code value}, or {@link Integer#MIN_VALUE}. */
  int previous(IntVar variable, int value);

  /** The last value of the unbroken run of remaining values that holds {@code value}. */
  int runEnd(IntVar variable, int value);

  /** 64 values at once: bit {@code i} is set if {@code from + i} remains. */
  long bits(IntVar variable, int from);

  /** A copy of the remaining values. It allocates, so it is not for hot loops. */
  default ValueSet values(IntVar variable) {
    IntStream.Builder ends = IntStream.builder();
    int from = min(variable);
    while (from <= max(variable)) {
      int to = runEnd(variable, from);
      ends.add(from).add(to);
      from = next(variable, to);
    }
    return ValueSet.ofRanges(ends.build().toArray());
  }
}
