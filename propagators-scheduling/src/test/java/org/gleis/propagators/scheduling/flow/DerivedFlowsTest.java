package org.gleis.propagators.scheduling.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.AllDifferentExcept;
import org.gleis.api.constraint.Circuit;
import org.gleis.api.constraint.Occurrences;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solver;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.conformance.Conformance;
import org.junit.jupiter.api.Test;

/** The pruners that put Régin's flows to use for other constraints. */
class DerivedFlowsTest {
  private final Model model = new Model();

  private IntVar over(int... values) {
    return model.intVar("x", ValueSet.of(values));
  }

  private void assertOnlyItLeaves(String id, IntVar x, int... values) {
    Pruners without = Pruners.defaults().with("pruners.disabled", id);
    assertThat(new Solver(model, without).propagate().orElseThrow().values(x))
        .isEqualTo(x.declared());
    assertThat(new Solver(model).propagate().orElseThrow().values(x))
        .isEqualTo(ValueSet.of(values));
  }

  @Test
  void allConform() {
    for (PropagatorProvider<?> pruner :
        List.of(new AllDifferentExceptPruner(), new OccurrencesPruner(), new CircuitPruner())) {
      assertThat(Conformance.of(pruner).instances(200).verify().reasons()).isPositive();
    }
  }

  @Test
  void aHallSetLeavesTheExemptValueEvenToAHugeDomain() {
    IntVar huge = model.intVar("huge", 0, ValueSet.MAX_VALUE);
    IntVar last = over(0, 1, 2);
    model.post(new AllDifferentExcept(List.of(over(1, 2), over(1, 2), huge, last), ValueSet.of(0)));
    assertOnlyItLeaves("flow.alldifferent-except", last, 0);
    assertThat(new Solver(model).propagate().orElseThrow().next(huge, 0)).isEqualTo(3);
  }

  @Test
  void twoCountsThatAreFullTogetherShutOutAThirdVariable() {
    IntVar last = over(1, 2, 3);
    model.post(
        new Occurrences(
            List.of(over(1, 2), over(1, 2), last), List.of(1, 2), model.boolVars("count", 2)));
    assertOnlyItLeaves("flow.occurrences", last, 3);
  }

  @Test
  void twoNodesUseUpTwoSuccessors() {
    IntVar last = over(0, 1, 2);
    model.post(new Circuit(List.of(over(2, 3), over(2, 3), over(0, 1, 4), over(0, 1, 4), last)));
    assertOnlyItLeaves("flow.circuit", last, 0, 1);
  }
}
