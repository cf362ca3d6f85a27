package org.gleis.kernel.basic;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gleis.api.constraint.ValuePrecedence;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.value-precedence}: domain consistency for a whole chain of values. */
public final class ValuePrecedencePruner extends BasicPruner<ValuePrecedence> {
  public ValuePrecedencePruner() {
    super("value-precedence", ValuePrecedence.class, Priority.HIGH);
  }

  @Override
  public Propagator create(ValuePrecedence constraint, Setup setup) {
    setup.subscribe(constraint.variables(), Event.DOMAIN);
    return new FirstUses(constraint);
  }

  @Override
  public Consistency consistency(ValuePrecedence constraint) {
    return unlessAliased(constraint, Consistency.DOMAIN);
  }

  @Override
  public Optional<ValuePrecedence> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    List<Integer> chain =
        sampler.flip()
            ? IntStream.rangeClosed(at + sampler.between(0, 1), at + sampler.between(2, 3))
                .boxed()
                .toList()
            : Samples.listOf(sampler, 0, 5, () -> at + sampler.between(0, 3)).stream()
                .distinct()
                .toList();
    return Optional.of(
        new ValuePrecedence(sampler.variables(sampler.between(0, 6), at, at + 3), chain));
  }
}
