package org.gleis.kernel.basic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Circuit;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.circuit}: keeps the successors different, and no chain closes too early. */
public final class CircuitPruner extends BasicPruner<Circuit> {
  public CircuitPruner() {
    super("circuit", Circuit.class, Priority.HIGH);
  }

  @Override
  public Propagator create(Circuit constraint, Setup setup) {
    List<IntVar> successors = constraint.successors();
    return new Together(
        Together.confining(successors, constraint.firstIndex(), successors.size(), setup),
        new AllDifferentPruner().create(new AllDifferent(successors), setup),
        new Chains(constraint, setup));
  }

  @Override
  public Optional<Circuit> sample(Sampler sampler) {
    return Optional.of(circuit(sampler));
  }

  static Circuit circuit(Sampler sampler) {
    int at = Samples.origin(sampler);
    int size = sampler.between(0, 6);
    boolean tidy = size > 0 && sampler.flip();
    // Most random graphs have no circuit, so a tidy one has a ring among its arcs.
    List<IntVar> successors = new ArrayList<>();
    for (int node = 0; node < size; node++) {
      IntVar x = sampler.variable(at, at + size - (tidy ? 1 : 0));
      successors.add(
          tidy ? sampler.variable(x.declared().union(ValueSet.of(at + (node + 1) % size))) : x);
    }
    return new Circuit(successors, at, sampler.flip());
  }
}
