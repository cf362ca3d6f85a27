package org.gleis.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import org.gleis.api.Assignment;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.config.Pruners;
import org.junit.jupiter.api.Test;

/** What the kernel promises to pruners, and how it names one that misbehaves. */
class PrunerContractTest {
  private final Model model = Puzzles.pigeons(3, 3);
  private final IntVar outsider = model.intVar("outsider", 0, 1);

  private Solver with(Scripted... pruners) {
    return new Solver(model, Pruners.of(pruners));
  }

  private static void assertFault(Solver solver, String deed) {
    assertThatThrownBy(() -> Puzzles.count(solver))
        .isInstanceOf(PrunerFault.class)
        .hasMessageContainingAll("test.scripted", "test-classes", deed);
  }

  @Test
  void aFaultHasAName() {
    assertFault(
        with(Scripted.of((xs, d) -> d.isFixed(xs.get(7)) ? Outcome.DONE : Outcome.FAILED)),
        "IndexOutOfBounds");
    assertFault(with(Scripted.of((xs, d) -> null)), "null");
    assertFault(
        with(Scripted.of((xs, d) -> d.isFixed(outsider) ? Outcome.DONE : Outcome.FIXPOINT)),
        "read outsider, which is outside its scope");
    assertFault(
        with(
            Scripted.of(
                (xs, d) ->
                    d.isFixed(xs.get(0)) && !d.fix(outsider, 1) ? Outcome.FAILED : Outcome.DONE)),
        "changed outsider");
    Scripted nosy =
        new Scripted(
            "test.scripted",
            Priority.LOW,
            (constraint, setup) -> {
              setup.subscribe(outsider, Event.FIXED);
              return domains -> Outcome.DONE;
            });
    assertFault(with(nosy), "subscribed to outsider");
  }

  @Test
  void aFalseFactInAReasonIsAFault() {
    Scripted liar =
        Scripted.of(
            (xs, d) -> {
              d.because().atLeast(xs.get(0), 99);
              return d.isFixed(xs.get(0)) ? Outcome.FAILED : Outcome.DONE;
            });
    assertFault(with(liar), "false fact about pigeon[0]");
  }

  @Test
  void aFalseClaimOfSubsumptionAddsNoSolution() {
    for (boolean learning : new boolean[] {false, true}) {
      assertThat(Puzzles.count(with(Scripted.of((xs, d) -> Outcome.SUBSUMED)).learning(learning)))
          .isEqualTo(12);
    }
  }

  @Test
  void theCheckedModeNamesWhoLosesTheKnownSolution() {
    Assignment known = x -> x.equals(outsider) ? 0 : 3 - model.variables().indexOf(x);
    Scripted greedy =
        Scripted.of((xs, d) -> d.remove(xs.get(1), 2) ? Outcome.DONE : Outcome.FAILED);
    assertFault(
        with(greedy).checkAgainst(known),
        "removed 2 from pigeon[1], and with it the known solution");
    assertFault(
        with(Scripted.of((xs, d) -> Outcome.FAILED)).checkAgainst(known),
        "ruled out the known solution");
    // The removal is right where it is made, but its empty reason says that it is right anywhere.
    Scripted terse =
        Scripted.of(
            (xs, d) -> {
              d.because();
              return !d.isFixed(xs.get(0)) || d.remove(xs.get(2), d.min(xs.get(0)))
                  ? Outcome.DONE
                  : Outcome.FAILED;
            });
    Strategy inOrder = Strategy.of(model.variables(), VariableOrder.INPUT, ValueOrder.MIN);
    assertFault(
        with(terse).strategy(inOrder).checkAgainst(known),
        "removed 1 from pigeon[2] with a wrong reason");
    assertThatThrownBy(() -> with().checkAgainst(x -> 1))
        .hasMessageContaining("violates AllDifferent");
  }

  @Test
  void theCheckedModeAsksForNoReasonDuringARun() {
    AtomicBoolean running = new AtomicBoolean();
    List<Boolean> asked = new ArrayList<>();
    Scripted lazy =
        Scripted.of(
            (xs, d) -> {
              running.set(true);
              if (d.isFixed(xs.get(0))) {
                d.because(
                    (cue, why) -> {
                      asked.add(running.get());
                      why.equal(xs.get(0), why.value());
                    },
                    0);
                d.remove(xs.get(2), d.min(xs.get(0)));
              }
              running.set(false);
              return Outcome.DONE;
            });
    Assignment known = x -> x.equals(outsider) ? 0 : 3 - model.variables().indexOf(x);
    Strategy inOrder = Strategy.of(model.variables(), VariableOrder.INPUT, ValueOrder.MIN);
    with(lazy).strategy(inOrder).checkAgainst(known).solve();
    assertThat(asked).containsOnly(false);
  }

  @Test
  void cheapPrunersRunFirstAndSubsumedOnesSleep() {
    List<String> runs = new ArrayList<>();
    BiFunction<Priority, Outcome, Scripted> logging =
        (priority, outcome) ->
            new Scripted(
                "test." + priority.name().toLowerCase(Locale.ROOT),
                priority,
                (constraint, setup) -> {
                  setup.subscribe(constraint.variables(), Event.MIN);
                  return domains -> {
                    runs.add(priority.name());
                    return outcome;
                  };
                });
    Solver solver =
        with(
            logging.apply(Priority.LOW, Outcome.DONE),
            logging.apply(Priority.NORMAL, Outcome.DONE),
            logging.apply(Priority.HIGH, Outcome.SUBSUMED));
    IntVar first = model.variables().get(0);
    solver.propagate(List.of(Literal.le(first, 2)));
    assertThat(runs).containsExactly("HIGH", "NORMAL", "LOW");
    solver.propagate(List.of(Literal.ge(first, 2)));
    assertThat(runs).containsExactly("HIGH", "NORMAL", "LOW", "NORMAL", "LOW");
  }

  @Test
  void theTraceAndTheStatisticsSayWhoDidWhat() {
    List<String> trace = new ArrayList<>();
    Model two = Puzzles.pigeons(3, 2);
    Result result =
        new Solver(two).learning(false).trace(Tracer.lines(trace::add)).timePruners(true).solve();
    assertThat(trace)
        .startsWith("depth 0: pigeon[0] = 1")
        .contains(
            "basic.alldifferent removed {1} from pigeon[1]",
            "basic.alldifferent failed", "depth 0: pigeon[0] != 1");
    assertThat(result.statistics().pruners())
        .filteredOn(pruner -> pruner.calls() > 0)
        .singleElement()
        .satisfies(
            pruner ->
                assertThat(List.of(pruner.calls(), pruner.prunings(), pruner.failures()))
                    .containsExactly(3L, 4L, 2L));
    assertThat(result.statistics().prunerTable()).containsPattern("basic.alldifferent +3 +4 +2");
  }
}
