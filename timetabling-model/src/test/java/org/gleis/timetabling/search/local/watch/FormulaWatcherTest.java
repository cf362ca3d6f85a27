package org.gleis.timetabling.search.local.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Setup;
import org.gleis.kernel.Solver;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.rule.constraint.Custom;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.solve.Search;
import org.gleis.timetabling.solve.SolveOptions;
import org.gleis.timetabling.solve.SolveResult;
import org.gleis.timetabling.solve.Timetabler;
import org.gleis.timetabling.spi.Watcher;
import org.gleis.timetabling.testing.Schools;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A plugin's constraint in local search, with as much or as little as the plugin offers. */
class FormulaWatcherTest {
  private static final String ID = "test.distinct";

  /** No two starts are equal. */
  private record Distinct(List<IntVar> scope) implements Constraint {
    @Override
    public boolean holds(Assignment values) {
      return scope.stream().mapToInt(values::value).distinct().count() == scope.size();
    }
  }

  private record DistinctName() implements NamedConstraint {
    @Override
    public String name() {
      return "distinct";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(new Parameter("lessons", Kind.VARIABLES));
    }

    @Override
    public Constraint create(Arguments arguments) {
      return new Distinct(arguments.variables("lessons"));
    }
  }

  private record DistinctPruner(boolean explains) implements PropagatorProvider<Distinct> {
    @Override
    public String id() {
      return ID;
    }

    @Override
    public Class<Distinct> constraintType() {
      return Distinct.class;
    }

    @Override
    public Priority priority() {
      return Priority.HIGH;
    }

    @Override
    public Propagator create(Distinct distinct, Setup setup) {
      setup.subscribe(distinct.scope, Event.FIXED);
      return domains -> {
        for (IntVar x : distinct.scope) {
          for (IntVar y : distinct.scope) {
            if (!x.equals(y) && domains.isFixed(x)) {
              if (explains) {
                domains.because().equal(x, domains.min(x));
              }
              domains.remove(y, domains.min(x));
            }
          }
        }
        return Outcome.DONE;
      };
    }
  }

  enum Plugin {
    WITH_REASONS,
    WITHOUT_REASONS,
    WITHOUT_PRUNER;

    Pruners pruners() {
      return this == WITHOUT_PRUNER
          ? Pruners.defaults()
          : Pruners.defaults().plus(new DistinctPruner(this == WITH_REASONS));
    }
  }

  /** Lessons that share nobody, and are bound by nothing but the plugin's rule. */
  private static School school(int lessons, int periods, double weight, Plugin plugin) {
    Schools schools = new Schools(1, periods);
    List<Integer> all =
        IntStream.range(0, lessons).mapToObj(i -> schools.lesson("Art", "T" + i, 1, "")).toList();
    return schools
        .rule("distinct", new Custom(new DistinctName(), Map.of("lessons", all), Map.of()), weight)
        .build()
        .withPruners(plugin.pruners());
  }

  private static Watcher watcher(int lessons, int periods, Plugin plugin, List<Solver> solvers) {
    School school = school(lessons, periods, Rule.HARD, plugin);
    return new FormulaWatcher(
        (Custom) school.rules().get(0).condition(),
        IntStream.range(0, lessons).toArray(),
        new Problem(school),
        model -> {
          solvers.add(new Solver(model, school.pruners()));
          return solvers.get(0);
        });
  }

  private static SolveResult repair(School school) {
    Effort effort = Effort.of(school.pruners()).withDeadEnds(300);
    return Timetabler.solve(school, new SolveOptions(Search.REPAIR, effort, false), it -> {});
  }

  @ParameterizedTest
  @CsvSource({
    "WITH_REASONS, Infinity",
    "WITH_REASONS, 3",
    "WITHOUT_REASONS, Infinity",
    "WITHOUT_REASONS, 3"
  })
  void thePrunerLeadsLocalSearchToWhatChanceWouldMiss(Plugin plugin, double weight) {
    // Of all timetables, one in 880,000 keeps the rule.
    SolveResult result = repair(school(16, 16, weight, plugin));
    assertThat(result.verdict().violations()).isEmpty();
    assertThat(result.pruners())
        .filteredOn(pruner -> pruner.id().equals(ID))
        .singleElement()
        .matches(pruner -> pruner.calls() > 0 && pruner.prunings() > 0);
  }

  @ParameterizedTest
  @CsvSource({"Infinity", "3"})
  void theDefinitionAloneIsEnoughForAFewLessons(double weight) {
    assertThat(repair(school(5, 5, weight, Plugin.WITHOUT_PRUNER)).verdict().violations())
        .isEmpty();
  }

  @Test
  void aSoftRuleCostsOneUnitHoweverManyLessonsHaveToLeave() {
    assertThat(repair(school(6, 2, 3, Plugin.WITH_REASONS)).verdict().soft()).isEqualTo(3);
  }

  @Test
  void countsTheLessonsThatHaveToLeaveAndBlamesOnlyThoseInAConflict() {
    Watcher watcher = watcher(8, 12, Plugin.WITH_REASONS, new ArrayList<>());
    int[] starts = {0, 1, 2, 1, 4, 5, 4};
    IntStream.range(0, starts.length).forEach(member -> watcher.update(member, starts[member], 1));
    assertThat(watcher.value()).isEqualTo(2);
    assertThat(IntStream.range(0, 7).filter(watcher::mayBeToBlame)).containsExactly(1, 3, 4, 6);

    watcher.update(1, 1, -1);
    assertThat(watcher.value()).isEqualTo(1);
    assertThat(IntStream.range(0, 7).filter(watcher::mayBeToBlame)).containsExactly(4, 6);
  }

  @Test
  void aConflictThatComesAgainIsKnownWithoutThePruner() {
    List<Solver> solvers = new ArrayList<>();
    Watcher watcher = watcher(3, 4, Plugin.WITH_REASONS, solvers);
    watcher.update(0, 2, 1);
    assertThat(watcher.value()).isZero();
    watcher.update(1, 2, 1);
    assertThat(watcher.value()).isEqualTo(1);
    watcher.update(1, 2, -1);
    assertThat(watcher.value()).isZero();

    Object work = solvers.get(0).statistics().pruners();
    watcher.update(1, 2, 1);
    assertThat(watcher.value()).isEqualTo(1);
    assertThat(solvers.get(0).statistics().pruners()).isEqualTo(work);
  }

  @ParameterizedTest
  @EnumSource
  void seesNoFalseDeadEndAndJudgesAWholeTimetableExactly(Plugin plugin) {
    Watcher watcher = watcher(4, 5, plugin, new ArrayList<>());
    SplittableRandom random = new SplittableRandom(1);
    int[] starts = {-1, -1, -1, -1};
    for (int step = 0; step < 2000; step++) {
      int member = random.nextInt(starts.length);
      if (starts[member] >= 0) {
        watcher.update(member, starts[member], -1);
      }
      starts[member] = random.nextInt(-1, 5);
      if (starts[member] >= 0) {
        watcher.update(member, starts[member], 1);
      }
      int[] placed = Arrays.stream(starts).filter(start -> start >= 0).toArray();
      boolean clashes = Arrays.stream(placed).distinct().count() < placed.length;
      boolean isExact =
          !clashes || placed.length == starts.length || plugin != Plugin.WITHOUT_PRUNER;
      if (isExact && random.nextBoolean()) {
        assertThat(watcher.value() > 0).as(Arrays.toString(starts)).isEqualTo(clashes);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"WITH_REASONS, 2", "WITHOUT_REASONS, 2", "WITHOUT_PRUNER, 30"})
  void aViolationNamesAsFewLessonsAsThePrunerCanTell(Plugin plugin, int count) {
    Timetable timetable =
        new Timetable(
            IntStream.range(0, 30)
                .mapToObj(lesson -> new Placement(lesson == 21 ? 7 : lesson, Room.NONE))
                .toList());
    assertThat(Checker.check(school(30, 40, 1, plugin), timetable).violations())
        .singleElement()
        .satisfies(violation -> assertThat(violation.lessons()).hasSize(count).contains(7, 21));
  }
}
