package org.gleis.kernel.conformance;

import java.util.Map;
import java.util.Objects;
import org.gleis.api.Constraint;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.jspecify.annotations.Nullable;

/**
 * A pruner with one instance of its constraint.
 *
 * @param provider the pruner
 * @param options the values of its options
 * @param weaker a pruner that may remove nothing once this one has finished, if any
 * @param constraint the instance
 * @param truth its solutions
 */
record Subject<C extends Constraint>(
    PropagatorProvider<C> provider,
    Map<String, String> options,
    @Nullable PropagatorProvider<C> weaker,
    C constraint,
    BruteForce truth) {
  /** A propagator and its subscriptions. */
  record Installed(Propagator propagator, Wiring wiring) {
    Run run(Box box, boolean explains) {
      return Run.of(propagator, box, wiring, explains);
    }
  }

  Installed install(PropagatorProvider<C> pruner) {
    Wiring wiring = new Wiring(truth.declared(), pruner.options(), options);
    Propagator propagator =
        Objects.requireNonNull(pruner.create(constraint, wiring), "create() gave null");
    wiring.close();
    return new Installed(propagator, wiring);
  }
}
