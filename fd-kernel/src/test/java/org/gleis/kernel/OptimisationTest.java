package org.gleis.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Clause;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.search.Formulation;
import org.gleis.kernel.search.ObjectiveSum;
import org.junit.jupiter.api.Test;

/** Each method of optimisation, alone and in turns, against brute force. */
class OptimisationTest {
  private static final int MODELS = Integer.getInteger("gleis.instances", 120);
  private static final List<CostModel> DRAWN =
      LongStream.range(0, MODELS).mapToObj(CostModel::new).toList();

  /** A call that has found the worst solution, for one method to go on from. */
  private static final class Started {
    final Workspace workspace;
    final Team team;
    final ObjectiveSum sum;
    final Consumer<Solution> publisher;

    Started(CostModel drawn) {
      Options options = new Options();
      options.learning = true;
      options.decisionVariables = drawn.random.flip() ? drawn.decisions : List.of();
      Counters counters = new Counters(Pruners.defaults());
      Formulation formulation =
          new Formulation(
              drawn.model.copyOfVariables(), drawn.model.copyOfConstraints(), new BitSet());
      workspace = Workspace.of(formulation, Pruners.defaults(), options, counters);
      workspace.begin(new Budget(options, counters), drawn.goal().objective());
      team = new Team(workspace, drawn.goal());
      sum = ObjectiveSum.of(formulation, drawn.goal().objective());
      publisher =
          solution -> {
            assertThat(drawn.admits(solution)).isTrue();
            team.publish(solution);
          };
      Solver solver = new Solver(drawn.model);
      Result worst =
          drawn.minimises
              ? solver.maximize(drawn.objective, drawn.assumptions)
              : solver.minimize(drawn.objective, drawn.assumptions);
      publisher.accept(worst.solution().orElseThrow());
    }
  }

  private static List<CostModel> solvable() {
    List<CostModel> solvable = DRAWN.stream().filter(drawn -> drawn.optimum.isPresent()).toList();
    assertThat(solvable).hasSizeGreaterThan(MODELS / 3);
    return solvable;
  }

  private static long best(CostModel drawn) {
    return drawn.optimum.orElseThrow() * (drawn.minimises ? -1L : 1L);
  }

  @Test
  void coresAloneProveTheOptimumAndNeverPassIt() {
    int raised = 0;
    for (CostModel drawn : solvable()) {
      Started call = new Started(drawn);
      Incumbent incumbent = call.team.incumbent;
      long propagated = incumbent.bound();
      // The worst solution is kept, so that the cores have to do all the work.
      Improver bounds = new CoreGuidedSearch(call.workspace, call.team, call.sum, found -> {});
      for (int turn = 0; turn < 30 && bounds.takeTurn() == Improver.Prospect.OPEN; turn++) {
        assertThat(incumbent.bound()).isGreaterThanOrEqualTo(best(drawn));
      }
      raised += propagated > best(drawn) && incumbent.bound() == best(drawn) ? 1 : 0;

      Improver cores = new CoreGuidedSearch(call.workspace, call.team, call.sum, call.publisher);
      Improver.Prospect prospect = Improver.Prospect.OPEN;
      for (int turn = 0; turn < 500 && prospect == Improver.Prospect.OPEN; turn++) {
        prospect = cores.takeTurn();
      }
      assertThat(prospect).isEqualTo(Improver.Prospect.OPTIMAL);
      assertThat(incumbent.reached()).isEqualTo(best(drawn));
    }
    assertThat(raised).isGreaterThan(MODELS / 8);
  }

  @Test
  void neighbourhoodsAloneReachTheOptimumThroughSolutions() {
    for (CostModel drawn : solvable()) {
      Started call = new Started(drawn);
      Improver search =
          new NeighbourhoodSearch(call.workspace, call.team, call.sum, call.publisher);
      for (int turn = 0; turn < 200; turn++) {
        assertThat(search.takeTurn()).isNotEqualTo(Improver.Prospect.OPTIMAL);
      }
      assertThat(call.team.incumbent.reached()).isEqualTo(best(drawn));
    }
  }

  @Test
  void anySolverFindsTheOptimumAndBoundsItWhenCutShort() {
    for (CostModel drawn : DRAWN) {
      Solver solver =
          new Solver(drawn.model)
              .learning(drawn.random.between(0, 3) > 0)
              .threads(drawn.random.between(1, 3))
              .guide(Strategy.of(drawn.decisions, VariableOrder.INPUT, ValueOrder.RANDOM));
      Result cut = drawn.optimise(solver.deadEndLimit(drawn.random.between(1, 4)));
      Result whole = drawn.optimise(solver.deadEndLimit(Long.MAX_VALUE));

      assertThat(whole.bound()).isEqualTo(drawn.optimum);
      if (drawn.optimum.isPresent()) {
        assertThat(whole.solution().orElseThrow().value(drawn.objective))
            .isEqualTo(drawn.optimum.getAsInt());
        assertThat(cut.bound().orElseThrow() * (drawn.minimises ? -1L : 1L))
            .isGreaterThanOrEqualTo(best(drawn));
      }
    }
  }

  /** A weighted vertex cover that is long enough for all methods to have turns. */
  private static IntVar cover(Model model, long seed) {
    Random random = new Random(seed);
    List<IntVar> chosen = model.boolVars("chosen", 56);
    Sum cost = Sum.of();
    for (int i = 0; i < chosen.size(); i++) {
      cost = cost.plus(1 + random.nextInt(9), chosen.get(i));
      for (int edge = 0; edge < 2 && i > 0; edge++) {
        model.post(new Clause(List.of(chosen.get(i), chosen.get(random.nextInt(i))), List.of()));
      }
    }
    return model.intVar("cost", cost);
  }

  @Test
  void turnsAndThreadsAgreeWithPlainSearch() {
    Pruners plain =
        Pruners.defaults().with("search.cores", "false").with("search.neighbourhoods", "false");
    for (int seed = 0; seed < 2; seed++) {
      Model model = new Model();
      IntVar cost = cover(model, seed);
      Result expected = new Solver(model, plain).minimize(cost);
      Result turns = new Solver(model).minimize(cost);
      List<Integer> heard = new ArrayList<>();
      Thread caller = Thread.currentThread();
      Result threads =
          new Solver(model, Pruners.defaults().with("search.threads", "4"))
              .onSolution(
                  solution -> {
                    assertThat(Thread.currentThread()).isSameAs(caller);
                    heard.add(solution.value(cost));
                  })
              .minimize(cost);

      assertThat(List.of(turns.status(), threads.status())).containsOnly(Status.OPTIMAL);
      assertThat(List.of(turns.bound(), threads.bound())).containsOnly(expected.bound());
      assertThat(heard)
          .doesNotHaveDuplicates()
          .isSortedAccordingTo(Comparator.reverseOrder())
          .endsWith(expected.bound().orElseThrow());
      assertThat(turns.statistics().deadEnds()).isLessThan(expected.statistics().deadEnds());
      long limit = turns.statistics().deadEnds() - 5;
      Result cut = new Solver(model).deadEndLimit(limit).minimize(cost);
      assertThat(cut.statistics().deadEnds()).isLessThanOrEqualTo(limit);
      assertThat(cut.bound().orElseThrow()).isBetween(1, expected.bound().orElseThrow());
      assertThat(new Solver(model).minimize(cost).statistics().nodes())
          .isEqualTo(turns.statistics().nodes());
    }
  }

  @Test
  void theGuideHasTheFirstTurnAndThenSharesTheSearch() {
    Model model = new Model();
    IntVar x = model.intVar("x", 0, 9);
    Strategy largest = Strategy.of(List.of(x), VariableOrder.INPUT, ValueOrder.MAX);
    assertThat(new Solver(model).guide(largest).solve().solution().orElseThrow().value(x))
        .isEqualTo(9);

    // This guide would need a dead end for each of the 2^24 ways to set the bits, but for turns.
    List<IntVar> bits = model.boolVars("bit", 24);
    model.allDifferent(model.intVars("pigeon", 3, 1, 2));
    Solver solver =
        new Solver(model)
            .learning(false)
            .guide(Strategy.of(bits, VariableOrder.INPUT, ValueOrder.MIN))
            .deadEndLimit(10_000);
    assertThat(solver.solve().status()).isEqualTo(Status.IMPOSSIBLE);
  }

  @Test
  void aFaultInAnotherThreadReachesTheCaller() {
    Thread caller = Thread.currentThread();
    Model model = new Model();
    model.allDifferent(model.intVars("pigeon", 30, 1, 29));
    Strategy faulty =
        context -> {
          if (!Thread.currentThread().equals(caller)) {
            throw new IllegalStateException("broken");
          }
          return domains -> null;
        };
    assertThatThrownBy(() -> new Solver(model).guide(faulty).threads(2).solve())
        .hasMessage("broken");
  }
}
