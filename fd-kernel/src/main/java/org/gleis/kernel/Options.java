package org.gleis.kernel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.gleis.api.IntVar;
import org.jspecify.annotations.Nullable;

/** How a solver has been told to search. */
final class Options {
  @Nullable Strategy strategy;
  @Nullable Strategy guide;
  @Nullable Restarts restarts;
  List<IntVar> decisionVariables = List.of();
  boolean learning;
  boolean neighbourhoods;
  boolean cores;
  int threads = 1;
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

  /** The options of a helper thread, which searches in its own way until {@code over}. */
  Options forHelper(int number, BooleanSupplier over) {
    Options helper = new Options();
    if (!learning) {
      helper.strategy =
          context ->
              Strategy.of(context.variables(), VariableOrder.DOM_WDEG, ValueOrder.RANDOM)
                  .create(context);
      helper.restarts = Restarts.luby(100);
    }
    helper.guide = guide;
    helper.decisionVariables = decisionVariables;
    helper.learning = learning;
    helper.neighbourhoods = neighbourhoods;
    helper.cores = cores;
    helper.seed = seed + number;
    helper.stop = over;
    helper.hints.putAll(hints);
    helper.timePruners = timePruners;
    return helper;
  }
}
