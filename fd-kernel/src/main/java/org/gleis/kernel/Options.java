package org.gleis.kernel;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.gleis.api.IntVar;
import org.jspecify.annotations.Nullable;

/** How a solver has been told to search. */
final class Options {
  @Nullable Strategy strategy;
  @Nullable Restarts restarts;
  boolean learning;
  long seed;
  long nanosLimit = Long.MAX_VALUE;
  long deadEndLimit = Long.MAX_VALUE;
  long nodeLimit = Long.MAX_VALUE;
  BooleanSupplier stop = () -> false;
  volatile boolean cancelled;
  Consumer<Solution> onSolution = solution -> {};
  final Map<IntVar, Integer> hints = new LinkedHashMap<>();
  @Nullable Tracer tracer;
  int @Nullable [] knownSolution;
  boolean timePruners;
}
