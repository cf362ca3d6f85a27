package org.gleis.cli.flatzinc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gleis.api.Constraint;
import org.gleis.api.constraint.Circuit;
import org.gleis.api.constraint.Lexicographic;
import org.gleis.api.constraint.Regular;
import org.gleis.api.constraint.ValuePrecedence;

/** The predicates of the library that are about the order of a list. */
final class SequenceGlobals {
  private SequenceGlobals() {}

  static Map<String, Function<Arguments, Constraint>> all() {
    return Map.of(
        "gleis_regular", a -> regular(a.exactly(4)),
        "gleis_circuit",
            a -> new Circuit(a.exactly(3).variables(0), a.integer(1), a.number(2) != 0),
        "gleis_lex",
            a -> new Lexicographic(a.exactly(3).variables(0), a.variables(1), a.number(2) != 0),
        "gleis_value_precede", a -> new ValuePrecedence(a.exactly(2).variables(0), a.integers(1)));
  }

  private static Constraint regular(Arguments a) {
    List<Integer> cells = a.integers(1);
    if (cells.size() % 3 != 0) {
      throw new IllegalArgumentException(cells.size() + " values do not make transitions of 3");
    }
    List<Regular.Transition> transitions = new ArrayList<>();
    for (int at = 0; at < cells.size(); at += 3) {
      transitions.add(new Regular.Transition(cells.get(at), cells.get(at + 1), cells.get(at + 2)));
    }
    return new Regular(a.variables(0), transitions, a.integer(2), a.set(3));
  }
}
