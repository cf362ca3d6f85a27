package org.gleis.timetabling.search.local.strategy;

import org.gleis.timetabling.search.local.problem.BlockTable;

/** Keeps a block, for a few steps, from returning to the start that it last had to leave. */
final class TabuList {
  private final int[] start;
  private final long[] until;
  private long now;

  TabuList(int blockCount) {
    start = new int[blockCount];
    until = new long[blockCount];
  }

  void advance() {
    now++;
  }

  void forbid(int block, int at, int steps) {
    start[block] = at;
    until[block] = now + steps;
  }

  /** The start that the block may not take now, or {@link BlockTable#NONE}. */
  int startOf(int block) {
    return until[block] > now ? start[block] : BlockTable.NONE;
  }
}
