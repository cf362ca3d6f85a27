package org.gleis.kernel.basic;

import java.util.LinkedHashSet;
import java.util.Set;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Clause;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Setup;

/** A condition on the distinct literals of a clause in which no variable has both signs. */
abstract class LiteralCondition extends Condition {
  final IntVar[] variables;
  private final int positives;

  LiteralCondition(Clause clause) {
    Set<IntVar> distinct = new LinkedHashSet<>(clause.positive());
    positives = distinct.size();
    distinct.addAll(clause.negative());
    variables = distinct.toArray(new IntVar[0]);
  }

  /** The value that makes a literal true. */
  final int truth(int literal) {
    return literal < positives ? 1 : 0;
  }

  final boolean isFalse(Domains domains, int literal) {
    return literal < positives
        ? domains.max(variables[literal]) == 0
        : domains.min(variables[literal]) == 1;
  }

  final boolean isTrue(Domains domains, int literal) {
    return literal < positives
        ? domains.min(variables[literal]) == 1
        : domains.max(variables[literal]) == 0;
  }

  /** Subscribes to each literal's becoming {@code value}. */
  final void subscribeTo(Setup setup, boolean value) {
    for (int i = 0; i < variables.length; i++) {
      setup.subscribe(variables[i], (i < positives) == value ? Event.MIN : Event.MAX);
    }
  }
}
