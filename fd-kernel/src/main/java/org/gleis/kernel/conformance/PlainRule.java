package org.gleis.kernel.conformance;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.gleis.api.Constraint;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A plain version of a pruner's rule, to compare strengths with.
 *
 * @param rule applies the rule once
 * @param exact whether the pruner may also remove no more than the rule
 */
record PlainRule<C extends Constraint>(BiFunction<C, Domains, Outcome> rule, boolean exact) {
  /** Compares what the pruner made of {@code before}; {@code after} is null if it failed. */
  void compare(C constraint, Box before, @Nullable Box after) {
    List<Inference> more = after == null ? List.of() : apply(constraint, after).inferences();
    if (!more.isEmpty()) {
      throw new Breach(
          Fault.DIFFERENT_STRENGTH,
          "It has finished, but the plain rule does "
              + more.get(0).describe()
              + " on "
              + after
              + ".");
    }
    if (!exact || before.equals(after)) {
      return;
    }
    Run run = apply(constraint, before);
    while (run.outcome() != Outcome.FAILED && !run.inferences().isEmpty()) {
      run = apply(constraint, run.after());
    }
    if (run.outcome() != Outcome.FAILED && !run.after().equals(after)) {
      throw new Breach(
          Fault.DIFFERENT_STRENGTH, "The plain rule removes less, and leaves " + run.after() + ".");
    }
  }

  private Run apply(C constraint, Box box) {
    return Run.of(
        domains -> rule.apply(constraint, domains),
        box,
        new Wiring(box, Set.of(), Map.of()),
        false,
        Run.MOST_CALLS);
  }
}
