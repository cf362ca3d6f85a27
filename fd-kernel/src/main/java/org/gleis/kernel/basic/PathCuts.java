package org.gleis.kernel.basic;

import java.util.Arrays;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;

/**
 * Explains why no accepted word is left, or none with some letter at some position, by missing
 * values that cut every path. It follows dead states outwards from that position, and so visits
 * only those that matter: the incremental algorithm of Gange, Stuckey and Szymanek, "MDD
 * Propagators with Explanation", 2011.
 */
final class PathCuts implements Explainer {
  private static final int POSITION_BITS = 23;

  private final IntVar[] variables;
  private final Automaton automaton;
  private final Layers layers;
  // The letters that the facts about the position in hand leave, and those that they have to cut.
  private final long[] allowed;
  private final long[] cut;
  // The states whose past, and whose future, is yet to be shown lost.
  private final long[] earlier;
  private final long[] later;
  private final long[] following;

  PathCuts(IntVar[] variables, Automaton automaton, Layers layers) {
    this.variables = variables;
    this.automaton = automaton;
    this.layers = layers;
    allowed = new long[automaton.letters.count()];
    cut = new long[allowed.length];
    earlier = new long[layers.words];
    later = new long[layers.words];
    following = new long[layers.words];
  }

  /** For a position that has no live edge, or else none with {@link Explanation#value}. */
  static long cue(long time, int position, boolean failed) {
    return (time << POSITION_BITS | position) << 1 | (failed ? 1 : 0);
  }

  @Override
  public void explain(long cue, Explanation explanation) {
    long time = cue >> (POSITION_BITS + 1);
    int position = (int) (cue >> 1) & ((1 << POSITION_BITS) - 1);
    if ((cue & 1) == 1) {
      System.arraycopy(layers.declared[position], 0, allowed, 0, allowed.length);
      divideEdges(position, time);
      stateCut(position, explanation);
    } else {
      allowOnly((int) explanation.value());
    }
    divideEdges(position, time);
    for (int i = position - 1; i >= 0 && step(earlier, i, time, true, explanation); ) {
      i--;
    }
    for (int i = position + 1; i < variables.length && step(later, i, time, false, explanation); ) {
      i++;
    }
  }

  /**
   * Puts each allowed edge of a position down to a dead state at one end, or else to its letters.
   */
  private void divideEdges(int i, long time) {
    Automaton.Edges edges = automaton.leaving;
    Arrays.fill(cut, 0);
    Arrays.fill(earlier, 0);
    Arrays.fill(later, 0);
    for (int w = 0; w < layers.words; w++) {
      for (long rest = layers.useful[i][w]; rest != 0; rest &= rest - 1) {
        int state = Long.SIZE * w + Long.numberOfTrailingZeros(rest);
        for (int edge = edges.first[state]; edge < edges.first[state + 1]; edge++) {
          long letters = edges.letters[edge] & allowed[edges.word[edge]];
          int target = edges.other[edge];
          if (letters == 0 || !Layers.has(layers.useful[i + 1], target)) {
            continue;
          }
          if (layers.hadLost(i, state, time, true)) {
            earlier[w] |= 1L << state;
          } else if (layers.hadLost(i + 1, target, time, false)) {
            later[target >> 6] |= 1L << target;
          } else {
            cut[edges.word[edge]] |= letters;
          }
        }
      }
    }
  }

  /** Moves some dead states across position {@code i}, and says whether there were any. */
  private boolean step(long[] states, int i, long time, boolean back, Explanation explanation) {
    Automaton.Edges edges = back ? automaton.entering : automaton.leaving;
    int layer = back ? i : i + 1;
    boolean any = false;
    Arrays.fill(cut, 0);
    for (int w = 0; w < states.length; w++) {
      for (long rest = states[w]; rest != 0; rest &= rest - 1) {
        int state = Long.SIZE * w + Long.numberOfTrailingZeros(rest);
        any = true;
        for (int edge = edges.first[state]; edge < edges.first[state + 1]; edge++) {
          int other = edges.other[edge];
          int word = edges.word[edge];
          long uncut = edges.letters[edge] & layers.declared[i][word] & ~cut[word];
          if (uncut != 0
              && Layers.has(layers.useful[layer], other)
              && !layers.hadLost(layer, other, time, back)) {
            cut[word] |= uncut;
          }
        }
      }
    }
    stateCut(i, explanation);
    edges.follow(states, allowed, layers.useful[layer], following);
    System.arraycopy(following, 0, states, 0, states.length);
    return any;
  }

  private void allowOnly(int value) {
    int place = automaton.letters.place(value);
    Arrays.fill(allowed, 0);
    allowed[place >> 6] = 1L << place;
  }

  /** States that the cut's letters are missing, and allows all that the facts leave. */
  private void stateCut(int i, Explanation explanation) {
    IntVar x = variables[i];
    int count = 0;
    for (long letters : cut) {
      count += Long.bitCount(letters);
    }
    if (count > 1 && explanation.before().isFixed(x)) {
      explanation.equal(x, explanation.before().min(x));
      allowOnly(explanation.before().min(x));
      return;
    }
    for (int word = 0; word < allowed.length; word++) {
      allowed[word] = layers.declared[i][word] & ~cut[word];
      for (long rest = cut[word]; rest != 0; rest &= rest - 1) {
        explanation.notEqual(x, automaton.letters.bases[word] + Long.numberOfTrailingZeros(rest));
      }
    }
  }
}
