package org.gleis.kernel;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Clause;
import org.gleis.api.constraint.Reified;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.kernel.config.PrunerFault;

/**
 * One use of a {@link NamedConstraint} in a model. Its helper variables and their definitions are
 * in the model already; its requirements are yet to be posted or reified.
 */
@Stability(Stability.Level.STABLE)
public final class Expansion {
  private final Model model;
  private final String name;
  private final List<Constraint> requirements = new ArrayList<>();
  // The helper variables that no definition mentions.
  private final Set<IntVar> free = new LinkedHashSet<>();

  private Expansion(Model model, String name) {
    this.model = model;
    this.name = name;
  }

  /**
   * Has {@code named} build its parts in {@code model}.
   *
   * @throws IllegalArgumentException with the plugin's message, if it refuses the arguments
   * @throws PrunerFault if it throws anything else
   */
  public static Expansion of(
      NamedConstraint named, NamedConstraint.Arguments arguments, Model model) {
    try {
      Expansion expansion = new Expansion(model, named.name());
      named.build(arguments, expansion.new Collector());
      return expansion;
    } catch (IllegalArgumentException messageForTheUser) {
      throw messageForTheUser;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PrunerFault.threw(named.getClass(), e);
    }
  }

  /** The constraints that together say that it holds. */
  public List<Constraint> requirements() {
    return List.copyOf(requirements);
  }

  /** Demands that it hold. */
  public void post() {
    requirements.forEach(model::post);
  }

  /**
   * Ties it to a Boolean.
   *
   * @throws IllegalArgumentException if an equivalence is asked for, and a helper variable has no
   *     definition: the negation would have to hold for all of its values
   */
  public void reify(IntVar control, Reified.Mode mode) {
    boolean negated = mode == Reified.Mode.EQUIVALENT && control.declared().contains(0);
    if (negated && !free.isEmpty()) {
      throw new IllegalArgumentException(
          "%s cannot be negated, because its helper variable %s has no definition"
              .formatted(name, free.iterator().next().name()));
    }
    if (!negated || requirements.size() == 1) {
      requirements.forEach(part -> model.post(new Reified(control, part, mode)));
    } else {
      List<IntVar> parts = requirements.stream().map(part -> model.reify(name, part)).toList();
      parts.forEach(part -> model.post(new Clause(List.of(part), List.of(control))));
      model.post(new Clause(List.of(control), parts));
    }
  }

  private final class Collector implements NamedConstraint.Builder {
    @Override
    public IntVar variable(String helper, ValueSet values) {
      IntVar variable = model.intVar(name + "." + helper, values);
      if (values.size() > 1) {
        free.add(variable);
      }
      return variable;
    }

    @Override
    public void define(Constraint definition) {
      model.post(definition);
      definition.scope().forEach(free::remove);
    }

    @Override
    public void require(Constraint requirement) {
      requirements.add(Objects.requireNonNull(requirement, "the constraint is null"));
    }
  }
}
