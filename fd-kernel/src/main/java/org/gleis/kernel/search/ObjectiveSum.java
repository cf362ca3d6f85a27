package org.gleis.kernel.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Linear;
import org.gleis.api.constraint.Relation;
import org.gleis.kernel.propagation.Posted;
import org.gleis.kernel.state.IntStack;
import org.gleis.kernel.state.LongStack;
import org.jspecify.annotations.Nullable;

/**
 * A sum that the cost is at least, read off the linear constraints that define it. The cost is the
 * negation of the objective's view.
 *
 * @param views the terms; each is to be as low as it can
 * @param weights the positive weight of each
 * @param constant what is added to them
 */
public record ObjectiveSum(int[] views, long[] weights, long constant) {
  // Leaves room for any regrouping of the terms.
  private static final double LARGEST_MAGNITUDE = 0x1p58;

  /** The sum behind an objective, which is the objective alone if nothing defines it. */
  public static ObjectiveSum of(Formulation formulation, int objectiveView) {
    return new Expansion(formulation, objectiveView).sum();
  }

  /** Substitutes equations for variables, each equation at most once. */
  private static final class Expansion {
    private final Formulation formulation;
    private final IntVar objective;
    private final Map<IntVar, List<Linear>> equations = new HashMap<>();
    private final Set<Linear> used = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<IntVar, Long> terms = new LinkedHashMap<>();
    private final Queue<IntVar> unexpanded = new ArrayDeque<>();
    private long constant;
    private double magnitude;

    Expansion(Formulation formulation, int objectiveView) {
      this.formulation = formulation;
      objective = formulation.variables().get(objectiveView >> 1);
      long sign = (objectiveView & 1) == 1 ? 1 : -1;
      List<Constraint> onObjective = new ArrayList<>();
      for (Posted posted : formulation.constraints()) {
        Linear linear = asLinear(posted.constraint());
        if (linear != null && linear.relation() == Relation.EQ) {
          linear.terms().stream()
              .filter(term -> defines(linear, term))
              .forEach(term -> equationsOf(term.variable()).add(linear));
        }
        if (posted.covers(objectiveView >> 1)) {
          onObjective.add(posted.constraint());
        }
      }
      // An inequality will do if it is all that holds the objective back.
      Linear only = onObjective.size() == 1 ? asLinear(onObjective.get(0)) : null;
      if (only != null
          && coefficient(only, objective) * sign
              == (only.relation() == Relation.LE ? -1 : only.relation() == Relation.GE ? 1 : 2)) {
        equationsOf(objective).add(only);
      }
      add(objective, sign);
    }

    private List<Linear> equationsOf(IntVar x) {
      return equations.computeIfAbsent(x, key -> new ArrayList<>());
    }

    private static @Nullable Linear asLinear(Constraint constraint) {
      if (constraint instanceof Comparison c && c.relation() == Relation.EQ) {
        List<Linear.Term> sides = List.of(new Linear.Term(1, c.x()), new Linear.Term(-1, c.y()));
        return new Linear(sides, Relation.EQ, c.offset());
      }
      return constraint instanceof Linear linear ? linear : null;
    }

    // Where the other terms differ in sign, their bounds would say less than the variable's own.
    private boolean defines(Linear equation, Linear.Term term) {
      return Math.abs(term.coefficient()) == 1
          && (term.variable().equals(objective)
              || equation.terms().stream()
                  .allMatch(
                      other ->
                          other.equals(term)
                              || other.variable().declared().size() == 1
                              || (other.coefficient() > 0) != (term.coefficient() > 0)));
    }

    private static long coefficient(Linear linear, IntVar x) {
      return linear.terms().stream()
          .filter(term -> term.variable().equals(x))
          .mapToLong(Linear.Term::coefficient)
          .sum();
    }

    private void add(IntVar x, long weight) {
      terms.merge(x, weight, Long::sum);
      unexpanded.add(x);
    }

    ObjectiveSum sum() {
      for (IntVar x = unexpanded.poll(); x != null; x = unexpanded.poll()) {
        Optional<Linear> longest =
            equationsOf(x).stream()
                .filter(equation -> !used.contains(equation))
                .max(Comparator.comparingInt(equation -> equation.terms().size()));
        if (longest.isPresent() && terms.containsKey(x) && x.declared().size() > 1) {
          substitute(x, longest.get());
        }
      }
      IntStack views = new IntStack();
      LongStack weights = new LongStack();
      terms.forEach(
          (x, weight) -> {
            if (weight != 0) {
              views.push(2 * formulation.id(x) + (weight > 0 ? 0 : 1));
              weights.push(Math.abs(weight));
            }
          });
      return new ObjectiveSum(views.toArray(), weights.toArray(), constant);
    }

    private void substitute(IntVar x, Linear equation) {
      long factor = terms.getOrDefault(x, 0L) * coefficient(equation, x);
      double size = Math.abs((double) equation.constant());
      for (Linear.Term term : equation.terms()) {
        ValueSet values = term.variable().declared();
        double largest = 1.0 + Math.max(Math.abs(values.min()), Math.abs(values.max()));
        size += Math.abs((double) term.coefficient()) * largest;
      }
      if (magnitude + size * Math.abs((double) factor) > LARGEST_MAGNITUDE) {
        return;
      }
      magnitude += size * Math.abs((double) factor);
      used.add(equation);
      terms.remove(x);
      constant += factor * equation.constant();
      for (Linear.Term term : equation.terms()) {
        if (!term.variable().equals(x)) {
          add(term.variable(), -factor * term.coefficient());
        }
      }
    }
  }
}
