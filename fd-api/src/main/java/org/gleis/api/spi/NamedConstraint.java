package org.gleis.api.spi;

import java.util.List;
import java.util.Objects;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.ValueSet;

/**
 * Lets a file use a plugin's constraint by name. Found by {@link java.util.ServiceLoader}. It
 * implements either {@link #create} or {@link #build}; a host calls only the latter.
 */
@Stability(Stability.Level.STABLE)
public interface NamedConstraint {
  /** A unique name of lower-case letters, digits and underscores. */
  String name();

  /** Its parameters, in the order that formats without names for them use. */
  List<Parameter> parameters();

  /**
   * Makes the constraint, where it is a single one over the arguments.
   *
   * @throws IllegalArgumentException with a message for the user, if the arguments make no sense
   */
  default Constraint create(Arguments arguments) {
    throw new UnsupportedOperationException(name() + " does not implement create(); call build()");
  }

  /**
   * States the constraint in any number of parts, over the arguments and helper variables.
   *
   * @throws IllegalArgumentException with a message for the user, if the arguments make no sense
   */
  default void build(Arguments arguments, Builder builder) {
    builder.require(Objects.requireNonNull(create(arguments), "create() is null"));
  }

  /**
   * Takes the parts of one use of a named constraint. That use holds if some values of the helper
   * variables satisfy all parts. Not to be kept.
   */
  @Stability(Stability.Level.STABLE_FOR_CALLERS)
  interface Builder {
    /** A new helper variable. */
    IntVar variable(String name, ValueSet values);

    /** A new helper variable from {@code min} to {@code max}, both included. */
    default IntVar variable(String name, int min, int max) {
      return variable(name, ValueSet.range(min, max));
    }

    /** A variable whose only value is {@code value}. */
    default IntVar constant(int value) {
      return variable(Integer.toString(value), value, value);
    }

    /**
     * Adds a part that gives helper variables their values, and is enforced even where the named
     * constraint is reified or soft. Whatever values the arguments take, the definitions together
     * have to allow exactly one value of each helper variable that they mention.
     */
    void define(Constraint definition);

    /** Adds a part that has to hold only where the named constraint does. */
    void require(Constraint requirement);
  }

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
