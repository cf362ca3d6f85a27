package org.gleis.kernel.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.Set;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrunersTest {
  private static final AllDifferent CONSTRAINT = new AllDifferent(List.of());

  private interface Provider extends PropagatorProvider<AllDifferent> {}

  private final Provider flow = provider("flow.alldifferent");
  private final Provider acme = provider("acme.alldifferent");

  private static Provider provider(String id) {
    Provider provider = mock(Provider.class);
    when(provider.id()).thenReturn(id);
    when(provider.constraintType()).thenReturn(AllDifferent.class);
    when(provider.priority()).thenReturn(Priority.NORMAL);
    when(provider.accepts(any())).thenReturn(true);
    return provider;
  }

  private static List<String> enabled(Pruners pruners) {
    return pruners.enabledFor(CONSTRAINT).stream().map(Pruner::id).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *                    | ''                | flow.alldifferent
          *, acme.alldifferent | ''                | acme.alldifferent flow.alldifferent
          *, acme.*            | flow.alldifferent | acme.alldifferent
          *.all*ent            | a*                | flow.alldifferent
          acme.*, flow.*       | *                 | ''
          ''                   | ''                | ''
          *                    | track.*, sweep.rectangles | flow.alldifferent
          """)
  void optInNeedsANameAndDisabledWins(String on, String off, String expected) {
    when(acme.optIn()).thenReturn(true);
    Pruners pruners =
        Pruners.of(flow, acme).with("pruners.enabled", on).with("pruners.disabled", off);
    assertThat(String.join(" ", enabled(pruners))).isEqualTo(expected);
    assertThat(pruners.all()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          pruners.disabled | flwo.*       | 'flwo.*' matches no pruner; did you mean 'flow.*'?
          pruners.disabled | flow         | 'flow' matches no pruner; did you mean 'flow.*'?
          pruners.disabled | flow.alldiff | 'flow.alldiff' matches no pruner; did you mean 'flow.alldifferent'?
          pruners.enabled  | track.*      | 'track.*' needs propagators-track, which is not installed
          pruner.flow.alldifferent.prio     | LOW  | unknown key; did you mean 'pruner.flow.alldifferent.priority'?
          pruner.flow.alldifferent.priority | SOON | 'SOON' is not one of [HIGHEST, HIGH, NORMAL, LOW, LOWEST]
          """)
  void refusesWhatAppliesToNothing(String key, String value, String message) {
    assertThatThrownBy(() -> Pruners.of(flow, acme).with(key, value))
        .isInstanceOf(ConfigurationException.class)
        .hasMessage(key + ": " + message);
  }

  @Test
  void derivingLeavesTheOriginalAloneAndAsksNothingAgain() {
    Pruners all = Pruners.of(flow, acme);
    assertThat(enabled(all.without("flow.*").without("acme.*"))).isEmpty();
    assertThat(enabled(all)).hasSize(2);
    verify(flow).id();
  }

  @Test
  void passesPrioritiesAndOptions() {
    when(acme.options()).thenReturn(Set.of("depth", "width"));
    Pruner pruner =
        Pruners.of(acme)
            .with("pruner.acme.alldifferent.priority", "low")
            .with("pruner.acme.alldifferent.depth", "3")
            .with("pruner.track.load.priority", "LOW")
            .all()
            .get(0);
    assertThat(pruner.priority()).isEqualTo(Priority.LOW);
    assertThat(pruner.option("depth")).contains("3");
    assertThat(pruner.option("width")).isEmpty();
    assertThatThrownBy(() -> pruner.option("height")).hasMessageContaining("options() does not");
  }

  @Test
  void offersAProviderOnlyItsOwnTypeAndOnlyWhenEnabled() {
    when(acme.accepts(CONSTRAINT)).thenReturn(false);
    Pruners pruners = Pruners.of(flow, acme).without("flow.*");
    assertThat(enabled(pruners)).isEmpty();
    assertThat(Pruners.of(flow).enabledFor(new Disjunctive(List.of()))).isEmpty();
    verify(flow, never()).accepts(any());
  }

  @Test
  void blamesAProviderThatThrowsOrReturnsNull() {
    Pruner pruner = Pruners.of(acme).all().get(0);
    assertThatThrownBy(() -> pruner.create(CONSTRAINT, mock(Setup.class)))
        .isInstanceOf(PrunerFault.class)
        .hasMessageContainingAll("acme.alldifferent", "create() is null");
    ArithmeticException thrown = new ArithmeticException("/ by zero");
    when(acme.accepts(any())).thenThrow(thrown);
    assertThatThrownBy(() -> pruner.accepts(CONSTRAINT))
        .hasMessageContainingAll("acme.alldifferent", "threw ArithmeticException: / by zero")
        .hasCause(thrown);
  }

  @Test
  void refusesBadDeclarations() {
    assertThatThrownBy(() -> Pruners.of(provider("nofamily"))).hasMessageContaining("family.name");
    assertThatThrownBy(() -> Pruners.of(provider(null))).hasMessageContaining("id() is null");
    when(acme.options()).thenReturn(Set.of("priority"));
    assertThatThrownBy(() -> Pruners.of(acme)).hasMessageContaining("an option 'priority'");
  }

  @Test
  void findsNamedConstraints() {
    NamedConstraint named = mock(NamedConstraint.class);
    when(named.name()).thenReturn("same_day");
    Pruners pruners = Pruners.of().plusNamed(named);
    assertThat(pruners.namedConstraint("same_day")).containsSame(named);
    assertThatThrownBy(() -> pruners.requireNamedConstraint("sameday"))
        .hasMessage("no plugin offers the constraint 'sameday'; did you mean 'same_day'?");
    assertThatThrownBy(() -> pruners.plusNamed(named)).hasMessageContaining("repeats the name");
  }
}
