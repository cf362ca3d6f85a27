package org.gleis.timetabling;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gleis.timetabling.format.Meaning;
import org.junit.jupiter.api.Test;

/**
 * The example that ships in two forms. After an edit, {@code gleis convert} renews the workbook.
 */
class GrammarSchoolTest {
  private final School typed = School.read(Path.of("../examples/grammar-school.yaml"));
  private final School workbook = School.read(Path.of("../examples/grammar-school.xlsx"));

  @Test
  void theWorkbookIsTheTypedSchoolAndHasATimetableWithEveryRoom() {
    assertThat(typed.warnings()).isEmpty();
    assertThat(workbook.warnings()).isEmpty();
    assertThat(workbook.model.week()).isEqualTo(typed.model.week());
    assertThat(workbook.model.resources()).isEqualTo(typed.model.resources());
    assertThat(workbook.model.openChoices()).isEqualTo(typed.model.openChoices());
    assertThat(Meaning.of(workbook.model)).isEqualTo(Meaning.of(typed.model));

    Result result = Timetabler.defaults().withThreads(1).withStopAtFirst(true).solve(workbook);
    assertThat(result.isSolved()).isTrue();
    assertThat(result.timetable().orElseThrow().quality().lessonsWithoutRoom()).isEmpty();
  }
}
