package org.gleis.propagators.scheduling.flow;

import java.util.Arrays;
import java.util.Map;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Cardinality;
import org.gleis.api.constraint.Cardinality.Count;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;

/** Régin's algorithm for any domains. All values without a count share one unbounded node. */
final class WideCardinality implements Propagator {
  private final IntVar[] variables;
  private final int[] counted;
  private final int uncounted;
  private final Outcome finished;
  private final Network network;
  private final int[] lastNode;

  WideCardinality(Cardinality constraint, Setup setup) {
    this(constraint, Map.of(), setup);
  }

  /** Reasons name the {@code counts}, whose bounds have to be set before each run. */
  WideCardinality(Cardinality constraint, Map<Integer, IntVar> counts, Setup setup) {
    variables = constraint.variables().toArray(new IntVar[0]);
    counted = constraint.counts().stream().mapToInt(Count::value).toArray();
    finished = Scopes.repeats(constraint.variables()) ? Outcome.DONE : Outcome.FIXPOINT;
    network = new Network(new HallLog(variables, counts, setup));
    int unbounded = variables.length + 1;
    for (Count count : constraint.counts()) {
      network.addValue(count.value(), Math.max(0, count.min()), Math.min(unbounded, count.max()));
    }
    uncounted = network.addValue(0, 0, unbounded);
    lastNode = new int[variables.length];
  }

  /** Gives new bounds to one of the counted values, which are numbered in ascending order. */
  void setBounds(int node, int min, int max) {
    network.setBounds(node, min, max);
  }

  @Override
  public Outcome propagate(Domains domains) {
    network.clearVariables();
    for (int x = 0; x < variables.length; x++) {
      describe(domains, x);
    }
    if (!network.solve(domains)) {
      return Outcome.FAILED;
    }
    for (int x = 0; x < variables.length; x++) {
      lastNode[x] = network.assigned(x);
      for (int edge = network.firstEdge(x); edge < network.firstEdge(x + 1); edge++) {
        int node = network.head(edge);
        if (!network.supports(x, node) && !remove(domains, variables[x], node)) {
          return Outcome.FAILED;
        }
      }
    }
    return finished;
  }

  private void describe(Domains domains, int x) {
    IntVar variable = variables[x];
    int found = Arrays.binarySearch(counted, domains.min(variable));
    int max = domains.max(variable);
    long others = domains.size(variable);
    int start = Network.NONE;
    for (int node = found < 0 ? -found - 1 : found;
        node < uncounted && counted[node] <= max;
        node++) {
      if (domains.contains(variable, counted[node])) {
        network.addEdge(node);
        start = node == lastNode[x] ? node : start;
        others--;
      }
    }
    if (others > 0) {
      network.addEdge(uncounted);
      start = lastNode[x] == uncounted ? uncounted : start;
    }
    network.endVariable(start);
  }

  private boolean remove(Domains domains, IntVar variable, int node) {
    if (node != uncounted) {
      network.blame(node, domains);
      return domains.remove(variable, counted[node]);
    }
    for (int gap = 0; gap <= counted.length; gap++) {
      long min = gap == 0 ? Integer.MIN_VALUE : counted[gap - 1] + 1L;
      long max = gap == counted.length ? Integer.MAX_VALUE : counted[gap] - 1L;
      network.blame(node, domains);
      if (!domains.removeRange(variable, min, max)) {
        return false;
      }
    }
    return true;
  }
}
