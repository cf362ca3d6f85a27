package org.gleis.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Extremum;
import org.gleis.api.constraint.Linear;
import org.gleis.api.constraint.Ordering;
import org.gleis.api.constraint.Task;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.propagation.Posted;
import org.gleis.kernel.search.Formulation;
import org.gleis.kernel.state.Variable;

/**
 * Gives a learning solver a Boolean for the order of each two long tasks of a {@link Disjunctive}.
 * A nogood about orders holds wherever the tasks lie in time; one about starts rarely applies
 * twice. The starts determine the Booleans, so no solution is lost or repeated.
 */
final class OrderVariables {
  // Lessons of a few periods are better reasoned about by their slots.
  private static final int LONGEST_SHORT_TASK = 3;
  private static final int MOST_TASKS = 128;
  private static final int MOST_BOOLEANS = 200_000;

  private static final Set<Class<?>> TEMPORAL =
      Set.of(Disjunctive.class, Ordering.class, Comparison.class, Linear.class, Extremum.class);

  private OrderVariables() {}

  /** Hears of a Boolean and the starts of its two tasks, by their numbers. */
  interface PairVisitor {
    void visit(int order, int first, int second);
  }

  /** Visits the Booleans that {@link #addTo} has added, which follow the model's variables. */
  static void forEachPair(Formulation formulation, int modelVariables, PairVisitor visitor) {
    List<Posted> constraints = formulation.constraints();
    for (int c = constraints.size() - 1;
        c >= 0 && constraints.get(c).constraint() instanceof Ordering ordering;
        c--) {
      int[] starts = ordering.tasks().stream().mapToInt(t -> formulation.id(t.start())).toArray();
      int pair = 0;
      for (int second = 0; second < starts.length; second++) {
        for (int first = 0; first < second; first++) {
          int order = formulation.id(ordering.firstIsEarlier().get(pair++));
          if (order >= modelVariables) {
            visitor.visit(order, starts[first], starts[second]);
          }
        }
      }
    }
  }

  /**
   * The model with the Booleans and their constraints, unless no pruner would look after them. Its
   * timing variables are the starts that only orders and sums bind.
   */
  static Formulation addTo(Formulation model, Pruners pruners) {
    List<Variable> variables = new ArrayList<>(model.variables());
    List<Posted> constraints = new ArrayList<>(model.constraints());
    BitSet timing = new BitSet();
    int limit = variables.size() + MOST_BOOLEANS;
    boolean pruned = !pruners.enabledFor(new Ordering(List.of(), List.of())).isEmpty();
    for (int c = 0, count = constraints.size();
        c < count && pruned && variables.size() < limit;
        c++) {
      if (constraints.get(c).constraint() instanceof Disjunctive disjunctive) {
        List<Task> tasks = disjunctive.tasks().stream().filter(task -> shortest(task) > 0).toList();
        double meanLength = tasks.stream().mapToInt(OrderVariables::shortest).average().orElse(0);
        if (meanLength > LONGEST_SHORT_TASK && tasks.size() <= MOST_TASKS) {
          constraints.add(new Posted(order(tasks, variables), variables));
          tasks.stream()
              .map(Task::start)
              .filter(x -> x.declared().size() > 2)
              .forEach(x -> timing.set(Variable.requireIn(variables, x)));
        }
      }
    }
    for (int c = 0; c < constraints.size() && !timing.isEmpty(); c++) {
      Constraint constraint = constraints.get(c).constraint();
      if (!TEMPORAL.contains(constraint.getClass())) {
        constraint.scope().forEach(x -> timing.clear(Variable.requireIn(variables, x)));
      }
    }
    return new Formulation(variables, constraints, timing);
  }

  private static int shortest(Task task) {
    return task.length().declared().min();
  }

  private static Ordering order(List<Task> tasks, List<Variable> variables) {
    ValueSet truthValues = ValueSet.range(0, 1);
    List<IntVar> booleans = new ArrayList<>();
    for (int second = 0; second < tasks.size(); second++) {
      for (int first = 0; first < second; first++) {
        String name =
            tasks.get(first).start().name() + " before " + tasks.get(second).start().name();
        Variable variable = new Variable(variables.size(), name, truthValues);
        variables.add(variable);
        booleans.add(variable);
      }
    }
    return new Ordering(tasks, booleans);
  }
}
