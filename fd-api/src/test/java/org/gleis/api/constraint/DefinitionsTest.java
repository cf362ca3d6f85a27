package org.gleis.api.constraint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.junit.jupiter.api.Test;

/** The pruners are tested against these definitions, so the definitions are tested by example. */
class DefinitionsTest {
  private record Constant(String name, ValueSet declared) implements IntVar {}

  private static IntVar of(int value) {
    return new Constant("c" + value, ValueSet.of(value));
  }

  private static List<IntVar> list(int... values) {
    return Arrays.stream(values).mapToObj(DefinitionsTest::of).toList();
  }

  private static boolean holds(Constraint constraint) {
    return constraint.holds(x -> x.declared().min());
  }

  @Test
  void theseHold() {
    assertThat(
            List.of(
                new Comparison(of(5), Relation.LT, of(ValueSet.MAX_VALUE), 9),
                Linear.sum(list(2, 2, 3), Relation.EQ, 7),
                new Clause(list(0), list(1, 0)),
                new Element(of(2), list(7, 8), of(8), 1),
                new Table(list(1, 2), List.of(List.of(2, 1), List.of(1, 2))),
                new Reified(of(0), new AllDifferent(list(1, 1))),
                new Reified(of(0), new AllDifferent(list(1, 2)), Reified.Mode.IF_TRUE),
                new Channel(of(9), list(0, 0), 3),
                new Channel(of(4), list(0, 1), 3),
                new Quotient(of(-1), 6, of(-1)),
                new Inverse(list(2, 3, 1), list(2, 0, 1), 0, 1),
                new Extremum(Extremum.Kind.MIN, list(4, -2), of(-2)),
                new Absolute(of(-3), of(3)),
                new Parity(list(1, 1, 0), false),
                new Ordering(List.of(new Task(of(2), of(1)), new Task(of(0), of(2))), list(0))))
        .allMatch(DefinitionsTest::holds);
  }

  @Test
  void theseDoNot() {
    assertThat(
            List.of(
                new Clause(list(), list()),
                new Member(of(1), ValueSet.of()),
                new Element(of(0), list(7, 8), of(7), 1),
                new Table(list(), List.of()),
                new Reified(of(0), new AllDifferent(list(1, 2))),
                new Reified(of(0), new AllDifferent(list(1, 1)), Reified.Mode.IF_FALSE),
                new Channel(of(3), list(0, 0), 3),
                new Inverse(list(1, 2, 0), list(1, 2, 0)),
                new Arithmetic(of(65536), Arithmetic.Operator.TIMES, of(65536), of(0)),
                new Arithmetic(of(0), Arithmetic.Operator.DIV, of(0), of(0)),
                new Arithmetic(of(2), Arithmetic.Operator.POW, of(64), of(0)),
                new Arithmetic(of(0), Arithmetic.Operator.POW, of(-1), of(0)),
                new Parity(list(), true),
                new Ordering(List.of(new Task(of(2), of(1)), new Task(of(0), of(2))), list(1))))
        .noneMatch(DefinitionsTest::holds);
  }

  @Test
  void divisionRoundsTowardsZero() {
    assertThat(Arithmetic.Operator.DIV.apply(-7, 2)).isEqualTo(-3);
    assertThat(Arithmetic.Operator.MOD.apply(-7, 2)).isEqualTo(-1);
    assertThat(Arithmetic.Operator.MOD.apply(7, -2)).isEqualTo(1);
    assertThat(Arithmetic.Operator.POW.apply(0, 0)).isEqualTo(1);
    assertThat(Arithmetic.Operator.POW.apply(-2, 5)).isEqualTo(-32);
    assertThat(Arithmetic.Operator.POW.apply(-1, -3)).isEqualTo(-1);
    assertThat(Arithmetic.Operator.POW.apply(2, -1)).isZero();
  }

  @Test
  void senselessArgumentsAreRefused() {
    assertThatThrownBy(() -> new Clause(list(2), list()))
        .hasMessageContaining("c2 is not a Boolean");
    assertThatThrownBy(() -> new Quotient(of(1), 0, of(1))).hasMessageContaining("not positive");
    assertThatThrownBy(() -> new Table(list(1), List.of(List.of())))
        .hasMessageContaining("0 values in a row");
    assertThatThrownBy(() -> new Extremum(Extremum.Kind.MAX, list(), of(0)))
        .hasMessageContaining("empty");
    assertThatThrownBy(() -> new Element(of(0), list(1, 2), of(1), ValueSet.MAX_VALUE))
        .hasMessageContaining("leave the range");
  }
}
