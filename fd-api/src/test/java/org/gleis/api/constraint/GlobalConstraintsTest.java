package org.gleis.api.constraint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Cardinality.Count;
import org.gleis.api.constraint.Rectangles.Rectangle;
import org.gleis.api.constraint.Track.Rail;
import org.junit.jupiter.api.Test;

/** The definitions that every pruner is checked against, on values worked out on paper. */
class GlobalConstraintsTest {
  private record Variable(String name, ValueSet declared) implements IntVar {}

  private static IntVar of(int value) {
    return new Variable("c" + value, ValueSet.of(value));
  }

  private static List<IntVar> all(int... values) {
    return Arrays.stream(values).mapToObj(GlobalConstraintsTest::of).toList();
  }

  private static Task task(int start, int length) {
    return new Task(of(start), of(length));
  }

  private static Rail rail(Task... tasks) {
    return new Rail(List.of(tasks));
  }

  /** Also demands that the definition reads nothing but its scope. */
  private static boolean holds(Constraint constraint) {
    return constraint.holds(
        variable -> {
          assertThat(constraint.scope()).contains(variable);
          return variable.declared().min();
        });
  }

  @Test
  void allDifferentComparesPositions() {
    assertThat(holds(new AllDifferent(all()))).isTrue();
    assertThat(holds(new AllDifferent(all(2, -1, 0)))).isTrue();
    assertThat(holds(new AllDifferent(all(2, -1, 2)))).isFalse();
  }

  @Test
  void cardinalityBoundsOnlyTheListedValues() {
    List<Count> oneOrTwoFives = List.of(new Count(5, 1, 2));
    assertThat(holds(new Cardinality(all(5, 7, 7, 7, 5), oneOrTwoFives))).isTrue();
    assertThat(holds(new Cardinality(all(5, 5, 5), oneOrTwoFives))).isFalse();
    assertThat(holds(new Cardinality(all(), oneOrTwoFives))).isFalse();
  }

  @Test
  void cardinalitySortsAndIntersectsItsCounts() {
    List<Count> counts = List.of(new Count(4, 0, 3), new Count(1, 0, 1), new Count(4, 2, 9));
    assertThat(new Cardinality(all(), counts).counts())
        .containsExactly(new Count(1, 0, 1), new Count(4, 2, 3));
  }

  @Test
  void tasksAreHalfOpenAndMayEndBeyondAnInt() {
    assertThat(holds(new Disjunctive(List.of(task(0, 2), task(2, 1))))).isTrue();
    assertThat(holds(new Disjunctive(List.of(task(0, 3), task(2, 1))))).isFalse();
    int max = ValueSet.MAX_VALUE;
    assertThat(holds(new Disjunctive(List.of(task(max - 1, max), task(max, 1))))).isFalse();
  }

  @Test
  void onlyTheStrictFormsKeepEmptyThingsOut() {
    List<Task> inside = List.of(task(0, 2), task(1, 0));
    assertThat(holds(new Disjunctive(inside))).isTrue();
    assertThat(holds(new Disjunctive(inside, true))).isFalse();
    assertThat(holds(new Disjunctive(List.of(task(0, 2), task(0, 0)), true))).isTrue();
    List<Rectangle> cut =
        List.of(new Rectangle(task(0, 2), task(0, 2)), new Rectangle(task(0, 2), task(1, 0)));
    assertThat(holds(new Rectangles(cut))).isTrue();
    assertThat(holds(new Rectangles(cut, true))).isFalse();
  }

  @Test
  void rectanglesHaveToBeApartAlongOneAxis() {
    Rectangle square = new Rectangle(task(0, 2), task(0, 2));
    assertThat(holds(new Rectangles(List.of(square, new Rectangle(task(1, 2), task(2, 1))))))
        .isTrue();
    assertThat(holds(new Rectangles(List.of(square, new Rectangle(task(1, 2), task(1, 1))))))
        .isFalse();
  }

  @Test
  void cumulativeAddsTheDemandsAtEachSlot() {
    List<Task> tasks = List.of(task(0, 3), task(2, 2), task(3, 1), task(2, 0));
    assertThat(holds(new Cumulative(tasks, all(2, 1, 2, 9), of(3)))).isTrue();
    assertThat(holds(new Cumulative(tasks, all(2, 1, 3, 9), of(3)))).isFalse();
    int max = ValueSet.MAX_VALUE;
    assertThat(holds(new Cumulative(tasks, all(max, max, 0, 0), of(max)))).isFalse();
  }

  @Test
  void theRailsOfATrackCoverTheSameSlots() {
    Rail split = rail(task(1, 1), task(2, 2), task(3, 1), task(9, 0), task(5, 1));
    assertThat(holds(new Track(List.of(split, rail(task(5, 1), task(1, 3)))))).isTrue();
    assertThat(holds(new Track(List.of(split, rail(task(1, 5)))))).isFalse();
    assertThat(holds(new Track(List.of(rail(), rail(task(4, 0)))))).isTrue();
    assertThat(holds(new Track(List.of()))).isTrue();
  }

  @Test
  void aTrackKeepsDisjointRailsAndExclusiveGroupsApart() {
    List<Task> overlapping = List.of(task(0, 2), task(1, 1));
    assertThat(holds(new Track(List.of(new Rail(overlapping, true))))).isFalse();
    List<Rail> rails = List.of(rail(task(0, 2)), rail(task(0, 1), task(1, 1)));
    assertThat(holds(new Track(rails, List.of(rails.get(1).tasks())))).isTrue();
    assertThat(holds(new Track(rails, List.of(overlapping)))).isFalse();
  }

  @Test
  void refusesArgumentsThatMakeNoSense() {
    List<Task> one = List.of(task(0, 1));
    assertThatThrownBy(() -> task(0, -1)).hasMessageContaining("length c-1 may be negative");
    assertThatThrownBy(() -> new Cumulative(one, all(-1), of(1))).hasMessageContaining("demand");
    assertThatThrownBy(() -> new Cumulative(one, all(1), of(-1))).hasMessageContaining("capacity");
    assertThatThrownBy(() -> new Cumulative(one, all(), of(1)))
        .hasMessageContaining("1 tasks but 0 demands");
    assertThatThrownBy(() -> new Track(List.of(rail()), List.of(one)))
        .hasMessageContaining("lies on no rail");
  }
}
