package org.gleis.timetabling.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.OptionalDouble;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.generator.Profile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellTest {
  // The values are sums of binomial coefficients in exact arithmetic.
  @ParameterizedTest
  @CsvSource({
    "0, 0, 1",
    "4, 4, 1",
    "5, 0, 0.0625",
    "1, 9, 0.0214844",
    "53, 29, 0.0106375",
    "1100, 1000, 0.0307207"
  })
  void theSignTestIsExact(int gained, int lost, double p) throws IOException {
    Row row = Row.auto(Pruners.of());
    Cell cell =
        new Cell(row, Profile.load("A"), 0, 0, 0, 0, gained, lost, 0, 0, OptionalDouble.empty());

    assertThat(cell.signTest()).isCloseTo(p, withinPercentage(0.01));
  }
}
