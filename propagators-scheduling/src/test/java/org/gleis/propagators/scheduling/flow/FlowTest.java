package org.gleis.propagators.scheduling.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Cardinality;
import org.gleis.api.constraint.Cardinality.Count;
import org.gleis.api.spi.DomainView;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Statistics;
import org.gleis.kernel.Strategy;
import org.gleis.kernel.ValueOrder;
import org.gleis.kernel.VariableOrder;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.conformance.Conformance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowTest {
  private static final int FAR = 100_000_000;

  private final Model model = new Model();

  @Test
  void allDifferentConforms() {
    assertThat(Conformance.of(new AllDifferentPruner()).verify().reasons()).isPositive();
  }

  @Test
  void cardinalityConforms() {
    assertThat(Conformance.of(new CardinalityPruner()).instances(600).verify().reasons())
        .isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, FAR})
  void cardinalityConformsWhereItsBoundsAreTight(int step) {
    Conformance.of(new CardinalityPruner())
        .samples(
            sampler -> {
              List<IntVar> variables = new ArrayList<>();
              List<Count> counts = new ArrayList<>();
              for (int i = 0; i < 6; i++) {
                variables.add(
                    sampler.variable(
                        ValueSet.of(
                            IntStream.range(0, 3)
                                .map(k -> step * sampler.between(0, 4))
                                .toArray())));
              }
              for (int value = 0; value < 4; value++) {
                counts.add(new Count(step * value, sampler.between(0, 1), sampler.between(1, 2)));
              }
              return new Cardinality(variables, counts);
            })
        .instances(100)
        .verify();
  }

  /** Domain consistency is one fixpoint, so both algorithms have to walk the same tree. */
  @Test
  void narrowAndWideValuesGiveTheSameSearch() {
    List<Long> narrow = searchLatinSquare(1, false);
    assertThat(narrow).allMatch(count -> count > 0);
    assertThat(searchLatinSquare(FAR, false)).isEqualTo(narrow);
    assertThat(searchLatinSquare(1, true)).isEqualTo(narrow);
    assertThat(searchLatinSquare(FAR, true)).isEqualTo(narrow);
  }

  private static List<Long> searchLatinSquare(int step, boolean byCardinality) {
    int order = 9;
    SplittableRandom random = new SplittableRandom(1);
    Model square = new Model();
    List<IntVar> cells = new ArrayList<>();
    for (int cell = 0; cell < order * order; cell++) {
      IntStream values =
          IntStream.concat(IntStream.of((cell / order + cell) % order), random.ints(8, 0, order));
      cells.add(square.intVar("cell", ValueSet.of(values.map(value -> value * step).toArray())));
    }
    List<Count> once =
        IntStream.range(0, order).mapToObj(value -> new Count(value * step, 1, 1)).toList();
    for (int i = 0; i < order; i++) {
      int column = i;
      for (List<IntVar> line :
          List.of(
              cells.subList(i * order, (i + 1) * order),
              IntStream.range(0, order)
                  .mapToObj(row -> cells.get(row * order + column))
                  .toList())) {
        square.post(byCardinality ? new Cardinality(line, once) : new AllDifferent(line));
      }
    }

    Statistics statistics =
        new Solver(square, Pruners.defaults().without("basic.*"))
            .learning(false)
            .strategy(Strategy.of(cells, VariableOrder.SMALLEST_DOMAIN, ValueOrder.MIN))
            .nodeLimit(1500)
            .enumerate(solution -> true)
            .statistics();
    return List.of(statistics.solutions(), statistics.nodes(), statistics.deadEnds());
  }

  private void assertOnlyFlowLeaves(IntVar variable, int... values) {
    assertThat(
            new Solver(model, Pruners.defaults().without("flow.*"))
                .propagate()
                .orElseThrow()
                .values(variable))
        .isEqualTo(variable.declared());
    assertThat(new Solver(model).propagate().orElseThrow().values(variable))
        .isEqualTo(ValueSet.of(values));
  }

  @Test
  void allDifferentFindsAHallSet() {
    IntVar z = model.intVar("z", 1, 4);
    model.allDifferent(
        List.of(model.intVar("x", ValueSet.of(1, 3)), model.intVar("y", ValueSet.of(1, 3)), z));
    assertOnlyFlowLeaves(z, 2, 4);
  }

  @Test
  void allDifferentTakesAHallSetFromTheWidestDomain() {
    IntVar z = model.intVar("z", ValueSet.MIN_VALUE, ValueSet.MAX_VALUE);
    model.allDifferent(
        List.of(model.intVar("x", ValueSet.of(1, FAR)), model.intVar("y", ValueSet.of(1, FAR)), z));
    assertThat(new Solver(model).propagate().orElseThrow().values(z))
        .isEqualTo(ValueSet.of(1, FAR).complement());
  }

  @Test
  void cardinalityKeepsAVariableForTheValuesThatNeedIt() {
    List<IntVar> variables = new ArrayList<>(model.intVars("x", 2, 1, 3));
    variables.add(model.intVar("y", 3, 4));
    model.post(new Cardinality(variables, List.of(new Count(1, 1, 2), new Count(2, 1, 2))));
    assertOnlyFlowLeaves(variables.get(0), 1, 2);
  }

  @Test
  void aValueThatIsListedTwiceIsCountedOnce() {
    model.post(
        new Cardinality(
            List.of(model.boolVar("x")), List.of(new Count(1, 0, 1), new Count(1, 0, 1))));
    assertThat(new Solver(model).enumerate(solution -> true).statistics().solutions()).isEqualTo(2);
  }

  @Test
  void aVariableThatIsListedTwiceCannotDiffer() {
    IntVar x = model.intVar("x", 0, 2);
    model.allDifferent(List.of(x, model.intVar("y", 0, 2), x));
    assertThat(new Solver(model, Pruners.defaults().without("basic.*")).propagate()).isEmpty();
  }

  @Test
  void valuesFarApartAreLeftAlone() {
    List<IntVar> variables =
        List.of(
            model.constant(0),
            model.constant(602_499_212),
            model.intVar(
                "x",
                ValueSet.of(
                    -1_578_598_400,
                    -1_578_598_398,
                    -1_578_598_396,
                    -1_578_598_395,
                    -1_578_598_394)));
    model.allDifferent(variables);
    DomainView domains = new Solver(model).propagate().orElseThrow();
    assertThat(variables).allMatch(x -> domains.values(x).equals(x.declared()));
  }
}
