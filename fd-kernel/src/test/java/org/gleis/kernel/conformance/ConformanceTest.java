package org.gleis.kernel.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiFunction;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;
import org.junit.jupiter.api.Test;

/** Each broken pruner is the right one for {@code x < y} with one mistake. */
class ConformanceTest {
  private record Less(IntVar x, IntVar y) implements Constraint {
    @Override
    public List<IntVar> scope() {
      return List.of(x, y);
    }

    @Override
    public boolean holds(Assignment values) {
      return values.value(x) < values.value(y);
    }
  }

  private record LessPruner(Consistency claim, BiFunction<Less, Setup, Propagator> factory)
      implements PropagatorProvider<Less> {
    @Override
    public String id() {
      return "test.less";
    }

    @Override
    public Class<Less> constraintType() {
      return Less.class;
    }

    @Override
    public Priority priority() {
      return Priority.HIGH;
    }

    @Override
    public Propagator create(Less less, Setup setup) {
      return factory.apply(less, setup);
    }

    @Override
    public Consistency consistency(Less less) {
      return claim;
    }
  }

  private static LessPruner onBounds(Consistency claim, BiFunction<Less, Domains, Outcome> body) {
    return new LessPruner(
        claim,
        (less, setup) -> {
          setup.subscribe(less.scope(), Event.BOUNDS);
          return domains -> body.apply(less, domains);
        });
  }

  private static Conformance<Less> checkOf(LessPruner pruner) {
    return Conformance.of(pruner).samples(s -> new Less(s.variable(-3, 4), s.variable(-3, 4)));
  }

  private static Report run(BiFunction<Less, Domains, Outcome> body) {
    return checkOf(onBounds(Consistency.NONE, body)).check();
  }

  private static Report create(BiFunction<Less, Setup, Propagator> factory) {
    return checkOf(new LessPruner(Consistency.NONE, factory)).check();
  }

  private static Outcome prune(Less less, Domains domains) {
    domains.because().atLeast(less.x, domains.min(less.x));
    domains.setMin(less.y, domains.min(less.x) + 1L);
    domains.because((cue, why) -> why.atMost(less.y, why.value() + 1), 0);
    domains.setMax(less.x, domains.max(less.y) - 1L);
    return Outcome.DONE;
  }

  private static Outcome pruneOneSide(Less less, Domains domains) {
    domains.setMin(less.y, domains.min(less.x) + 1L);
    return Outcome.DONE;
  }

  private static Outcome pruneTooMuch(Less less, Domains domains) {
    if (domains.max(less.y) >= domains.min(less.x) + 2L) {
      domains.setMin(less.y, domains.min(less.x) + 2L);
    }
    return Outcome.DONE;
  }

  private static void assertFinds(Fault fault, Report report) {
    assertThat(report.fault()).as(report.toString()).contains(fault);
  }

  @Test
  void passesTheRightPruner() {
    Report report = checkOf(onBounds(Consistency.DOMAIN, ConformanceTest::prune)).verify();
    assertThat(report.instances()).isEqualTo(300);
    assertThat(report.reasons()).isPositive().isLessThan(report.prunings());
  }

  @Test
  void findsALostSolutionAndShrinksIt() {
    assertThat(run(ConformanceTest::pruneTooMuch))
        .hasToString(
            """
            test.less failed: lost solution (seed 1)
              constraint: Less[x=x0, y=x1]
              declared:   x0 in {-3}, x1 in {-2..-1}
              1. the pruner runs on x0 in {-3}, x1 in {-2..-1}: setMin(x1, -1), DONE
              setMin(x1, -1) removes the solution (x0 = -3, x1 = -2).""");
  }

  @Test
  void verifyThrowsTheReportWithItsSeed() {
    Conformance<Less> check =
        checkOf(onBounds(Consistency.NONE, ConformanceTest::pruneTooMuch)).seed(77);
    assertThatThrownBy(check::verify)
        .isInstanceOf(AssertionError.class)
        .hasMessage(check.check().toString())
        .hasMessageContaining("seed 77");
  }

  @Test
  void findsAFalseFailure() {
    assertFinds(
        Fault.FALSE_FAILURE,
        run((less, d) -> d.min(less.x) + 1 >= d.max(less.y) ? Outcome.FAILED : Outcome.DONE));
  }

  @Test
  void findsAnOverflowInWideDomains() {
    LessPruner overflowing =
        onBounds(
            Consistency.NONE,
            (less, d) -> d.max(less.y) - d.min(less.x) <= 0 ? Outcome.FAILED : Outcome.DONE);
    assertThat(checkOf(overflowing).check().passed()).isTrue();
    int max = ValueSet.MAX_VALUE;
    assertFinds(
        Fault.FALSE_FAILURE,
        Conformance.of(overflowing)
            .samples(s -> new Less(s.variable(-max, max), s.variable(-max, max)))
            .check());
  }

  @Test
  void findsFalseClaimsOfConsistency() {
    for (Consistency claim : List.of(Consistency.BOUNDS, Consistency.DOMAIN)) {
      assertFinds(
          Fault.FALSE_CONSISTENCY, checkOf(onBounds(claim, ConformanceTest::pruneOneSide)).check());
    }
  }

  @Test
  void findsAFalseClaimOfIdempotenceWithARepeatedVariable() {
    Report report =
        run(
            (less, d) -> {
              prune(less, d);
              return Outcome.FIXPOINT;
            });
    assertFinds(Fault.FALSE_IDEMPOTENCE, report);
    assertThat(report.toString()).contains("Less[x=x0, y=x0]");
  }

  @Test
  void findsAFalseClaimOfSubsumption() {
    assertFinds(
        Fault.FALSE_SUBSUMPTION,
        run((less, d) -> d.max(less.x) <= d.min(less.y) ? Outcome.SUBSUMED : prune(less, d)));
  }

  @Test
  void findsStateThatDoesNotSurviveBacktracking() {
    assertFinds(
        Fault.STALE_STATE,
        create(
            (less, setup) -> {
              setup.subscribe(less.x, Event.MIN);
              int[] highest = {Integer.MIN_VALUE};
              return d -> {
                highest[0] = Math.max(highest[0], d.min(less.x));
                d.setMin(less.y, highest[0] + 1L);
                return Outcome.DONE;
              };
            }));
  }

  @Test
  void passesTheSameStateWhenItIsTrailed() {
    Report report =
        create(
            (less, setup) -> {
              Changes changes = setup.watch(List.of(less.x), Event.MIN);
              TrailedInt highest = setup.trailedInt(Integer.MIN_VALUE);
              return d -> {
                while (changes.poll() >= 0) {
                  highest.set(Math.max(highest.get(), d.min(less.x)));
                }
                d.setMin(less.y, highest.get() + 1L);
                return Outcome.DONE;
              };
            });
    assertThat(report.fault()).isEmpty();
  }

  @Test
  void findsAMissingSubscription() {
    assertFinds(
        Fault.MISSING_SUBSCRIPTION,
        create(
            (less, setup) -> {
              setup.subscribe(less.scope(), Event.MIN);
              return d -> prune(less, d);
            }));
  }

  @Test
  void findsReadsUpdatesAndSubscriptionsOutsideTheScope() {
    IntVar stranger = new TapeSampler(Tape.random(0)).variable(ValueSet.range(0, 1));
    assertFinds(
        Fault.OUTSIDE_SCOPE, run((less, d) -> d.min(stranger) > 0 ? Outcome.DONE : prune(less, d)));
    assertFinds(
        Fault.OUTSIDE_SCOPE, run((less, d) -> d.fix(stranger, 0) ? Outcome.DONE : Outcome.FAILED));
    assertFinds(
        Fault.OUTSIDE_SCOPE,
        create(
            (less, setup) -> {
              setup.subscribe(stranger, Event.FIXED);
              return d -> Outcome.DONE;
            }));
  }

  @Test
  void findsAnException() {
    int[] table = new int[8];
    Report report = run((less, d) -> table[d.min(less.x)] == 0 ? prune(less, d) : Outcome.DONE);
    assertFinds(Fault.EXCEPTION, report);
    assertThat(report.toString()).contains("ArrayIndexOutOfBounds", "ConformanceTest.java");
  }

  @Test
  void findsAKeptSetup() {
    assertFinds(
        Fault.MISUSE,
        create(
            (less, setup) ->
                d -> {
                  setup.subscribe(less.x, Event.MIN);
                  return Outcome.DONE;
                }));
  }

  @Test
  void findsAnEndlessLoopOverTheDomains() {
    assertFinds(
        Fault.ENDLESS_RUN,
        run(
            (less, d) -> {
              int value = d.min(less.x);
              while (value <= d.max(less.x)) {
                value = d.runEnd(less.x, value);
              }
              return Outcome.DONE;
            }));
  }

  @Test
  void findsAHangThatNeverCallsBack() {
    LessPruner hanging =
        onBounds(
            Consistency.NONE,
            (less, d) -> {
              try {
                new CountDownLatch(1).await();
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
              return Outcome.FAILED;
            });
    assertFinds(Fault.ENDLESS_RUN, checkOf(hanging).patience(Duration.ofMillis(200)).check());
  }

  @Test
  void findsAReasonThatIsNotTrueOrTooShort() {
    for (int slack : new int[] {1, -1}) {
      Report report =
          run(
              (less, d) -> {
                d.because().atLeast(less.x, (long) d.min(less.x) + slack);
                return pruneOneSide(less, d);
              });
      assertFinds(Fault.WRONG_REASON, report);
      assertThat(report.toString()).contains(slack > 0 ? "but its values were" : "does not imply");
    }
  }

  @Test
  void findsAFailureWithAnEmptyReason() {
    assertFinds(
        Fault.WRONG_REASON,
        run(
            (less, d) -> {
              d.because();
              return d.min(less.x) >= d.max(less.y) ? Outcome.FAILED : Outcome.DONE;
            }));
  }

  @Test
  void findsALazyReasonThatALaterRunOverwrites() {
    assertFinds(
        Fault.WRONG_REASON,
        create(
            (less, setup) -> {
              setup.subscribe(less.x, Event.MIN);
              TrailedInt latest = setup.trailedInt(0);
              return d -> {
                latest.set(d.min(less.x));
                d.because((cue, why) -> why.atLeast(less.x, latest.get()), 0);
                return pruneOneSide(less, d);
              };
            }));
  }

  @Test
  void comparesAPrunerWithItsPlainRule() {
    LessPruner half = onBounds(Consistency.NONE, ConformanceTest::pruneOneSide);
    LessPruner whole = onBounds(Consistency.NONE, ConformanceTest::prune);
    assertFinds(
        Fault.DIFFERENT_STRENGTH, checkOf(half).atLeastAsStrongAs(ConformanceTest::prune).check());
    assertFinds(
        Fault.DIFFERENT_STRENGTH,
        checkOf(whole).exactlyAsStrongAs(ConformanceTest::pruneOneSide).check());
    checkOf(whole).atLeastAsStrongAs(ConformanceTest::pruneOneSide).verify();
    checkOf(whole).exactlyAsStrongAs(ConformanceTest::prune).verify();
  }

  @Test
  void cannotPassVacuously() {
    LessPruner right = onBounds(Consistency.NONE, ConformanceTest::prune);
    assertFinds(Fault.VACUOUS, Conformance.of(right).check());
    assertFinds(
        Fault.VACUOUS,
        Conformance.of(right).samples(s -> new Less(s.variable(3, 4), s.variable(0, 1))).check());
    assertFinds(Fault.VACUOUS, run((less, d) -> Outcome.DONE));
  }

  @Test
  void drawsRepeatsHolesConstantsAndExtremes() {
    Set<String> kinds = new TreeSet<>();
    for (int seed = 0; seed < 50; seed++) {
      List<IntVar> drawn =
          new TapeSampler(Tape.random(seed)).variables(3, ValueSet.MIN_VALUE, ValueSet.MAX_VALUE);
      ValueSet values = drawn.get(0).declared();
      kinds.add(Set.copyOf(drawn).size() < drawn.size() ? "repeat" : "distinct");
      kinds.add(values.size() == 1 ? "constant" : values.rangeCount() > 1 ? "holes" : "range");
      kinds.add(values.min() == ValueSet.MIN_VALUE ? "extreme" : "inside");
    }
    assertThat(kinds)
        .containsExactly("constant", "distinct", "extreme", "holes", "inside", "range", "repeat");
  }

  @Test
  void lendsTheSamplesOfABundledConstraint() {
    PropagatorProvider<AllDifferent> hasty =
        new PropagatorProvider<>() {
          @Override
          public String id() {
            return "test.hasty";
          }

          @Override
          public Class<AllDifferent> constraintType() {
            return AllDifferent.class;
          }

          @Override
          public Priority priority() {
            return Priority.HIGH;
          }

          @Override
          public Propagator create(AllDifferent constraint, Setup setup) {
            return domains -> Outcome.SUBSUMED;
          }
        };
    assertFinds(Fault.FALSE_SUBSUMPTION, Conformance.of(hasty).check());
  }

  @Test
  void refusesSettingsThatMakeNoSense() {
    Conformance<Less> check = checkOf(onBounds(Consistency.NONE, ConformanceTest::prune));
    assertThatThrownBy(() -> check.instances(0)).hasMessageContaining("at least 1");
    assertThatThrownBy(() -> check.option("depth", "2")).hasMessageContaining("no option 'depth'");
    assertThatThrownBy(() -> check.patience(Duration.ZERO)).hasMessageContaining("positive");
  }
}
