package org.gleis.propagators.scheduling.edgefinding;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Reason;
import org.jspecify.annotations.Nullable;

/**
 * The time windows of tasks at the start of a run, with time running forwards or backwards. A rule
 * is written for one direction and serves both. Each task is cut to its shortest length, which
 * keeps every solution; a task whose length may be 0 takes no part, unless it is read as if it were
 * present.
 */
final class Windows {
  final int size;

  /** Earliest and latest start and completion times; a completion time is the first free slot. */
  final long[] est;

  final long[] lst;
  final long[] ect;
  final long[] lct;
  final long[] length;
  final Order byEst;
  final Order byLst;
  final Order byEct;
  final Order byLct;

  private final IntVar[] starts;
  private final IntVar[] lengths;
  private final int[] elastic;
  private final boolean mirrored;
  private final boolean asIfPresent;

  /** Time runs backwards if {@code forwards} is given. */
  Windows(List<Task> tasks, boolean asIfPresent, @Nullable Windows forwards) {
    this.asIfPresent = asIfPresent;
    mirrored = forwards != null;
    size = tasks.size();
    starts = tasks.stream().map(Task::start).toArray(IntVar[]::new);
    lengths = tasks.stream().map(Task::length).toArray(IntVar[]::new);
    est = new long[size];
    lst = new long[size];
    ect = new long[size];
    lct = new long[size];
    length = Arrays.stream(lengths).mapToLong(variable -> variable.declared().min()).toArray();
    elastic =
        IntStream.range(0, size).filter(task -> lengths[task].declared().size() > 1).toArray();
    byEst = new Order(est, forwards == null ? null : forwards.byLct);
    byLst = new Order(lst, forwards == null ? null : forwards.byEct);
    byEct = new Order(ect, forwards == null ? null : forwards.byLst);
    byLct = new Order(lct, forwards == null ? null : forwards.byEst);
  }

  void read(DomainView domains) {
    invalidateOrders();
    for (int task : elastic) {
      length[task] =
          asIfPresent && domains.max(lengths[task]) > 0
              ? domains.next(lengths[task], 0)
              : domains.min(lengths[task]);
    }
    for (int i = 0; i < size; i++) {
      est[i] = domains.min(starts[i]);
      lst[i] = domains.max(starts[i]);
      ect[i] = est[i] + length[i];
      lct[i] = lst[i] + length[i];
    }
  }

  void mirror(Windows forwards) {
    invalidateOrders();
    for (int i = 0; i < size; i++) {
      length[i] = forwards.length[i];
      est[i] = -forwards.lct[i];
      lst[i] = -forwards.ect[i];
      ect[i] = -forwards.lst[i];
      lct[i] = -forwards.est[i];
    }
  }

  private void invalidateOrders() {
    byEst.invalidate();
    byLst.invalidate();
    byEct.invalidate();
    byLct.invalidate();
  }

  boolean setEst(Domains domains, int task, long time) {
    return mirrored
        ? domains.setMax(starts[task], -time - length[task])
        : domains.setMin(starts[task], time);
  }

  boolean setLct(Domains domains, int task, long time) {
    return mirrored
        ? domains.setMin(starts[task], -time)
        : domains.setMax(starts[task], time - length[task]);
  }

  /** States the task's length, and that it starts at {@code time} or later. */
  void stateEst(Reason reason, int task, long time) {
    reason.atLeast(lengths[task], length[task]);
    if (mirrored) {
      reason.atMost(starts[task], -time - length[task]);
    } else {
      reason.atLeast(starts[task], time);
    }
  }

  /** States the task's length, and that it starts at {@code time} or earlier. */
  void stateLst(Reason reason, int task, long time) {
    reason.atLeast(lengths[task], length[task]);
    if (mirrored) {
      reason.atLeast(starts[task], -time - length[task]);
    } else {
      reason.atMost(starts[task], time);
    }
  }

  /** States that the task lies between two times with its length, unless its length is 0. */
  void stateIfPresent(Reason reason, int task, long from, long to) {
    reason
        .notIn(lengths[task], 1, length[task] - 1)
        .atLeast(starts[task], mirrored ? -to : from)
        .atMost(starts[task], (mirrored ? -from : to) - length[task]);
  }

  /** States that the task lies between two times. */
  void stateWithin(Reason reason, int task, long from, long to) {
    stateEst(reason, task, from);
    stateLst(reason, task, to - length[task]);
  }
}
