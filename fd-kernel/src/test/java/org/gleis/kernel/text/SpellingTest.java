package org.gleis.kernel.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
  private static final List<String> NAMES =
      List.of("room", "teacher", "7a", "Abel", "max_gaps_per_day", "max_gaps_per_week");

  @ParameterizedTest
  @CsvSource({
    "rooms,room",
    "Able,Abel",
    "TEACHER,teacher",
    "teach,teacher",
    "7A,7a",
    "max_gap_per_week,max_gaps_per_week"
  })
  void suggestsACloseName(String wrong, String right) {
    assertThat(Spelling.suggest(wrong, NAMES)).isEqualTo("; did you mean '" + right + "'?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"group", "7b", "Berg", "", "r", "max_lunch_per_day"})
  void suggestsNoOther(String wrong) {
    assertThat(Spelling.suggest(wrong, NAMES)).isEmpty();
  }
}
