package org.gleis.kernel.basic;

import java.util.List;
import java.util.Optional;
import org.gleis.api.constraint.Ordering;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.ordering}: pushes bounds along the decided pairs, and decides the forced ones. */
public final class OrderingPruner extends BasicPruner<Ordering> {
  public OrderingPruner() {
    super("ordering", Ordering.class, Priority.HIGHEST);
  }

  @Override
  public Propagator create(Ordering constraint, Setup setup) {
    return new PairOrders(constraint, setup);
  }

  @Override
  public Optional<Ordering> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    List<Task> tasks = Samples.listOf(sampler, 0, 3, () -> Samples.task(sampler, at, 5));
    return Optional.of(
        new Ordering(tasks, sampler.variables(tasks.size() * (tasks.size() - 1) / 2, 0, 1)));
  }
}
