package org.gleis.propagators.scheduling.edgefinding;

import java.util.List;
import java.util.stream.Stream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Setup;
import org.jspecify.annotations.Nullable;

/**
 * Rules out an optional task, which is one whose length or demand may still be 0, if it overloads a
 * window with the tasks that are present, or has to end after a set that then leaves it no start.
 * The optional tasks are the gray ones of a Θ-Λ-tree (Vilím, Barták and Čepek, "Extension of O(n
 * log n) Filtering Algorithms for the Unary Resource Constraint to Optional Activities", 2005).
 */
final class OptionalEdgeFinding implements BothWays.Rule {

  private final List<Task> tasks;
  // On a unary resource there are none, and all amounts are 1.
  private final List<IntVar> demands;
  private final @Nullable IntVar capacityVariable;
  private final ThetaLambdaTree tree;
  private final long[] demand;
  private final boolean[] present;
  private final int[] leaf;
  private long capacity;

  OptionalEdgeFinding(
      List<Task> tasks, List<IntVar> demands, @Nullable IntVar capacity, Setup setup) {
    // The smallest value above 0 can go while 0 stays.
    Stream.concat(tasks.stream().map(Task::length), demands.stream())
        .forEach(x -> setup.subscribe(x, mayBeZero(x) ? Event.DOMAIN : Event.MIN));
    this.tasks = tasks;
    this.demands = demands;
    capacityVariable = capacity;
    tree = new ThetaLambdaTree(tasks.size());
    demand = new long[tasks.size()];
    present = new boolean[tasks.size()];
    leaf = new int[tasks.size()];
  }

  static boolean mayBeZero(IntVar amount) {
    return amount.declared().min() == 0 && amount.declared().max() > 0;
  }

  /** The smallest value above 0, or 0 if there is none. */
  private static int smallestPositive(DomainView domains, IntVar amount) {
    return domains.max(amount) == 0 ? 0 : domains.next(amount, 0);
  }

  @Override
  public boolean apply(Windows windows, Domains domains) {
    if (!readAmounts(windows, domains)) {
      return true;
    }
    int[] byEst = windows.byEst.sorted();
    int[] byLct = windows.byLct.sorted();
    long origin = windows.est[byEst[0]];
    long horizon = windows.lct[byLct[windows.size - 1]] - origin;
    if ((double) capacity * (double) horizon * windows.size > CumulativeEdgeFinding.MOST_ENERGY) {
      return true;
    }
    for (int i = 0; i < windows.size; i++) {
      int task = byEst[i];
      leaf[task] = i;
      tree.place(i, capacity * (windows.est[task] - origin), energy(windows, task), !present[task]);
    }
    tree.build();
    for (int i = windows.size - 1; i >= 0; i--) {
      long deadline = windows.lct[byLct[i]];
      long available = capacity * (deadline - origin);
      if (tree.envelope() > available) {
        // An overload of the present tasks alone is another rule's to report.
        return true;
      }
      while (tree.grayEnvelope() > available) {
        int task = byEst[tree.responsibleLeaf()];
        boolean blocked =
            windows.lct[task] <= deadline
                || tree.envelope()
                    > available - demand[task] * Math.max(0, deadline - windows.lst[task]);
        if (blocked && !ruleOut(windows, task, deadline, domains)) {
          return false;
        }
        tree.remove(leaf[task], false);
      }
      if (present[byLct[i]]) {
        tree.remove(leaf[byLct[i]], false);
      }
    }
    return true;
  }

  /** Says whether there are both present and optional tasks. */
  private boolean readAmounts(Windows windows, Domains domains) {
    capacity = capacityVariable == null ? 1 : domains.max(capacityVariable);
    boolean anyPresent = false;
    boolean anyOptional = false;
    for (int task = 0; task < windows.size; task++) {
      long need = demands.isEmpty() ? 1 : smallestPositive(domains, demands.get(task));
      demand[task] = Math.min(need, capacity);
      boolean counts = energy(windows, task) > 0;
      present[task] =
          counts
              && domains.min(tasks.get(task).length()) > 0
              && (demands.isEmpty() || domains.min(demands.get(task)) > 0);
      anyPresent |= present[task];
      anyOptional |= counts && !present[task];
    }
    return anyPresent && anyOptional;
  }

  private long energy(Windows windows, int task) {
    return demand[task] * windows.length[task];
  }

  /** For a task that cannot end by the deadline: rules it out if it cannot end later either. */
  private boolean ruleOut(Windows windows, int task, long deadline, Domains domains) {
    IntVar length = tasks.get(task).length();
    boolean byLength = demands.isEmpty() || domains.min(demands.get(task)) > 0;
    if (!byLength && domains.min(length) == 0) {
      // Either of the two may become 0.
      return true;
    }
    boolean overloads = windows.lct[task] <= deadline;
    long inner = overloads ? deadline : narrowestWindow(windows, task, deadline, true);
    if (inner == Long.MIN_VALUE) {
      return true;
    }
    if (domains.explains()) {
      Reason reason = domains.because();
      long outer = narrowestWindow(windows, task, deadline, false);
      for (int other = 0; other < windows.size; other++) {
        long est = windows.est[other];
        if (present[other] && windows.lct[other] <= deadline && est >= Math.min(inner, outer)) {
          long from =
              est >= Math.max(inner, outer) ? Math.max(inner, outer) : Math.min(inner, outer);
          windows.stateWithin(reason, other, from, deadline);
          stateDemand(reason, other, true);
        }
      }
      windows.stateIfPresent(reason, task, outer, Math.max(deadline, windows.lct[task]));
      stateDemand(reason, task, byLength);
      reason.atLeast(length, byLength ? 0 : 1);
      if (capacityVariable != null) {
        reason.atMost(capacityVariable, capacity);
      }
    }
    return domains.setMax(byLength ? length : demands.get(task), 0);
  }

  private void stateDemand(Reason reason, int task, boolean positive) {
    if (!demands.isEmpty() && positive) {
      reason.atLeast(demands.get(task), demand[task]);
    } else if (!demands.isEmpty()) {
      reason.notIn(demands.get(task), 1, demand[task] - 1);
    }
  }

  /**
   * The latest start of a window up to the deadline that has no room for the whole task or, if
   * {@code late}, for its part from its latest start on. Gives Long.MIN_VALUE if there is none.
   */
  private long narrowestWindow(Windows windows, int task, long deadline, boolean late) {
    int[] byEst = windows.byEst.sorted();
    long used = 0;
    for (int i = windows.size - 1; i >= 0; i--) {
      int other = byEst[i];
      long from = windows.est[other];
      used += present[other] && windows.lct[other] <= deadline ? energy(windows, other) : 0;
      long own =
          late
              ? demand[task] * Math.max(0, deadline - Math.max(from, windows.lst[task]))
              : energy(windows, task);
      if (used + own > Math.max(0, capacity * (deadline - from))
          && (late || from <= windows.est[task])) {
        return from;
      }
    }
    return Long.MIN_VALUE;
  }
}
