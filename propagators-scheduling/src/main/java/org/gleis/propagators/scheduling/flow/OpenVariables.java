package org.gleis.propagators.scheduling.flow;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;

/** The positions of an alldifferent whose values are not yet taken from the others. */
final class OpenVariables {
  /** The open positions come first. Backtracking restores them by their count alone. */
  final int[] positions;

  final TrailedInt count;
  private final int[] withSize;

  OpenVariables(int size, Setup setup) {
    positions = IntStream.range(0, size).toArray();
    count = setup.trailedInt(size);
    withSize = new int[size + 1];
  }

  /**
   * Moves the entry at {@code index} behind the other open ones, of which there are {@code left}.
   */
  void retire(int index, int left) {
    int position = positions[index];
    positions[index] = positions[left];
    positions[left] = position;
  }

  void forgetSizes(int open) {
    Arrays.fill(withSize, 0, open + 1, 0);
  }

  void noteSize(long size, int open) {
    withSize[(int) Math.min(size, open)]++;
  }

  /**
   * A bound on the size of a Hall set that could remove a value, or 0 if there can be none: k
   * variables can only use up k values if none has more than k.
   */
  int largestHallSet(int open) {
    int largest = 0;
    for (int size = 1, small = 0; size < open; size++) {
      small += withSize[size];
      largest = small >= size ? size : largest;
    }
    return largest;
  }
}
