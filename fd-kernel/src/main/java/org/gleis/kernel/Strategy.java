package org.gleis.kernel;

import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/** A way to branch. It keeps no state, so solvers may share it: each gets its own brancher. */
@FunctionalInterface
@Stability(Stability.Level.STABLE)
public interface Strategy {
  /** Makes the brancher for one solver. */
  Brancher create(SearchContext context);

  /**
   * What a solver does by default: with learning, it branches on the literals of recent conflicts;
   * without, by {@link VariableOrder#DOM_WDEG} with last conflict.
   */
  static Strategy automatic() {
    return context ->
        context.learns()
            ? domains -> null
            : of(context.variables(), VariableOrder.DOM_WDEG, ValueOrder.MIN)
                .withLastConflict(ValueOrder.MIN)
                .create(context);
  }

  /** Branches on {@code variables} until they are all fixed. */
  static Strategy of(List<IntVar> variables, VariableOrder variableOrder, ValueOrder valueOrder) {
    IntVar[] copy = variables.toArray(new IntVar[0]);
    return context -> new OrderedBrancher(copy, variableOrder, valueOrder, context);
  }

  /** Asks each strategy in turn, and takes the first decision. */
  static Strategy sequence(List<Strategy> strategies) {
    List<Strategy> copy = List.copyOf(strategies);
    return context -> new CompositeBrancher(copy, false, context);
  }

  /** Uses one strategy for a run, and the next one after each restart. */
  static Strategy alternate(List<Strategy> strategies) {
    List<Strategy> copy = List.copyOf(strategies);
    return context -> new CompositeBrancher(copy, true, context);
  }

  /** This strategy, and then {@code next} for what it leaves open. */
  default Strategy then(Strategy next) {
    return sequence(List.of(this, next));
  }

  /**
   * This strategy, except that the variable of the last dead end comes first for as long as it is
   * not fixed (Lecoutre, Saïs, Tabary and Vidal, "Reasoning from Last Conflict(s)", 2009).
   */
  default Strategy withLastConflict(ValueOrder valueOrder) {
    return context -> new LastConflictBrancher(create(context), valueOrder, context);
  }
}
