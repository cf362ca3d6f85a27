package org.gleis.propagators.scheduling.edgefinding;

import java.util.ArrayList;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Sampler;

/** Instances for the conformance checker. */
final class TaskSamples {
  private static final int HORIZON = 9;
  private static final int[] ORIGINS = {0, -4, ValueSet.MIN_VALUE, ValueSet.MAX_VALUE - HORIZON};

  private TaskSamples() {}

  static Disjunctive disjunctive(Sampler sampler) {
    return new Disjunctive(tasks(sampler, HORIZON), sampler.flip());
  }

  static Cumulative cumulative(Sampler sampler) {
    List<Task> tasks = tasks(sampler, 5);
    int unit = sampler.between(0, 7) == 7 ? 500_000_000 : 1;
    List<IntVar> demands = new ArrayList<>();
    for (int i = 0; i < tasks.size(); i++) {
      demands.add(amount(sampler, 1, 2, unit));
    }
    return new Cumulative(tasks, demands, amount(sampler, 2, 3, unit));
  }

  /** A crowded resource, with tasks that are absent if their length or their demand is 0. */
  static Cumulative optional(Sampler sampler, boolean unary) {
    int origin = ORIGINS[sampler.between(0, ORIGINS.length - 1)];
    int unit = !unary && sampler.between(0, 7) == 7 ? 500_000_000 : 1;
    List<Task> tasks = new ArrayList<>();
    List<IntVar> demands = new ArrayList<>();
    for (int left = sampler.between(2, 5); left > 0; left--) {
      int earliest = origin + sampler.between(0, 3);
      int length = sampler.between(1, 3);
      int demand = unary ? 1 : unit * sampler.between(1, 2);
      int kind = tasks.isEmpty() ? 0 : sampler.between(0, 5);
      IntVar start =
          sampler.variable(ValueSet.range(earliest, earliest + sampler.between(0, unary ? 5 : 2)));
      tasks.add(
          new Task(
              start,
              sampler.variable(
                  kind == 0
                      ? ValueSet.of(0, length, sampler.between(length, 3))
                      : ValueSet.of(length))));
      demands.add(
          sampler.variable(kind == 1 && !unary ? ValueSet.of(0, demand) : ValueSet.of(demand)));
    }
    return new Cumulative(tasks, demands, amount(sampler, 2, 3, unit));
  }

  private static List<Task> tasks(Sampler sampler, int horizon) {
    int count = sampler.between(0, 5);
    int origin = ORIGINS[sampler.between(0, ORIGINS.length - 1)];
    boolean huge = sampler.between(0, 9) == 9;
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      IntVar start =
          huge
              ? sampler.variable(ValueSet.MIN_VALUE, ValueSet.MAX_VALUE)
              : sampler.variable(origin, origin + horizon);
      tasks.add(new Task(start, amount(sampler, 1, 4, huge ? 500_000_000 : 1)));
    }
    return tasks;
  }

  /** Mostly a constant multiple of {@code unit}; now and then a variable, which may be 0. */
  private static IntVar amount(Sampler sampler, int min, int max, int unit) {
    return sampler.between(0, 5) == 5
        ? sampler.variable(0, max * unit)
        : sampler.variable(ValueSet.of(sampler.between(min, max) * unit));
  }
}
