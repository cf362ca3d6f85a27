package org.gleis.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Element;
import org.gleis.api.constraint.Extremum;
import org.gleis.api.constraint.Quotient;
import org.gleis.api.constraint.Reified;
import org.gleis.api.constraint.Relation;
import org.gleis.api.constraint.Task;
import org.gleis.kernel.propagation.Posted;
import org.gleis.kernel.state.Variable;

/**
 * Variables and constraints.
 *
 * <pre>{@code
 * Model model = new Model();
 * IntVar x = model.intVar("x", 0, 9);
 * IntVar y = model.intVar("y", 0, 9);
 * model.post(x, Relation.LT, y).post(Sum.of(x, y).eq(7));
 * int found = new Solver(model).solve().solution().orElseThrow().value(x);
 * }</pre>
 *
 * <p>One thread builds a model. After that any number of solvers may share it, across threads. A
 * solver sees the model as it was when the solver was made.
 */
@Stability(Stability.Level.STABLE)
public final class Model {
  private final List<Variable> variables = new ArrayList<>();
  private final List<Posted> constraints = new ArrayList<>();
  private final Map<Integer, IntVar> constants = new HashMap<>();
  private final Set<IntVar> optionalLengths = new HashSet<>();

  /** An empty model. */
  public Model() {}

  /**
   * A new variable.
   *
   * @throws IllegalArgumentException if there are no values
   */
  public IntVar intVar(String name, ValueSet values) {
    if (values.isEmpty()) {
      throw new IllegalArgumentException("the variable " + name + " has no values");
    }
    Variable variable = new Variable(variables.size(), name, values);
    variables.add(variable);
    return variable;
  }

  /** A new variable from {@code min} to {@code max}, both included. */
  public IntVar intVar(String name, int min, int max) {
    return intVar(name, ValueSet.range(min, max));
  }

  /**
   * A new variable that equals a sum.
   *
   * @throws IllegalArgumentException if the sum may leave the range of a variable
   */
  public IntVar intVar(String name, Sum sum) {
    IntVar total = intVar(name, sum.range());
    post(sum.minus(total).eq(0));
    return total;
  }

  /** New variables, named {@code name[0]} and so on. */
  public List<IntVar> intVars(String name, int count, int min, int max) {
    if (count < 0) {
      throw new IllegalArgumentException("the count " + count + " of " + name + " is negative");
    }
    ValueSet values = ValueSet.range(min, max);
    return IntStream.range(0, count).mapToObj(i -> intVar(name + "[" + i + "]", values)).toList();
  }

  /** A new variable over 0 and 1. */
  public IntVar boolVar(String name) {
    return intVar(name, 0, 1);
  }

  /** New variables over 0 and 1, named {@code name[0]} and so on. */
  public List<IntVar> boolVars(String name, int count) {
    return intVars(name, count, 0, 1);
  }

  /** The variable whose only value is {@code value}. */
  public IntVar constant(int value) {
    return constants.computeIfAbsent(value, v -> intVar(Integer.toString(v), v, v));
  }

  /** A task of a fixed length. */
  public Task task(IntVar start, int length) {
    return new Task(start, constant(length));
  }

  /**
   * A task that takes place only if a Boolean is 1. Its length is a new variable, which is 0 if it
   * is absent, so that it covers nothing in a {@code Disjunctive}, a {@code Cumulative}, a {@code
   * Track} or {@code Rectangles}, and its start is free. Every pruner of those already knows that
   * meaning. The strict forms and {@code Ordering} also place a task of length 0, so {@link #post}
   * refuses it there.
   *
   * @throws IllegalArgumentException if {@code present} is not a Boolean
   */
  public Task optional(Task task, IntVar present) {
    IntVar length =
        intVar(
            task.length().name() + " if " + present.name(),
            task.length().declared().union(ValueSet.of(0)));
    post(OptionalTasks.tie(task, present, length, constant(0)));
    optionalLengths.add(length);
    return new Task(task.start(), length);
  }

  /**
   * Demands that a constraint hold.
   *
   * @throws IllegalArgumentException if one of its variables belongs to another model, or if it
   *     would place an {@link #optional} task that is absent
   */
  public Model post(Constraint constraint) {
    OptionalTasks.requireNonePlaced(constraint, optionalLengths);
    constraints.add(new Posted(constraint, variables));
    return this;
  }

  /** Demands {@code x relation y}. */
  public Model post(IntVar x, Relation relation, IntVar y) {
    return post(new Comparison(x, relation, y));
  }

  /** Demands {@code x relation value}. */
  public Model post(IntVar x, Relation relation, int value) {
    return post(new Comparison(x, relation, constant(0), value));
  }

  /** Demands that no two of the variables be equal. */
  public Model allDifferent(List<IntVar> distinct) {
    return post(new AllDifferent(distinct));
  }

  /** Demands that a constraint hold if a Boolean is 1. */
  public Model implies(IntVar condition, Constraint constraint) {
    return post(new Reified(condition, constraint, Reified.Mode.IF_TRUE));
  }

  /** A new Boolean that is 1 exactly when a constraint holds. */
  public IntVar reify(String name, Constraint constraint) {
    IntVar control = boolVar(name);
    post(new Reified(control, constraint));
    return control;
  }

  /** A new variable that is the smallest of some, of which there is at least one. */
  public IntVar min(String name, List<IntVar> of) {
    return extremum(name, Extremum.Kind.MIN, of);
  }

  /** A new variable that is the largest of some, of which there is at least one. */
  public IntVar max(String name, List<IntVar> of) {
    return extremum(name, Extremum.Kind.MAX, of);
  }

  private IntVar extremum(String name, Extremum.Kind kind, List<IntVar> of) {
    IntVar result = intVar(name, hull(of));
    post(new Extremum(kind, of, result));
    return result;
  }

  /** A new variable that is {@code items[index]}, counted from 0. */
  public IntVar element(String name, IntVar index, List<IntVar> items) {
    IntVar result = intVar(name, hull(items));
    post(new Element(index, items, result));
    return result;
  }

  private static ValueSet hull(List<IntVar> items) {
    return ValueSet.range(
        items.stream().mapToInt(item -> item.declared().min()).min().orElse(1),
        items.stream().mapToInt(item -> item.declared().max()).max().orElse(0));
  }

  /** A new variable that is {@code dividend / divisor}, rounded down, for a positive divisor. */
  public IntVar quotient(String name, IntVar dividend, int divisor) {
    if (divisor <= 0) {
      throw new IllegalArgumentException("the divisor " + divisor + " is not positive");
    }
    ValueSet values = dividend.declared();
    IntVar result =
        intVar(name, Math.floorDiv(values.min(), divisor), Math.floorDiv(values.max(), divisor));
    post(new Quotient(dividend, divisor, result));
    return result;
  }

  /** The variables, constants included, in the order of their making. */
  public List<IntVar> variables() {
    return List.copyOf(variables);
  }

  /** The constraints in the order of their posting. */
  public List<Constraint> constraints() {
    return constraints.stream().map(Posted::constraint).toList();
  }

  List<Variable> copyOfVariables() {
    return new ArrayList<>(variables);
  }

  List<Posted> copyOfConstraints() {
    return new ArrayList<>(constraints);
  }
}
