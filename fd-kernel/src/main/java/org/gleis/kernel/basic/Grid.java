package org.gleis.kernel.basic;

import java.util.Arrays;
import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;

/** {@code index = width * row + column + offset}, where no two cells have the same index. */
final class Grid implements Propagator, Explainer {
  private static final int ROW = 0;
  private static final int COLUMN = 1;

  private final IntVar row;
  private final IntVar column;
  private final IntVar index;
  private final long width;
  private final long offset;
  private final int firstColumn;
  private final long[] supported;

  Grid(IntVar row, IntVar column, IntVar index, long width, long offset) {
    this.row = row;
    this.column = column;
    this.index = index;
    this.width = width;
    this.offset = offset;
    firstColumn = column.declared().min();
    supported = new long[(column.declared().max() - firstColumn) / Long.SIZE + 1];
  }

  private long cell(long r, long c) {
    return width * r + c + offset;
  }

  @Override
  public Outcome propagate(Domains domains) {
    if (!clearMissingRows(domains)) {
      return Outcome.FAILED;
    }
    Arrays.fill(supported, 0);
    for (int r = domains.min(row); r <= domains.max(row); r = domains.next(row, r)) {
      if (!reviseRow(domains, r)) {
        return Outcome.FAILED;
      }
    }
    for (int word = 0; word < supported.length; word++) {
      int base = firstColumn + Long.SIZE * word;
      for (long rest = domains.bits(column, base) & ~supported[word]; rest != 0; rest &= rest - 1) {
        domains.because(this, COLUMN);
        domains.remove(column, base + Long.numberOfTrailingZeros(rest));
      }
    }
    return domains.isFixed(index) ? Outcome.SUBSUMED : Outcome.FIXPOINT;
  }

  /** Removes the indices of the rows that are gone, and those beyond the last column. */
  private boolean clearMissingRows(Domains domains) {
    int lastColumn = column.declared().max();
    int previous = domains.min(row);
    domains.because().atLeast(row, previous);
    boolean consistent = domains.setMin(index, cell(previous, firstColumn));
    while (consistent && previous < domains.max(row)) {
      int r = domains.next(row, previous);
      domains.because().notIn(row, previous + 1L, r - 1L);
      consistent =
          domains.removeRange(index, cell(previous, lastColumn) + 1, cell(r, firstColumn) - 1);
      previous = r;
    }
    domains.because().atMost(row, previous);
    return consistent && domains.setMax(index, cell(previous, lastColumn));
  }

  private boolean reviseRow(Domains domains, int r) {
    long any = 0;
    for (int word = 0; word < supported.length; word++) {
      int base = firstColumn + Long.SIZE * word;
      long columns = domains.bits(column, base);
      long cells = indices(domains, cell(r, base));
      cells &= word < supported.length - 1 ? -1L : -1L >>> (63 - (column.declared().max() - base));
      supported[word] |= cells & columns;
      any |= cells & columns;
      for (long rest = cells & ~columns; rest != 0; rest &= rest - 1) {
        int c = base + Long.numberOfTrailingZeros(rest);
        domains.because().notEqual(column, c);
        if (!domains.remove(index, cell(r, c))) {
          return false;
        }
      }
    }
    if (any != 0) {
      return true;
    }
    domains.because(this, ROW);
    return domains.remove(row, r);
  }

  /** The 64 indices from {@code from}, which may lie outside the range of a variable. */
  private long indices(DomainView domains, long from) {
    long min = domains.min(index);
    if (from > domains.max(index) || from + Long.SIZE <= min) {
      return 0;
    }
    return from >= min
        ? domains.bits(index, (int) from)
        : domains.bits(index, (int) min) << (min - from);
  }

  // Each cell of the row or column has lost its index, or else its other coordinate.
  @Override
  public void explain(long cue, Explanation explanation) {
    DomainView before = explanation.before();
    IntVar other = cue == ROW ? column : row;
    long value = explanation.value();
    int min = before.min(other);
    int max = before.max(other);
    explanation.atLeast(other, min).atMost(other, max);
    for (int at = min; at <= max; at++) {
      if (before.contains(other, at)) {
        explanation.notEqual(index, cue == ROW ? cell(value, at) : cell(at, value));
      } else {
        explanation.notEqual(other, at);
      }
    }
  }
}
