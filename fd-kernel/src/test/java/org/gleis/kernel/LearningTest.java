package org.gleis.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Relation;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Setup;
import org.gleis.kernel.config.Pruners;
import org.junit.jupiter.api.Test;

class LearningTest {
  /** Moves bounds by the pruned task's own bounds, and explains nothing. */
  private static final class SilentPairs implements PropagatorProvider<Disjunctive> {
    @Override
    public String id() {
      return "test.pairs";
    }

    @Override
    public Class<Disjunctive> constraintType() {
      return Disjunctive.class;
    }

    @Override
    public Priority priority() {
      return Priority.NORMAL;
    }

    @Override
    public Propagator create(Disjunctive constraint, Setup setup) {
      setup.subscribe(constraint.scope(), Event.BOUNDS);
      return d -> {
        for (Task a : constraint.tasks()) {
          for (Task b : constraint.tasks()) {
            if (!a.equals(b) && d.min(b.start()) + d.min(b.length()) > d.max(a.start())) {
              d.setMin(b.start(), (long) d.min(a.start()) + d.min(a.length()));
              d.setMax(a.start(), (long) d.max(b.start()) - d.min(a.length()));
            }
          }
        }
        return Outcome.DONE;
      };
    }
  }

  @Test
  void aPrunerWithoutReasonsLosesNoSolution() {
    Model model = new Model();
    int[][] tasks = {{0, 3, 2}, {3, 7, 2}, {3, 5, 2}, {0, 5, 3}};
    model.post(
        new Disjunctive(
            Arrays.stream(tasks)
                .map(t -> model.task(model.intVar("start", t[0], t[1]), t[2]))
                .toList()));
    for (VariableOrder variables : VariableOrder.values()) {
      for (ValueOrder values : ValueOrder.values()) {
        Solver solver =
            new Solver(model, Pruners.of(new SilentPairs()))
                .strategy(Strategy.of(model.variables(), variables, values));
        assertThat(Puzzles.count(solver)).isEqualTo(2);
      }
    }
  }

  @Test
  void aCoreLeavesOutInnocentAssumptions() {
    Model model = new Model();
    List<IntVar> pigeons = model.intVars("pigeon", 7, 1, 9);
    model.allDifferent(pigeons);
    List<Literal> crowded = pigeons.subList(1, 6).stream().map(x -> Literal.le(x, 4)).toList();
    List<Literal> assumptions = new ArrayList<>(crowded);
    assumptions.add(0, Literal.eq(pigeons.get(0), 9));
    assumptions.add(Literal.ge(pigeons.get(6), 6));
    Solver solver = new Solver(model);
    Result first = solver.solve(assumptions);
    assertThat(first.core()).isEqualTo(crowded);
    assertThat(solver.solve(assumptions).statistics().deadEnds())
        .isLessThan(first.statistics().deadEnds());
    assertThat(solver.solve().status()).isEqualTo(Status.SOLVED);
  }

  @Test
  void backjumpingPassesOverWhatIsNotToBlame() {
    Model model = new Model();
    model.boolVars("bystander", 12);
    model.allDifferent(model.intVars("pigeon", 4, 1, 3));
    Strategy inOrder = Strategy.of(model.variables(), VariableOrder.INPUT, ValueOrder.MIN);
    assertThat(new Solver(model).strategy(inOrder).solve().statistics().deadEnds()).isLessThan(10);
    Pruners off = Pruners.defaults().with("search.learning", "false");
    assertThat(new Solver(model, off).strategy(inOrder).solve().statistics().deadEnds())
        .isEqualTo(6 << 12);
  }

  @Test
  void jumpsThatAreTooLongToTakeLoseNoOptimum() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Model model = new Model();
      List<IntVar> colours = new ArrayList<>();
      for (int node = 0; node < 9; node++) {
        IntVar colour = model.intVar("colour", 0, 8);
        colours.stream()
            .filter(other -> random.nextInt(5) < 3)
            .forEach(other -> model.post(colour, Relation.NE, other));
        colours.add(colour);
        model.boolVars("bystander", 8);
      }
      IntVar most = model.max("most", colours);
      Strategy everything = Strategy.of(model.variables(), VariableOrder.INPUT, ValueOrder.RANDOM);
      Result result = new Solver(model).strategy(everything).minimize(most);
      List<Literal> better =
          List.of(Literal.le(most, result.solution().orElseThrow().value(most) - 1));
      Strategy coloursOnly = Strategy.of(colours, VariableOrder.SMALLEST_DOMAIN, ValueOrder.MIN);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(new Solver(model).learning(false).strategy(coloursOnly).solve(better).status())
          .isEqualTo(Status.IMPOSSIBLE);
    }
  }

  @Test
  void theAutomaticSearchSkipsACostlyPrunerThatRemovesNothing() {
    Scripted idle =
        new Scripted("test.idle", Priority.LOW, Scripted.of((xs, d) -> Outcome.DONE).script());
    Pruners pruners = Pruners.defaults().plus(idle);
    List<Long> calls = new ArrayList<>();
    for (Solver solver :
        List.of(
            new Solver(Puzzles.queens(8), pruners),
            new Solver(Puzzles.queens(8), pruners).strategy(Strategy.automatic()))) {
      assertThat(Puzzles.count(solver)).isEqualTo(92);
      solver.statistics().pruners().stream()
          .filter(pruner -> pruner.id().equals(idle.id()))
          .forEach(pruner -> calls.add(pruner.calls()));
    }
    assertThat(calls.get(0)).isPositive().isLessThan(calls.get(1) / 3);
  }

  @Test
  void aCycleOfInequalitiesIsRefutedThroughLongChainsOfBounds() {
    Model model = new Model();
    List<IntVar> x = model.intVars("x", 2, 0, 100_000);
    IntVar cyclic = model.boolVar("cyclic");
    model.post(Sum.of(x.get(0)).minus(x.get(1)).plus(200_000, cyclic).le(199_999));
    model.post(Sum.of(x.get(1)).minus(x.get(0)).plus(200_000, cyclic).le(199_999));

    assertThat(new Solver(model).maximize(cyclic).bound()).hasValue(0);
  }

  @Test
  void deletingNogoodsLosesAndRepeatsNoSolution() {
    Result result = new Solver(Puzzles.queens(10)).enumerate(solution -> true);
    assertThat(result.statistics().deadEnds()).isGreaterThan(5_000);
    assertThat(result.statistics().solutions()).isEqualTo(724);
  }

  @Test
  void randomShopsHaveTheSameOptimaAndCountsWithAndWithoutLearning() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Model model = new Model();
      IntVar makespan = shop(model, random);
      Solver plain = new Solver(model).learning(false);
      Solver learning = new Solver(model).seed(seed).restarts(Restarts.luby(2));
      int optimum = learning.minimize(makespan).solution().orElseThrow().value(makespan);
      assertThat(plain.solve(List.of(Literal.le(makespan, optimum - 1))).status())
          .isEqualTo(Status.IMPOSSIBLE);
      List<Literal> tight = List.of(Literal.le(makespan, optimum));
      assertThat(countUpTo(500, learning, tight)).isEqualTo(countUpTo(500, plain, tight));
    }
  }

  private static long countUpTo(int most, Solver solver, List<Literal> assumptions) {
    AtomicInteger seen = new AtomicInteger();
    return solver
        .enumerate(solution -> seen.incrementAndGet() < most, assumptions)
        .statistics()
        .solutions();
  }

  /** Three jobs on three machines, which in half of the shops also share a crew. */
  private static IntVar shop(Model model, Random random) {
    int horizon = random.nextBoolean() ? 90 : 300;
    List<List<Task>> machines = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    IntVar makespan = model.intVar("makespan", 0, horizon);
    for (int job = 0; job < 3; job++) {
      List<IntVar> starts = model.intVars("start", 3, 0, horizon);
      for (int step = 0; step < 3; step++) {
        int length = 2 + random.nextInt(6);
        machines.get(random.nextInt(3)).add(model.task(starts.get(step), length));
        model.post(
            new Comparison(
                step < 2 ? starts.get(step + 1) : makespan, Relation.GE, starts.get(step), length));
      }
    }
    machines.forEach(tasks -> model.post(new Disjunctive(tasks)));
    if (random.nextBoolean()) {
      List<Task> all = machines.stream().flatMap(List::stream).toList();
      model.post(
          new Cumulative(
              all,
              all.stream().map(task -> model.constant(1 + random.nextInt(3))).toList(),
              model.constant(4)));
    }
    return makespan;
  }
}
