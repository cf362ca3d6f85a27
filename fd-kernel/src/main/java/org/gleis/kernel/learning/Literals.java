package org.gleis.kernel.learning;

import java.util.Arrays;
import java.util.Objects;
import org.gleis.kernel.state.Atom;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the atoms that learning has met, as it meets them. Literal {@code 2n} is {@code x >= v}
 * or {@code x = v}, and literal {@code 2n + 1} is its negation.
 */
final class Literals {
  /** The literals of one kind on one variable, in ascending order of value. */
  static final class Index {
    int[] values = new int[1];
    int[] literals = new int[1];
    // Bit 0 is set if the literal may have watchers, and bit 1 if its negation may.
    byte[] watched = new byte[1];
    int size;

    /** The first position whose value is at least {@code value}. */
    int from(int value) {
      if (size > 0 && (long) values[size - 1] - values[0] == size - 1) {
        return (int) Math.max(0, Math.min(size, (long) value - values[0]));
      }
      // Without branches, which would be mispredicted half of the time.
      int at = 0;
      for (int left = size; left > 1; left -= left >> 1) {
        at += (left >> 1) & (int) (((long) values[at + (left >> 1) - 1] - value) >> 63);
      }
      return size > 0 && values[at] < value ? at + 1 : at;
    }

    private void insert(int at, int value, int literal) {
      if (size == values.length) {
        values = Arrays.copyOf(values, 2 * size);
        literals = Arrays.copyOf(literals, 2 * size);
        watched = Arrays.copyOf(watched, 2 * size);
      }
      System.arraycopy(values, at, values, at + 1, size - at);
      System.arraycopy(literals, at, literals, at + 1, size - at);
      System.arraycopy(watched, at, watched, at + 1, size - at);
      watched[at] = 0;
      values[at] = value;
      literals[at] = literal;
      size++;
    }
  }

  private final @Nullable Index[] indices;
  private long[] atoms = new long[64];
  private int count;

  Literals(int variables) {
    indices = new Index[2 * variables];
  }

  @Nullable Index bounds(int variable) {
    return indices[2 * variable];
  }

  @Nullable Index equalities(int variable) {
    return indices[2 * variable + 1];
  }

  long atom(int literal) {
    return atoms[literal];
  }

  int count() {
    return count;
  }

  void markWatched(int literal) {
    long positive = atoms[literal & ~1];
    int x = Atom.variable(positive);
    Index index =
        Objects.requireNonNull(Atom.type(positive) == Atom.BOUND ? bounds(x) : equalities(x));
    index.watched[index.from(Atom.value(positive))] |= (byte) (1 << (literal & 1));
  }

  int literal(long atom) {
    boolean bound = Atom.type(atom) == Atom.BOUND;
    int sign = (bound ? (Atom.view(atom) & 1) == 0 : Atom.type(atom) == Atom.EQUAL) ? 0 : 1;
    long positive = sign == 0 ? atom : Atom.negate(atom);
    int which = 2 * Atom.variable(atom) + (bound ? 0 : 1);
    Index index = indices[which];
    if (index == null) {
      index = new Index();
      indices[which] = index;
    }
    int value = Atom.value(positive);
    int at = index.from(value);
    if (at == index.size || index.values[at] != value) {
      if (count == atoms.length) {
        atoms = Arrays.copyOf(atoms, 2 * count);
      }
      index.insert(at, value, count);
      atoms[count++] = positive;
      atoms[count++] = Atom.negate(positive);
    }
    return index.literals[at] + sign;
  }
}
