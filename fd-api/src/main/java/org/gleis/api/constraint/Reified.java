package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * Ties any constraint to a Boolean. The constraint's own pruners run once it has to hold, and the
 * Boolean loses that value as soon as they would fail.
 *
 * @param control the Boolean
 * @param constraint the constraint, which is not posted by itself
 * @param mode how the two are tied
 */
@Stability(Stability.Level.STABLE)
public record Reified(IntVar control, Constraint constraint, Mode mode) implements Constraint {
  /** How a Boolean is tied to a constraint. */
  public enum Mode {
    /** The Boolean is 1 exactly when the constraint holds. */
    EQUIVALENT,
    /** The constraint holds if the Boolean is 1. */
    IF_TRUE,
    /** The constraint holds if the Boolean is 0. */
    IF_FALSE
  }

  /** Refuses a control that is not a Boolean. */
  public Reified {
    Arguments.requireBoolean(control);
  }

  /** The equivalence. */
  public Reified(IntVar control, Constraint constraint) {
    this(control, constraint, Mode.EQUIVALENT);
  }

  @Override
  public List<IntVar> scope() {
    return Arguments.joined(List.of(control), constraint.scope());
  }

  @Override
  public boolean holds(Assignment values) {
    boolean set = values.value(control) == 1;
    return switch (mode) {
      case EQUIVALENT -> set == constraint.holds(values);
      case IF_TRUE -> !set || constraint.holds(values);
      case IF_FALSE -> set || constraint.holds(values);
    };
  }
}
