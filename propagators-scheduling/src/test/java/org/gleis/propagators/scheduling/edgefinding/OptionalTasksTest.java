package org.gleis.propagators.scheduling.edgefinding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Ordering;
import org.gleis.api.constraint.Rectangles;
import org.gleis.api.constraint.Reified;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Outcome;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solver;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.conformance.Conformance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionalTasksTest {
  private final Model model = new Model();
  private final IntVar present = model.boolVar("present");

  private Task task(int earliest, int latest, int length) {
    return model.task(model.intVar("start", earliest, latest), length);
  }

  private Solver solver(String disabled) {
    return new Solver(model, Pruners.defaults().with("pruners.disabled", disabled));
  }

  private void assertOnlyItRulesOut(String id, IntVar flag) {
    assertThat(solver(id).propagate().orElseThrow().max(flag)).isOne();
    assertThat(solver("").propagate().orElseThrow().max(flag)).isZero();
  }

  @Test
  void bothPrunersConformAndAreAtLeastThePlainRule() {
    assertThat(
            Conformance.of(new OptionalDisjunctivePruner())
                .atLeastAsStrongAs((c, d) -> plainRule(c.tasks(), i -> 1, 1, d))
                .instances(200)
                .verify()
                .reasons())
        .isPositive();
    assertThat(
            Conformance.of(new OptionalCumulativePruner())
                .atLeastAsStrongAs(
                    (c, d) ->
                        plainRule(
                            c.tasks(), i -> d.min(c.demands().get(i)), d.max(c.capacity()), d))
                .instances(200)
                .verify()
                .reasons())
        .isPositive();
  }

  /** Overload checking over all windows, unless the present tasks overload one by themselves. */
  private static Outcome plainRule(
      List<Task> tasks, IntUnaryOperator demands, long capacity, Domains d) {
    int size = tasks.size();
    long[] est = tasks.stream().mapToLong(task -> d.min(task.start())).toArray();
    long[] length =
        tasks.stream()
            .mapToLong(task -> d.max(task.length()) == 0 ? 0 : d.next(task.length(), 0))
            .toArray();
    long[] lct =
        IntStream.range(0, size).mapToLong(i -> d.max(tasks.get(i).start()) + length[i]).toArray();
    Set<Task> absent = new HashSet<>();
    for (long from : est) {
      for (long to : lct) {
        int[] inside =
            IntStream.range(0, size).filter(i -> est[i] >= from && lct[i] <= to).toArray();
        long used =
            Arrays.stream(inside)
                .mapToLong(
                    i -> d.min(tasks.get(i).length()) * Math.min(capacity, demands.applyAsInt(i)))
                .sum();
        long free = capacity * Math.max(0, to - from) - used;
        if (free < 0) {
          return Outcome.DONE;
        }
        Arrays.stream(inside)
            .filter(
                i ->
                    d.min(tasks.get(i).length()) == 0
                        && length[i] * Math.min(capacity, demands.applyAsInt(i)) > free)
            .forEach(i -> absent.add(tasks.get(i)));
      }
    }
    absent.forEach(task -> d.setMax(task.length(), 0));
    return Outcome.DONE;
  }

  @Test
  void aTaskThatWouldOverloadAWindowIsAbsent() {
    model.post(
        new Disjunctive(
            List.of(
                task(0, 5, 2),
                task(0, 5, 2),
                task(0, 5, 2),
                model.optional(task(0, 5, 2), present))));
    assertOnlyItRulesOut("edge-finding.optional-disjunctive", present);
  }

  @Test
  void aTaskThatWouldHaveToFollowASetForTooLongIsAbsent() {
    // No window is overloaded: the three tasks take 11 of the 12 slots from 0.
    model.post(
        new Disjunctive(
            List.of(task(2, 6, 3), task(2, 6, 3), model.optional(task(0, 7, 5), present))));
    assertOnlyItRulesOut("edge-finding.optional-disjunctive", present);
  }

  @Test
  void aDemandThatWouldOverloadAWindowIsZero() {
    IntVar one = model.constant(1);
    model.post(
        new Cumulative(
            List.of(task(0, 2, 2), task(0, 2, 2), task(0, 2, 2), task(0, 1, 3)),
            List.of(one, one, one, present),
            model.constant(2)));
    assertOnlyItRulesOut("edge-finding.optional-cumulative", present);
  }

  @Test
  void aTaskThatFitsInNoGapIsAbsent() {
    IntVar two = model.constant(2);
    model.post(
        new Cumulative(
            List.of(task(2, 2, 1), task(5, 5, 1), model.optional(task(0, 5, 3), present)),
            List.of(two, two, two),
            model.constant(3)));
    assertOnlyItRulesOut("basic.optional-cumulative", present);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "edge-finding.*", "basic.*", "*"})
  void anAbsentTaskMayStartAnywhere(String disabled) {
    Task elastic = new Task(model.intVar("start", 0, 3), model.intVar("length", 1, 2));
    model.post(new Disjunctive(List.of(task(1, 1, 2), model.optional(elastic, present))));
    // Absent: four starts and two lengths. Present: at 0 with length 1, and at 3 with either.
    assertThat(solver(disabled).enumerate(solution -> true).statistics().solutions()).isEqualTo(11);
  }

  @Test
  void whatWouldPlaceAnAbsentTaskIsRefused() {
    List<Task> tasks = List.of(task(0, 0, 3), model.optional(task(1, 1, 1), present));
    for (Constraint placing :
        List.of(
            new Disjunctive(tasks, true),
            new Reified(present, new Ordering(tasks, List.of(model.boolVar("order")))),
            new Rectangles(List.of(new Rectangles.Rectangle(tasks.get(0), tasks.get(1))), true))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> model.post(placing))
          .withMessageContaining("would place it even if it is absent");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.optional(tasks.get(0), model.intVar("n", 0, 2)))
        .withMessage("n is not a Boolean: {0..2}");
  }
}
