package org.gleis.kernel.basic;

import java.util.List;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.cumulative}: time-tabling. */
public final class CumulativePruner extends BasicPruner<Cumulative> {
  public CumulativePruner() {
    super("cumulative", Cumulative.class, Priority.NORMAL);
  }

  @Override
  public Propagator create(Cumulative constraint, Setup setup) {
    for (Task task : constraint.tasks()) {
      setup.subscribe(task.start(), Event.BOUNDS);
      setup.subscribe(task.length(), Event.MIN);
    }
    setup.subscribe(constraint.demands(), Event.MIN);
    setup.subscribe(constraint.capacity(), Event.MAX);
    return new TimeTable(constraint);
  }

  @Override
  public Optional<Cumulative> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    List<Task> tasks = Samples.listOf(sampler, 0, 3, () -> Samples.task(sampler, at, 4));
    List<IntVar> demands = tasks.stream().map(task -> amount(sampler)).toList();
    return Optional.of(new Cumulative(tasks, demands, amount(sampler)));
  }

  private static IntVar amount(Sampler sampler) {
    return sampler.between(0, 3) == 3
        ? sampler.variable(0, 3)
        : sampler.variable(ValueSet.of(sampler.between(0, 3)));
  }
}
