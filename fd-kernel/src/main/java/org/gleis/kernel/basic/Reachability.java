package org.gleis.kernel.basic;

import java.util.Arrays;
import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;

/** Applies the dominators of a circuit's graph, from a root and towards it. A reason is a cut. */
final class Reachability implements Propagator, Explainer {
  private static final int NONE = Tour.NONE;
  // A run reads every arc, and a graph with more than these seldom has a cut.
  private static final int MOST_ARCS = 1 << 15;

  private final Tour tour;
  private final Dominators dominators;
  private final long[][] leaving;
  private final long[][] entering;

  Reachability(Tour tour) {
    this.tour = tour;
    dominators = new Dominators(tour.size);
    leaving = new long[tour.size][(tour.size + 63) / 64];
    entering = new long[tour.size][(tour.size + 63) / 64];
  }

  @Override
  public Outcome propagate(Domains domains) {
    int root = chooseRoot(domains);
    if (root == NONE || countArcs(domains) > MOST_ARCS) {
      return Outcome.DONE;
    }
    readArcs(domains);
    return prune(domains, root, true) && prune(domains, root, false)
        ? Outcome.DONE
        : Outcome.FAILED;
  }

  private long countArcs(Domains domains) {
    long arcs = 0;
    for (IntVar successor : tour.successors) {
      arcs += Math.min(tour.size, domains.size(successor));
    }
    return arcs;
  }

  /** The first required node, and if possible an open one, since a fixed one has a single path. */
  private int chooseRoot(Domains domains) {
    int root = NONE;
    for (int node = 0; node < tour.size; node++) {
      if (tour.isRequired(domains, node)) {
        if (!domains.isFixed(tour.successors[node])) {
          return node;
        }
        root = node;
      }
    }
    return root;
  }

  private void readArcs(DomainView domains) {
    for (long[] tails : entering) {
      Arrays.fill(tails, 0);
    }
    for (int tail = 0; tail < tour.size; tail++) {
      long[] heads = leaving[tail];
      for (int word = 0; word < heads.length; word++) {
        long nodes = word < heads.length - 1 ? -1L : -1L >>> -tour.size;
        heads[word] = nodes & domains.bits(tour.successors[tail], tour.first + Long.SIZE * word);
        for (long rest = heads[word]; rest != 0; rest &= rest - 1) {
          entering[Long.SIZE * word + Long.numberOfTrailingZeros(rest)][tail >> 6] |= 1L << tail;
        }
      }
    }
  }

  private boolean prune(Domains domains, int root, boolean forwards) {
    long[][] onward = forwards ? leaving : entering;
    dominators.compute(onward, forwards ? entering : leaving, root);
    for (int node = 0; node < tour.size; node++) {
      if (!dominators.isReached(node)) {
        domains.because(this, cue(root, NONE, forwards));
        if (!tour.leaveOut(domains, node)) {
          return false;
        }
        continue;
      }
      for (int gate = dominators.parent(node); gate != root; gate = dominators.parent(gate)) {
        if ((onward[node][gate >> 6] & 1L << gate) != 0) {
          domains.because(this, cue(root, gate, forwards));
          if (!tour.removeArc(domains, forwards ? node : gate, forwards ? gate : node)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static long cue(int root, int gate, boolean forwards) {
    return (long) gate << 32 | (long) root << 1 | (forwards ? 1 : 0);
  }

  // The root's side is all that it reaches up to the gate, and only the gate has arcs beyond.
  @Override
  public void explain(long cue, Explanation explanation) {
    int gate = (int) (cue >> 32);
    int root = (int) cue >>> 1;
    boolean forwards = (cue & 1) == 1;
    readArcs(explanation.before());
    dominators.search(forwards ? leaving : entering, root, gate);
    tour.stateRequired(explanation, root);
    for (int tail = 0; tail < tour.size; tail++) {
      if (forwards ? isInner(tail, gate) : !dominators.isReached(tail)) {
        stateNoArcAcross(explanation, tail, gate, forwards);
      }
    }
  }

  private boolean isInner(int node, int gate) {
    return node != gate && dominators.isReached(node);
  }

  private void stateNoArcAcross(Explanation explanation, int tail, int gate, boolean forwards) {
    IntVar successor = tour.successors[tail];
    if (explanation.before().isFixed(successor)) {
      explanation.equal(successor, explanation.before().min(successor));
      return;
    }
    for (int head = 0; head < tour.size; head++) {
      if (forwards ? !dominators.isReached(head) : isInner(head, gate)) {
        explanation.notEqual(successor, tour.first + head);
      }
    }
  }
}
