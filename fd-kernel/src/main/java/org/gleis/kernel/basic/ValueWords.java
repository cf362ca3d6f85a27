package org.gleis.kernel.basic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.DomainView;

/** Some values, laid out in as few words of 64 consecutive values as hold them. */
final class ValueWords {
  /** The first value of each word, ascending. */
  final int[] bases;

  /** The bits of each word that stand for one of the values. */
  final long[] masks;

  ValueWords(IntStream values) {
    int[] sorted = values.sorted().toArray();
    int[] firsts = new int[sorted.length];
    long[] bits = new long[sorted.length];
    int count = 0;
    for (int value : sorted) {
      if (count == 0 || (long) value - firsts[count - 1] >= Long.SIZE) {
        firsts[count++] = value;
      }
      bits[count - 1] |= 1L << (value - firsts[count - 1]);
    }
    bases = Arrays.copyOf(firsts, count);
    masks = Arrays.copyOf(bits, count);
  }

  /** Whether any variable could take {@code value}. */
  static boolean isValue(int value) {
    return value >= ValueSet.MIN_VALUE && value <= ValueSet.MAX_VALUE;
  }

  int count() {
    return bases.length;
  }

  /** The place of one of the values: 64 times its word, plus its bit. */
  int place(int value) {
    int found = Arrays.binarySearch(bases, value);
    int word = found >= 0 ? found : -found - 2;
    return Long.SIZE * word + (value - bases[word]);
  }

  /** The values of a word that remain for {@code x}. */
  long remaining(DomainView domains, IntVar x, int word) {
    return masks[word] & domains.bits(x, bases[word]);
  }

  /** The values of a word that {@code x} was declared with. */
  long declared(IntVar x, int word) {
    long bits = 0;
    for (long rest = masks[word]; rest != 0; rest &= rest - 1) {
      if (x.declared().contains(bases[word] + Long.numberOfTrailingZeros(rest))) {
        bits |= Long.lowestOneBit(rest);
      }
    }
    return bits;
  }
}
