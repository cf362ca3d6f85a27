package org.gleis.cli.flatzinc;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.gleis.api.IntVar;
import org.gleis.kernel.Model;
import org.gleis.kernel.PrunerStatistics;
import org.gleis.kernel.Solution;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Statistics;
import org.jspecify.annotations.Nullable;

/** Writes solutions, the status and statistics in FlatZinc's output format, for any thread. */
final class Printer {
  private final List<Program.Output> outputs;
  private final Variables variables;
  private final boolean atOnce;
  private final PrintWriter out;
  private @Nullable Solution last;
  private boolean held;
  private long solutions;
  private OptionalInt bound = OptionalInt.empty();

  /** Unless {@code atOnce}, a solution is held back, and a later one replaces it. */
  Printer(List<Program.Output> outputs, Variables variables, boolean atOnce, PrintWriter out) {
    this.outputs = outputs;
    this.variables = variables;
    this.atOnce = atOnce;
    this.out = out;
  }

  /** Takes a solution, and says whether fewer than {@code most} are out and someone still reads. */
  synchronized boolean accept(Solution solution, long most) {
    last = solution;
    held = true;
    if (atOnce) {
      printHeldSolution();
    }
    return ++solutions < most && !out.checkError();
  }

  /** Takes the proved bound on the objective, for the statistics. */
  synchronized void noteBound(int value) {
    bound = OptionalInt.of(value);
  }

  synchronized @Nullable Solution last() {
    return last;
  }

  synchronized void printHeldSolution() {
    if (held && last != null) {
      StringBuilder text = new StringBuilder();
      for (Program.Output output : outputs) {
        append(text, output, last);
      }
      out.println(text.append("----------"));
      held = false;
    }
  }

  private void append(StringBuilder text, Program.Output output, Solution solution) {
    boolean array = !output.indexSets().isEmpty();
    text.append(output.name()).append(" = ");
    if (array) {
      text.append("array").append(output.indexSets().size()).append("d(");
      for (Term.Range range : output.indexSets()) {
        text.append(range.min()).append("..").append(range.max()).append(", ");
      }
      text.append('[');
    }
    String separator = "";
    for (Term term : output.values()) {
      long value =
          term instanceof Term.Constant fixed ? fixed.value() : solution.value(variables.of(term));
      text.append(separator).append(output.bool() ? String.valueOf(value != 0) : value);
      separator = ", ";
    }
    text.append(array ? "]);" : ";").append(System.lineSeparator());
  }

  synchronized void finish(boolean complete) {
    printHeldSolution();
    if (last == null) {
      out.println(complete ? "=====UNSATISFIABLE=====" : "=====UNKNOWN=====");
    } else if (complete) {
      out.println("==========");
    }
  }

  synchronized void printStatistics(
      Model model, List<Solver> solvers, Duration setUp, Duration search, @Nullable IntVar goal) {
    printStatistic("initTime", (double) setUp.toMillis() / 1000);
    printStatistic("solveTime", (double) search.toMillis() / 1000);
    printStatistic("solutions", solutions);
    printStatistic("variables", model.variables().size());
    printStatistic("constraints", model.constraints().size());
    if (goal != null && last != null) {
      printStatistic("objective", last.value(goal));
    }
    bound.ifPresent(value -> printStatistic("objectiveBound", value));
    Map<String, Long> work = new LinkedHashMap<>();
    for (Solver solver : solvers) {
      Statistics statistics = solver.statistics();
      work.merge("nodes", statistics.nodes(), Long::sum);
      work.merge("failures", statistics.deadEnds(), Long::sum);
      work.merge("restarts", statistics.restarts(), Long::sum);
      for (PrunerStatistics pruner : statistics.pruners()) {
        work.merge("propagations", pruner.calls(), Long::sum);
        if (pruner.calls() > 0) {
          work.merge(
              "prunings_" + pruner.id().replaceAll("\\W", "_"), pruner.prunings(), Long::sum);
        }
      }
    }
    work.forEach(this::printStatistic);
    out.println("%%%mzn-stat-end");
  }

  private void printStatistic(String name, Number value) {
    out.println("%%%mzn-stat: " + name + "=" + value);
  }
}
