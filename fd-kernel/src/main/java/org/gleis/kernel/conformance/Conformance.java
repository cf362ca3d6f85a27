package org.gleis.kernel.conformance;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.gleis.api.Constraint;
import org.gleis.api.Stability;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.kernel.config.Pruner;
import org.gleis.kernel.config.Pruners;
import org.jspecify.annotations.Nullable;

/**
 * Checks a pruner against brute force, through random dives with backtracking on small instances,
 * and against planted solutions on wide and long ones. From any test framework:
 *
 * <pre>{@code
 * Conformance.of(new MyPruner()).verify();
 * }</pre>
 *
 * <p>The instances come from {@link #samples}, or else from the provider's own {@code sample}, or
 * else from the installed pruners of the same type of constraint. The same seed gives the same
 * check. {@link Fault} lists what it finds.
 *
 * @param <C> the type of constraint
 */
@Stability(Stability.Level.STABLE)
public final class Conformance<C extends Constraint> {
  private final PropagatorProvider<C> provider;
  private final Map<String, String> options = new HashMap<>();
  private Function<Sampler, Optional<? extends C>> samples = this::defaultSample;
  private @Nullable List<PropagatorProvider<?>> lenders;
  private @Nullable PlainRule<C> plainRule;
  private long seed = 1;
  private int instances = 300;
  private boolean givenSamples;
  private @Nullable Integer largeInstances;
  private Duration patience = Duration.ofSeconds(20);

  private Conformance(PropagatorProvider<C> provider) {
    this.provider = provider;
  }

  /** Starts to describe a check of {@code provider}. */
  public static <C extends Constraint> Conformance<C> of(PropagatorProvider<C> provider) {
    return new Conformance<>(provider);
  }

  /** Draws the instances with {@code sample}, which may use no randomness but its argument. */
  public Conformance<C> samples(Function<Sampler, ? extends C> sample) {
    samples = sampler -> Optional.of(sample.apply(sampler));
    givenSamples = true;
    return this;
  }

  /** Sets the seed of all choices. The default is 1. */
  public Conformance<C> seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets how many instances are drawn. The default is 300. */
  public Conformance<C> instances(int instances) {
    if (instances < 1) {
      throw new IllegalArgumentException("a check needs at least 1 instance, not " + instances);
    }
    this.instances = instances;
    return this;
  }

  /**
   * Sets how many more samples are stretched, to very wide domains or to as many as 70 items. The
   * default is a tenth of the instances, or none if {@link #samples} draws them.
   */
  public Conformance<C> largeInstances(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the count " + count + " of large instances is negative");
    }
    largeInstances = count;
    return this;
  }

  /** Gives one of the pruner's options a value. */
  public Conformance<C> option(String name, String value) {
    if (!provider.options().contains(name)) {
      throw new IllegalArgumentException(provider.id() + " has no option '" + name + "'");
    }
    options.put(name, value);
    return this;
  }

  /**
   * Also demands that {@code rule}, a plain version of the pruner's, finds nothing to remove once
   * the pruner has finished.
   */
  public Conformance<C> atLeastAsStrongAs(BiFunction<C, Domains, Outcome> rule) {
    plainRule = new PlainRule<>(rule, false);
    return this;
  }

  /** Also demands that the pruner leaves what {@code rule} leaves when applied until it is idle. */
  public Conformance<C> exactlyAsStrongAs(BiFunction<C, Domains, Outcome> rule) {
    plainRule = new PlainRule<>(rule, true);
    return this;
  }

  /**
   * Sets how long one instance may take before it counts as an endless run; the default is 20
   * seconds. A thread cannot be stopped, so such a run goes on in a daemon thread.
   */
  public Conformance<C> patience(Duration patience) {
    if (patience.isNegative() || patience.isZero()) {
      throw new IllegalArgumentException("the patience has to be positive, not " + patience);
    }
    this.patience = patience;
    return this;
  }

  /** Runs the check. A fault is reported, shrunk to a small case, and never thrown. */
  public Report check() {
    int large = largeInstances != null ? largeInstances : givenSamples ? 0 : instances / 10;
    return new Examination<>(
            new Plan<>(
                provider,
                samples,
                plainRule,
                Map.copyOf(options),
                seed,
                instances,
                large,
                patience))
        .conduct();
  }

  /**
   * Runs the check, and gives the report of a pass.
   *
   * @throws AssertionError with the report as its message, if there is a fault
   */
  public Report verify() {
    Report report = check();
    if (!report.passed()) {
      throw new AssertionError(report.toString(), report.thrown());
    }
    return report;
  }

  private Optional<? extends C> defaultSample(Sampler sampler) {
    Optional<C> own = provider.sample(sampler);
    if (own.isPresent()) {
      return own;
    }
    Class<C> type = provider.constraintType();
    if (lenders == null) {
      lenders =
          Pruners.defaults().all().stream()
              .filter(pruner -> type.isAssignableFrom(pruner.constraintType()))
              .filter(pruner -> !pruner.id().equals(provider.id()))
              .<PropagatorProvider<?>>map(Pruner::provider)
              .toList();
    }
    return lenders.isEmpty()
        ? Optional.empty()
        : lenders.get(sampler.between(0, lenders.size() - 1)).sample(sampler).map(type::cast);
  }
}
