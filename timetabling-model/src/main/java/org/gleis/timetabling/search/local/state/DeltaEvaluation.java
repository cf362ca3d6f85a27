package org.gleis.timetabling.search.local.state;

import java.util.Arrays;

/**
 * Asks the watchers about a move of some blocks, one watcher after another, without making it. Most
 * moves are too dear, and the few watchers that tend to object show that soonest.
 */
public final class DeltaEvaluation {
  private static final int END = -1;

  /** The weight of the latest answer in a watcher's running mean. */
  private static final float LEARNING_RATE = 1f / 16;

  private final State state;

  /**
   * By monitor, the running mean of its cost after a move, as a share of what the move may cost.
   */
  private final float[] objection;

  // For each monitor, a linked list of the members that move.
  private final int[] head;
  private final int[] next;
  private final int[] member;
  private final int[] from;
  private final int[] to;
  private int entries;

  /** The monitors concerned, by falling objection. */
  private final int[] order;

  private int concerned;

  /** For moves of up to {@code mostBlocks} blocks. */
  public DeltaEvaluation(State state, int mostBlocks) {
    this.state = state;
    objection = new float[state.monitors.length];
    order = new int[objection.length];
    head = new int[objection.length];
    Arrays.fill(head, END);
    int widest = 0;
    for (int block = 0; block < state.blockCount(); block++) {
      widest = Math.max(widest, state.hard.of(block).length + state.soft.of(block).length);
    }
    next = new int[mostBlocks * widest];
    member = new int[next.length];
    from = new int[next.length];
    to = new int[next.length];
  }

  /**
   * Whether the watchers' cost may rise by no more than {@code allowance} if placed blocks move to
   * their targets. Watchers that are costly, or that mind rooms or staff, are not asked.
   */
  public boolean mayAccept(
      int[] blocks, int count, int[] target, long allowance, boolean withSoft) {
    entries = 0;
    concerned = 0;
    long budget = allowance;
    for (int i = 0; i < count; i++) {
      budget += gather(state.hard, blocks[i], target[blocks[i]]);
      budget += withSoft ? gather(state.soft, blocks[i], target[blocks[i]]) : 0;
    }
    float scale = 1f / (budget + 1);
    for (int i = 0; i < concerned; i++) {
      int id = order[i];
      if (budget >= 0 && state.monitors[id].dependsOnStartsOnly) {
        long cost = costAfter(state.monitors[id], head[id]);
        objection[id] += LEARNING_RATE * (Math.min(1, cost * scale) - objection[id]);
        budget -= cost;
      }
      head[id] = END;
    }
    return budget >= 0;
  }

  /** Lists a block's move with its monitors, and gives the cost of those that were not listed. */
  private long gather(Memberships memberships, int block, int target) {
    long cost = 0;
    int[] ids = memberships.idsOf(block);
    int start = state.startOf(block);
    for (int i = 0; i < ids.length; i++) {
      int id = ids[i];
      if (head[id] == END) {
        cost += state.costOf(id);
        int at = concerned++;
        for (; at > 0 && objection[order[at - 1]] < objection[id]; at--) {
          order[at] = order[at - 1];
        }
        order[at] = id;
      }
      next[entries] = head[id];
      member[entries] = memberships.member(block, i);
      from[entries] = start;
      to[entries] = target;
      head[id] = entries++;
    }
    return cost;
  }

  private long costAfter(Monitor monitor, int first) {
    shift(monitor, first, from, to);
    long cost = state.priceOf(monitor, monitor.value());
    shift(monitor, first, to, from);
    return cost;
  }

  private void shift(Monitor monitor, int first, int[] before, int[] after) {
    for (int entry = first; entry != END; entry = next[entry]) {
      monitor.update(member[entry], before[entry], -1);
    }
    for (int entry = first; entry != END; entry = next[entry]) {
      monitor.update(member[entry], after[entry], 1);
    }
  }
}
