package org.gleis.propagators.scheduling.edgefinding;

import java.util.List;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;

/** Applies a rule forwards and backwards in time. */
final class BothWays implements Propagator {
  /** A rule for one direction of time. */
  interface Rule {
    /** Gives false on failure. */
    boolean apply(Windows windows, Domains domains);
  }

  private final Windows forwards;
  private final Windows backwards;
  private final Rule rule;

  BothWays(List<Task> tasks, Setup setup, Rule rule) {
    this(tasks, false, setup, rule);
  }

  /** If {@code asIfPresent}, a task whose length may be 0 counts with its next length. */
  BothWays(List<Task> tasks, boolean asIfPresent, Setup setup, Rule rule) {
    this.rule = rule;
    forwards = new Windows(tasks, asIfPresent, null);
    backwards = new Windows(tasks, asIfPresent, forwards);
    for (Task task : tasks) {
      setup.subscribe(task.start(), Event.BOUNDS);
      setup.subscribe(task.length(), Event.MIN);
    }
  }

  @Override
  public Outcome propagate(Domains domains) {
    forwards.read(domains);
    backwards.mirror(forwards);
    return rule.apply(forwards, domains) && rule.apply(backwards, domains)
        ? Outcome.DONE
        : Outcome.FAILED;
  }
}
