package org.gleis.timetabling.search.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gleis.kernel.Literal;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.conformance.Conformance;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.SchoolModel.Purpose;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.testing.AllTimetables;
import org.gleis.timetabling.testing.RandomSchools;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Test;

/** Holds the constraints and every search on them to the checker, on random schools. */
class SchoolModelTest {
  private static final int SCHOOLS = Integer.getInteger("gleis.schools", 150);
  private static final int MOST_CANDIDATES = 20_000;
  private static final Effort EFFORT = Effort.of(Pruners.defaults());

  @Test
  void agreesWithBruteForce() {
    int possible = 0;
    for (int seed = 0, tried = 0; tried < SCHOOLS; seed++) {
      School school = RandomSchools.tiny(seed);
      if (candidates(school) > MOST_CANDIDATES) {
        continue;
      }
      tried++;
      List<Timetable> valid = AllTimetables.valid(school);
      possible += valid.isEmpty() ? 0 : 1;
      hasTheSameTimetables(school, valid);
      findsTheOptimum(school, valid, seed);
      narrowsSoundly(school, valid);
      assertThat(KernelSearch.paper(school, EFFORT).status())
          .as(school.name())
          .isEqualTo(valid.isEmpty() ? Status.IMPOSSIBLE : Status.SOLVED);
      KernelSearch.core(school, EFFORT)
          .ifPresentOrElse(
              rules ->
                  assertThat(AllTimetables.valid(school.withRules(rules)))
                      .as(school.name())
                      .isEmpty(),
              () -> assertThat(valid).as(school.name()).isNotEmpty());
      if (!valid.isEmpty()) {
        searchesNeighbourhoods(school, valid);
      }
    }
    assertThat(possible).isBetween(SCHOOLS / 4, SCHOOLS * 9 / 10);
  }

  private static long candidates(School school) {
    return Choices.of(school).stream()
        .mapToLong(choices -> AllTimetables.placements(school, choices).size())
        .reduce(1, (a, b) -> a * b);
  }

  private static void hasTheSameTimetables(School school, List<Timetable> valid) {
    // Weightless rules keep the rooms that are wished for, but make no variables for their cost.
    School weightless =
        school.withRules(
            school.rules().stream()
                .map(rule -> rule.isHard() ? rule : new Rule(rule.source(), rule.condition(), 0))
                .toList());
    SchoolModel model = new SchoolModel(weightless, Purpose.OPTIMISE, true, false, () -> false);
    Set<Timetable> found = new HashSet<>();
    new Solver(model.model())
        .learning(false)
        .enumerate(
            solution -> {
              found.add(sortParts(model.timetable(solution::value)));
              return true;
            });
    assertThat(found.equals(new HashSet<>(valid)))
        .as("%s: %s of %s", school.name(), found.size(), valid.size())
        .isTrue();
  }

  private static Timetable sortParts(Timetable timetable) {
    return new Timetable(
        timetable.placements().stream()
            .map(it -> new Placement(it.start(), it.room(), it.parts().stream().sorted().toList()))
            .toList());
  }

  private static void findsTheOptimum(School school, List<Timetable> valid, int seed) {
    Effort effort =
        seed % 4 == 0 ? Effort.of(EFFORT.pruners().with("search.learning", "false")) : EFFORT;
    Timetable hint = seed % 3 == 0 && !valid.isEmpty() ? valid.get(0) : null;
    List<Double> costs = new ArrayList<>();
    Attempt attempt =
        KernelSearch.complete(
            school, effort, hint, true, better -> costs.add(soft(school, better)));
    assertThat(attempt.status())
        .as(school.name())
        .isEqualTo(valid.isEmpty() ? Status.IMPOSSIBLE : Status.OPTIMAL);
    if (!valid.isEmpty()) {
      assertThat(soft(school, attempt.timetable()))
          .as(school.name())
          .isEqualTo(lowest(school, valid));
      assertThat(costs).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
    }
  }

  private static void narrowsSoundly(School school, List<Timetable> valid) {
    List<Periods> starts = KernelSearch.narrow(school, EFFORT).starts().orElse(List.of());
    assertThat(
            valid.stream()
                .allMatch(
                    timetable ->
                        IntStream.range(0, school.lessons().size())
                            .allMatch(
                                lesson -> starts.get(lesson).contains(timetable.startOf(lesson)))))
        .as(school.name())
        .isTrue();
  }

  private static void searchesNeighbourhoods(School school, List<Timetable> valid) {
    Neighbourhoods neighbourhoods = new Neighbourhoods(school, EFFORT, true);
    Blocks blocks = new Blocks(school);
    Timetable base = valid.get(valid.size() / 2);
    for (int lesson = 0; lesson < school.lessons().size(); lesson += 3) {
      int block = blocks.of(lesson);
      BitSet freed = new BitSet();
      freed.set(lesson);
      List<Integer> pinned =
          IntStream.range(0, school.lessons().size())
              .filter(other -> blocks.of(other) != block)
              .boxed()
              .toList();
      List<Timetable> near =
          valid.stream()
              .filter(other -> pinned.stream().allMatch(it -> other.of(it).equals(base.of(it))))
              .toList();
      Attempt attempt = neighbourhoods.solve(base, freed, Long.MAX_VALUE);
      assertThat(attempt.status()).as(school.name()).isEqualTo(Status.OPTIMAL);
      assertThat(sortParts(attempt.timetable())).as(school.name()).isIn(near);
      assertThat(soft(school, attempt.timetable()))
          .as(school.name())
          .isEqualTo(lowest(school, near));
    }
  }

  private static double lowest(School school, List<Timetable> timetables) {
    return timetables.stream()
        .mapToDouble(timetable -> soft(school, timetable))
        .min()
        .orElseThrow();
  }

  private static double soft(School school, Timetable timetable) {
    return Checker.check(school, timetable).soft();
  }

  /** The optimum hides a wrong price of a timetable that is not the best, and needs a tiny week. */
  @Test
  void pricesEveryTimetableAsTheCheckerDoes() {
    int priced = 0;
    for (int seed = 0; seed < SCHOOLS / 2; seed++) {
      School drawn = RandomSchools.of(seed, 3, 6, 9, 14);
      School school =
          drawn.withRules(
              drawn.rules().stream()
                  .map(
                      rule ->
                          new Rule(
                              rule.source(),
                              rule.condition(),
                              rule.isHard() ? 0.7 : rule.weight(),
                              rule.once()))
                  .toList());
      List<Timetable> found = new ArrayList<>();
      KernelSearch.complete(school, EFFORT.withSeed(seed).withDeadEnds(20), null, true, found::add);
      if (!found.isEmpty()) {
        SchoolModel model = new SchoolModel(school, Purpose.OPTIMISE, true, false, () -> false);
        ModelSearch search = new ModelSearch(model, EFFORT, true);
        Timetable timetable = found.get(0);
        List<Literal> pins = new ArrayList<>();
        IntStream.range(0, school.lessons().size())
            .forEach(lesson -> pins.addAll(search.pin(lesson, timetable.of(lesson))));
        int units =
            new Solver(model.model())
                .minimize(model.objective.total(), pins)
                .solution()
                .orElseThrow()
                .value(model.objective.total());
        assertThat(units * model.objective.unit())
            .as(school.name())
            .isCloseTo(soft(school, timetable), org.assertj.core.api.Assertions.within(1e-5));
        priced++;
      }
    }
    assertThat(priced).isGreaterThan(SCHOOLS / 8);
  }

  @Test
  void spacingPrunerConforms() {
    Conformance.of(new SpacingPruner()).verify();
  }
}
