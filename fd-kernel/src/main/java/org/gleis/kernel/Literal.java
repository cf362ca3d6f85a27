package org.gleis.kernel;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Relation;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.Variable;

/**
 * A variable compared with a number: a decision of the search, or an assumption.
 *
 * @param variable the variable
 * @param relation how it compares with the value
 * @param value the number
 */
@Stability(Stability.Level.STABLE)
public record Literal(IntVar variable, Relation relation, int value) {
  /** {@code variable = value}. */
  public static Literal eq(IntVar variable, int value) {
    return new Literal(variable, Relation.EQ, value);
  }

  /** {@code variable != value}. */
  public static Literal ne(IntVar variable, int value) {
    return new Literal(variable, Relation.NE, value);
  }

  /** {@code variable <= value}. */
  public static Literal le(IntVar variable, int value) {
    return new Literal(variable, Relation.LE, value);
  }

  /** {@code variable >= value}. */
  public static Literal ge(IntVar variable, int value) {
    return new Literal(variable, Relation.GE, value);
  }

  /** The literal that holds exactly when this one does not. */
  public Literal negated() {
    return new Literal(variable, relation.negated(), value);
  }

  /** Whether it holds in {@code values}. */
  public boolean holds(Assignment values) {
    return relation.test(values.value(variable), value);
  }

  long toAtom(List<Variable> variables) {
    int x = Variable.requireIn(variables, variable);
    return switch (relation) {
      case EQ -> Atom.equal(x, value);
      case NE -> Atom.hole(x, value);
      case GE -> bound(2 * x, value);
      case GT -> bound(2 * x, value + 1L);
      case LE -> bound(2 * x + 1, -(long) value);
      case LT -> bound(2 * x + 1, 1L - value);
    };
  }

  private static long bound(int view, long value) {
    return Atom.bound(view, (int) Math.max(ValueSet.MIN_VALUE, Math.min(Integer.MAX_VALUE, value)));
  }

  static Literal of(long atom, List<Variable> variables) {
    IntVar variable = variables.get(Atom.variable(atom));
    int value = Atom.value(atom);
    return switch (Atom.type(atom)) {
      case Atom.EQUAL -> eq(variable, value);
      case Atom.HOLE -> ne(variable, value);
      default -> (Atom.view(atom) & 1) == 0 ? ge(variable, value) : le(variable, -value);
    };
  }

  @Override
  public String toString() {
    String symbol =
        switch (relation) {
          case EQ -> " = ";
          case NE -> " != ";
          case LT -> " < ";
          case LE -> " <= ";
          case GT -> " > ";
          case GE -> " >= ";
        };
    return variable.name() + symbol + value;
  }
}
