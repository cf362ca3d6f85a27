package org.gleis.kernel.basic;

import java.util.Arrays;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;

/**
 * Explains why no accepted word is left, or none with some letter at some position, by missing
 * values that cut every path through the layers (Gange, Stuckey and Szymanek, "MDD Propagators with
 * Explanation", 2011). Each path is cut as late as it can be.
 */
final class PathCuts implements Explainer {
  /** The cue of a failure. Any other is the position that lost {@link Explanation#value}. */
  static final int FAILED = -1;

  /** For each layer, the states on an accepting path through the declared values. */
  final long[][] useful;

  private final IntVar[] variables;
  private final Automaton automaton;
  private final long[][] declared;
  // For each layer, the states from which the remaining values lead to acceptance.
  private final long[][] finishing;
  private final long[] allowed;
  private final long[] cut;
  private long[] reached;
  private long[] following;

  PathCuts(IntVar[] variables, Automaton automaton) {
    this.variables = variables;
    this.automaton = automaton;
    int size = variables.length;
    int stateWords = automaton.accepting.length;
    declared = new long[size][automaton.letters.count()];
    useful = new long[size + 1][stateWords];
    finishing = new long[size + 1][stateWords];
    allowed = new long[automaton.letters.count()];
    cut = new long[allowed.length];
    reached = new long[stateWords];
    following = new long[stateWords];
    Arrays.fill(reached, -1L);
    finishing[size] = automaton.accepting;
    for (int i = size - 1; i >= 0; i--) {
      IntVar x = variables[i];
      Arrays.setAll(declared[i], word -> automaton.letters.declared(x, word));
      automaton.entering.follow(finishing[i + 1], declared[i], reached, finishing[i]);
    }
    useful[0][0] = finishing[0][0] & 1;
    for (int i = 0; i < size; i++) {
      automaton.leaving.follow(useful[i], declared[i], finishing[i + 1], useful[i + 1]);
    }
    finishing[size] = useful[size];
  }

  @Override
  public void explain(long cue, Explanation explanation) {
    for (int i = variables.length - 1; i > 0; i--) {
      if (i == cue) {
        allowOnly((int) explanation.value());
      } else {
        for (int word = 0; word < allowed.length; word++) {
          allowed[word] = automaton.letters.remaining(explanation.before(), variables[i], word);
        }
      }
      automaton.entering.follow(finishing[i + 1], allowed, useful[i], finishing[i]);
    }
    System.arraycopy(useful[0], 0, reached, 0, reached.length);
    for (int i = 0; i < variables.length; i++) {
      if (i == cue) {
        allowOnly((int) explanation.value());
      } else {
        stateCut(i, findCut(i), explanation);
      }
      automaton.leaving.follow(reached, allowed, useful[i + 1], following);
      long[] spare = reached;
      reached = following;
      following = spare;
    }
  }

  private void allowOnly(int value) {
    int place = automaton.letters.place(value);
    Arrays.fill(allowed, 0);
    allowed[place >> 6] = 1L << place;
  }

  /** Finds the letters that lead from a reached state to a finishing one, and counts them. */
  private int findCut(int i) {
    Automaton.Edges edges = automaton.entering;
    Arrays.fill(cut, 0);
    for (int w = 0; w < reached.length; w++) {
      for (long rest = finishing[i + 1][w]; rest != 0; rest &= rest - 1) {
        int state = Long.SIZE * w + Long.numberOfTrailingZeros(rest);
        for (int edge = edges.first[state]; edge < edges.first[state + 1]; edge++) {
          if ((reached[edges.other[edge] >> 6] & 1L << edges.other[edge]) != 0) {
            cut[edges.word[edge]] |= edges.letters[edge] & declared[i][edges.word[edge]];
          }
        }
      }
    }
    int count = 0;
    for (long letters : cut) {
      count += Long.bitCount(letters);
    }
    return count;
  }

  /** States that the cut's letters are missing, and allows all that the facts leave. */
  private void stateCut(int i, int count, Explanation explanation) {
    IntVar x = variables[i];
    if (count > 1 && explanation.before().isFixed(x)) {
      explanation.equal(x, explanation.before().min(x));
      allowOnly(explanation.before().min(x));
      return;
    }
    for (int word = 0; word < allowed.length; word++) {
      allowed[word] = declared[i][word] & ~cut[word];
      for (long rest = cut[word]; rest != 0; rest &= rest - 1) {
        explanation.notEqual(x, automaton.letters.bases[word] + Long.numberOfTrailingZeros(rest));
      }
    }
  }
}
