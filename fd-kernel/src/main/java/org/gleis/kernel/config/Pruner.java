package org.gleis.kernel.config;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gleis.api.Constraint;
import org.gleis.api.Stability;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Setup;

/** A provider as the settings configure it. Immutable. */
@Stability(Stability.Level.STABLE)
public final class Pruner {
  private final Declaration declared;
  private final Settings settings;
  private final Priority priority;
  private final boolean enabled;

  Pruner(Declaration declared, Settings settings, Priority priority, boolean enabled) {
    this.declared = declared;
    this.settings = settings;
    this.priority = priority;
    this.enabled = enabled;
  }

  /** The unique id, such as {@code track.supply}. */
  public String id() {
    return declared.id();
  }

  /** The plugin's own object. */
  public PropagatorProvider<?> provider() {
    return declared.provider();
  }

  /** The type of constraint that it prunes for. */
  public Class<? extends Constraint> constraintType() {
    return declared.constraintType();
  }

  /** The priority that the settings give it, or else its own. */
  public Priority priority() {
    return priority;
  }

  /** The file name of its jar, or the path of its folder of classes. */
  public String origin() {
    return declared.origin();
  }

  /** Whether solvers use it. */
  public boolean enabled() {
    return enabled;
  }

  /** Whether it stays off until the settings name it. */
  public boolean optIn() {
    return declared.optIn();
  }

  /** The names of its options, sorted. */
  public List<String> options() {
    return declared.options().stream().sorted().toList();
  }

  /**
   * The property {@code pruner.<id>.<name>}.
   *
   * @throws PrunerFault if the provider did not declare the name
   */
  public Optional<String> option(String name) {
    if (!declared.options().contains(name)) {
      throw new PrunerFault(this, "read the option '" + name + "', which options() does not list");
    }
    return settings.get(declared.key(name));
  }

  /**
   * Whether {@code constraint} is of its type and the provider accepts it.
   *
   * @throws PrunerFault if the provider throws
   */
  public boolean accepts(Constraint constraint) {
    try {
      return constraintType().isInstance(constraint) && accepts(provider(), constraint);
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw PrunerFault.threw(this, e);
    }
  }

  private static <C extends Constraint> boolean accepts(
      PropagatorProvider<C> provider, Constraint constraint) {
    return provider.accepts(provider.constraintType().cast(constraint));
  }

  /**
   * Whether the provider also wants a constraint that it accepts where that is reified.
   *
   * @throws PrunerFault if the provider throws
   */
  public boolean acceptsReified(Constraint constraint) {
    try {
      return acceptsReified(provider(), constraint);
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw PrunerFault.threw(this, e);
    }
  }

  private static <C extends Constraint> boolean acceptsReified(
      PropagatorProvider<C> provider, Constraint constraint) {
    return provider.acceptsReified(provider.constraintType().cast(constraint));
  }

  /**
   * Makes the propagator for a constraint that it accepts.
   *
   * @throws PrunerFault if the provider throws or returns null
   */
  public Propagator create(Constraint constraint, Setup setup) {
    try {
      return Objects.requireNonNull(create(provider(), constraint, setup), "create() is null");
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw PrunerFault.threw(this, e);
    }
  }

  private static <C extends Constraint> Propagator create(
      PropagatorProvider<C> provider, Constraint constraint, Setup setup) {
    return provider.create(provider.constraintType().cast(constraint), setup);
  }

  @Override
  public String toString() {
    return id() + " (" + origin() + ")";
  }
}
