package org.gleis.propagators.track;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Task;
import org.gleis.api.constraint.Track;
import org.gleis.api.constraint.Track.Rail;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solver;
import org.gleis.kernel.config.Pruners;
import org.junit.jupiter.api.Test;

/** For each pruner, something that it removes and {@code basic.track} does not. */
class TrackCasesTest {
  private final Model model = new Model();

  private Task task(int length, int... starts) {
    return model.task(model.intVar("start", ValueSet.of(starts)), length);
  }

  private static Rail disjoint(Task... tasks) {
    return new Rail(List.of(tasks), true);
  }

  private Optional<ValueSet> left(String enabled, IntVar variable) {
    Pruners pruners = Pruners.defaults().with("pruners.enabled", enabled);
    return new Solver(model, pruners).propagate().map(domains -> domains.values(variable));
  }

  private void assertOnlyItLeaves(String id, IntVar variable, int... values) {
    assertThat(left("basic.*", variable)).contains(variable.declared());
    assertThat(left("basic.*, " + id, variable).orElse(ValueSet.of()))
        .isEqualTo(ValueSet.of(values));
  }

  @Test
  void boundsKeepsATaskWithinTheOtherRail() {
    Task wide = task(2, 0, 1, 2, 3, 4, 5);
    model.post(new Track(List.of(disjoint(wide), disjoint(task(1, 2, 3), task(1, 3, 4)))));
    assertOnlyItLeaves("track.bounds", wide.start(), 2, 3);
  }

  @Test
  void anOptionalTaskOutsideTheSupplyIsAbsent() {
    IntVar present = model.boolVar("present");
    Task extra = model.optional(task(2, 2, 3), present);
    model.post(
        new Track(
            List.of(
                disjoint(task(1, 0, 1), extra),
                disjoint(task(1, 0, 1), model.optional(task(1, 2, 4), model.boolVar("other"))))));
    assertOnlyItLeaves("track.supply", present, 0);
  }

  @Test
  void anOptionalTaskThatAloneCanCoverASlotIsPresent() {
    IntVar present = model.boolVar("present");
    model.post(
        new Track(
            List.of(
                disjoint(task(1, 0, 1), model.optional(task(1, 4, 5), present)),
                disjoint(task(1, 0, 1), task(1, 4)))));
    assertOnlyItLeaves("track.cover", present, 1);
  }

  @Test
  void supplyMakesHoles() {
    Task wide = task(2, 0, 1, 2, 3, 4);
    model.post(new Track(List.of(disjoint(wide), disjoint(task(1, 0, 3, 4), task(1, 1, 4, 5)))));
    assertOnlyItLeaves("track.supply", wide.start(), 0, 3, 4);
  }

  @Test
  void loadFailsOnMoreLessonsOfATeacherThanARailIsLong() {
    List<Task> lessons = Stream.generate(() -> task(1, 0, 1, 2, 3)).limit(4).toList();
    List<Rail> rails = List.of(new Rail(lessons.subList(0, 2)), new Rail(lessons.subList(2, 4)));
    model.post(new Track(rails, List.of(lessons.subList(0, 3))));
    assertOnlyItLeaves("track.load", lessons.get(0).start());
  }

  @Test
  void coverFixesTheOnlySupplier() {
    Task only = task(1, 0, 1, 2);
    model.post(
        new Track(List.of(disjoint(task(1, 1), task(1, 0, 2)), disjoint(only, task(1, 0, 2)))));
    assertOnlyItLeaves("track.cover", only.start(), 1);
  }

  @Test
  void matchingSeesThatTwoSlotsAreTakenByOneRail() {
    Task free = task(1, 0, 1, 2, 3);
    model.post(
        new Track(
            List.of(
                disjoint(task(1, 0, 1), task(1, 0, 1), task(1, 2, 3)),
                disjoint(free, task(1, 0, 1, 2, 3), task(1, 2, 3)))));
    assertOnlyItLeaves("track.matching", free.start(), 0, 1);
    assertThat(left("*", free.start())).contains(free.start().declared());
  }

  @Test
  void matchingSeesThatATeacherFillsTheTrack() {
    Task early = task(1, 0, 1);
    Task other = task(1, 0, 1, 2, 3);
    model.post(
        new Track(
            List.of(disjoint(early, task(1, 2, 3)), disjoint(other, task(1, 0, 1, 2, 3))),
            List.of(List.of(early, other))));
    assertOnlyItLeaves("track.matching", other.start(), 2, 3);
  }

  @Test
  void aTaskThatMayBeEmptyMayStartOutsideTheBounds() {
    Task elastic = new Task(model.constant(4), model.intVar("length", ValueSet.of(0, 2)));
    model.post(
        new Track(List.of(new Rail(List.of(task(0, 3), elastic)), new Rail(List.of(task(0, 1))))));
    assertThat(left("track.bounds", elastic.length())).contains(ValueSet.of(0));
  }
}
