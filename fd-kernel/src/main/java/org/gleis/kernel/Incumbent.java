package org.gleis.kernel;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.gleis.kernel.state.Atom;
import org.jspecify.annotations.Nullable;

/**
 * The best solution of one call and the bound on better ones, which all its searches share. Values
 * are those of the objective's view, so higher is better. Any thread may call it.
 */
final class Incumbent {
  private final Goal goal;
  private final Queue<Solution> unreported = new ConcurrentLinkedQueue<>();
  private volatile @Nullable Solution best;
  private volatile long reached = Long.MIN_VALUE;
  private volatile long limit = Long.MAX_VALUE;

  Incumbent(Goal goal) {
    this.goal = goal;
  }

  @Nullable Solution best() {
    return best;
  }

  /** The value of the best solution, or {@code Long.MIN_VALUE} if there is none. */
  long reached() {
    return reached;
  }

  /** A value that no solution exceeds. */
  long bound() {
    // A limit may rest on a solution, which was offered before it.
    long proved = limit;
    return Math.max(proved, reached);
  }

  /** The atom that a better solution makes true. There has to be a solution. */
  long improvement() {
    return Atom.bound(goal.objective(), (int) reached + 1);
  }

  /** Takes a solution, unless a call that wants the best or just one has one as good. */
  synchronized void offer(Solution solution) {
    long value = goal.optimises() ? solution.valueOfView(goal.objective()) : 0;
    if (value > reached || goal.enumerates()) {
      best = solution;
      reached = value;
      unreported.add(solution);
    }
  }

  /** Notes that no solution that beats the best exceeds {@code value}. */
  synchronized void limitTo(long value) {
    limit = Math.min(limit, value);
  }

  /** The oldest solution that was accepted and not yet taken. */
  @Nullable Solution takeUnreported() {
    return unreported.poll();
  }
}
