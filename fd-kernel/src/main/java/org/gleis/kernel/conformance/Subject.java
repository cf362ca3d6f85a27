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
 * @param plainRule the rule to compare it with, if any
 * @param constraint the instance
 * @param truth its solutions
 */
record Subject<C extends Constraint>(
    PropagatorProvider<C> provider,
    Map<String, String> options,
    @Nullable PlainRule<C> plainRule,
    C constraint,
    BruteForce truth) {
  /** A propagator and its subscriptions. */
  record Installed(Propagator propagator, Wiring wiring) {
    Run run(Box box, boolean explains) {
      return Run.of(propagator, box, wiring, explains);
    }
  }

  Installed install() {
    Wiring wiring = new Wiring(truth.declared(), provider.options(), options);
    Propagator propagator =
        Objects.requireNonNull(provider.create(constraint, wiring), "create() gave null");
    wiring.close();
    return new Installed(propagator, wiring);
  }
}
