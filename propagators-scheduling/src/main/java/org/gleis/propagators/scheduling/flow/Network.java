package org.gleis.propagators.scheduling.flow;

import org.gleis.api.spi.Domains;

/**
 * A flow from variables to values with bounded loads, on adjacency lists. It is described anew for
 * each run, with the last run's flow as a start, so only what broke is repaired.
 */
final class Network {
  static final int NONE = -1;

  // For each node, which is a value.
  private final Ints values = new Ints();
  private final Ints least = new Ints();
  private final Ints most = new Ints();
  private final Ints load = new Ints();
  private final Ints firstMember = new Ints();
  private final Ints mover = new Ints();
  private final Ints marks = new Ints();
  private final Ints hallSets = new Ints();

  // For each variable.
  private final Ints firstEdge = new Ints();
  private final Ints assigned = new Ints();
  private final Ints nextMember = new Ints();

  private final Ints edges = new Ints();
  private final Ints queue = new Ints();
  private final Digraph residual = new Digraph();
  private final HallLog log;
  private int failure;

  Network(HallLog log) {
    this.log = log;
  }

  void clearValues() {
    values.truncate(0);
    least.truncate(0);
    most.truncate(0);
  }

  /** Adds a value with the bounds of its load, and gives its node. */
  int addValue(int value, int min, int max) {
    values.add(value);
    least.add(min);
    most.add(max);
    return values.size() - 1;
  }

  void setBounds(int node, int min, int max) {
    least.set(node, min);
    most.set(node, max);
  }

  void clearVariables() {
    firstEdge.reset(1, 0);
    edges.truncate(0);
    assigned.truncate(0);
  }

  /** Lets the variable that is being described take a node. */
  void addEdge(int node) {
    edges.add(node);
  }

  /** Ends a variable's description, with one of its nodes to start from, or NONE. */
  void endVariable(int start) {
    firstEdge.add(edges.size());
    assigned.add(start);
  }

  int nodeCount() {
    return values.size();
  }

  int value(int node) {
    return values.get(node);
  }

  int firstEdge(int variable) {
    return firstEdge.get(variable);
  }

  int head(int edge) {
    return edges.get(edge);
  }

  int assigned(int variable) {
    return assigned.get(variable);
  }

  /** Finds a feasible flow and the components of its residual graph, or explains the failure. */
  boolean solve(Domains domains) {
    if (repair(domains.explains())) {
      splitResidual();
      return true;
    }
    domains.because(log, failure);
    return false;
  }

  private boolean repair(boolean explains) {
    int nodes = nodeCount();
    load.reset(nodes, 0);
    firstMember.reset(nodes, NONE);
    mover.reset(nodes, NONE);
    marks.reset(nodes, 0);
    queue.truncate(0);
    nextMember.reset(assigned.size(), NONE);
    for (int x = 0; x < assigned.size(); x++) {
      int node = assigned.get(x);
      assigned.set(x, NONE);
      if (node != NONE && load.get(node) < most.get(node)) {
        move(x, node);
      }
    }
    for (int x = 0; x < assigned.size(); x++) {
      if (assigned.get(x) == NONE) {
        clearSearch();
        reachFrom(x);
        if (!shift(most)) {
          failure = explains ? logMarked(true) : 0;
          return false;
        }
      }
    }
    for (int node = 0; node < nodes; node++) {
      while (load.get(node) < least.get(node)) {
        startAtSurplus();
        if (!shift(least)) {
          failure = explains ? logMarked(false) : 0;
          return false;
        }
      }
    }
    return true;
  }

  private void clearSearch() {
    while (queue.size() > 0) {
      marks.set(queue.removeLast(), 0);
    }
  }

  private void startAtSurplus() {
    clearSearch();
    for (int node = 0; node < nodeCount(); node++) {
      if (load.get(node) > least.get(node)) {
        reach(node, NONE);
      }
    }
  }

  private void reachFrom(int x) {
    for (int edge = firstEdge.get(x); edge < firstEdge.get(x + 1); edge++) {
      reach(edges.get(edge), x);
    }
  }

  private void reach(int node, int by) {
    if (marks.get(node) == 0) {
      marks.set(node, 1);
      mover.set(node, by);
      queue.add(node);
    }
  }

  /** Searches on to a node whose load is below its {@code bound}, and moves variables there. */
  private boolean shift(Ints bound) {
    for (int tested = 0, expanded = 0; expanded < queue.size(); expanded++) {
      for (; tested < queue.size(); tested++) {
        int node = queue.get(tested);
        if (load.get(node) < bound.get(node)) {
          while (node != NONE && mover.get(node) != NONE) {
            node = move(mover.get(node), node);
          }
          return true;
        }
      }
      for (int x = firstMember.get(queue.get(expanded)); x != NONE; x = nextMember.get(x)) {
        reachFrom(x);
      }
    }
    return false;
  }

  /** Gives the node that the variable left. */
  private int move(int x, int to) {
    int from = assigned.get(x);
    if (from != NONE) {
      load.set(from, load.get(from) - 1);
      unlink(x, from);
    }
    assigned.set(x, to);
    load.set(to, load.get(to) + 1);
    nextMember.set(x, firstMember.get(to));
    firstMember.set(to, x);
    return from;
  }

  private void unlink(int x, int node) {
    int member = firstMember.get(node);
    if (member == x) {
      firstMember.set(node, nextMember.get(x));
      return;
    }
    while (nextMember.get(member) != x) {
      member = nextMember.get(member);
    }
    nextMember.set(member, nextMember.get(x));
  }

  private void splitResidual() {
    int sink = nodeCount();
    residual.clear();
    for (int node = 0; node < sink; node++) {
      if (load.get(node) < most.get(node)) {
        residual.addEdge(sink);
      }
      for (int x = firstMember.get(node); x != NONE; x = nextMember.get(x)) {
        for (int edge = firstEdge.get(x); edge < firstEdge.get(x + 1); edge++) {
          residual.addEdge(edges.get(edge));
        }
      }
      residual.endNode();
    }
    for (int node = 0; node < sink; node++) {
      if (load.get(node) > least.get(node)) {
        residual.addEdge(node);
      }
    }
    residual.endNode();
    residual.split();
    hallSets.reset(sink + 1, NONE);
  }

  /** Whether some feasible flow sends the variable to one of its nodes. */
  boolean supports(int variable, int node) {
    return residual.component(node) == residual.component(assigned.get(variable));
  }

  /** Whether a node is full in every feasible flow, if there are no lower bounds. */
  boolean isAlwaysFull(int node) {
    return load.get(node) > 0 && residual.component(node) != residual.component(nodeCount());
  }

  /** Gives the reason for the next update, which takes {@code node} from a variable. */
  void blame(int node, Domains domains) {
    if (domains.explains()) {
      int component = residual.component(node);
      if (hallSets.get(component) == NONE) {
        residual.markDescendants(node, marks);
        hallSets.set(component, logMarked(marks.get(nodeCount()) == 0));
      }
      domains.because(log, hallSets.get(component));
    }
  }

  /** Logs that the marked values are full or, if not, that the others need all they can get. */
  private int logMarked(boolean full) {
    int record = log.begin(full);
    for (int node = 0; node < nodeCount(); node++) {
      if (full && marks.get(node) != 0) {
        log.add(record, values.get(node), most.get(node));
      } else if (!full && marks.get(node) == 0 && least.get(node) > 0) {
        log.add(record, values.get(node), least.get(node));
      }
    }
    log.end(record);
    return record;
  }
}
