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
 * @param stretch how the instance was made larger
 */
record Subject<C extends Constraint>(
    PropagatorProvider<C> provider,
    Map<String, String> options,
    @Nullable PlainRule<C> plainRule,
    C constraint,
    BruteForce truth,
    Stretch stretch) {
  /** A propagator and its subscriptions. */
  record Installed(Propagator propagator, Wiring wiring, long mostCalls) {
    Run run(Box box, boolean explains) {
      return Run.of(propagator, box, wiring, explains, mostCalls);
    }
  }

  /** Whether it is judged by {@link Witnesses}. */
  boolean large() {
    return stretch.isLarge();
  }

  Installed install() {
    Wiring wiring = new Wiring(truth.declared(), provider.options(), options);
    Propagator propagator =
        Objects.requireNonNull(provider.create(constraint, wiring), "create() gave null");
    wiring.close();
    // A wide instance is short, so many calls mean a loop over its values.
    long mostCalls =
        stretch.wide() ? Run.MOST_CALLS / 100 : Run.MOST_CALLS * (1L + stretch.count() / 8);
    return new Installed(propagator, wiring, mostCalls);
  }
}
