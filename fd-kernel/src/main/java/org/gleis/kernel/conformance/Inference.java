package org.gleis.kernel.conformance;

import java.util.List;
import java.util.function.BiFunction;
import org.gleis.api.spi.Explainer;
import org.jspecify.annotations.Nullable;

/**
 * An update or a failure, with the reason given for it.
 *
 * @param before the domains just before it
 * @param update the update, or null for a run that returned {@code FAILED}
 * @param facts its eager reason, if any
 * @param explainer its lazy reason, if any
 * @param cue the explainer's cue
 */
record Inference(
    Box before,
    @Nullable Update update,
    @Nullable Facts facts,
    @Nullable Explainer explainer,
    long cue) {
  boolean hasReason() {
    return facts != null || explainer != null;
  }

  /** Demands that the reason holds up against the solutions that are offered for it. */
  void verifyReason(BiFunction<Facts, @Nullable Update, List<int[]>> solutions) {
    if (facts != null) {
      facts.requireToImply(update, solutions.apply(facts, update));
    } else if (explainer != null) {
      ask(explainer, update, solutions);
      if (update != null && !update.weakest(before).equals(update)) {
        ask(explainer, update.weakest(before), solutions);
      }
    }
  }

  private void ask(
      Explainer asked,
      @Nullable Update goal,
      BiFunction<Facts, @Nullable Update, List<int[]>> solutions) {
    Facts answer = new Facts(before, goal == null ? 0 : goal.first());
    asked.explain(cue, answer);
    answer.requireToImply(goal, solutions.apply(answer, goal));
  }

  String describe() {
    return update == null ? "FAILED" : update.describe(before);
  }
}
