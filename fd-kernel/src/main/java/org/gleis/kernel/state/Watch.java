package org.gleis.kernel.state;

import org.gleis.api.spi.Changes;

/** The pending positions of one watched list. */
public final class Watch implements Changes {
  final int propagator;
  // Whether the agenda will empty it at the next backtrack.
  boolean listed;
  private final int[] pending;
  private final boolean[] isPending;
  private int count;

  public Watch(int propagator, int length) {
    this.propagator = propagator;
    pending = new int[length];
    isPending = new boolean[length];
    for (int position = length - 1; position >= 0; position--) {
      add(position);
    }
  }

  void add(int position) {
    if (!isPending[position]) {
      isPending[position] = true;
      pending[count++] = position;
    }
  }

  void clear() {
    listed = false;
    while (count > 0) {
      isPending[pending[--count]] = false;
    }
  }

  @Override
  public int poll() {
    if (count == 0) {
      return -1;
    }
    int position = pending[--count];
    isPending[position] = false;
    return position;
  }
}
