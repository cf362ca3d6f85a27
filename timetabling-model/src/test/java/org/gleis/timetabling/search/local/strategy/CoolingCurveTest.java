package org.gleis.timetabling.search.local.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoolingCurveTest {
  private static final int ROUNDS = 1000;

  /** The share of a second cycle that passes between two temperatures. */
  private static double shareBetween(double low, double high, DoubleUnaryOperator risePerMove) {
    CoolingCurve curve = new CoolingCurve(1000, 1);
    curve.plan(ROUNDS, 1);
    for (int round = 1; round <= ROUNDS; round++) {
      curve.record(1, risePerMove.applyAsDouble(curve.temperatureAt((double) round / ROUNDS)));
    }
    curve.plan(ROUNDS, 1);
    return IntStream.rangeClosed(1, ROUNDS)
            .mapToDouble(round -> curve.temperatureAt((double) round / ROUNDS))
            .filter(it -> it >= low && it <= high)
            .count()
        / (double) ROUNDS;
  }

  @Test
  void coolsGeometricallyWhileItKnowsNothing() {
    CoolingCurve curve = new CoolingCurve(100, 1);
    curve.plan(ROUNDS, 1);
    assertThat(curve.temperatureAt(0)).isCloseTo(100, within(1e-9));
    assertThat(curve.temperatureAt(0.5)).isCloseTo(10, within(1e-9));
    assertThat(curve.temperatureAt(1)).isCloseTo(1, within(1e-9));
  }

  @Test
  void hurriesWhereAnEarlierCycleWasMoltenOrFrozen() {
    assertThat(shareBetween(10, 100, heat -> 0.5)).isCloseTo(1 / 3.0, within(0.01));
    assertThat(shareBetween(10, 100, heat -> heat > 100 ? 1e6 : heat < 10 ? 0 : 0.5))
        .isGreaterThan(0.75);
  }
}
