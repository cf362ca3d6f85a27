package org.gleis.propagators.placement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Rectangles;
import org.gleis.api.constraint.Rectangles.Rectangle;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Outcome;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solver;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.conformance.Conformance;
import org.gleis.kernel.conformance.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  private final Model model = new Model();

  @Test
  void conformsAndEqualsThePlainRule() {
    Report report =
        Conformance.of(new RectanglesPruner()).exactlyAsStrongAs(SweepTest::plainRule).verify();
    assertThat(report.reasons()).isPositive();
  }

  @Test
  void equalsThePlainRuleOnMoreRoomsAndLessonsThanAWordHolds() {
    Conformance.of(new RectanglesPruner())
        .samples(
            sampler -> {
              IntVar one = sampler.variable(ValueSet.of(1));
              IntVar two = sampler.variable(ValueSet.of(2));
              List<Rectangle> lessons = new ArrayList<>();
              for (int i = 0; i < 70; i++) {
                boolean open = i % 10 == 9;
                ValueSet periods = open ? ValueSet.range(0, 3) : ValueSet.of(sampler.between(0, 3));
                ValueSet rooms =
                    open ? ValueSet.of(0, sampler.between(62, 66), 67) : ValueSet.of(i);
                lessons.add(
                    new Rectangle(
                        new Task(sampler.variable(periods), sampler.flip() ? two : one),
                        new Task(sampler.variable(rooms), one)));
              }
              return new Rectangles(lessons);
            })
        .exactlyAsStrongAs(SweepTest::plainRule)
        .instances(1)
        .verify();
  }

  /** A coordinate goes if, with each value of the other, the rectangle is bound to hit another. */
  private static Outcome plainRule(Rectangles constraint, Domains domains) {
    List<Rectangle> all = constraint.rectangles();
    List<Rectangle> turned = all.stream().map(r -> new Rectangle(r.y(), r.x())).toList();
    for (List<Rectangle> view : List.of(all, turned)) {
      List<Rectangle> solid =
          view.stream()
              .filter(
                  r ->
                      constraint.strict()
                          || Math.min(domains.min(r.x().length()), domains.min(r.y().length())) > 0)
              .toList();
      for (int i = 0; i < solid.size(); i++) {
        List<Rectangle> others = new ArrayList<>(solid);
        Rectangle own = others.remove(i);
        for (int x : domains.values(own.x().start()).stream().toArray()) {
          List<Rectangle> level =
              others.stream().filter(o -> hits(own.x(), x, o.x(), domains)).toList();
          if (domains.values(own.y().start()).stream()
              .allMatch(y -> level.stream().anyMatch(o -> hits(own.y(), y, o.y(), domains)))) {
            domains.remove(own.x().start(), x);
          }
        }
      }
    }
    return Outcome.DONE;
  }

  private static boolean hits(Task own, long start, Task other, Domains domains) {
    return start + domains.min(own.length()) > domains.max(other.start())
        && start < (long) domains.min(other.start()) + domains.min(other.length());
  }

  private Task extent(int start, int size) {
    return model.task(model.constant(start), size);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1_000_000})
  void makesAHoleWhereTwoRectanglesTogetherBlockTheWay(int scale) {
    IntVar x = model.intVar("x", 0, 4 * scale);
    IntVar y = model.intVar("y", 0, scale);
    model.post(
        new Rectangles(
            List.of(
                new Rectangle(model.task(x, 1), model.task(y, 1)),
                new Rectangle(extent(2 * scale, scale), extent(0, scale)),
                new Rectangle(extent(2 * scale, scale), extent(scale, scale)))));
    assertThat(
            new Solver(model, Pruners.defaults().without("sweep.*"))
                .propagate()
                .orElseThrow()
                .values(x))
        .isEqualTo(x.declared());
    assertThat(new Solver(model).propagate().orElseThrow().values(x))
        .isEqualTo(ValueSet.ofRanges(0, 2 * scale - 1, 3 * scale, 4 * scale));
  }

  @ParameterizedTest
  @CsvSource({"true, 2", "false, 4"})
  void aRectangleWithNoAreaCountsOnlyInTheStrictForm(boolean strict, int solutions) {
    Rectangle first =
        new Rectangle(
            new Task(model.constant(0), model.intVar("width", 1, 2)),
            model.task(model.intVar("y", 1, 2), 2));
    Rectangle second =
        new Rectangle(extent(0, 1), new Task(model.constant(2), model.intVar("height", 0, 1)));
    model.post(new Rectangles(List.of(first, second), strict));
    for (String enabled : List.of("*", "sweep.*", "basic.*")) {
      Solver solver = new Solver(model, Pruners.defaults().with("pruners.enabled", enabled));
      assertThat(solver.enumerate(solution -> true).statistics().solutions()).isEqualTo(solutions);
    }
  }
}
