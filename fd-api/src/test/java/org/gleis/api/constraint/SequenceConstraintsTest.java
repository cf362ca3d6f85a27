package org.gleis.api.constraint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The definitions, held to counts that are known from combinatorics. */
class SequenceConstraintsTest {
  private record Variable(String name, ValueSet declared) implements IntVar {}

  private static List<IntVar> variables(String name, int count, int min, int max) {
    return IntStream.range(0, count)
        .<IntVar>mapToObj(i -> new Variable(name + i, ValueSet.range(min, max)))
        .toList();
  }

  private static long solutions(Constraint constraint) {
    return solutions(constraint, constraint.scope().stream().distinct().toList(), new HashMap<>());
  }

  private static long solutions(
      Constraint constraint, List<IntVar> open, Map<IntVar, Integer> values) {
    if (open.isEmpty()) {
      return constraint.holds(values::get) ? 1 : 0;
    }
    long count = 0;
    for (int value : open.get(0).declared().stream().toArray()) {
      values.put(open.get(0), value);
      count += solutions(constraint, open.subList(1, open.size()), values);
    }
    return count;
  }

  @Test
  void wordsWithNoTwoOnesInARowAreCountedByFibonacci() {
    List<Regular.Transition> steps =
        List.of(
            new Regular.Transition(7, 0, 7),
            new Regular.Transition(7, 1, -1),
            new Regular.Transition(-1, 0, 7));
    assertThat(solutions(new Regular(variables("x", 6, 0, 2), steps, 7, ValueSet.of(7, -1))))
        .isEqualTo(21);
    assertThat(solutions(new Regular(List.of(), steps, 7, ValueSet.of(7)))).isOne();
    assertThat(solutions(new Regular(List.of(), steps, 7, ValueSet.of(-1)))).isZero();
  }

  @Test
  void anAutomatonMayGuess() {
    List<Regular.Transition> endsInOne =
        List.of(
            new Regular.Transition(0, 0, 0),
            new Regular.Transition(0, 1, 0),
            new Regular.Transition(0, 1, 1));
    assertThat(solutions(new Regular(variables("x", 4, 0, 1), endsInOne, 0, ValueSet.of(1))))
        .isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 1", "1, 0, 1", "2, 1, 2", "3, 2, 6", "4, 6, 21", "5, 24, 85"})
  void countsCycles(int nodes, int circuits, int subcircuits) {
    List<IntVar> next = variables("x", nodes, 2, 3 + nodes);
    assertThat(solutions(new Circuit(next, 3, false))).isEqualTo(circuits);
    assertThat(solutions(new Circuit(next, 3, true))).isEqualTo(subcircuits);
  }

  @Test
  void ordersListsAsADictionaryDoes() {
    List<IntVar> x = variables("x", 2, 0, 1);
    List<IntVar> y = variables("y", 2, 0, 1);
    assertThat(solutions(new Lexicographic(x, y, true))).isEqualTo(6);
    assertThat(solutions(new Lexicographic(x, y, false))).isEqualTo(10);
    assertThat(solutions(new Lexicographic(x.subList(0, 1), y, true))).isEqualTo(6);
    assertThat(solutions(new Lexicographic(x, y.subList(0, 1), false))).isEqualTo(2);
  }

  @Test
  void aChainLeavesOneLabellingOfEachPartition() {
    assertThat(solutions(new ValuePrecedence(variables("x", 4, 0, 3), List.of(2, 0, 3, 1))))
        .isEqualTo(15);
    assertThat(solutions(new ValuePrecedence(variables("x", 2, 0, 2), List.of(1, 2)))).isEqualTo(5);
  }

  @Test
  void exemptValuesMayRepeat() {
    assertThat(solutions(new AllDifferentExcept(variables("x", 3, 0, 3), ValueSet.of(0))))
        .isEqualTo(34);
  }

  @Test
  void fourNumbersCountThemselvesInTwoWays() {
    List<IntVar> x = variables("x", 4, 0, 4);
    assertThat(solutions(new Occurrences(x, List.of(0, 1, 2, 3), x))).isEqualTo(2);
  }

  @Test
  void everyItemGoesIntoABin() {
    assertThat(
            solutions(
                new BinPacking(
                    variables("x", 3, 0, 3), List.of(3, 2, 1), variables("load", 2, 0, 4), 1)))
        .isEqualTo(4);
  }

  @Test
  void refusesWhatHasNoMeaning() {
    List<IntVar> x = variables("x", 2, 0, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Occurrences(x, List.of(1, 1), x))
        .withMessage("the value 1 is listed twice");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new ValuePrecedence(x, List.of(1, 0, 1)))
        .withMessage("the value 1 is listed twice");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new BinPacking(x, List.of(1, -2), x))
        .withMessage("the weight -2 is negative");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new BinPacking(x, List.of(1), x))
        .withMessage("there are 2 items but 1 weights");
  }
}
