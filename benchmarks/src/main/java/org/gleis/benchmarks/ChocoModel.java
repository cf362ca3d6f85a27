package org.gleis.benchmarks;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.strategy.BlackBoxConfigurator;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;
import org.gleis.api.Constraint;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Quotient;
import org.gleis.api.constraint.Reified;
import org.gleis.api.constraint.Relation;

/** A Gleis model in Choco, each constraint in Choco's most specialised form. */
final class ChocoModel {
  private final Model model;
  private final boolean matching;
  private final Map<org.gleis.api.IntVar, IntVar> variables = new HashMap<>();

  ChocoModel(org.gleis.kernel.Model source, boolean learning, boolean matching) {
    this.matching = matching;
    model = new Model(SettingsBuilder.init().setLCG(learning).build());
    for (org.gleis.api.IntVar x : source.variables()) {
      int min = x.declared().min();
      int max = x.declared().max();
      // Only the schedules have wide variables, and they need no holes.
      variables.put(
          x, min == 0 && max == 1 ? model.boolVar() : model.intVar(min, max, max - min > 64));
    }
    source.constraints().forEach(this::post);
  }

  private IntVar of(org.gleis.api.IntVar x) {
    return Objects.requireNonNull(variables.get(x));
  }

  private IntVar[] of(List<org.gleis.api.IntVar> list) {
    return list.stream().map(this::of).toArray(IntVar[]::new);
  }

  private Task[] tasks(List<org.gleis.api.constraint.Task> tasks) {
    return tasks.stream()
        .map(task -> new Task(of(task.start()), task.length().declared().min()))
        .toArray(Task[]::new);
  }

  private void post(Constraint constraint) {
    if (constraint instanceof AllDifferent c) {
      model.allDifferent(of(c.variables()), matching ? "AC" : "FC").post();
    } else if (constraint instanceof Comparison c) {
      String symbol = List.of("=", "!=", "<", "<=", ">", ">=").get(c.relation().ordinal());
      (c.offset() == 0
              ? model.arithm(of(c.x()), symbol, of(c.y()))
              : model.arithm(of(c.x()), symbol, of(c.y()), "+", c.offset()))
          .post();
    } else if (constraint instanceof Reified r
        && r.constraint() instanceof Comparison c
        && c.relation() == Relation.LT) {
      model.reifyXltYC(of(c.x()), of(c.y()), c.offset(), of(r.control()).asBoolVar());
    } else if (constraint instanceof Quotient c) {
      int[] table =
          IntStream.rangeClosed(0, c.dividend().declared().max())
              .map(v -> v / c.divisor())
              .toArray();
      model.element(of(c.quotient()), table, of(c.dividend())).post();
    } else if (constraint instanceof Disjunctive c) {
      IntVar[] ones = c.tasks().stream().map(task -> model.intVar(1)).toArray(IntVar[]::new);
      model.cumulative(tasks(c.tasks()), ones, model.intVar(1)).post();
    } else if (constraint instanceof Cumulative c) {
      model.cumulative(tasks(c.tasks()), of(c.demands()), of(c.capacity())).post();
    } else {
      throw new IllegalArgumentException("no translation for " + constraint);
    }
  }

  Tree.Walk walk(Tree tree) {
    Solver solver = model.getSolver();
    IntVar[] decisions = of(tree.decisions());
    solver.setSearch(
        tree.firstFail() ? Search.minDomLBSearch(decisions) : Search.inputOrderLBSearch(decisions));
    solver.limitFail(tree.deadEnds());
    double start = TreeRace.threadSeconds();
    long solutions = 0;
    while (solver.solve()) {
      solutions++;
    }
    // Choco counts the root, and not the nodes that fail.
    long branches = solver.getNodeCount() + solver.getFailCount() - 1;
    return new Tree.Walk(
        branches, solver.getFailCount(), solutions, TreeRace.threadSeconds() - start);
  }

  Schedule.Answer minimize(org.gleis.api.IntVar objective, Duration limit) {
    model.setObjective(Model.MINIMIZE, of(objective));
    BlackBoxConfigurator.forCOP().make(model);
    Solver solver = model.getSolver();
    solver.limitTime(limit.toMillis());
    int best = Schedule.Answer.NONE;
    while (solver.solve()) {
      best = of(objective).getValue();
    }
    return new Schedule.Answer(
        best, solver.getSearchState() == SearchState.TERMINATED, solver.getFailCount());
  }
}
