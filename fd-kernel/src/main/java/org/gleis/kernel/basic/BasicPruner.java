package org.gleis.kernel.basic;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.PropagatorProvider;

/** What all providers of the family state about themselves. */
abstract class BasicPruner<C extends Constraint> implements PropagatorProvider<C> {
  private final String id;
  private final Class<C> type;
  private final Priority priority;

  BasicPruner(String name, Class<C> type, Priority priority) {
    this.type = type;
    this.priority = priority;
    id = "basic." + name;
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final Class<C> constraintType() {
    return type;
  }

  @Override
  public final Priority priority() {
    return priority;
  }

  @Override
  public final boolean acceptsReified(C constraint) {
    return !Conditions.TYPES.contains(type);
  }

  /** {@code strength} if no variable but a constant is listed twice, and otherwise no claim. */
  static Consistency unlessAliased(Constraint constraint, Consistency strength) {
    Set<IntVar> seen = new HashSet<>();
    for (IntVar variable : constraint.scope()) {
      if (variable.declared().size() > 1 && !seen.add(variable)) {
        return Consistency.NONE;
      }
    }
    return strength;
  }

  static IntVar[] array(List<IntVar> variables) {
    return variables.toArray(new IntVar[0]);
  }
}
