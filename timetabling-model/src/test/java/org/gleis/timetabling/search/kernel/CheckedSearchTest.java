package org.gleis.timetabling.search.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Setup;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.format.yaml.Yaml;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Test;

class CheckedSearchTest {
  private static final School SCHOOL =
      Yaml.read(
          "format: 1\nweek: {days: 1, periods: 4}\n"
              + "lessons: [{class: a, subject: M, periods: 1}, {class: a, subject: E, periods: 1}, {class: a, subject: F, periods: 1}]");

  /** Wrongly keeps every lesson out of the last period. */
  private static final class Hasty implements PropagatorProvider<AllDifferent> {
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
      return Priority.LOW;
    }

    @Override
    public Propagator create(AllDifferent constraint, Setup setup) {
      return domains -> {
        constraint.scope().forEach(start -> domains.remove(start, 3));
        return Outcome.DONE;
      };
    }
  }

  private static Timetable at(int... starts) {
    return new Timetable(
        Arrays.stream(starts).mapToObj(start -> new Placement(start, Room.NONE)).toList());
  }

  @Test
  void namesThePrunerThatRulesOutTheKnownTimetable() {
    Effort faulty = Effort.of(Pruners.defaults().plus(new Hasty()));
    assertThat(CheckedSearch.run(SCHOOL, at(3, 1, 0), Effort.of(Pruners.defaults()))).isTrue();
    assertThat(CheckedSearch.run(SCHOOL, at(2, 1, 0), faulty)).isTrue();
    assertThatThrownBy(() -> CheckedSearch.run(SCHOOL, at(3, 1, 0), faulty))
        .isInstanceOf(PrunerFault.class)
        .hasMessageContaining("test.hasty");
  }
}
