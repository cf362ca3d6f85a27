package org.gleis.kernel.basic;

import java.util.ArrayList;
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
  // With holes and fixed lengths, what a task loses depends on the other task alone.
  private final boolean oneWay;
  private final int longest;

  PairwiseDisjoint(List<Task> list, boolean strict, Setup setup) {
    super(strict);
    tasks = list.toArray(new Task[0]);
    List<IntVar> variables = new ArrayList<>(2 * tasks.length);
    boolean simple = true;
    int longestSoFar = 0;
    for (Task task : tasks) {
      variables.add(task.start());
      variables.add(task.length());
      simple &= takesHoles(task.start()) && task.length().declared().size() == 1;
      longestSoFar = Math.max(longestSoFar, task.length().declared().max());
    }
    oneWay = simple;
    longest = longestSoFar;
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
      Task task = tasks[changed];
      long freedom = (long) domains.max(task.start()) - domains.min(task.start());
      boolean obstructs = freedom + 1 < (long) longest + domains.min(task.length()) || !oneWay;
      for (int i = 0; i < tasks.length && obstructs; i++) {
        if (i != changed
            && (!keepOff(domains, tasks[i], task)
                || (!oneWay && !keepOff(domains, task, tasks[i])))) {
          return Outcome.FAILED;
        }
      }
    }
    return Outcome.FIXPOINT;
  }
}
