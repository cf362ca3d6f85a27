package org.gleis.propagators.scheduling.flow;

import java.util.ArrayList;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.AllDifferentExcept;
import org.gleis.api.constraint.Cardinality;
import org.gleis.api.constraint.Cardinality.Count;
import org.gleis.api.constraint.Circuit;
import org.gleis.api.constraint.Occurrences;
import org.gleis.api.spi.Sampler;

/** Instances for the conformance checker. */
final class FlowSamples {
  private static final int[] ORIGINS = {0, -3, ValueSet.MIN_VALUE, ValueSet.MAX_VALUE - 6};

  private FlowSamples() {}

  static AllDifferent allDifferent(Sampler sampler) {
    int count = sampler.between(0, 6);
    int origin = ORIGINS[sampler.between(0, ORIGINS.length - 1)];
    int last = origin + Math.min(6, sampler.between(Math.max(0, count - 1), count + 1));
    return new AllDifferent(variables(sampler, count, origin, last));
  }

  static Cardinality cardinality(Sampler sampler) {
    int count = sampler.between(0, 6);
    int origin = ORIGINS[sampler.between(0, ORIGINS.length - 1)];
    int last = origin + sampler.between(0, 3);
    List<IntVar> variables = variables(sampler, count, origin, last);
    List<Count> counts = new ArrayList<>();
    for (int i = sampler.between(0, 4); i > 0; i--) {
      int min = sampler.between(-1, 2);
      counts.add(new Count(sampler.between(origin, last), min, min + sampler.between(0, 2)));
    }
    return new Cardinality(variables, counts);
  }

  static AllDifferentExcept allDifferentExcept(Sampler sampler) {
    List<IntVar> variables = allDifferent(sampler).variables();
    int lowest = Scopes.lowest(variables);
    return new AllDifferentExcept(
        variables, ValueSet.range(lowest, lowest + sampler.between(-1, 1)));
  }

  static Occurrences occurrences(Sampler sampler) {
    Cardinality fixed = cardinality(sampler);
    List<Integer> values = fixed.counts().stream().map(Count::value).toList();
    return new Occurrences(fixed.variables(), values, sampler.variables(values.size(), -1, 3));
  }

  static Circuit circuit(Sampler sampler) {
    List<IntVar> successors = allDifferent(sampler).variables();
    return new Circuit(
        successors, Math.min(Scopes.lowest(successors), ValueSet.MAX_VALUE - 6), sampler.flip());
  }

  /** Variables over a narrow range. One may also have a value at the end of a word, or far off. */
  private static List<IntVar> variables(Sampler sampler, int count, int min, int max) {
    List<IntVar> variables = new ArrayList<>(sampler.variables(count, min, max));
    if (count > 0 && sampler.flip()) {
      int distance = sampler.flip() ? 2_000_000_000 : sampler.between(62, 64);
      int outlier = min > 0 ? max - distance : min + distance;
      variables.set(0, sampler.variable(variables.get(0).declared().union(ValueSet.of(outlier))));
    }
    return variables;
  }
}
