package org.gleis.cli.flatzinc;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gleis.api.IntVar;
import org.gleis.kernel.Restarts;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Strategy;
import org.gleis.kernel.ValueOrder;
import org.gleis.kernel.VariableOrder;
import org.gleis.timetabling.input.InputException;
import org.jspecify.annotations.Nullable;

/** What the solve item asks for. An annotation is advice, so an unknown one is only a warning. */
final class SearchPlan {
  private static final Map<String, VariableOrder> VARIABLE_ORDERS =
      Map.ofEntries(
          entry("input_order", VariableOrder.INPUT),
          entry("first_fail", VariableOrder.SMALLEST_DOMAIN),
          entry("anti_first_fail", VariableOrder.LARGEST_DOMAIN),
          entry("smallest", VariableOrder.SMALLEST_MIN),
          entry("largest", VariableOrder.LARGEST_MAX),
          entry("occurrence", VariableOrder.OCCURRENCE),
          entry("most_constrained", VariableOrder.MOST_CONSTRAINED),
          entry("max_regret", VariableOrder.MAX_REGRET),
          entry("dom_w_deg", VariableOrder.DOM_WDEG),
          entry("random_order", VariableOrder.RANDOM));

  private static final Map<String, ValueOrder> VALUE_ORDERS =
      Map.ofEntries(
          entry("indomain", ValueOrder.MIN),
          entry("indomain_min", ValueOrder.MIN),
          entry("indomain_max", ValueOrder.MAX),
          entry("indomain_middle", ValueOrder.MIDDLE),
          entry("indomain_median", ValueOrder.MEDIAN),
          entry("indomain_random", ValueOrder.RANDOM),
          entry("indomain_split", ValueOrder.SPLIT),
          entry("indomain_reverse_split", ValueOrder.REVERSE_SPLIT),
          entry("indomain_interval", ValueOrder.INTERVAL),
          entry("outdomain_min", ValueOrder.EXCLUDE_MIN),
          entry("outdomain_max", ValueOrder.EXCLUDE_MAX));

  private final Variables variables;
  private final Consumer<String> warnings;
  private final List<Strategy> phases = new ArrayList<>();
  private final Map<IntVar, Integer> hints = new LinkedHashMap<>();
  private final List<IntVar> decisions = new ArrayList<>();
  private boolean free;
  private @Nullable Restarts restarts;
  private @Nullable IntVar objective;

  private SearchPlan(Variables variables, Consumer<String> warnings) {
    this.variables = variables;
    this.warnings = warnings;
  }

  static SearchPlan of(
      Program program, boolean free, Variables variables, Consumer<String> warnings) {
    Program.Goal goal = program.goal();
    String place = "gleis: " + program.file() + ":" + goal.line() + ": warning: ";
    SearchPlan plan = new SearchPlan(variables, warning -> warnings.accept(place + warning));
    try {
      Term objective = goal.objective();
      plan.objective = objective == null ? null : variables.of(objective);
      goal.annotations().forEach(plan::read);
    } catch (IllegalArgumentException e) {
      throw new InputException(program.file(), goal.line(), "solve: " + e.getMessage(), e);
    }
    plan.free = free;
    return plan;
  }

  @Nullable IntVar objective() {
    return objective;
  }

  Solver applyTo(Solver solver) {
    if (!phases.isEmpty()) {
      Strategy annotated = Strategy.sequence(phases);
      solver.guide(annotated).decisionVariables(decisions);
      if (!free) {
        solver.strategy(annotated.then(Strategy.automatic()));
      }
    }
    if (restarts != null && !free) {
      solver.restarts(restarts);
    }
    hints.forEach(solver::hint);
    return solver;
  }

  private void read(Term term) {
    if (!(term instanceof Term.Annotation annotation)) {
      return;
    }
    Arguments a = new Arguments(annotation.arguments(), variables);
    switch (annotation.name()) {
      case "seq_search", "warm_start_array" -> a.exactly(1).array(0).forEach(this::read);
      case "int_search", "bool_search" -> addPhase(a.terms().size() == 3 ? a : a.exactly(4));
      case "warm_start" -> addHints(a.exactly(2));
      case "restart_none" -> restarts = Restarts.never();
      case "restart_luby" -> restarts = Restarts.luby(scale(a.exactly(1), 0));
      case "restart_constant" -> restarts = Restarts.geometric(scale(a.exactly(1), 0), 1);
      case "restart_linear" -> {
        long step = scale(a.exactly(1), 0);
        restarts = run -> step * (run + 1);
      }
      case "restart_geometric" ->
          restarts = Restarts.geometric(scale(a.exactly(2), 1), Math.max(1, base(a)));
      default -> warnings.accept("the annotation " + annotation.name() + " is ignored");
    }
  }

  // A run has at least one dead end, whatever the annotation says.
  private static int scale(Arguments a, int position) {
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, a.number(position)));
  }

  private static double base(Arguments a) {
    return a.terms().get(0) instanceof Term.Text base
        ? Double.parseDouble(base.text())
        : a.integer(0);
  }

  private void addPhase(Arguments a) {
    decisions.addAll(a.variables(0));
    phases.add(
        Strategy.of(
            a.variables(0),
            choice(a.terms().get(1), VARIABLE_ORDERS, "dom_w_deg", VariableOrder.DOM_WDEG),
            choice(a.terms().get(2), VALUE_ORDERS, "indomain_min", ValueOrder.MIN)));
  }

  private <T> T choice(Term term, Map<String, T> known, String fallbackName, T fallback) {
    String name = term instanceof Term.Annotation annotation ? annotation.name() : "a value";
    if (!known.containsKey(name)) {
      warnings.accept(fallbackName + " stands in for " + name);
    }
    return known.getOrDefault(name, fallback);
  }

  private void addHints(Arguments a) {
    List<IntVar> hinted = a.variables(0);
    List<Term> values = a.array(1);
    for (int i = 0; i < Math.min(hinted.size(), values.size()); i++) {
      if (values.get(i) instanceof Term.Constant value && TermParser.fits(value.value())) {
        hints.putIfAbsent(hinted.get(i), (int) value.value());
      }
    }
  }
}
