package org.gleis.kernel.basic;

import java.util.Arrays;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedLongs;

/**
 * The states of an automaton that are on an accepting path, for each number of letters read. A
 * state that has died remembers when, and whether its past or its future was cut off.
 */
final class Layers {
  /** The states on an accepting path through the declared values. */
  final long[][] useful;

  /** For each position, the letters that its variable was declared with. */
  final long[][] declared;

  final int words;

  private final TrailedLongs live;
  // For each useful state that is dead: the time of its death, negated if it lost its future.
  private final long[] deaths;
  private final int[] usefulBefore;

  Layers(IntVar[] variables, Automaton automaton, Setup setup) {
    int size = variables.length;
    words = automaton.accepting.length;
    declared = new long[size][automaton.letters.count()];
    useful = new long[size + 1][words];
    long[][] finishing = new long[size + 1][words];
    long[] all = new long[words];
    Arrays.fill(all, -1L);
    finishing[size] = automaton.accepting;
    for (int i = size - 1; i >= 0; i--) {
      IntVar x = variables[i];
      Arrays.setAll(declared[i], word -> automaton.letters.declared(x, word));
      automaton.entering.follow(finishing[i + 1], declared[i], all, finishing[i]);
    }
    useful[0][0] = finishing[0][0] & 1;
    for (int i = 0; i < size; i++) {
      automaton.leaving.follow(useful[i], declared[i], finishing[i + 1], useful[i + 1]);
    }
    usefulBefore = new int[Math.multiplyExact(size + 1, words)];
    live = setup.trailedLongs(usefulBefore.length, -1L);
    int count = 0;
    for (int at = 0; at < usefulBefore.length; at++) {
      usefulBefore[at] = count;
      count += Long.bitCount(useful[at / words][at % words]);
    }
    deaths = new long[count];
  }

  static boolean has(long[] states, int state) {
    return (states[state >> 6] & 1L << state) != 0;
  }

  boolean isEmpty() {
    return useful[0][0] == 0;
  }

  long live(int layer, int word) {
    return live.get(layer * words + word) & useful[layer][word];
  }

  /** Kills all other states of a layer, and says whether there were any. */
  boolean keep(int layer, long[] states, long time, boolean lostPast) {
    boolean killed = false;
    for (int word = 0; word < words; word++) {
      long dying = live(layer, word) & ~states[word];
      if (dying != 0) {
        live.set(layer * words + word, states[word]);
        killed = true;
      }
      for (; dying != 0; dying &= dying - 1) {
        deaths[number(layer, word, Long.lowestOneBit(dying))] = lostPast ? time : -time;
      }
    }
    return killed;
  }

  private int number(int layer, int word, long bit) {
    return usefulBefore[layer * words + word] + Long.bitCount(useful[layer][word] & (bit - 1));
  }

  /** Whether a useful state had lost its past, or else its future, before {@code time}. */
  boolean hadLost(int layer, int state, long time, boolean past) {
    if ((live.get(layer * words + (state >> 6)) & 1L << state) != 0) {
      return false;
    }
    long death = deaths[number(layer, state >> 6, 1L << state)] * (past ? 1 : -1);
    return death > 0 && death < time;
  }
}
