package org.gleis.cli.flatzinc;

import java.nio.IntBuffer;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solution;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.gleis.kernel.Strategy;
import org.gleis.kernel.ValueOrder;
import org.gleis.kernel.VariableOrder;
import org.jspecify.annotations.Nullable;

/** Prints each solution once, where two that differ only in variables not shown count as one. */
final class Enumeration {
  private static final int MOST_REPEATS_IN_A_ROW = 20;

  private final Model model;
  private final Printer printer;
  private final long mostSolutions;
  private final List<IntVar> shown;
  // MiniZinc's word that a variable is defined is not enough, since a half-reified one is not.
  private final boolean mayRepeat;
  private final Set<IntBuffer> seen = new HashSet<>();
  private @Nullable IntBuffer latest;
  private int repeats;

  /**
   * The shown variables take values that have not been printed. It only ever forbids more, so what
   * a solver learns from it stays true, and takes the search back past the hidden variables.
   */
  private final class Unseen implements Constraint {
    @Override
    public List<IntVar> scope() {
      return shown;
    }

    @Override
    public boolean holds(Assignment values) {
      IntBuffer projection = project(values);
      repeats = projection.equals(latest) ? repeats + 1 : 0;
      return !seen.contains(projection);
    }
  }

  Enumeration(
      Program program, Variables variables, Model model, Printer printer, long mostSolutions) {
    this.model = model;
    this.printer = printer;
    this.mostSolutions = mostSolutions;
    shown =
        program.outputs().stream()
            .flatMap(output -> output.values().stream())
            .filter(Term.Variable.class::isInstance)
            .map(variables::of)
            .filter(Enumeration::isOpen)
            .distinct()
            .toList();
    mayRepeat = model.variables().stream().filter(Enumeration::isOpen).count() > shown.size();
  }

  private static boolean isOpen(IntVar variable) {
    return variable.declared().size() > 1;
  }

  /** Says whether every solution was printed. */
  boolean run(Supplier<Solver> solvers, Supplier<Duration> timeLeft) {
    if (mayRepeat) {
      model.post(new Unseen());
    }
    Solver solver = solvers.get().stopWhen(() -> repeats > MOST_REPEATS_IN_A_ROW);
    while (true) {
      Status status = solver.timeLimit(timeLeft.get()).enumerate(this::wantsMore).status();
      if (status == Status.ALL_FOUND || status == Status.IMPOSSIBLE) {
        return true;
      } else if (repeats <= MOST_REPEATS_IN_A_ROW) {
        return false;
      }
      // Without learning the search would try all values of the hidden variables, so start anew.
      repeats = 0;
      Strategy shownFirst = Strategy.of(shown, VariableOrder.SMALLEST_DOMAIN, ValueOrder.SPLIT);
      solver.strategy(shownFirst.then(Strategy.automatic()));
      if (solver.propagate().map(root -> shown.stream().allMatch(root::isFixed)).orElse(true)) {
        return true;
      }
    }
  }

  private boolean wantsMore(Solution solution) {
    if (mayRepeat) {
      latest = project(solution);
      seen.add(latest);
    }
    repeats = 0;
    return printer.accept(solution, mostSolutions);
  }

  private IntBuffer project(Assignment values) {
    return IntBuffer.wrap(shown.stream().mapToInt(values::value).toArray());
  }
}
