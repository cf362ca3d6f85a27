package org.gleis.propagators.scheduling.flow;

import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;

/**
 * Régin's algorithm for any domains. Only variables that are small enough to lie in a Hall set
 * enter the matching, so the work does not depend on how large or far apart the others' values are.
 */
final class WideAllDifferent implements Propagator {
  private final IntVar[] variables;
  private final long span;
  private final OpenVariables open;
  private final Network network;
  private final ValueNodes nodes;
  private final int[] matchedValue;
  private final long[] sizes;
  private final Ints small = new Ints();

  WideAllDifferent(List<IntVar> scope, Setup setup) {
    variables = scope.toArray(new IntVar[0]);
    span = Scopes.span(scope);
    open = new OpenVariables(variables.length, setup);
    network = new Network(new HallLog(variables, setup));
    nodes = new ValueNodes(network);
    matchedValue = new int[variables.length];
    sizes = new long[variables.length];
  }

  @Override
  public Outcome propagate(Domains domains) {
    int count = eliminate(domains);
    if (count <= 1) {
      return count < 0 ? Outcome.FAILED : Outcome.SUBSUMED;
    }
    open.forgetSizes(count);
    for (int i = 0; i < count; i++) {
      int x = open.positions[i];
      sizes[x] = domains.size(variables[x]);
      open.noteSize(sizes[x], count);
    }
    int largest = open.largestHallSet(count);
    if (largest == 0) {
      return Outcome.FIXPOINT;
    }
    describe(domains, count, largest);
    if (!network.solve(domains)) {
      return Outcome.FAILED;
    }
    pruneSmall(domains);
    pruneLarge(domains, count, largest);
    return Outcome.FIXPOINT;
  }

  /** Takes fixed values from the others. Gives the number of open variables, or -1 on failure. */
  private int eliminate(Domains domains) {
    int count = open.count.get();
    for (int i = 0; i < count; i++) {
      IntVar fixed = variables[open.positions[i]];
      if (domains.isFixed(fixed)) {
        int value = domains.min(fixed);
        open.retire(i, --count);
        for (int j = 0; j < count; j++) {
          domains.because().equal(fixed, value);
          if (!domains.remove(variables[open.positions[j]], value)) {
            return -1;
          }
        }
        i = -1;
      }
    }
    open.count.set(count);
    return count;
  }

  private void describe(Domains domains, int count, int largest) {
    small.truncate(0);
    long edges = 0;
    for (int i = 0; i < count; i++) {
      int x = open.positions[i];
      if (sizes[x] <= largest) {
        small.add(x);
        edges += sizes[x];
      }
    }
    nodes.clear(Math.toIntExact(Math.min(edges, span)));
    network.clearVariables();
    for (int i = 0; i < small.size(); i++) {
      IntVar x = variables[small.get(i)];
      int start = Network.NONE;
      for (int value = domains.min(x); value != Integer.MAX_VALUE; value = domains.next(x, value)) {
        int node = nodes.nodeOf(value);
        network.addEdge(node);
        start = value == matchedValue[small.get(i)] ? node : start;
      }
      network.endVariable(start);
    }
  }

  private void pruneSmall(Domains domains) {
    for (int i = 0; i < small.size(); i++) {
      matchedValue[small.get(i)] = network.value(network.assigned(i));
      for (int edge = network.firstEdge(i); edge < network.firstEdge(i + 1); edge++) {
        int node = network.head(edge);
        if (!network.supports(i, node)) {
          network.blame(node, domains);
          domains.remove(variables[small.get(i)], network.value(node));
        }
      }
    }
  }

  private void pruneLarge(Domains domains, int count, int largest) {
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int i = 0; i < count && network.isAlwaysFull(node); i++) {
        int x = open.positions[i];
        if (sizes[x] > largest && domains.contains(variables[x], network.value(node))) {
          network.blame(node, domains);
          domains.remove(variables[x], network.value(node));
        }
      }
    }
  }
}
