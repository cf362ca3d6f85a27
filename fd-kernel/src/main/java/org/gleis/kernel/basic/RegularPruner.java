package org.gleis.kernel.basic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Regular;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.regular}: domain consistency on the automaton's layered graph. */
public final class RegularPruner extends BasicPruner<Regular> {
  public RegularPruner() {
    super("regular", Regular.class, Priority.NORMAL);
  }

  @Override
  public Propagator create(Regular constraint, Setup setup) {
    IntVar[] variables = array(constraint.variables());
    Automaton automaton = new Automaton(constraint);
    Layers layers = new Layers(variables, automaton, setup);
    return layers.isEmpty()
        ? new Truth(false)
        : new LayeredGraph(variables, automaton, layers, setup);
  }

  @Override
  public Consistency consistency(Regular constraint) {
    return unlessAliased(constraint, Consistency.DOMAIN);
  }

  @Override
  public Optional<Regular> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    int states = sampler.between(1, 4);
    int[] letters = {at, at + 1, at + 2, at > 0 ? at - 64 : at + sampler.between(63, 64)};
    List<Regular.Transition> transitions = new ArrayList<>();
    // States that no word reaches push the others into a second word of the bit sets.
    for (int idle = sampler.between(0, 3) == 3 ? -62 : 0; idle < 0; idle++) {
      transitions.add(new Regular.Transition(idle, at, idle));
    }
    for (int from = 0; from < states; from++) {
      for (int letter : letters) {
        for (int left = (sampler.between(0, 7) + 4) / 5; left > 0; left--) {
          transitions.add(new Regular.Transition(from, letter, sampler.between(0, states - 1)));
        }
      }
    }
    List<IntVar> word =
        Samples.listOf(
            sampler,
            0,
            5,
            () ->
                sampler.flip()
                    ? sampler.variable(ValueSet.of(letters))
                    : sampler.variable(at, at + 3));
    return Optional.of(
        new Regular(
            word,
            transitions,
            sampler.between(0, states - 1),
            ValueSet.range(sampler.between(0, states - 1), states - 1)));
  }
}
