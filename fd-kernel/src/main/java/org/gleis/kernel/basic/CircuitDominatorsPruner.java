package org.gleis.kernel.basic;

import java.util.Optional;
import org.gleis.api.constraint.Circuit;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/**
 * {@code basic.circuit-dominators}: every node of a circuit reaches a required root and is reached
 * from it, and no arc leads back to a node that all those paths pass (Fages and Lorca, "Revisiting
 * the tree Constraint", 2011).
 */
public final class CircuitDominatorsPruner extends BasicPruner<Circuit> {
  public CircuitDominatorsPruner() {
    super("circuit-dominators", Circuit.class, Priority.LOWEST);
  }

  @Override
  public Propagator create(Circuit constraint, Setup setup) {
    setup.subscribe(constraint.successors(), Event.DOMAIN);
    return new Reachability(new Tour(constraint));
  }

  @Override
  public Optional<Circuit> sample(Sampler sampler) {
    return Optional.of(CircuitPruner.circuit(sampler));
  }
}
