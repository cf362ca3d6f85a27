package org.gleis.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Clause;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Reified;
import org.gleis.api.constraint.Relation;

/**
 * A small random model whose cost is a nested sum, under long sums, clauses and reified literals.
 */
final class CostModel {
  final RandomModel random;
  final Model model;
  final List<IntVar> decisions = new ArrayList<>();
  final IntVar objective;
  final boolean minimises;
  final List<Literal> assumptions;
  // The best value under the assumptions, by brute force.
  final OptionalInt optimum;

  CostModel(long seed) {
    random = new RandomModel(seed);
    model = random.model;
    int scale = random.pick(List.of(1, 1, 40));
    for (int i = 0; i < 10; i++) {
      decisions.add(
          i < 8 ? model.boolVar("b" + i) : random.variable(ValueSet.of(-scale, 0, 1, 2 * scale)));
    }
    for (int left = random.between(3, 9); left > 0; left--) {
      Constraint constraint = constraint();
      model.post(
          random.between(0, 2) > 0
              ? constraint
              : new Reified(bool(), constraint, random.pick(List.of(Reified.Mode.values()))));
    }
    assumptions =
        Stream.generate(random::literal).limit(random.between(-2, 1) > 0 ? 1 : 0).toList();
    Set<List<Integer>> solutions = random.solutions();

    minimises = random.flip();
    int[] weights = random.random.ints(decisions.size(), -1, 6).toArray();
    int sign = minimises ? 1 : -1;
    Sum inner = Sum.of();
    Sum outer = Sum.of().plus(7);
    for (int i = 0; i < weights.length; i++) {
      if (i < 3) {
        inner = inner.plus(weights[i], decisions.get(i));
      } else {
        outer = outer.plus(weights[i], decisions.get(i));
      }
    }
    Sum cost = outer.plus(2, model.intVar("inner", inner)).times(sign);
    objective = model.intVar("cost", -2000, 2000);
    Relation loose = minimises ? Relation.LE : Relation.GE;
    model.post(cost.minus(objective).is(random.between(0, 3) > 0 ? Relation.EQ : loose, 0));
    List<IntVar> variables = model.variables();
    optimum =
        solutions.stream()
            .filter(
                values ->
                    assumptions.stream()
                        .allMatch(literal -> literal.holds(x -> values.get(variables.indexOf(x)))))
            .mapToInt(
                values ->
                    7
                        + IntStream.range(0, weights.length)
                            .map(i -> (i < 3 ? 2 : 1) * weights[i] * values.get(i))
                            .sum())
            .sorted()
            .map(least -> sign * least)
            .findFirst();
  }

  private IntVar bool() {
    return decisions.get(random.between(0, 7));
  }

  private Constraint constraint() {
    Relation relation = random.pick(List.of(Relation.values()));
    Sum sum = Sum.of();
    for (IntVar x : decisions) {
      sum = sum.plus(random.pick(List.of(-2, 1, 1, 2, 3)), x);
    }
    IntVar wide = decisions.get(random.between(8, 9));
    return switch (random.between(0, 6)) {
      case 0, 1 -> sum.is(relation, random.between(2, 7));
      case 2 -> new Reified(bool(), Sum.of().plus(random.between(-3, 3), wide).is(relation, 2));
      case 3 -> new Reified(bool(), new Comparison(model.constant(1), relation, wide, -1));
      case 4 -> Sum.of(bool(), bool()).minus(bool()).is(relation, 1);
      default -> new Clause(List.of(bool(), bool()), random.flip() ? List.of() : List.of(bool()));
    };
  }

  Goal goal() {
    return new Goal(
        assumptions, 2 * model.variables().indexOf(objective) + (minimises ? 1 : 0), null);
  }

  Result optimise(Solver solver) {
    return minimises
        ? solver.minimize(objective, assumptions)
        : solver.maximize(objective, assumptions);
  }

  /** Whether values satisfy all constraints and assumptions. */
  boolean admits(Assignment values) {
    return model.constraints().stream().allMatch(constraint -> constraint.holds(values))
        && assumptions.stream().allMatch(literal -> literal.holds(values));
  }
}
