package org.gleis.propagators.scheduling.flow;

/** A directed graph on up to 64 nodes, in which a set of nodes is one word. */
final class WordGraph {
  /** For each node, the heads of its edges. */
  final long[] successors = new long[Long.SIZE];

  private final long[] components = new long[Long.SIZE];
  private long visited;
  private long stack;

  /**
   * Finds the strongly connected components of {@code nodes} in O(n) word operations. The {@code
   * hubs} count as having edges to all nodes.
   */
  void split(long nodes, long hubs) {
    visited = hubs;
    stack = hubs;
    for (long left = nodes & ~visited; left != 0; left = nodes & ~visited) {
      visit(Long.numberOfTrailingZeros(left));
    }
    close(stack & nodes, stack);
  }

  /**
   * Gives the nodes that the part of the search below {@code node} still on the stack points to.
   */
  private long visit(int node) {
    long older = stack;
    long heads = successors[node];
    long reached = heads;
    visited |= 1L << node;
    stack |= 1L << node;
    for (long fresh = heads & ~visited; fresh != 0; fresh = heads & ~visited) {
      reached |= visit(Long.numberOfTrailingZeros(fresh));
    }
    if ((reached & older) != 0) {
      return reached;
    }
    close(stack & ~older, stack & ~older);
    stack = older;
    return 0;
  }

  private void close(long members, long component) {
    for (long left = members; left != 0; left &= left - 1) {
      components[Long.numberOfTrailingZeros(left)] = component;
    }
  }

  long component(int node) {
    return components[node];
  }

  /** The nodes that {@code node} reaches, itself included. */
  long descendants(int node) {
    long reached = 1L << node;
    for (long open = reached; open != 0; ) {
      long fresh = successors[Long.numberOfTrailingZeros(open)] & ~reached;
      reached |= fresh;
      open = (open & (open - 1)) | fresh;
    }
    return reached;
  }

  /** Those of {@code nodes} that reach {@code node}, itself included. */
  long ancestors(int node, long nodes) {
    long reaching = 1L << node;
    for (long before = 0; before != reaching; ) {
      before = reaching;
      for (long left = nodes & ~reaching; left != 0; left &= left - 1) {
        if ((successors[Long.numberOfTrailingZeros(left)] & reaching) != 0) {
          reaching |= Long.lowestOneBit(left);
        }
      }
    }
    return reaching;
  }
}
