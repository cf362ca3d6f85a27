package org.gleis.kernel.state;

import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;

/** A variable with its position in its model. */
public final class Variable implements IntVar {
  private final int id;
  private final String name;
  private final ValueSet declared;

  public Variable(int id, String name, ValueSet declared) {
    this.id = id;
    this.name = name;
    this.declared = declared;
  }

  /** The position of {@code variable} in {@code variables}, or -1 if it is a stranger. */
  public static int idIn(List<Variable> variables, IntVar variable) {
    return variable instanceof Variable own
            && own.id < variables.size()
            && variables.get(own.id) == own
        ? own.id
        : -1;
  }

  /** The position of {@code variable} in {@code variables}; a stranger is refused. */
  public static int requireIn(List<Variable> variables, IntVar variable) {
    int id = idIn(variables, variable);
    if (id < 0) {
      throw new IllegalArgumentException(
          "the variable "
              + variable.name()
              + " belongs to another model, or is newer than the solver");
    }
    return id;
  }

  public int id() {
    return id;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public ValueSet declared() {
    return declared;
  }

  @Override
  public String toString() {
    return name;
  }
}
