package org.gleis.propagators.scheduling.edgefinding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.kernel.conformance.Conformance;
import org.junit.jupiter.api.Test;

class EdgeFindingConformanceTest {
  @Test
  void edgeFindingIsThePlainRule() {
    assertIsRule(new DisjunctivePruner(), PlainRules::edgeFinding);
  }

  @Test
  void detectablePrecedencesIsThePlainRule() {
    assertIsRule(new PrecedencesPruner(), PlainRules::detectablePrecedences);
  }

  @Test
  void notFirstAndNotLastAreThePlainRule() {
    assertIsRule(new NotFirstLastPruner(), PlainRules::notFirst);
  }

  private static void assertIsRule(
      PropagatorProvider<Disjunctive> pruner, BiFunction<Disjunctive, Domains, Outcome> rule) {
    assertThat(Conformance.of(pruner).exactlyAsStrongAs(rule).verify().reasons()).isPositive();
    Conformance.of(pruner)
        .samples(s -> new Disjunctive(windows(s, 7, 16)))
        .exactlyAsStrongAs(rule)
        .instances(25)
        .verify();
  }

  @Test
  void cumulativeEdgeFindingConforms() {
    assertThat(Conformance.of(new CumulativePruner()).instances(200).verify().reasons())
        .isPositive();
  }

  @Test
  void cumulativeEdgeFindingIsThePlainRule() {
    Conformance.of(new CumulativePruner())
        .samples(
            s ->
                new Cumulative(
                    windows(s, 5, 5),
                    Stream.generate(() -> s.variable(ValueSet.of(s.between(1, 3))))
                        .limit(5)
                        .toList(),
                    s.variable(ValueSet.of(s.between(3, 4)))))
        .exactlyAsStrongAs(PlainRules::cumulativeEdgeFinding)
        .instances(150)
        .verify();
  }

  /** Tasks with windows that have no holes, so tight that sets of them matter. */
  private static List<Task> windows(Sampler sampler, int count, int horizon) {
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int earliest = sampler.between(0, horizon / 2);
      ValueSet starts = ValueSet.range(earliest, sampler.between(earliest + 1, horizon));
      tasks.add(
          new Task(sampler.variable(starts), sampler.variable(ValueSet.of(sampler.between(1, 3)))));
    }
    return tasks;
  }

  @Test
  void anOrderSurvivesBeingTurnedUpsideDown() {
    long[] keys = LongStream.range(0, 100).map(task -> (50 - task) << 26).toArray();
    assertThat(new Order(keys, null).sorted())
        .isEqualTo(IntStream.range(0, 100).map(i -> 99 - i).toArray());
  }
}
