package org.gleis.timetabling.search.local.watch;

import java.util.Arrays;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.support.IndexSet;
import org.gleis.timetabling.spi.Watcher;

/**
 * A watcher whose value is dear. It only notes updates, and when it is asked it works on what has
 * really changed since, so a move that was taken back costs nothing.
 */
abstract class LazyWatcher implements Watcher {
  /** The block of each member. */
  final int[] blocks;

  /** The start of each member, or {@link BlockTable#NONE}. */
  final int[] starts;

  private final int[] seenStarts;
  private final long[] seenChoices;
  private final IndexSet touched;
  private int placed;
  private long value = -1;

  LazyWatcher(int[] blocks) {
    this.blocks = blocks;
    starts = new int[blocks.length];
    Arrays.fill(starts, BlockTable.NONE);
    seenStarts = starts.clone();
    seenChoices = new long[blocks.length];
    touched = new IndexSet(blocks.length);
  }

  @Override
  public final void update(int member, int start, int sign) {
    starts[member] = sign > 0 ? start : BlockTable.NONE;
    placed += sign;
    touched.add(member);
  }

  final boolean isComplete() {
    return placed == starts.length;
  }

  @Override
  public final long value() {
    for (int i = touched.size() - 1; i >= 0; i--) {
      int member = touched.get(i);
      long choices = starts[member] < 0 ? 0 : hashOfChoices(member);
      if (starts[member] == seenStarts[member] && choices == seenChoices[member]) {
        touched.remove(member);
      }
      seenStarts[member] = starts[member];
      seenChoices[member] = choices;
    }
    if (value < 0 || !touched.isEmpty()) {
      value = evaluate(touched);
      touched.clear();
    }
    return value;
  }

  /** A hash of what it minds of a placed member besides its start. */
  abstract long hashOfChoices(int member);

  /** The value, given the members that have changed since the last call. */
  abstract long evaluate(IndexSet changed);
}
