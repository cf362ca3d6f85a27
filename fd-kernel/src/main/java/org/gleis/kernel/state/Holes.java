package org.gleis.kernel.state;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gleis.api.ValueSet;
import org.jspecify.annotations.Nullable;

/**
 * The values missing between the bounds: a bit set for a narrow variable, ranges for a wide one,
 * and nothing until the first hole. Bounds are not known here, and every value passed in lies
 * within the declared ones, which never become holes.
 */
final class Holes {
  private static final int WIDEST_BIT_SET = 1 << 12;
  private static final int NONE = -1;
  private static final int WIDE = -2;

  private final List<Variable> variables;
  private final Cells cells;
  private final int[] origin;
  // The first cell of a variable's bit set, in which 1 marks a hole; or NONE, or WIDE.
  private final int[] firstCell;
  private final @Nullable Gaps[] gaps;
  private final IntStack gapTrail = new IntStack();

  Holes(List<Variable> variables, Cells cells) {
    this.variables = variables;
    this.cells = cells;
    origin = new int[variables.size()];
    firstCell = new int[variables.size()];
    gaps = new Gaps[variables.size()];
    Arrays.fill(firstCell, NONE);
    for (int x = 0; x < origin.length; x++) {
      ValueSet declared = variables.get(x).declared();
      origin[x] = declared.min();
      for (int range = 1; range < declared.rangeCount(); range++) {
        punch(x, declared.rangeMax(range - 1) + 1, declared.rangeMin(range) - 1);
      }
    }
  }

  private Gaps gaps(int x) {
    return Objects.requireNonNull(gaps[x]);
  }

  boolean isHole(int x, int value) {
    int first = firstCell[x];
    if (first < 0) {
      return first == WIDE && gaps(x).isHole(value);
    }
    int bit = value - origin[x];
    return (cells.get(first + (bit >> 6)) & (1L << bit)) != 0;
  }

  /** The smallest value from {@code value} on that is no hole. */
  int presentFrom(int x, int value) {
    int first = firstCell[x];
    if (first < 0) {
      return first == WIDE ? gaps(x).presentFrom(value) : value;
    }
    int bit = value - origin[x];
    int word = bit >> 6;
    long present = ~cells.get(first + word) & (-1L << bit);
    while (present == 0) {
      present = ~cells.get(first + ++word);
    }
    return origin[x] + (word << 6) + Long.numberOfTrailingZeros(present);
  }

  /** The largest value up to {@code value} that is no hole. */
  int presentUpTo(int x, int value) {
    int first = firstCell[x];
    if (first < 0) {
      return first == WIDE ? gaps(x).presentUpTo(value) : value;
    }
    int bit = value - origin[x];
    int word = bit >> 6;
    long present = ~cells.get(first + word) & (-1L >>> ~bit);
    while (present == 0) {
      present = ~cells.get(first + --word);
    }
    return origin[x] + (word << 6) + 63 - Long.numberOfLeadingZeros(present);
  }

  /** One less than the first hole from {@code value} on, or {@code limit} if that is smaller. */
  int runEnd(int x, int value, int limit) {
    int first = firstCell[x];
    if (first < 0) {
      return first == WIDE ? gaps(x).runEnd(value, limit) : limit;
    }
    int bit = value - origin[x];
    int word = bit >> 6;
    int lastWord = (limit - origin[x]) >> 6;
    long holes = cells.get(first + word) & (-1L << bit);
    while (holes == 0 && word < lastWord) {
      holes = cells.get(first + ++word);
    }
    return holes == 0
        ? limit
        : Math.min(limit, origin[x] + (word << 6) + Long.numberOfTrailingZeros(holes) - 1);
  }

  /** The number of values from {@code min} to {@code max} that are no holes. */
  long count(int x, int min, int max) {
    long span = (long) max - min + 1;
    int first = firstCell[x];
    if (first < 0) {
      return first == WIDE ? span - gaps(x).holesIn(min, max) : span;
    }
    int low = min - origin[x];
    int high = max - origin[x];
    int word = low >> 6;
    long holes = cells.get(first + word) & (-1L << low);
    while (word < high >> 6) {
      span -= Long.bitCount(holes);
      holes = cells.get(first + ++word);
    }
    return span - Long.bitCount(holes & (-1L >>> ~high));
  }

  /** Bit {@code i} is set if {@code from + i} is a hole. */
  long holeBits(int x, int from) {
    int first = firstCell[x];
    if (first < 0) {
      return first == WIDE ? gaps(x).holeBits(from) : 0;
    }
    int bit = from - origin[x];
    int cell = first + (bit >> 6);
    return (cells.get(cell) >>> bit) | ((cells.get(cell + 1) << 1) << ~bit);
  }

  /** Makes holes of the values from {@code min} to {@code max}; some may be holes already. */
  void punch(int x, int min, int max) {
    if (firstCell[x] == NONE) {
      allocate(x);
    }
    if (firstCell[x] == WIDE) {
      punchWide(x, min, max);
      return;
    }
    int low = min - origin[x];
    int high = max - origin[x];
    int cell = firstCell[x] + (low >> 6);
    long mask = -1L << low;
    for (int last = firstCell[x] + (high >> 6); cell < last; cell++) {
      cells.set(cell, cells.get(cell) | mask);
      mask = -1L;
    }
    cells.set(cell, cells.get(cell) | (mask & (-1L >>> ~high)));
  }

  private void allocate(int x) {
    long span = (long) variables.get(x).declared().max() - origin[x] + 1;
    if (span > WIDEST_BIT_SET) {
      firstCell[x] = WIDE;
      gaps[x] = new Gaps();
    } else {
      // One spare word lets holeBits read across a word's end without a test.
      firstCell[x] = cells.allocate((int) ((span + 63) >> 6) + 1);
    }
  }

  private void punchWide(int x, int min, int max) {
    Gaps ranges = gaps(x);
    int from = ranges.presentFrom(min);
    while (from <= max) {
      int to = ranges.runEnd(from, max);
      ranges.add(from, to);
      gapTrail.push(from);
      gapTrail.push(x);
      from = ranges.presentFrom(to + 1);
    }
  }

  int mark() {
    return gapTrail.size();
  }

  void undo(int mark) {
    while (gapTrail.size() > mark) {
      gaps(gapTrail.pop()).delete(gapTrail.pop());
    }
  }
}
