package org.gleis.kernel.conformance;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gleis.api.Constraint;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.jspecify.annotations.Nullable;

/** The settings of a check; {@link Conformance} describes each. */
record Plan<C extends Constraint>(
    PropagatorProvider<C> provider,
    Function<Sampler, Optional<? extends C>> samples,
    @Nullable PlainRule<C> plainRule,
    Map<String, String> options,
    long seed,
    int instances,
    int largeInstances,
    Duration patience) {}
