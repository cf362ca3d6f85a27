package org.gleis.timetabling.search.kernel;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.DomainView;
import org.gleis.kernel.Literal;
import org.gleis.kernel.Model;
import org.gleis.kernel.Result;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Statistics;
import org.gleis.kernel.Status;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.search.kernel.SchoolModel.Purpose;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/** The searches of the kernel over a whole school. {@link Neighbourhoods} searches parts of one. */
public final class KernelSearch {
  /**
   * What propagation alone found.
   *
   * @param starts for each lesson, starts that include those of every valid timetable; empty if the
   *     school is impossible
   * @param statistics the kernel's work
   */
  public record Narrowing(Optional<List<Periods>> starts, Statistics statistics) {}

  static final int MOST_LESSONS_TO_ORDER = 60;

  /** Building a model takes the time of a dead end for about so many choices times periods. */
  private static final int CELLS_A_DEAD_END = 10;

  private static final int WORK_OF_EMPTY_MODEL = 20;

  private KernelSearch() {}

  /**
   * What it takes to build the model of some lessons, in dead ends or what takes as long. A lesson
   * has a choice of its start, of each candidate for a slot, and of joining the period before it.
   */
  public static long setUpWork(School school, BitSet lessons) {
    long choices = lessons.cardinality();
    for (Course course : school.courses()) {
      int each = course.slots().stream().mapToInt(slot -> slot.candidates().size()).sum();
      choices +=
          course.lessons().stream().filter(lessons::get).count()
              * (each + (course.isSplit() ? 0 : 1));
    }
    return WORK_OF_EMPTY_MODEL + choices * school.week().periodCount() / CELLS_A_DEAD_END;
  }

  /** Propagates clashes, tracks and the hard rules on pairs of lessons, and does not search. */
  public static Narrowing narrow(School school, Effort effort) {
    BooleanSupplier stop = effort.start();
    try {
      SchoolModel model = new SchoolModel(school, Purpose.NARROW, effort.tracks(), false, stop);
      Solver solver = effort.solver(model.model(), stop).learning(false);
      return new Narrowing(
          solver.propagate().map(domains -> starts(model, domains)), solver.statistics());
    } catch (Logic.Stopped stopped) {
      return new Narrowing(
          Optional.of(Choices.of(school).stream().map(Choices::starts).toList()), noWork(effort));
    }
  }

  private static List<Periods> starts(SchoolModel model, DomainView domains) {
    Map<ValueSet, Periods> known = new HashMap<>();
    return IntStream.range(0, model.occupancy.school().lessons().size())
        .mapToObj(lesson -> domains.values(model.times.startOfLesson(lesson)))
        .map(values -> known.computeIfAbsent(values, key -> Periods.of(key.stream())))
        .toList();
  }

  /** The paper's model and search: chronological backtracking to the first valid timetable. */
  public static Attempt paper(School school, Effort effort) {
    BooleanSupplier stop = effort.start();
    try {
      SchoolModel model = new SchoolModel(school, Purpose.PAPER, effort.tracks(), true, stop);
      OpenBlocks openBlocks = new OpenBlocks(model);
      Result result =
          effort
              .solver(model.model(), stop)
              .learning(false)
              .strategy(context -> new PaperBrancher(openBlocks, context))
              .solve();
      Timetable timetable =
          result
              .solution()
              .map(found -> model.timetable(found::value))
              .orElseGet(openBlocks::deepest);
      return new Attempt(result.status(), timetable, result.statistics());
    } catch (Logic.Stopped stopped) {
      return notBegun(school, Optional.empty(), effort);
    }
  }

  /**
   * Searches with restarts and learning until it has a proof or meets a limit.
   *
   * @param hint a timetable, perhaps partial, to stay near. If it is valid, the result is no worse.
   * @param optimise whether to go on after the first valid timetable, and lower the soft cost
   * @param onImprovement hears of each valid timetable that is better than those before
   */
  public static Attempt complete(
      School school,
      Effort effort,
      @Nullable Timetable hint,
      boolean optimise,
      Consumer<Timetable> onImprovement) {
    BooleanSupplier stop = effort.start();
    Incumbent incumbent = new Incumbent(school, hint, onImprovement);
    try {
      // An order among like lessons shortens proofs, but contradicts hints and hides timetables.
      boolean ordered = hint == null && school.lessons().size() <= MOST_LESSONS_TO_ORDER;
      SchoolModel model =
          new SchoolModel(
              school,
              optimise ? Purpose.OPTIMISE : Purpose.SATISFY,
              effort.tracks(),
              ordered,
              stop);
      ModelSearch search = new ModelSearch(model, effort, optimise);
      search.hint(hint == null ? Timetable.empty(school.lessons().size()) : hint);
      return search.search(List.of(), incumbent, effort.deadEnds(), stop);
    } catch (Logic.Stopped stopped) {
      return notBegun(school, incumbent.best(), effort);
    }
  }

  /**
   * Hard rules that suffice to make a school impossible, taken from the kernel's conflict core. It
   * need not be minimal, and keeps every rule on the times or rooms of single lessons.
   *
   * @return empty if the school was not proved impossible within the limits
   */
  public static Optional<List<Rule>> core(School school, Effort effort) {
    BooleanSupplier stop = effort.start();
    try {
      SchoolModel model = new SchoolModel(school, Purpose.EXPLAIN, effort.tracks(), false, stop);
      List<Literal> inForce =
          model.waivers.keySet().stream().map(waiver -> Literal.eq(waiver, 0)).toList();
      Result result =
          new ModelSearch(model, effort, false).solver(effort.deadEnds(), stop).solve(inForce);
      if (result.status() != Status.IMPOSSIBLE) {
        return Optional.empty();
      }
      Set<Rule> blamed = new HashSet<>();
      result.core().forEach(literal -> blamed.add(model.waivers.get(literal.variable())));
      return Optional.of(
          Shape.of(school).stream()
              .filter(shape -> shape.narrowsDomains() || blamed.contains(shape.rule()))
              .map(Shape::rule)
              .toList());
    } catch (Logic.Stopped stopped) {
      return Optional.empty();
    }
  }

  /** The result of a search whose time ran out while its model was built. */
  static Attempt notBegun(School school, Optional<Timetable> valid, Effort effort) {
    return new Attempt(
        valid.isPresent() ? Status.SOLVED : Status.UNKNOWN,
        valid.orElseGet(() -> Timetable.empty(school.lessons().size())),
        noWork(effort));
  }

  static Statistics noWork(Effort effort) {
    return new Solver(new Model(), effort.pruners()).statistics();
  }
}
