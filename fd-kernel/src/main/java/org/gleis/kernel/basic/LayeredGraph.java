package org.gleis.kernel.basic;

import java.util.Arrays;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;

/**
 * An automaton unrolled over its variables (Pesant, "A Regular Language Membership Constraint for
 * Finite Sequences of Variables", 2004). Each layer has a bit set of the states that are still on
 * an accepting path, and a change spreads only as far as it kills states.
 */
final class LayeredGraph implements Propagator {
  private final IntVar[] variables;
  private final Automaton automaton;
  private final PathCuts cuts;
  private final Layers layers;
  private final TrailedInt confined;
  private final Changes changes;
  // The positions whose edges have to be revised.
  private final int[] pending;
  private final boolean[] isPending;
  private int pendingCount;
  private final long[] remaining;
  private final long[] supported;
  private final long[] sources;
  private final long[] targets;
  // Counts the revisions.
  private long time;

  LayeredGraph(IntVar[] variables, Automaton automaton, Layers layers, Setup setup) {
    this.variables = variables;
    this.automaton = automaton;
    this.layers = layers;
    cuts = new PathCuts(variables, automaton, layers);
    confined = setup.trailedInt(0);
    changes = setup.watch(List.of(variables), Event.DOMAIN);
    pending = new int[variables.length];
    isPending = new boolean[variables.length];
    remaining = new long[automaton.letters.count()];
    supported = new long[remaining.length];
    sources = new long[layers.words];
    targets = new long[layers.words];
  }

  @Override
  public Outcome propagate(Domains domains) {
    for (int i = confined.get(); i < variables.length; i++) {
      if (!Restriction.to(domains, variables[i], automaton.alphabet)) {
        return Outcome.FAILED;
      }
    }
    confined.set(variables.length);
    while (pendingCount > 0) {
      isPending[pending[--pendingCount]] = false;
    }
    while (true) {
      for (int i = changes.poll(); i >= 0; i = changes.poll()) {
        schedule(i);
      }
      if (pendingCount == 0) {
        return Outcome.FIXPOINT;
      }
      int i = pending[--pendingCount];
      isPending[i] = false;
      if (!revise(domains, i)) {
        return Outcome.FAILED;
      }
    }
  }

  private void schedule(int i) {
    if (i >= 0 && i < variables.length && !isPending[i]) {
      isPending[i] = true;
      pending[pendingCount++] = i;
    }
  }

  /** Keeps the states on both sides of a position, and its values, that lie on a live edge. */
  private boolean revise(Domains domains, int i) {
    time++;
    for (int word = 0; word < remaining.length; word++) {
      remaining[word] = automaton.letters.remaining(domains, variables[i], word);
      supported[word] = 0;
    }
    if (!findLiveEdges(i)) {
      domains.because(cuts, PathCuts.cue(time, i, true));
      return false;
    }
    if (layers.keep(i, sources, time, false)) {
      schedule(i - 1);
    }
    if (layers.keep(i + 1, targets, time, true)) {
      schedule(i + 1);
    }
    for (int word = 0; word < remaining.length; word++) {
      for (long rest = remaining[word] & ~supported[word]; rest != 0; rest &= rest - 1) {
        domains.because(cuts, PathCuts.cue(time, i, false));
        domains.remove(
            variables[i], automaton.letters.bases[word] + Long.numberOfTrailingZeros(rest));
      }
    }
    return true;
  }

  private boolean findLiveEdges(int i) {
    Automaton.Edges edges = automaton.leaving;
    boolean found = false;
    Arrays.fill(targets, 0);
    for (int w = 0; w < layers.words; w++) {
      sources[w] = 0;
      for (long rest = layers.live(i, w); rest != 0; rest &= rest - 1) {
        int state = Long.SIZE * w + Long.numberOfTrailingZeros(rest);
        for (int edge = edges.first[state]; edge < edges.first[state + 1]; edge++) {
          long letters = edges.letters[edge] & remaining[edges.word[edge]];
          int target = edges.other[edge];
          if (letters != 0 && (layers.live(i + 1, target >> 6) & 1L << target) != 0) {
            supported[edges.word[edge]] |= letters;
            sources[w] |= 1L << state;
            targets[target >> 6] |= 1L << target;
            found = true;
          }
        }
      }
    }
    return found;
  }
}
