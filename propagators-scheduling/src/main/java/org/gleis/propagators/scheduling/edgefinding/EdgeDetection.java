package org.gleis.propagators.scheduling.edgefinding;

/**
 * The first phase of edge finding, in O(n log n): for each task, the latest deadline such that the
 * task and those with that deadline or an earlier one need more energy than there is. The task then
 * ends after all of them.
 */
final class EdgeDetection {
  static final int NONE = -1;

  /** For each task, the task with that deadline, or NONE. */
  final int[] after;

  /** For each task with a deadline, the envelope of the tasks that it ends after. */
  final long[] envelope;

  /** The position of each task in order of earliest start. */
  final int[] leaf;

  private final ThetaLambdaTree tree;

  EdgeDetection(int size) {
    after = new int[size];
    envelope = new long[size];
    leaf = new int[size];
    tree = new ThetaLambdaTree(size);
  }

  /**
   * Detects the edges, with times counted from {@code origin}.
   *
   * @return a task by whose deadline the resource is overloaded, or NONE
   */
  int detect(Windows windows, long[] energy, long capacity, long origin) {
    int[] byEst = windows.byEst.sorted();
    int[] byLct = windows.byLct.sorted();
    for (int i = 0; i < windows.size; i++) {
      int task = byEst[i];
      leaf[task] = i;
      after[task] = NONE;
      tree.place(i, capacity * (windows.est[task] - origin), energy[task]);
    }
    tree.build();
    for (int i = windows.size - 1; i >= 0; i--) {
      int last = byLct[i];
      if (energy[last] == 0) {
        continue;
      }
      long available = capacity * (windows.lct[last] - origin);
      if (tree.envelope() > available) {
        return last;
      }
      while (tree.grayEnvelope() > available) {
        int gray = tree.responsibleLeaf();
        after[byEst[gray]] = last;
        envelope[byEst[gray]] = tree.envelope();
        tree.remove(gray, false);
      }
      tree.remove(leaf[last], true);
    }
    return NONE;
  }
}
