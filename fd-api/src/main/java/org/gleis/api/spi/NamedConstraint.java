package org.gleis.api.spi;

import java.util.List;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/** Lets a file use a plugin's constraint by name. Found by {@link java.util.ServiceLoader}. */
@Stability(Stability.Level.STABLE)
public interface NamedConstraint {
  /** A unique name of lower-case letters, digits and underscores. */
  String name();

  /** Its parameters, in the order that formats without names for them use. */
  List<Parameter> parameters();

  /**
   * Makes the constraint.
   *
   * @throws IllegalArgumentException with a message for the user, if the arguments make no sense
   */
  Constraint create(Arguments arguments);

  /**
   * One parameter.
   *
   * @param name what a file calls it
   * @param kind what it takes
   */
  record Parameter(String name, Kind kind) {}

  /** What a parameter takes. */
  enum Kind {
    /** One variable. */
    VARIABLE,
    /** A list of variables. */
    VARIABLES,
    /** One number. */
    INTEGER,
    /** A list of numbers. */
    INTEGERS
  }

  /** The values that a file gave for the parameters. */
  @Stability(Stability.Level.STABLE_FOR_CALLERS)
  interface Arguments {
    /** The argument of a {@link Kind#VARIABLES} parameter. */
    List<IntVar> variables(String parameter);

    /** The argument of an {@link Kind#INTEGERS} parameter. */
    List<Integer> integers(String parameter);

    /** The argument of a {@link Kind#VARIABLE} parameter. */
    default IntVar variable(String parameter) {
      return variables(parameter).get(0);
    }

    /** The argument of an {@link Kind#INTEGER} parameter. */
    default int integer(String parameter) {
      return integers(parameter).get(0);
    }
  }
}
