package org.gleis.kernel;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gleis.kernel.config.Pruner;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.propagation.Tally;

/** The running totals of one solver. */
final class Counters {
  long nodes;
  long deadEnds;
  long restarts;
  long solutions;
  long nanos;
  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  Counters(Pruners pruners) {
    for (Pruner pruner : pruners.all()) {
      if (pruner.enabled()) {
        tallies.put(pruner.id(), new Tally(pruner));
      }
    }
  }

  Collection<Tally> tallies() {
    return tallies.values();
  }

  Tally of(Pruner pruner) {
    return Objects.requireNonNull(tallies.get(pruner.id()));
  }

  /** Adds the work of a helper. */
  void add(Counters helper) {
    nodes += helper.nodes;
    deadEnds += helper.deadEnds;
    restarts += helper.restarts;
    helper.tallies.forEach(
        (id, theirs) -> {
          Tally ours = Objects.requireNonNull(tallies.get(id));
          ours.calls += theirs.calls;
          ours.prunings += theirs.prunings;
          ours.failures += theirs.failures;
          ours.nanos += theirs.nanos;
        });
  }

  Statistics snapshot() {
    List<PrunerStatistics> pruners = new ArrayList<>(tallies.size());
    tallies.forEach(
        (id, tally) ->
            pruners.add(
                new PrunerStatistics(
                    id,
                    tally.calls,
                    tally.prunings,
                    tally.failures,
                    Duration.ofNanos(tally.nanos))));
    return new Statistics(
        nodes, deadEnds, restarts, solutions, Duration.ofNanos(nanos), List.copyOf(pruners));
  }
}
