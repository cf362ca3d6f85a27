package org.gleis.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Reified;
import org.gleis.api.constraint.Relation;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Sampler;
import org.gleis.kernel.config.Pruner;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.config.Settings;

/** A model whose constraints are the pruners' own samples, drawn over shared variables. */
final class RandomModel implements Sampler {
  final Model model = new Model();
  final SplittableRandom random;

  /** An empty model. */
  RandomModel(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Draws constraints that each have a solution, until there are about so many assignments. */
  RandomModel(long seed, double assignments) {
    this(seed);
    List<Pruner> sources = Pruners.defaults().all();
    int wanted = 2 + random.nextInt((int) Math.log(assignments));
    for (int i = 0; i < wanted && assignments() < assignments; i++) {
      Constraint constraint = pick(sources).provider().sample(this).orElseThrow();
      if (random.nextInt(4) == 0 || !oftenHolds(constraint)) {
        constraint = new Reified(variable(0, 1), constraint, pick(List.of(Reified.Mode.values())));
      }
      model.post(constraint);
    }
  }

  private boolean oftenHolds(Constraint constraint) {
    for (int attempt = 0; attempt < 60; attempt++) {
      Map<IntVar, Integer> values = new HashMap<>();
      if (constraint.holds(x -> values.computeIfAbsent(x, this::anyValue))) {
        return true;
      }
    }
    return false;
  }

  int anyValue(IntVar x) {
    return x.declared().stream()
        .skip(random.nextLong(x.declared().size()))
        .findFirst()
        .orElseThrow();
  }

  double assignments() {
    return model.variables().stream()
        .mapToDouble(x -> (double) x.declared().size())
        .reduce(1, (a, b) -> a * b);
  }

  <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  Literal literal() {
    IntVar x = pick(model.variables());
    return new Literal(x, pick(List.of(Relation.values())), anyValue(x) + between(-1, 1));
  }

  /** Every solution, by the definitions alone. */
  Set<List<Integer>> solutions() {
    List<IntVar> variables = model.variables();
    Map<IntVar, List<Constraint>> due = new HashMap<>();
    for (Constraint constraint : model.constraints()) {
      int last = constraint.scope().stream().mapToInt(variables::indexOf).max().orElse(-1);
      if (last >= 0) {
        due.computeIfAbsent(variables.get(last), x -> new ArrayList<>()).add(constraint);
      } else if (!constraint.holds(x -> 0)) {
        return Set.of();
      }
    }
    Set<List<Integer>> solutions = new HashSet<>();
    extend(variables, due, new LinkedHashMap<>(), solutions);
    return solutions;
  }

  private static void extend(
      List<IntVar> variables,
      Map<IntVar, List<Constraint>> due,
      Map<IntVar, Integer> values,
      Set<List<Integer>> solutions) {
    if (values.size() == variables.size()) {
      solutions.add(List.copyOf(values.values()));
      return;
    }
    IntVar x = variables.get(values.size());
    for (int value : x.declared().stream().toArray()) {
      values.put(x, value);
      if (due.getOrDefault(x, List.of()).stream()
          .allMatch(constraint -> constraint.holds(values::get))) {
        extend(variables, due, values, solutions);
      }
    }
    values.remove(x);
  }

  /** A solver with any subset of the pruners, any priorities and any way to search. */
  Solver solver(boolean learning) {
    Settings settings = Settings.defaults();
    List<String> disabled = new ArrayList<>();
    double share = pick(List.of(0.0, 0.0, 0.3, 1.0));
    for (Pruner pruner : Pruners.defaults().all()) {
      settings =
          settings.with(
              "pruner." + pruner.id() + ".priority", pick(List.of(Priority.values())).name());
      if (random.nextDouble() < share) {
        disabled.add(pruner.id());
      }
    }
    Pruners pruners =
        Pruners.defaults().with(settings.with("pruners.disabled", String.join(",", disabled)));
    Solver solver = new Solver(model, pruners).learning(learning).seed(random.nextLong());
    if (random.nextInt(3) > 0) {
      ValueOrder valueOrder = pick(List.of(ValueOrder.values()));
      Strategy strategy =
          Strategy.of(model.variables(), pick(List.of(VariableOrder.values())), valueOrder);
      solver.strategy(
          pick(
              List.of(
                  strategy,
                  strategy.withLastConflict(valueOrder),
                  Strategy.alternate(List.of(strategy, Strategy.automatic())))));
    }
    if (flip()) {
      solver.guide(
          Strategy.of(
              model.variables(),
              pick(List.of(VariableOrder.values())),
              pick(List.of(ValueOrder.values()))));
    }
    solver.threads(pick(List.of(1, 1, 1, 3)));
    return flip() ? solver.restarts(Restarts.luby(1)) : solver;
  }

  @Override
  public int between(int min, int max) {
    return random.nextInt(min, max + 1);
  }

  @Override
  public IntVar variable(int min, int max) {
    List<IntVar> fitting =
        model.variables().stream()
            .filter(
                x ->
                    x.declared().size() > 1
                        && x.declared().min() >= min
                        && x.declared().max() <= max)
            .toList();
    if (random.nextInt(fitting.size() + 2) >= 2) {
      return pick(fitting);
    }
    int kept = between(min, max);
    if ((long) max - min > 100) {
      return variable(ValueSet.of(min, kept, max));
    }
    return variable(
        ValueSet.of(
            IntStream.rangeClosed(min, max)
                .filter(v -> v == kept || random.nextInt(5) > 0)
                .toArray()));
  }

  @Override
  public IntVar variable(ValueSet values) {
    return model.intVar("x" + model.variables().size(), values);
  }

  @Override
  public List<IntVar> variables(int count, int min, int max) {
    return Stream.generate(() -> variable(min, max)).limit(count).toList();
  }
}
