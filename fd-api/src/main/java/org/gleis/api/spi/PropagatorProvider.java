package org.gleis.api.spi;

import java.util.Optional;
import java.util.Set;
import org.gleis.api.Constraint;
import org.gleis.api.Stability;

/**
 * A pruner: one way to remove values for one type of constraint. Found by {@link
 * java.util.ServiceLoader}, and shared by all threads, so it keeps no state of its own.
 *
 * @param <C> the type of constraint that it prunes for
 */
@Stability(Stability.Level.STABLE)
public interface PropagatorProvider<C extends Constraint> {
  /** A unique id of the form {@code family.name}, such as {@code track.supply}. */
  String id();

  /** The type of constraint that it prunes for. */
  Class<C> constraintType();

  /** The queue that its propagators wait in, unless the configuration says otherwise. */
  Priority priority();

  /** Makes the propagator for one constraint. It runs once at the start, then on its events. */
  Propagator create(C constraint, Setup setup);

  /** Whether it has anything to offer for {@code constraint}; if not, it is not created. */
  default boolean accepts(C constraint) {
    return true;
  }

  /**
   * Whether it also runs where a constraint that it accepts is {@link
   * org.gleis.api.constraint.Reified}. The propagator needs no code for that. A provider declines
   * if a pruner of {@code Reified} itself does the same work.
   */
  default boolean acceptsReified(C constraint) {
    return true;
  }

  /** Whether it stays off until the configuration names it. */
  default boolean optIn() {
    return false;
  }

  /** The names that it reads with {@link Setup#option}; any other is refused as a misspelling. */
  default Set<String> options() {
    return Set.of();
  }

  /** The strength that it claims at a fixpoint, which the conformance checker verifies. */
  default Consistency consistency(C constraint) {
    return Consistency.NONE;
  }

  /** Draws one small instance for the conformance checker, which calls this many times. */
  default Optional<C> sample(Sampler sampler) {
    return Optional.empty();
  }
}
