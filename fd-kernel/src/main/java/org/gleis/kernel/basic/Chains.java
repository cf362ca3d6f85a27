package org.gleis.kernel.basic;

import java.util.Arrays;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Circuit;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;

/**
 * Follows the chains of fixed successors, whose values have to be nodes and differ. A chain may not
 * close while a required node lies outside it, and one that has closed leaves all others out: the
 * rules "prevent" and "check" of Francis and Stuckey, "Explaining Circuit Propagation", 2014.
 */
final class Chains implements Propagator, Explainer {
  private static final int NONE = Tour.NONE;

  private final Tour tour;
  private final TrailedInt loopsRemoved;
  private final int[] next;
  private final boolean[] isEntered;
  private final int[] chainOf;

  Chains(Circuit constraint, Setup setup) {
    tour = new Tour(constraint);
    loopsRemoved = setup.trailedInt(tour.subcircuit ? tour.size : 0);
    next = new int[tour.size];
    isEntered = new boolean[tour.size];
    chainOf = new int[tour.size];
    setup.subscribe(constraint.successors(), tour.subcircuit ? Event.DOMAIN : Event.FIXED);
  }

  @Override
  public Outcome propagate(Domains domains) {
    for (int node = loopsRemoved.get(); node < tour.size; node++) {
      domains.because();
      if (!tour.removeArc(domains, node, node)) {
        return Outcome.FAILED;
      }
    }
    loopsRemoved.set(tour.size);
    if (!readArcs(domains)) {
      // Removing the loops made two successors equal, which the next run reports.
      return Outcome.DONE;
    }
    for (int node = 0; node < tour.size; node++) {
      if (!isEntered[node] && next[node] != NONE && !keepOpen(domains, node)) {
        return Outcome.FAILED;
      }
    }
    for (int node = 0; node < tour.size; node++) {
      if (chainOf[node] == NONE && next[node] != NONE && next[node] != node) {
        return leaveOthersOut(domains, node) ? Outcome.DONE : Outcome.FAILED;
      }
    }
    return Outcome.DONE;
  }

  private boolean readArcs(Domains domains) {
    Arrays.fill(isEntered, false);
    Arrays.fill(chainOf, NONE);
    for (int node = 0; node < tour.size; node++) {
      IntVar successor = tour.successors[node];
      next[node] = domains.isFixed(successor) ? domains.min(successor) - tour.first : NONE;
      if (next[node] != NONE) {
        if (isEntered[next[node]]) {
          return false;
        }
        isEntered[next[node]] = true;
      }
    }
    return true;
  }

  /** Marks the chain or cycle that begins at {@code start}, and gives its last node. */
  private int mark(int start) {
    int node = start;
    chainOf[node] = start;
    while (next[node] != NONE && next[node] != start) {
      node = next[node];
      chainOf[node] = start;
    }
    return node;
  }

  private boolean keepOpen(Domains domains, int start) {
    int end = mark(start);
    if (domains.contains(tour.successors[end], tour.first + start)) {
      for (int outsider = 0; outsider < tour.size; outsider++) {
        if (chainOf[outsider] != start && tour.isRequired(domains, outsider)) {
          domains.because(this, cue(start, end));
          return tour.removeArc(domains, end, start);
        }
      }
    }
    return true;
  }

  private boolean leaveOthersOut(Domains domains, int start) {
    mark(start);
    for (int node = 0; node < tour.size; node++) {
      if (chainOf[node] != start) {
        domains.because(this, cue(start, start));
        if (!tour.leaveOut(domains, node)) {
          return false;
        }
      }
    }
    return true;
  }

  /** A cycle ends where it starts. */
  private static long cue(int start, int end) {
    return (long) start << 32 | end;
  }

  @Override
  public void explain(long cue, Explanation explanation) {
    DomainView before = explanation.before();
    int start = (int) (cue >> 32);
    int end = (int) cue;
    Arrays.fill(chainOf, NONE);
    chainOf[end] = start;
    int node = start;
    do {
      chainOf[node] = start;
      int value = before.min(tour.successors[node]);
      explanation.equal(tour.successors[node], value);
      node = value - tour.first;
    } while (node != end);
    if (start != end) {
      int outsider = 0;
      while (chainOf[outsider] == start || !tour.isRequired(before, outsider)) {
        outsider++;
      }
      tour.stateRequired(explanation, outsider);
    }
  }
}
