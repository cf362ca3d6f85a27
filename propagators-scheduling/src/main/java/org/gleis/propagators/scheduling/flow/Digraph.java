package org.gleis.propagators.scheduling.flow;

/** A directed graph, built node by node, with Tarjan's search for its strong components. */
final class Digraph {
  private static final int UNSEEN = -1;

  private final Ints firstEdge = new Ints();
  private final Ints heads = new Ints();
  private final Ints cursor = new Ints();
  private final Ints order = new Ints();
  private final Ints low = new Ints();
  private final Ints component = new Ints();
  private final Ints stack = new Ints();
  private final Ints path = new Ints();
  private int seen;

  void clear() {
    firstEdge.reset(1, 0);
    heads.truncate(0);
  }

  /** Adds an edge from the node that is being built. */
  void addEdge(int head) {
    heads.add(head);
  }

  void endNode() {
    firstEdge.add(heads.size());
  }

  /** A node that stands for the component of {@code node}, after {@link #split}. */
  int component(int node) {
    return component.get(node);
  }

  // Iterative, because a path may be as long as the constraint.
  void split() {
    int nodes = firstEdge.size() - 1;
    cursor.reset(nodes, 0);
    low.reset(nodes, 0);
    order.reset(nodes, UNSEEN);
    component.reset(nodes, UNSEEN);
    seen = 0;
    for (int root = 0; root < nodes; root++) {
      if (order.get(root) == UNSEEN) {
        enter(root);
      }
      while (path.size() > 0) {
        advance(path.get(path.size() - 1));
      }
    }
  }

  private void enter(int node) {
    order.set(node, seen);
    low.set(node, seen++);
    cursor.set(node, firstEdge.get(node));
    stack.add(node);
    path.add(node);
  }

  private void advance(int node) {
    for (int edge = cursor.get(node), end = firstEdge.get(node + 1); edge < end; edge++) {
      int head = heads.get(edge);
      if (order.get(head) == UNSEEN) {
        cursor.set(node, edge);
        enter(head);
        return;
      }
      if (component.get(head) == UNSEEN) {
        low.set(node, Math.min(low.get(node), low.get(head)));
      }
    }
    path.removeLast();
    if (low.get(node) == order.get(node)) {
      while (component.get(node) == UNSEEN) {
        component.set(stack.removeLast(), node);
      }
    }
  }

  /** Sets the mark of each node that {@code from} reaches to 1, and the others to 0. */
  void markDescendants(int from, Ints marks) {
    marks.reset(firstEdge.size() - 1, 0);
    marks.set(from, 1);
    stack.add(from);
    while (stack.size() > 0) {
      int node = stack.removeLast();
      for (int edge = firstEdge.get(node); edge < firstEdge.get(node + 1); edge++) {
        if (marks.get(heads.get(edge)) == 0) {
          marks.set(heads.get(edge), 1);
          stack.add(heads.get(edge));
        }
      }
    }
  }
}
