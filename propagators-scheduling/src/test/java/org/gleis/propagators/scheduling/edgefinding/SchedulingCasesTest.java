package org.gleis.propagators.scheduling.edgefinding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Task;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solver;
import org.gleis.kernel.config.Pruners;
import org.junit.jupiter.api.Test;

class SchedulingCasesTest {
  private final Model model = new Model();

  private Task task(int earliest, int latest, int length) {
    return model.task(model.intVar("start", earliest, latest), length);
  }

  private List<IntVar> constants(int... values) {
    return Arrays.stream(values).mapToObj(model::constant).toList();
  }

  private Solver solver(String enabled) {
    return new Solver(model, Pruners.defaults().with("pruners.enabled", enabled));
  }

  private void assertOnlyItRaises(String id, Task task, int earliest) {
    assertThat(solver("basic.*").propagate().orElseThrow().min(task.start())).isLessThan(earliest);
    assertThat(solver(id).propagate().orElseThrow().min(task.start())).isEqualTo(earliest);
  }

  private void assertSolutions(int count) {
    for (String enabled : List.of("*", "edge-finding.*", "basic.*")) {
      assertThat(solver(enabled).enumerate(solution -> true).statistics().solutions())
          .as(enabled)
          .isEqualTo(count);
    }
  }

  @Test
  void edgeFindingPutsATaskAfterASet() {
    Task last = task(0, 20, 2);
    model.post(new Disjunctive(List.of(task(0, 5, 2), task(0, 5, 2), task(0, 5, 2), last)));
    assertOnlyItRaises("edge-finding.disjunctive", last, 6);
  }

  @Test
  void detectablePrecedencesAddUp() {
    Task last = task(14, 30, 5);
    model.post(new Disjunctive(List.of(task(0, 14, 11), task(1, 17, 10), last)));
    assertOnlyItRaises("edge-finding.precedences", last, 21);
  }

  @Test
  void aTaskThatCannotBeFirstWaitsForAnother() {
    Task second = task(1, 20, 2);
    model.post(new Disjunctive(List.of(task(0, 4, 2), task(0, 4, 2), second)));
    assertOnlyItRaises("edge-finding.not-first-last", second, 2);
  }

  @Test
  void cumulativeEdgeFindingNeedsNoCompulsoryPart() {
    Task last = task(0, 20, 3);
    model.post(
        new Cumulative(
            List.of(task(0, 2, 2), task(0, 2, 2), task(0, 2, 2), last),
            constants(1, 1, 1, 1),
            model.constant(2)));
    assertOnlyItRaises("edge-finding.cumulative", last, 2);
  }

  @Test
  void anEmptyTaskMayDemandMoreThanThereIs() {
    model.post(new Cumulative(List.of(task(0, 5, 0)), constants(2), model.constant(1)));
    assertSolutions(6);
  }

  @Test
  void tasksThatMayBeEmptyShareWhatALongOneLeaves() {
    IntVar zero = model.constant(0);
    model.post(
        new Cumulative(
            List.of(
                task(0, 0, 10_000),
                new Task(zero, model.boolVar("a")),
                new Task(zero, model.boolVar("b"))),
            constants(1, 1, 1),
            model.constant(2)));
    assertSolutions(3);
  }

  @Test
  void aTaskMayNotExceedTheCapacityAlone() {
    model.post(
        new Cumulative(List.of(task(1, 1, 1), task(2, 2, 1)), constants(2, 2), model.constant(1)));
    assertSolutions(0);
  }

  @Test
  void strictTasksOfLengthZeroCutOthers() {
    List<Task> tasks = new ArrayList<>(List.of(task(1, 11, 2)));
    IntStream.of(1, 4, 7, 10, 13).forEach(at -> tasks.add(task(at, at, 0)));
    model.post(new Disjunctive(tasks, true));
    List<Integer> starts = new ArrayList<>();
    solver("*").enumerate(solution -> starts.add(solution.value(tasks.get(0).start())));
    assertThat(starts).containsExactlyInAnyOrder(1, 2, 4, 5, 7, 8, 10, 11);
    assertSolutions(8);
  }

  @Test
  void noTasksHold() {
    model.post(new Disjunctive(List.of()));
    model.post(new Cumulative(List.of(), List.of(), model.constant(0)));
    assertSolutions(1);
  }
}
