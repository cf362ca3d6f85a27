package org.gleis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.AllDifferentExcept;
import org.gleis.api.constraint.Cardinality;
import org.gleis.api.constraint.Cardinality.Count;
import org.gleis.api.constraint.Circuit;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Lexicographic;
import org.gleis.api.constraint.Occurrences;
import org.gleis.api.constraint.Rectangles;
import org.gleis.api.constraint.Rectangles.Rectangle;
import org.gleis.api.constraint.Task;
import org.gleis.api.constraint.Track;
import org.gleis.api.constraint.Track.Rail;
import org.gleis.api.constraint.ValuePrecedence;
import org.gleis.api.spi.Priority;
import org.gleis.kernel.Model;
import org.gleis.kernel.Result;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Sum;
import org.gleis.kernel.config.Pruner;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.config.Settings;
import org.junit.jupiter.api.Test;

/** Pruners change the speed, never the answer. This module is the one that has all families. */
class PrunerSubsetsTest {
  private static final int VARIABLES = 6;
  private static final int VALUES = 4;

  @Test
  void anySubsetUnderAnyPrioritiesGivesTheSolutionsOfBruteForce() {
    Pruners all = Pruners.defaults();
    Set<String> active = new HashSet<>();
    int solvable = 0;
    for (int seed = 0; seed < 220; seed++) {
      RandomModel drawn = new RandomModel(seed);
      List<List<Integer>> expected = drawn.bruteForce();
      expected.sort(Comparator.comparing(Object::toString));
      solvable += expected.isEmpty() ? 0 : 1;
      for (int round = 0; round < 4; round++) {
        List<List<Integer>> found = new ArrayList<>();
        Result result =
            new Solver(drawn.model, drawn.someOf(all))
                .learning(round % 2 == 1)
                .enumerate(solution -> found.add(solution.values(drawn.variables)));
        found.sort(Comparator.comparing(Object::toString));
        assertThat(found).as("seed %d, round %d", seed, round).isEqualTo(expected);
        result.statistics().pruners().stream()
            .filter(pruner -> pruner.prunings() + pruner.failures() > 0)
            .forEach(pruner -> active.add(pruner.id()));
      }
    }
    assertThat(solvable).isGreaterThan(50);
    for (String family : List.of("track.*", "edge-finding.*", "flow.*", "sweep.*")) {
      assertThat(all.matching(family).stream().map(Pruner::id)).isNotEmpty().isSubsetOf(active);
    }
  }

  /** Two global constraints and a sum, over variables that they share. */
  private static final class RandomModel {
    final Model model = new Model();
    final List<IntVar> variables = new ArrayList<>();
    private final Random random;

    RandomModel(int seed) {
      random = new Random(new SplittableRandom(seed).nextLong());
      // A distant value takes the pruners off their paths for one word.
      ValueSet distant = seed % 3 == 0 ? ValueSet.of(1 << (7 + seed % 2 * 20)) : ValueSet.of();
      for (int i = 0; i < VARIABLES; i++) {
        ValueSet values = ValueSet.of(random.ints(5, 0, VALUES).toArray());
        variables.add(model.intVar("x" + i, i % 2 == 0 ? values.union(distant) : values));
      }
      model.post(global()).post(global());
      model.post(Sum.of(some(3)).le(4 + random.nextInt(5)));
    }

    private List<IntVar> some(int count) {
      List<IntVar> shuffled = new ArrayList<>(variables);
      Collections.shuffle(shuffled, random);
      return shuffled.subList(0, count);
    }

    private List<Task> tasks(int count) {
      return some(count).stream().map(start -> new Task(start, amount())).toList();
    }

    private IntVar amount() {
      int kind = random.nextInt(12);
      return kind == 0 ? some(1).get(0) : model.constant(kind < 3 ? 2 : 1);
    }

    private Constraint global() {
      boolean flag = random.nextBoolean();
      List<Task> tasks = tasks(4);
      return switch (random.nextInt(12)) {
        case 0 -> new AllDifferent(some(3 + random.nextInt(2)));
        case 1 ->
            new Cardinality(
                some(5),
                IntStream.range(0, 3)
                    .mapToObj(value -> new Count(value, random.nextInt(2), 1 + random.nextInt(2)))
                    .toList());
        case 2 -> new Disjunctive(tasks(3), flag);
        case 3 ->
            new Cumulative(
                tasks(5), Stream.generate(this::amount).limit(5).toList(), model.constant(2));
        case 4 -> {
          List<Task> heights = tasks(4);
          yield new Rectangles(
              IntStream.range(0, 4)
                  .mapToObj(i -> new Rectangle(tasks.get(i), heights.get(i)))
                  .toList(),
              flag);
        }
        case 5 -> new AllDifferentExcept(some(5), ValueSet.of(0));
        case 6 -> new Circuit(some(VALUES), 0, flag);
        case 7 -> new Occurrences(some(4), List.of(1, 2), some(2));
        case 8 -> new Lexicographic(some(3), some(3), flag);
        case 9 -> new ValuePrecedence(some(5), List.of(0, 1, 2));
        default ->
            new Track(
                List.of(new Rail(tasks.subList(0, 2), flag), new Rail(tasks.subList(2, 4), flag)),
                random.nextBoolean() ? List.of(tasks.subList(1, 3)) : List.of());
      };
    }

    Pruners someOf(Pruners all) {
      Settings settings = Settings.defaults();
      StringJoiner enabled = new StringJoiner(",");
      for (Pruner pruner : all.all()) {
        if (random.nextBoolean()) {
          enabled.add(pruner.id());
          settings =
              settings.with(
                  "pruner." + pruner.id() + ".priority",
                  Priority.values()[random.nextInt(Priority.values().length)].name());
        }
      }
      return all.with(settings.with("pruners.enabled", enabled.toString()));
    }

    List<List<Integer>> bruteForce() {
      List<List<Integer>> assignments = List.of(List.of());
      for (IntVar variable : variables) {
        assignments =
            assignments.stream()
                .flatMap(
                    begun ->
                        variable.declared().stream()
                            .mapToObj(
                                value -> Stream.concat(begun.stream(), Stream.of(value)).toList()))
                .toList();
      }
      return assignments.stream()
          .filter(this::isSolution)
          .collect(Collectors.toCollection(ArrayList::new));
    }

    private boolean isSolution(List<Integer> values) {
      Assignment assignment =
          x -> variables.contains(x) ? values.get(variables.indexOf(x)) : x.declared().min();
      return model.constraints().stream().allMatch(constraint -> constraint.holds(assignment));
    }
  }
}
