package org.gleis.propagators.scheduling.flow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Cardinality;
import org.gleis.api.constraint.Occurrences;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/**
 * Régin's flow between the present bounds of the counts. It removes each value that no flow within
 * those bounds uses, and leaves narrowing the counts to counting.
 */
public final class OccurrencesPruner implements PropagatorProvider<Occurrences> {
  @Override
  public String id() {
    return "flow.occurrences";
  }

  @Override
  public Class<Occurrences> constraintType() {
    return Occurrences.class;
  }

  @Override
  public Priority priority() {
    return Priority.LOW;
  }

  @Override
  public Propagator create(Occurrences constraint, Setup setup) {
    int size = constraint.variables().size();
    Map<Integer, IntVar> byValue = new TreeMap<>();
    for (int i = 0; i < constraint.values().size(); i++) {
      byValue.put(constraint.values().get(i), constraint.counts().get(i));
    }
    IntVar[] counts = byValue.values().toArray(new IntVar[0]);
    List<Cardinality.Count> widest =
        byValue.keySet().stream().map(value -> new Cardinality.Count(value, 0, size)).toList();
    WideCardinality flow =
        new WideCardinality(
            new Cardinality(constraint.variables(), widest), new HashMap<>(byValue), setup);
    setup.subscribe(constraint.variables(), Event.DOMAIN);
    setup.subscribe(constraint.counts(), Event.BOUNDS);
    return domains -> {
      for (int node = 0; node < counts.length; node++) {
        domains.because();
        boolean consistent = domains.setMin(counts[node], 0);
        domains.because();
        if (!consistent || !domains.setMax(counts[node], size)) {
          return Outcome.FAILED;
        }
        flow.setBounds(node, domains.min(counts[node]), domains.max(counts[node]));
      }
      Outcome outcome = flow.propagate(domains);
      return outcome == Outcome.FAILED ? outcome : Outcome.DONE;
    };
  }

  @Override
  public Optional<Occurrences> sample(Sampler sampler) {
    return Optional.of(FlowSamples.occurrences(sampler));
  }
}
