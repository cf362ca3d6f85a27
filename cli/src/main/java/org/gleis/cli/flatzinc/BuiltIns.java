package org.gleis.cli.flatzinc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Absolute;
import org.gleis.api.constraint.Arithmetic;
import org.gleis.api.constraint.Clause;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Element;
import org.gleis.api.constraint.Extremum;
import org.gleis.api.constraint.Linear;
import org.gleis.api.constraint.Member;
import org.gleis.api.constraint.Parity;
import org.gleis.api.constraint.Relation;

/** FlatZinc's integer and Boolean built-ins that are one constraint each. */
final class BuiltIns {
  private final Map<String, Function<Arguments, Constraint>> byName = new HashMap<>();

  private BuiltIns() {}

  static Map<String, Function<Arguments, Constraint>> all() {
    BuiltIns table = new BuiltIns();
    table.addComparisons();
    table.addArithmetic();
    table.addArrays();
    return table.byName;
  }

  private void add(String name, int arity, Function<Arguments, Constraint> meaning) {
    byName.put(name, arguments -> meaning.apply(arguments.exactly(arity)));
  }

  private void addComparisons() {
    for (Relation relation : Relation.values()) {
      String suffix = relation.name().toLowerCase(Locale.ROOT);
      for (String type : List.of("int_", "bool_")) {
        add(type + suffix, 2, a -> new Comparison(a.variable(0), relation, a.variable(1)));
        add(type + "lin_" + suffix, 3, a -> linear(a, relation));
      }
    }
    add("bool2int", 2, a -> new Comparison(a.variable(0), Relation.EQ, a.variable(1)));
    for (String name : List.of("bool_not", "bool_xor")) {
      add(name, 2, a -> new Comparison(a.variable(0), Relation.NE, a.variable(1)));
    }
    add("bool_clause", 2, a -> new Clause(a.variables(0), a.variables(1)));
    add("set_in", 2, a -> new Member(a.variable(0), a.set(1)));
  }

  private void addArithmetic() {
    for (Arithmetic.Operator operator : Arithmetic.Operator.values()) {
      add(
          "int_" + operator.name().toLowerCase(Locale.ROOT),
          3,
          a -> new Arithmetic(a.variable(0), operator, a.variable(1), a.variable(2)));
    }
    byName.put("int_pow_fixed", byName.get("int_pow"));
    add("int_abs", 2, a -> new Absolute(a.variable(0), a.variable(1)));
    add("int_plus", 3, a -> linear(new long[] {1, 1, -1}, a.terms(), Relation.EQ, 0, a.scope()));
    for (Extremum.Kind kind : Extremum.Kind.values()) {
      String name = kind.name().toLowerCase(Locale.ROOT);
      add(
          "int_" + name,
          3,
          a -> new Extremum(kind, List.of(a.variable(0), a.variable(1)), a.variable(2)));
      add("array_int_" + name + "imum", 2, a -> new Extremum(kind, a.variables(1), a.variable(0)));
    }
  }

  private void addArrays() {
    for (String type : List.of("int", "bool", "var_int", "var_bool")) {
      add(
          "array_" + type + "_element",
          3,
          a -> new Element(a.variable(0), a.variables(1), a.variable(2), 1));
    }
    add("array_bool_xor", 1, a -> new Parity(a.variables(0), true));
  }

  /** The right side of {@code bool_lin_eq} may be a variable. */
  private static Constraint linear(Arguments a, Relation relation) {
    int length = a.commonLength(0, 1);
    if (a.terms().get(2) instanceof Term.Constant constant) {
      return linear(a.numbers(0), a.array(1), relation, constant.value(), a.scope());
    }
    long[] weights = Arrays.copyOf(a.numbers(0), length + 1);
    weights[length] = -1;
    List<Term> terms = new ArrayList<>(a.array(1));
    terms.add(a.terms().get(2));
    return linear(weights, terms, relation, 0, a.scope());
  }

  private static Constraint linear(
      long[] weights, List<Term> items, Relation relation, long constant, Variables scope) {
    List<Linear.Term> terms = new ArrayList<>(weights.length);
    for (int i = 0; i < weights.length; i++) {
      terms.add(new Linear.Term(weights[i], scope.of(items.get(i))));
    }
    // A difference of two variables is what most scheduling models are made of.
    if (weights.length == 2
        && Math.abs(weights[0]) == 1
        && weights[1] == -weights[0]
        && TermParser.fits(constant)) {
      int plus = weights[0] == 1 ? 0 : 1;
      IntVar subtracted = terms.get(1 - plus).variable();
      return new Comparison(terms.get(plus).variable(), relation, subtracted, (int) constant);
    }
    return new Linear(terms, relation, constant);
  }
}
