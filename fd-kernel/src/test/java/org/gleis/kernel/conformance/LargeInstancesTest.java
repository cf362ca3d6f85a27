package org.gleis.kernel.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults that no small instance shows. The samples are those of the bundled pruners. */
class LargeInstancesTest {
  private enum Flaw {
    NONE,
    OVERFLOW,
    SHORT_REASON,
    SECOND_WORD,
    WALKS_ALL_VALUES
  }

  /** Keeps the others out of the range of a variable, if as many as it has values lie in it. */
  private record Crowding(Flaw flaw) implements PropagatorProvider<AllDifferent> {
    @Override
    public String id() {
      return "test.crowding";
    }

    @Override
    public Class<AllDifferent> constraintType() {
      return AllDifferent.class;
    }

    @Override
    public Priority priority() {
      return Priority.LOW;
    }

    @Override
    public Propagator create(AllDifferent constraint, Setup setup) {
      setup.subscribe(constraint.variables(), Event.BOUNDS);
      return domains ->
          constraint.variables().stream().allMatch(x -> prune(constraint.variables(), x, domains))
              ? Outcome.DONE
              : Outcome.FAILED;
    }

    private boolean prune(List<IntVar> all, IntVar x, Domains domains) {
      int min = domains.min(x);
      int max = domains.max(x);
      for (int v = min; flaw == Flaw.WALKS_ALL_VALUES && v < max; ) {
        v = domains.next(x, v);
      }
      BitSet inside = new BitSet();
      for (int i = 0; i < all.size(); i++) {
        if (domains.min(all.get(i)) >= min && domains.max(all.get(i)) <= max) {
          inside.set(flaw == Flaw.SECOND_WORD ? i % 64 : i);
        }
      }
      long values = flaw == Flaw.OVERFLOW ? max - min + 1 : (long) max - min + 1;
      for (int i = 0; i < all.size() && inside.cardinality() == values; i++) {
        if (!inside.get(i)) {
          Reason reason = domains.because();
          inside.stream()
              .limit(flaw == Flaw.SHORT_REASON ? 8 : all.size())
              .forEach(j -> reason.atLeast(all.get(j), min).atMost(all.get(j), max));
          if (!domains.removeRange(all.get(i), min, max)) {
            return false;
          }
        }
      }
      return inside.cardinality() <= values;
    }
  }

  private static Report check(Flaw flaw, int large) {
    return Conformance.of(new Crowding(flaw)).instances(30).largeInstances(large).check();
  }

  @ParameterizedTest
  @CsvSource({
    "OVERFLOW, FALSE_FAILURE, 1",
    "SHORT_REASON, WRONG_REASON, 10",
    "SECOND_WORD, WRONG_REASON, 65"
  })
  void findsTheFaultAndShrinksIt(Flaw flaw, Fault fault, int variables) {
    assertThat(check(flaw, 0).passed()).isTrue();
    Report report = check(flaw, 30);
    assertThat(report.fault()).as("%s", report).contains(fault);
    assertThat(report.toString()).contains("x" + (variables - 1) + "]]");
  }

  @Test
  void passesTheRightPrunerAndOneThatIsOnlySlow() {
    assertThat(check(Flaw.NONE, 10).toString()).contains("passed", "10 large instances");
    assertThat(check(Flaw.WALKS_ALL_VALUES, 4).toString())
        .contains("passed", "too slow for wide domains");
  }
}
