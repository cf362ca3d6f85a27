package org.gleis.timetabling.explain;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A network whose nodes are any objects, and its maximum flow by Dinic's algorithm. */
final class FlowNetwork {
  static final int UNLIMITED = Integer.MAX_VALUE;

  private final Map<Object, Node> nodes = new HashMap<>();
  private final Node source = new Node();
  private final Node sink = new Node();
  private long demand;

  private static final class Node {
    final List<Arc> arcs = new ArrayList<>();
    int level;
    int next;
  }

  /** Its reverse stands at {@code twin} among the arcs of its head. */
  private static final class Arc {
    final Node head;
    final int twin;
    int left;

    Arc(Node head, int twin, int left) {
      this.head = head;
      this.twin = twin;
      this.left = left;
    }
  }

  /** So much has to flow out of a node. */
  void demand(Object node, int amount) {
    join(source, node(node), amount);
    demand += amount;
  }

  /** So much may end in a node. */
  void supply(Object node, int amount) {
    join(node(node), sink, amount);
  }

  void connect(Object tail, Object head, int capacity) {
    join(node(tail), node(head), capacity);
  }

  boolean has(Object node) {
    return nodes.containsKey(node);
  }

  private Node node(Object key) {
    return nodes.computeIfAbsent(key, unused -> new Node());
  }

  private static void join(Node tail, Node head, int capacity) {
    tail.arcs.add(new Arc(head, head.arcs.size(), capacity));
    head.arcs.add(new Arc(tail, tail.arcs.size() - 1, 0));
  }

  /** How much of the demand cannot be met. */
  int shortage() {
    while (layer()) {
      for (int sent = push(source, UNLIMITED); sent > 0; sent = push(source, UNLIMITED)) {
        demand -= sent;
      }
    }
    return (int) demand;
  }

  /** After {@link #shortage}: whether a node lies on the side of the minimum cut that is short. */
  boolean isShort(Object node) {
    Node found = nodes.get(node);
    return found != null && found.level > 0;
  }

  private boolean layer() {
    for (Node node : Iterables.concat(nodes.values(), List.of(source, sink))) {
      node.level = 0;
      node.next = 0;
    }
    source.level = 1;
    Deque<Node> queue = new ArrayDeque<>(List.of(source));
    while (!queue.isEmpty()) {
      Node tail = queue.remove();
      for (Arc arc : tail.arcs) {
        if (arc.left > 0 && arc.head.level == 0) {
          arc.head.level = tail.level + 1;
          queue.add(arc.head);
        }
      }
    }
    return sink.level > 0;
  }

  private int push(Node tail, int most) {
    if (tail.equals(sink)) {
      return most;
    }
    for (; tail.next < tail.arcs.size(); tail.next++) {
      Arc arc = tail.arcs.get(tail.next);
      boolean leadsOn = arc.left > 0 && arc.head.level == tail.level + 1;
      int sent = leadsOn ? push(arc.head, Math.min(most, arc.left)) : 0;
      if (sent > 0) {
        arc.left -= sent;
        arc.head.arcs.get(arc.twin).left += sent;
        return sent;
      }
    }
    return 0;
  }
}
