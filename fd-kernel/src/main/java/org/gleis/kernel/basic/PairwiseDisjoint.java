package org.gleis.kernel.basic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Setup;

/** Keeps each task whose bounds have changed apart from each of the others. */
final class PairwiseDisjoint extends Separation implements Propagator {
  private final Task[] tasks;
  private final Changes changes;
  private final IntVar[] starts;
  private final int[] lengths;
  private final int longest;
  // Whether all lengths are fixed, and all starts or none take holes.
  private final boolean uniform;
  // If so, what a task loses depends on the other task alone.
  private final boolean allTakeHoles;

  PairwiseDisjoint(List<Task> list, boolean strict, Setup setup) {
    super(strict);
    tasks = list.toArray(new Task[0]);
    starts = new IntVar[tasks.length];
    lengths = new int[tasks.length];
    List<IntVar> variables = new ArrayList<>(2 * tasks.length);
    int withHoles = 0;
    boolean varies = false;
    for (int i = 0; i < tasks.length; i++) {
      starts[i] = tasks[i].start();
      lengths[i] = tasks[i].length().declared().min();
      Collections.addAll(variables, starts[i], tasks[i].length());
      withHoles += takesHoles(starts[i]) ? 1 : 0;
      varies |= tasks[i].length().declared().size() > 1;
    }
    longest = Arrays.stream(lengths).max().orElse(0);
    allTakeHoles = withHoles == tasks.length;
    uniform = !varies && (allTakeHoles || withHoles == 0);
    changes = setup.watch(variables, Event.BOUNDS);
  }

  @Override
  Reason because(Domains domains) {
    return domains.because();
  }

  @Override
  public Outcome propagate(Domains domains) {
    for (int position = changes.poll(); position >= 0; position = changes.poll()) {
      int changed = position >> 1;
      if (!(uniform ? partUniform(domains, changed) : partAll(domains, changed))) {
        return Outcome.FAILED;
      }
    }
    return Outcome.FIXPOINT;
  }

  private boolean partAll(Domains domains, int changed) {
    for (int i = 0; i < tasks.length; i++) {
      if (i != changed && !part(domains, i, changed)) {
        return false;
      }
    }
    return true;
  }

  private boolean part(Domains domains, int one, int other) {
    return keepOff(domains, tasks[one], tasks[other]) && keepOff(domains, tasks[other], tasks[one]);
  }

  // The same, with tests that pass over most pairs at the cost of two reads.
  private boolean partUniform(Domains domains, int changed) {
    long earliest = domains.min(starts[changed]);
    long latest = domains.max(starts[changed]);
    long end = earliest + lengths[changed];
    if (allTakeHoles && latest - longest + 1 >= end) {
      return true;
    }
    for (int i = 0; i < starts.length; i++) {
      long otherEarliest = domains.min(starts[i]);
      long otherLatest = domains.max(starts[i]);
      long otherEnd = otherEarliest + lengths[i];
      boolean cannotFollow = end > otherLatest;
      boolean cannotLead = otherEnd > latest;
      boolean moves =
          allTakeHoles
              ? otherEarliest < end && otherLatest + lengths[i] > latest
              : (cannotLead && (otherEarliest < end || latest + lengths[changed] > otherLatest))
                  || (cannotFollow && (earliest < otherEnd || otherLatest + lengths[i] > latest));
      if (moves
          && i != changed
          && !(allTakeHoles
              ? keepOff(domains, tasks[i], tasks[changed])
              : part(domains, i, changed))) {
        return false;
      }
    }
    return true;
  }
}
