package org.gleis.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;
import org.junit.jupiter.api.Test;

/** Pruners, priorities, strategies and learning change the speed and never the answer. */
class RandomModelsTest {
  private static final int MODELS = Integer.getInteger("gleis.instances", 250);

  private static void forEachModel(BiConsumer<RandomModel, Set<List<Integer>>> check) {
    int solvable = 0;
    for (int seed = 0; seed < MODELS; seed++) {
      RandomModel random = new RandomModel(seed, 300);
      if (random.assignments() > 8_000 || random.model.variables().isEmpty()) {
        continue;
      }
      Set<List<Integer>> solutions = random.solutions();
      solvable += solutions.isEmpty() ? 0 : 1;
      try {
        check.accept(random, solutions);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ": " + random.model.constraints(), e);
      }
    }
    assertThat(solvable).isGreaterThan(MODELS / 4);
  }

  private static List<List<Integer>> under(
      List<Literal> assumptions, Model model, Set<List<Integer>> solutions) {
    List<IntVar> variables = model.variables();
    return solutions.stream()
        .filter(
            values ->
                assumptions.stream()
                    .allMatch(literal -> literal.holds(x -> values.get(variables.indexOf(x)))))
        .toList();
  }

  @Test
  void enumerationFindsEachSolutionOnce() {
    forEachModel(
        (random, expected) -> {
          List<IntVar> variables = random.model.variables();
          for (boolean learning : new boolean[] {false, true}) {
            Solver solver = random.solver(learning);
            if (!expected.isEmpty() && random.flip()) {
              List<Integer> known = random.pick(List.copyOf(expected));
              solver.checkAgainst(x -> known.get(variables.indexOf(x)));
            }
            List<List<Integer>> found = new ArrayList<>();
            Result result = solver.enumerate(solution -> found.add(solution.values(variables)));
            assertThat(found.size()).isEqualTo(expected.size());
            assertThat(new HashSet<>(found).equals(expected)).isTrue();
            assertThat(result.status())
                .isEqualTo(expected.isEmpty() ? Status.IMPOSSIBLE : Status.ALL_FOUND);
          }
        });
  }

  @Test
  void oneSolverAnswersManyQuestionsUnderAssumptions() {
    forEachModel(
        (random, all) -> {
          Solver solver = random.solver(random.between(0, 3) > 0);
          for (int question = 0; question < 8; question++) {
            List<Literal> assumptions =
                Stream.generate(random::literal).limit(random.between(0, 4)).toList();
            List<List<Integer>> expected = under(assumptions, random.model, all);
            Result result = ask(random, solver, assumptions, expected);
            assertThat(result.status() == Status.IMPOSSIBLE).isEqualTo(expected.isEmpty());
            if (expected.isEmpty()) {
              assertThat(assumptions).containsAll(result.core());
              assertThat(under(result.core(), random.model, all)).isEmpty();
            } else {
              assertThat(
                      expected.contains(
                          result.solution().orElseThrow().values(random.model.variables())))
                  .isTrue();
            }
          }
        });
  }

  private static Result ask(
      RandomModel random, Solver solver, List<Literal> assumptions, List<List<Integer>> expected) {
    int which = random.random.nextInt(random.model.variables().size());
    IntVar objective = random.model.variables().get(which);
    int[] values = expected.stream().mapToInt(solution -> solution.get(which)).sorted().toArray();
    int kind = random.between(0, 3);
    if (kind == 0) {
      // A call that is cut short must leave nothing behind.
      Result cut = solver.nodeLimit(2).minimize(objective, assumptions);
      assertThat(Arrays.stream(values).allMatch(v -> v >= cut.bound().orElseThrow())).isTrue();
      solver.nodeLimit(Long.MAX_VALUE);
    }
    if (kind <= 1) {
      Optional<DomainView> domains = solver.propagate(assumptions);
      assertThat(Arrays.stream(values).allMatch(v -> domains.orElseThrow().contains(objective, v)))
          .isTrue();
      return solver.solve(assumptions);
    }
    Result result =
        kind == 2
            ? solver.minimize(objective, assumptions)
            : solver.maximize(objective, assumptions);
    if (values.length > 0) {
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.solution().orElseThrow().value(objective))
          .isEqualTo(values[kind == 2 ? 0 : values.length - 1])
          .isEqualTo(result.bound().orElseThrow());
    }
    return result;
  }
}
