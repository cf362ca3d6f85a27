package org.gleis.kernel.basic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.api.Assignment;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.AllDifferentExcept;
import org.gleis.api.constraint.BinPacking;
import org.gleis.api.constraint.Circuit;
import org.gleis.api.constraint.Linear;
import org.gleis.api.constraint.Occurrences;
import org.gleis.api.constraint.Regular;
import org.gleis.api.constraint.Relation;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solver;
import org.gleis.kernel.config.Pruners;
import org.junit.jupiter.api.Test;

/** What the pruners that claim no consistency remove, and instances too long for the samplers. */
class GlobalPrunersTest {
  private final Model model = new Model();

  private IntVar over(int... values) {
    return model.intVar("x", ValueSet.of(values));
  }

  private Solver without(String disabled) {
    return new Solver(model, Pruners.defaults().with("pruners.disabled", disabled));
  }

  private ValueSet left(String disabled, IntVar x) {
    return without(disabled).propagate().orElseThrow().values(x);
  }

  private void assertOnlyItLeaves(String id, IntVar x, int... values) {
    assertThat(left(id, x)).isEqualTo(x.declared());
    assertThat(left("", x)).isEqualTo(ValueSet.of(values));
  }

  /** Counts with learning, and has each reason checked against one of the solutions. */
  private long countSolutions() {
    Assignment known = new Solver(model).seed(3).solve().solution().orElseThrow();
    return new Solver(model)
        .checkAgainst(known)
        .enumerate(solution -> true)
        .statistics()
        .solutions();
  }

  @Test
  void aChainMayCloseOnlyIfTheOthersMayBeLeftOut() {
    IntVar end = over(0, 2, 3);
    model.post(new Circuit(List.of(over(1), end, over(0, 2, 3), over(0, 2, 3)), 0, true));
    assertThat(left("", end)).isEqualTo(end.declared());
    model.post(new Circuit(List.of(over(1), end, over(0, 2, 3), over(0, 2)), 0, true));
    assertThat(left("basic.circuit-dominators", end)).isEqualTo(ValueSet.of(2, 3));
  }

  @Test
  void noArcLeadsBackToTheOnlyWayIn() {
    IntVar inner = over(0, 2, 4);
    model.post(new Circuit(List.of(over(1, 2), over(0, 2), over(3, 4), inner, over(1, 2, 3))));
    assertOnlyItLeaves("basic.circuit-dominators", inner, 0, 4);
  }

  @Test
  void aSubcircuitLeavesOutWhatARequiredNodeCannotReach() {
    IntVar apart = over(3, 4);
    model.post(
        new Circuit(List.of(over(1, 2), over(0, 1, 2), over(0, 1, 2), apart, over(3, 4)), 0, true));
    assertOnlyItLeaves("basic.circuit-dominators", apart, 3);
  }

  @Test
  void aLongRingWithTwoDetoursHasFourCircuits() {
    List<IntVar> next = new ArrayList<>();
    for (int node = 0; node < 130; node++) {
      // The nodes 63 and 64 may be visited in either order, and so may 127 and 128.
      next.add(
          switch (node % 64) {
            case 62 -> over(node + 1, node + 2, node - 5);
            case 63 -> over(node + 1, node + 2);
            case 0 -> node == 0 ? over(1) : over(node + 1, node - 1);
            default -> over((node + 1) % 130, Math.max(0, node - 7));
          });
    }
    model.post(new Circuit(next));
    assertThat(countSolutions()).isEqualTo(4);
  }

  @Test
  void anAutomatonWithManyStatesAddsUpItsLetters() {
    List<Regular.Transition> sums = new ArrayList<>();
    for (int sum = 0; sum < 200; sum++) {
      for (int letter : new int[] {1, 2, 70, 71}) {
        sums.add(new Regular.Transition(sum, letter, sum + letter));
      }
    }
    List<IntVar> word = model.intVars("x", 5, 0, 80);
    model.post(new Regular(word, sums, 0, ValueSet.of(145)));
    model.post(word.get(0), Relation.NE, word.get(4));
    // Two large letters and two that are one up: 10 times 10 words, of which 16 end as they begin.
    assertThat(countSolutions()).isEqualTo(100 - 16);
  }

  @Test
  void anItemGoesWhereItFitsAndWhereItIsNeeded() {
    IntVar heavy = over(0, 1, 2);
    IntVar light = over(0, 1, 2);
    List<IntVar> loads =
        List.of(model.intVar("a", 0, 8), model.intVar("b", 0, 9), model.intVar("c", 7, 9));
    model.post(new BinPacking(List.of(over(0), heavy, light), List.of(4, 5, 3), loads));
    assertOnlyItLeaves("basic.bin-packing", light, 2);
    assertThat(left("", loads.get(1))).isEqualTo(ValueSet.of(0));
  }

  @Test
  void aLoadIsTheWeightOfSomeItems() {
    IntVar load = model.intVar("a", 1, 199);
    model.post(
        new BinPacking(
            model.intVars("x", 3, 0, 1),
            List.of(60, 70, 100),
            List.of(load, model.intVar("b", 0, 300))));
    assertThat(left("basic.bin-packing-sums", load)).isEqualTo(load.declared());
    assertThat(left("", load)).isEqualTo(ValueSet.range(60, 170));
  }

  @Test
  void roomThatNoItemFitsIsLost() {
    // The weights are 29 of 30, but no 4 joins a 7.
    model.post(
        new BinPacking(
            model.intVars("x", 6, 0, 2),
            List.of(7, 7, 4, 4, 4, 3),
            model.intVars("load", 3, 0, 10)));
    assertThat(without("basic.bin-packing-sums").propagate()).isEmpty();
    assertThat(without("basic.bin-packing-*").propagate()).isPresent();
  }

  @Test
  void theCountsAddUpToTheVariables() {
    IntVar twos = model.intVar("twos", 0, 4);
    model.post(
        new Occurrences(model.intVars("x", 4, 1, 2), List.of(1, 2), List.of(over(1, 2), twos)));
    assertOnlyItLeaves("basic.occurrences", twos, 2, 3);
  }

  @Test
  void theMagicSequenceOfSeventyIsUnique() {
    List<IntVar> x = model.intVars("x", 70, 0, 69);
    model.post(new Occurrences(x, IntStream.range(0, 70).boxed().toList(), x));
    model.post(
        new Linear(
            IntStream.range(0, 70).mapToObj(i -> new Linear.Term(i, x.get(i))).toList(),
            Relation.EQ,
            70));
    assertThat(countSolutions()).isOne();
  }

  @Test
  void aFixedValueGoesFromTheOthersUnlessItIsExempt() {
    IntVar last = over(0, 1, 2);
    model.post(new AllDifferentExcept(List.of(over(0), over(1), last), ValueSet.of(0)));
    assertOnlyItLeaves("basic.alldifferent-except", last, 0, 2);
  }
}
