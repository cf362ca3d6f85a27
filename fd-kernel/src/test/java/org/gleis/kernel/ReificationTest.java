package org.gleis.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Extremum;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.kernel.config.Pruners;
import org.junit.jupiter.api.Test;

/** What a pruner that knows nothing of reification meets where its constraint is reified. */
class ReificationTest {
  private final Model model = new Model();
  private final List<IntVar> xs = model.intVars("x", 3, 1, 4);
  private final IntVar control = model.boolVar("b");

  @Test
  void whatItsFirstRunRemovesStaysRemovedForIt() {
    model.implies(control, new AllDifferent(xs));
    // A posted propagator may rely on that, since nothing undoes the root.
    Scripted once =
        new Scripted(
            "test.scripted",
            Priority.LOW,
            (constraint, setup) -> {
              setup.subscribe(xs, Event.DOMAIN);
              AtomicBoolean first = new AtomicBoolean(true);
              return domains -> {
                if (first.getAndSet(false)) {
                  domains.remove(xs.get(0), 2);
                }
                assertThat(domains.contains(xs.get(0), 2)).isFalse();
                return Outcome.DONE;
              };
            });
    Solver solver = new Solver(model, Pruners.of(once));
    for (int round = 0; round < 2; round++) {
      assertThat(solver.propagate().orElseThrow().contains(xs.get(0), 2)).isTrue();
      assertThat(solver.propagate(List.of(Literal.eq(control, 1))).orElseThrow().size(xs.get(0)))
          .isEqualTo(3);
      assertThat(solver.propagate(List.of(Literal.eq(xs.get(0), 2))).orElseThrow().max(control))
          .isZero();
    }
  }

  @Test
  void itsFaultsHaveItsName() {
    model.implies(control, new AllDifferent(xs));
    Scripted nosy = Scripted.of((scope, d) -> d.isFixed(control) ? Outcome.DONE : Outcome.FIXPOINT);
    assertThatThrownBy(() -> new Solver(model, Pruners.defaults().plus(nosy)).solve())
        .hasMessageContainingAll("test.scripted", "read b, which is outside its scope");
    Scripted greedy =
        Scripted.of((scope, d) -> d.remove(xs.get(1), 2) ? Outcome.DONE : Outcome.FAILED);
    Solver checked =
        new Solver(model, Pruners.defaults().plus(greedy)).checkAgainst(x -> xs.indexOf(x) + 1);
    assertThatThrownBy(checked::solve)
        .hasMessageContainingAll("test.scripted", "removed 2 from x[1]");
  }

  // Conflicts here go through the reasons for Booleans that were set false while they were open.
  @Test
  void learningFromRefutationsLosesNoSolution() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      Model drawn = new Model();
      List<IntVar> values = new ArrayList<>(drawn.intVars("x", 5, 0, 3));
      List<IntVar> controls = drawn.boolVars("b", 3);
      for (IntVar each : controls) {
        Collections.shuffle(values, random);
        List<Task> tasks =
            values.stream().limit(3).map(x -> drawn.task(x, 1 + random.nextInt(2))).toList();
        drawn.implies(
            each,
            switch (random.nextInt(3)) {
              case 0 -> new AllDifferent(values.subList(0, 4));
              case 1 -> new Disjunctive(tasks, false);
              default -> new Extremum(Extremum.Kind.MAX, values.subList(0, 3), values.get(3));
            });
      }
      drawn.post(Sum.of(controls).ge(1 + seed % 2));
      Strategy valuesFirst =
          Strategy.of(
              values, VariableOrder.RANDOM, ValueOrder.values()[seed % ValueOrder.values().length]);
      assertThat(Puzzles.count(new Solver(drawn).strategy(valuesFirst).restarts(Restarts.luby(1))))
          .as("seed %d", seed)
          .isEqualTo(Puzzles.count(new Solver(drawn, Pruners.of()).learning(false)));
    }
  }
}
