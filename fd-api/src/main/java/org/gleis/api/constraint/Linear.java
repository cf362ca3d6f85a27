package org.gleis.api.constraint;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.ValueSet;

/**
 * A weighted sum compared with a constant.
 *
 * @param terms the terms of the sum: one for each variable, and none with the coefficient 0
 * @param relation how the sum compares with the constant
 * @param constant the right side
 */
@Stability(Stability.Level.STABLE)
public record Linear(List<Term> terms, Relation relation, long constant) implements Constraint {
  /** The most that the magnitudes of all terms and of the constant may add up to. */
  public static final long MAX_MAGNITUDE = 1L << 61;

  /**
   * One term of a sum.
   *
   * @param coefficient the weight
   * @param variable the variable
   */
  public record Term(long coefficient, IntVar variable) {}

  /** Merges the terms of each variable, and refuses a sum that may pass {@link #MAX_MAGNITUDE}. */
  public Linear {
    Map<IntVar, Term> merged = new LinkedHashMap<>();
    long magnitude = add(0, constant, 1);
    for (Term term : terms) {
      ValueSet values = term.variable.declared();
      int largest = Math.max(1, Math.max(Math.abs(values.min()), Math.abs(values.max())));
      magnitude = add(magnitude, term.coefficient, largest);
      merged.merge(
          term.variable, term, (a, b) -> new Term(a.coefficient + b.coefficient, a.variable));
    }
    merged.values().removeIf(term -> term.coefficient == 0);
    terms = List.copyOf(merged.values());
  }

  private static long add(long magnitude, long factor, int times) {
    long room = (MAX_MAGNITUDE - magnitude) / times;
    if (factor > room || factor < -room) {
      throw new IllegalArgumentException(
          "a linear sum may overflow: with the number " + factor + " its magnitude passes 2^61");
    }
    return magnitude + Math.abs(factor) * times;
  }

  /** The plain sum of {@code variables} compared with {@code constant}. */
  public static Linear sum(List<IntVar> variables, Relation relation, long constant) {
    return new Linear(variables.stream().map(x -> new Term(1, x)).toList(), relation, constant);
  }

  @Override
  public List<IntVar> scope() {
    return terms.stream().map(Term::variable).toList();
  }

  @Override
  public boolean holds(Assignment values) {
    long sum = 0;
    for (Term term : terms) {
      sum += term.coefficient * values.value(term.variable);
    }
    return relation.test(sum, constant);
  }
}
