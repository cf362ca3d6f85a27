package org.gleis.timetabling.solve;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PaceTest {
  private static final double LIMIT = 100;

  @Test
  void aSlowStartIsForgotten() {
    Pace pace = new Pace(0);
    run(pace, 10, 1_000);
    run(pace, 10, 10_000);
    assertThat(pace.deadEndsBetween(20, LIMIT)).isBetween(780_000L, 800_000L);
  }

  @Test
  void oneLongTurnOfAnotherMethodCountsLittleAndASteadyShareMuch() {
    Pace early = new Pace(0);
    run(early, 2, 10_000);
    assertThat(early.deadEndsBetween(6, LIMIT)).isBetween(850_000L, 940_000L);

    Pace steady = new Pace(0);
    run(steady, 45, 10_000);
    assertThat(steady.deadEndsBetween(90, LIMIT)).isBetween(50_000L, 55_000L);
  }

  @Test
  void nothingIsLeftAfterTheLimitAndAllWithoutOne() {
    Pace pace = new Pace(0);
    pace.record(10_000, 1, Double.POSITIVE_INFINITY);
    assertThat(pace.deadEndsBetween(LIMIT + 1, LIMIT)).isZero();
    assertThat(pace.deadEndsBetween(1, Double.POSITIVE_INFINITY)).isEqualTo(Long.MAX_VALUE);
  }

  private static void run(Pace pace, int seconds, int deadEndsPerSecond) {
    for (int turn = 0; turn < 10 * seconds; turn++) {
      pace.record(deadEndsPerSecond / 10, 0.1, LIMIT);
    }
  }
}
