package org.gleis.kernel;

import java.util.function.Consumer;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.ValueSet;

/** Hears of every step of a solver, for debugging. Override what you want to hear of. */
@Stability(Stability.Level.STABLE)
public interface Tracer {
  /** The pruner with the id {@code pruner} removed values. */
  default void pruned(String pruner, Constraint constraint, IntVar variable, ValueSet removed) {}

  /** The pruner with the id {@code pruner} found a dead end. */
  default void failed(String pruner, Constraint constraint) {}

  /** The definition of a constraint rejected values that its pruners had let through. */
  default void violated(Constraint constraint) {}

  /** The search took a branch, on top of {@code depth} decisions that are still in force. */
  default void branched(Literal literal, int depth) {}

  /** A tracer that describes each step in one line. */
  static Tracer lines(Consumer<String> out) {
    return new Tracer() {
      @Override
      public void pruned(String pruner, Constraint constraint, IntVar variable, ValueSet removed) {
        out.accept(pruner + " removed " + removed + " from " + variable.name());
      }

      @Override
      public void failed(String pruner, Constraint constraint) {
        out.accept(pruner + " failed");
      }

      @Override
      public void violated(Constraint constraint) {
        out.accept(constraint.getClass().getSimpleName() + " does not hold");
      }

      @Override
      public void branched(Literal literal, int depth) {
        out.accept("depth " + depth + ": " + literal);
      }
    };
  }
}
