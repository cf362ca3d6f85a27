package org.gleis.kernel.state;

import java.util.Arrays;
import java.util.Objects;
import org.gleis.api.spi.TrailedInt;
import org.gleis.api.spi.TrailedLongs;

/** Words of memory that backtracking restores. Each is saved at most once in an epoch. */
public final class Cells {
  private long[] values = new long[64];
  private long[] savedIn = new long[64];
  private int count;
  private long epoch;
  private final LongStack trail = new LongStack();

  /** Reserves words that hold 0 at every level, and gives the index of the first. */
  int allocate(int length) {
    if (count + length > values.length) {
      values = Arrays.copyOf(values, 2 * (count + length));
      savedIn = Arrays.copyOf(savedIn, values.length);
    }
    count += length;
    return count - length;
  }

  long get(int cell) {
    return values[cell];
  }

  void set(int cell, long value) {
    if (savedIn[cell] != epoch) {
      savedIn[cell] = epoch;
      trail.push(values[cell]);
      trail.push(cell);
    }
    values[cell] = value;
  }

  int mark() {
    epoch++;
    return trail.size();
  }

  void undo(int mark) {
    epoch++;
    while (trail.size() > mark) {
      int cell = (int) trail.pop();
      values[cell] = trail.pop();
    }
  }

  void forget() {
    trail.truncate(0);
  }

  public TrailedInt newInt(int initial) {
    int cell = allocate(1);
    values[cell] = initial;
    return new TrailedInt() {
      @Override
      public int get() {
        return (int) values[cell];
      }

      @Override
      public void set(int value) {
        if (values[cell] != value) {
          Cells.this.set(cell, value);
        }
      }
    };
  }

  public TrailedLongs newLongs(int length, long initial) {
    if (length < 0) {
      throw new IllegalArgumentException("the length " + length + " is negative");
    }
    int first = allocate(length);
    Arrays.fill(values, first, first + length, initial);
    return new TrailedLongs() {
      @Override
      public long get(int index) {
        return values[first + Objects.checkIndex(index, length)];
      }

      @Override
      public void set(int index, long value) {
        if (get(index) != value) {
          Cells.this.set(first + index, value);
        }
      }
    };
  }
}
