package org.gleis.kernel.basic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Clause;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Linear;
import org.gleis.api.constraint.Member;
import org.gleis.api.constraint.Relation;
import org.gleis.api.spi.Setup;

/** Chooses the condition for a constraint or for its negation. */
final class Conditions {
  /** The constraints whose conditions prune, which {@code basic.reified} therefore looks after. */
  static final Set<Class<?>> TYPES =
      Set.of(Comparison.class, Linear.class, Member.class, Clause.class);

  private Conditions() {}

  static Condition of(Constraint constraint, boolean wanted, Setup setup) {
    if (constraint instanceof Comparison c) {
      return compare(c.x(), wanted ? c.relation() : c.relation().negated(), c.y(), c.offset());
    }
    if (constraint instanceof Linear c) {
      return sum(c.terms(), wanted ? c.relation() : c.relation().negated(), c.constant(), setup);
    }
    if (constraint instanceof Member c) {
      return new InSet(c.variable(), wanted ? c.allowed() : c.allowed().complement());
    }
    if (constraint instanceof Clause c) {
      if (!Collections.disjoint(new HashSet<>(c.positive()), c.negative())) {
        return new Truth(wanted);
      }
      return wanted ? new AnyLiteral(c) : new NoLiteral(c);
    }
    return new ByDefinition(constraint, wanted);
  }

  static Condition compare(IntVar x, Relation relation, IntVar y, long offset) {
    if (x.equals(y)) {
      return new Truth(relation.test(0, offset));
    }
    return switch (relation) {
      case EQ -> new Equal(x, y, offset);
      case NE -> new NotEqual(x, y, offset);
      case LE -> new LessOrEqual(x, y, offset);
      case LT -> new LessOrEqual(x, y, offset - 1);
      case GE -> new LessOrEqual(y, x, -offset);
      case GT -> new LessOrEqual(y, x, -offset - 1);
    };
  }

  // Constants move to the right side. Dividing by the common factor lets 2x - 2y = 1 fail at once.
  private static Condition sum(
      List<Linear.Term> terms, Relation relation, long constant, Setup setup) {
    long sign = relation == Relation.GE || relation == Relation.GT ? -1 : 1;
    long right = sign * constant - (relation == Relation.LT || relation == Relation.GT ? 1 : 0);
    List<Linear.Term> open = new ArrayList<>(terms.size());
    long factor = 0;
    for (Linear.Term term : terms) {
      if (term.variable().declared().size() == 1) {
        right -= sign * term.coefficient() * term.variable().declared().min();
      } else {
        open.add(term);
        factor = gcd(factor, Math.abs(term.coefficient()));
      }
    }
    Relation reduced = relation == Relation.EQ || relation == Relation.NE ? relation : Relation.LE;
    if (open.isEmpty()) {
      return new Truth(reduced.test(0, right));
    }
    if (reduced != Relation.LE && right % factor != 0) {
      return new Truth(reduced == Relation.NE);
    }
    IntVar[] variables = new IntVar[open.size()];
    long[] weights = new long[open.size()];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = open.get(i).variable();
      weights[i] = sign * open.get(i).coefficient() / factor;
    }
    return reducedSum(variables, weights, reduced, Math.floorDiv(right, factor), setup);
  }

  private static Condition reducedSum(
      IntVar[] variables, long[] weights, Relation relation, long right, Setup setup) {
    if (variables.length == 2 && weights[0] == -weights[1]) {
      int plus = weights[0] > 0 ? 0 : 1;
      return compare(variables[plus], relation, variables[1 - plus], right);
    }
    return switch (relation) {
      case EQ -> new SumEqual(variables, weights, right, setup);
      case NE -> new SumNotEqual(variables, weights, right);
      default -> SumAtMost.create(variables, weights, right, setup);
    };
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
