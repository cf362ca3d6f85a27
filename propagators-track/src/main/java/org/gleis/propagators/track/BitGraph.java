package org.gleis.propagators.track;

import java.util.Arrays;

/** A directed graph as a matrix of bits, so that a search takes O(n² / 64) steps. */
final class BitGraph {
  static final int NONE = -1;

  private final int words;
  private final long[] matrix;
  private final long[] visited;
  private final long[] stack;

  // For each depth of the search: the stack on entry, and the nodes pointed to from there down.
  private final long[] older;
  private final long[] reached;
  private final int[] component;
  private final int[] parent;
  private final int[] queue;
  private int queued;

  BitGraph(int words) {
    this.words = words;
    int nodes = words * Long.SIZE;
    matrix = new long[nodes * words];
    visited = new long[words];
    stack = new long[words];
    older = new long[(nodes + 1) * words];
    reached = new long[(nodes + 1) * words];
    component = new int[nodes];
    parent = new int[nodes];
    queue = new int[nodes];
  }

  void clear() {
    Arrays.fill(matrix, 0);
  }

  void addEdge(int from, int to) {
    matrix[from * words + (to >>> 6)] |= 1L << to;
  }

  void addEdges(int from, int word, long heads) {
    matrix[from * words + word] |= heads;
  }

  /** Starts a new search, or a new split into components. */
  void forget() {
    Arrays.fill(visited, 0);
    queued = 0;
  }

  boolean isVisited(int node) {
    return (visited[node >>> 6] >>> node & 1) != 0;
  }

  long visitedWord(int word) {
    return visited[word];
  }

  /** Lets the search reach some nodes from {@code from}, which is NONE for its sources. */
  void reach(int word, long nodes, int from) {
    for (long fresh = nodes & ~visited[word]; fresh != 0; fresh &= fresh - 1) {
      int node = word * Long.SIZE + Long.numberOfTrailingZeros(fresh);
      parent[node] = from;
      queue[queued++] = node;
    }
    visited[word] |= nodes;
  }

  /** Searches breadth first until it has visited {@code target}, or else all that it can. */
  boolean searchTo(int target) {
    for (int i = 0; i < queued && !isVisited(target); i++) {
      for (int word = 0; word < words; word++) {
        reach(word, matrix[queue[i] * words + word], queue[i]);
      }
    }
    return isVisited(target);
  }

  int parent(int node) {
    return parent[node];
  }

  /** Finds the strong components of all that {@code node} reaches, unless that is done. */
  void splitFrom(int node) {
    if (!isVisited(node)) {
      visit(node, words);
    }
  }

  private void visit(int node, int frame) {
    int row = node * words;
    for (int word = 0; word < words; word++) {
      older[frame + word] = stack[word];
      reached[frame + word] = matrix[row + word];
    }
    visited[node >>> 6] |= 1L << node;
    stack[node >>> 6] |= 1L << node;
    for (int word = 0; word < words; word++) {
      long heads = matrix[row + word];
      for (long fresh = heads & ~visited[word]; fresh != 0; fresh = heads & ~visited[word]) {
        visit(word * Long.SIZE + Long.numberOfTrailingZeros(fresh), frame + words);
      }
    }
    long back = 0;
    for (int word = 0; word < words; word++) {
      back |= reached[frame + word] & older[frame + word];
    }
    for (int word = 0; word < words; word++) {
      if (back != 0) {
        reached[frame - words + word] |= reached[frame + word];
        continue;
      }
      for (long left = stack[word] & ~older[frame + word]; left != 0; left &= left - 1) {
        component[word * Long.SIZE + Long.numberOfTrailingZeros(left)] = node;
      }
      stack[word] = older[frame + word];
    }
  }

  /** A node that stands for the component of a node that was split. */
  int component(int node) {
    return component[node];
  }
}
