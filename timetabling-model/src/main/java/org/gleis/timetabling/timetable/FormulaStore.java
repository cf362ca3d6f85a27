package org.gleis.timetabling.timetable;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.kernel.Literal;
import org.gleis.kernel.Model;
import org.gleis.kernel.Result;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.timetabling.spi.Formula;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.TimetableView;
import org.jspecify.annotations.Nullable;

/**
 * A formula with a small store of its own. Given the starts of some lessons it propagates, and the
 * pruners' reasons for a failure name the starts to blame (compare Jussien and Lhomme, "Local
 * search with constraint propagation and conflict-based heuristics", 2002).
 *
 * <p>Starts are passed as an array by variable, with -1 for one that is open.
 */
public final class FormulaStore {
  /** A variable outside any solver, on which the definition of a constraint is quick to ask. */
  private record Plain(int index, String name, ValueSet declared) implements IntVar {}

  private final Formula formula;
  private final IntUnaryOperator variableOf;
  private final IntFunction<ValueSet> domainOf;
  private final Function<Model, Solver> solvers;

  private final List<Constraint> definitions = new ArrayList<>();
  private final TreeMap<Integer, Plain> used = new TreeMap<>();
  private final List<Integer> lessons;
  private boolean hasHelpers;

  private final IdentityHashMap<IntVar, Integer> indices = new IdentityHashMap<>();
  private final Map<Integer, IntVar> variables = new TreeMap<>();
  private @Nullable Solver solver;

  /**
   * Makes the store.
   *
   * @param variableOf the variable of each lesson, which those that start together may share
   * @param domainOf the starts that each variable may take
   */
  public FormulaStore(
      Formula formula,
      IntUnaryOperator variableOf,
      IntFunction<ValueSet> domainOf,
      Function<Model, Solver> solvers) {
    this(formula, variableOf, domainOf, solvers, new ArrayList<>());
  }

  private FormulaStore(
      Formula formula,
      IntUnaryOperator variableOf,
      IntFunction<ValueSet> domainOf,
      Function<Model, Solver> solvers,
      List<Integer> lessons) {
    this.formula = formula;
    this.variableOf = variableOf;
    this.domainOf = domainOf;
    this.solvers = solvers;
    this.lessons = lessons;
    formula.post(new PlainScope());
  }

  /** A store with one variable for each lesson, whatever its start. */
  public static FormulaStore ofLessons(
      Formula formula, SchoolView school, Function<Model, Solver> solvers) {
    ValueSet periods = ValueSet.range(0, school.week().periodCount() - 1);
    List<Integer> lessons = new ArrayList<>();
    Map<Integer, Integer> numbers = new HashMap<>();
    IntUnaryOperator variableOf =
        lesson ->
            numbers.computeIfAbsent(
                lesson,
                key -> {
                  lessons.add(lesson);
                  return lessons.size() - 1;
                });
    return new FormulaStore(formula, variableOf, variable -> periods, solvers, lessons);
  }

  /** The starts for a store {@linkplain #ofLessons of lessons}. */
  int[] startsIn(TimetableView timetable) {
    return lessons.stream().mapToInt(timetable::start).toArray();
  }

  /** Whether no start is open, and the formula does not hold. */
  public boolean isBrokenBy(int[] starts) {
    for (int start : starts) {
      if (start < 0) {
        return false;
      }
    }
    if (hasHelpers) {
      return solve(starts, Long.MAX_VALUE).solution().isEmpty();
    }
    Assignment values = variable -> starts[((Plain) variable).index];
    for (Constraint definition : definitions) {
      try {
        if (!definition.holds(values)) {
          return true;
        }
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        throw PrunerFault.threw(definition.getClass(), e);
      }
    }
    return false;
  }

  /** The variables whose starts propagation finds to be in conflict, or null if it finds none. */
  public int @Nullable [] conflict(int[] starts) {
    Result result = solve(starts, 0);
    if (result.status() != Status.IMPOSSIBLE) {
      return null;
    }
    return result.core().stream()
        .mapToInt(literal -> requireNonNull(indices.get(literal.variable())))
        .toArray();
  }

  /** For starts that break the formula: lessons that do so, and none of which can be spared. */
  List<Integer> lessonsToBlame(int[] starts) {
    int[] core = conflict(starts);
    if (core == null || core.length == 0) {
      return lessons;
    }
    int[] kept = new int[starts.length];
    Arrays.fill(kept, -1);
    Arrays.stream(core).forEach(variable -> kept[variable] = starts[variable]);
    for (int variable : core) {
      kept[variable] = -1;
      kept[variable] = conflict(kept) == null ? starts[variable] : -1;
    }
    return Arrays.stream(core).filter(it -> kept[it] >= 0).mapToObj(lessons::get).sorted().toList();
  }

  private Result solve(int[] starts, long nodes) {
    if (solver == null) {
      Model model = new Model();
      formula.post(new ModelScope(model));
      // Reasons are recorded only under learning.
      solver = solvers.apply(model).learning(true);
    }
    List<Literal> fixed = new ArrayList<>(starts.length);
    variables.forEach(
        (index, variable) -> {
          if (starts[index] >= 0) {
            fixed.add(Literal.eq(variable, starts[index]));
          }
        });
    return solver.nodeLimit(nodes).solve(fixed);
  }

  private final class PlainScope implements Formula.Scope {
    @Override
    public IntVar start(int lesson) {
      return used.computeIfAbsent(
          variableOf.applyAsInt(lesson),
          index -> new Plain(index, "start of lesson " + lesson, domainOf.apply(index)));
    }

    @Override
    public IntVar variable(String name, ValueSet values) {
      hasHelpers = true;
      return new Plain(-1, name, values);
    }

    @Override
    public void define(Constraint definition) {
      definitions.add(definition);
    }

    @Override
    public void require(Constraint requirement) {
      definitions.add(requirement);
    }
  }

  private final class ModelScope implements Formula.Scope {
    private final Model model;

    ModelScope(Model model) {
      this.model = model;
    }

    @Override
    public IntVar start(int lesson) {
      int index = variableOf.applyAsInt(lesson);
      IntVar variable =
          variables.computeIfAbsent(
              index, key -> model.intVar("start of lesson " + lesson, domainOf.apply(index)));
      indices.put(variable, index);
      return variable;
    }

    @Override
    public IntVar variable(String name, ValueSet values) {
      return model.intVar(name, values);
    }

    @Override
    public void define(Constraint definition) {
      model.post(definition);
    }

    @Override
    public void require(Constraint requirement) {
      model.post(requirement);
    }
  }
}
