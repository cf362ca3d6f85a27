package org.gleis.cli.flatzinc;

import java.nio.IntBuffer;
import java.time.Duration;
import java.util.BitSet;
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

/** Prints each solution once, where two that differ only in variables not shown count as one. */
final class Enumeration {
  private static final int MOST_REPEATS_IN_A_ROW = 1000;

  /** The shown variables take values that have not been printed. */
  private record Unseen(List<IntVar> scope, Set<IntBuffer> seen) implements Constraint {
    @Override
    public boolean holds(Assignment values) {
      return !seen.contains(project(scope, values));
    }
  }

  private final Model model;
  private final Printer printer;
  private final long mostSolutions;
  private final List<IntVar> shown;
  private final boolean mayRepeat;
  private final Set<IntBuffer> seen = new HashSet<>();
  private int repeats;

  Enumeration(
      Program program, Variables variables, Model model, Printer printer, long mostSolutions) {
    this.model = model;
    this.printer = printer;
    this.mostSolutions = mostSolutions;
    BitSet determined = new BitSet();
    for (Program.Output output : program.outputs()) {
      for (Term value : output.values()) {
        if (value instanceof Term.Variable variable) {
          determined.set(variable.index());
        }
      }
    }
    shown = determined.stream().mapToObj(variables::get).toList();
    // Remembering every solution costs memory, and is needless if the shown variables decide all.
    for (int i = 0; i < program.variables().size(); i++) {
      determined.set(i, determined.get(i) || program.variables().get(i).defined());
    }
    mayRepeat =
        determined.cardinality() < program.variables().size()
            || program.constraints().stream().anyMatch(call -> call.name().endsWith("_imp"));
  }

  /** Says whether every solution was printed. */
  boolean run(Supplier<Solver> solvers, Supplier<Duration> timeLeft) {
    Solver solver = solvers.get();
    while (true) {
      Status status = solver.timeLimit(timeLeft.get()).enumerate(this::wantsMore).status();
      if (repeats < MOST_REPEATS_IN_A_ROW) {
        return status == Status.ALL_FOUND || status == Status.IMPOSSIBLE;
      }
      // The hidden variables may have exponentially many values, so forbid what they repeat.
      repeats = 0;
      model.post(new Unseen(shown, Set.copyOf(seen)));
      Strategy shownFirst = Strategy.of(shown, VariableOrder.SMALLEST_DOMAIN, ValueOrder.MIN);
      solver = solvers.get().strategy(shownFirst.then(Strategy.automatic()));
    }
  }

  private boolean wantsMore(Solution solution) {
    if (mayRepeat && !seen.add(project(shown, solution))) {
      return ++repeats < MOST_REPEATS_IN_A_ROW;
    }
    repeats = 0;
    return printer.accept(solution, mostSolutions);
  }

  private static IntBuffer project(List<IntVar> variables, Assignment values) {
    return IntBuffer.wrap(variables.stream().mapToInt(values::value).toArray());
  }
}
