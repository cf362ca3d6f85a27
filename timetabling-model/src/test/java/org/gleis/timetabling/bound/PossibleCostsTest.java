package org.gleis.timetabling.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PossibleCostsTest {
  @Test
  void roundsUpToASumOfTheWeights() {
    PossibleCosts costs = new PossibleCosts(new double[] {0.95, 0.98, 0.95});

    assertThat(costs.roundUp(-3)).isZero();
    assertThat(costs.roundUp(0.01)).isCloseTo(0.95, within(1e-9));
    assertThat(costs.roundUp(0.99)).isCloseTo(1.9, within(1e-9));
    assertThat(costs.roundUp(1.93 + 1e-9)).isCloseTo(1.93, within(1e-9));
    assertThat(costs.roundUp(5000.001)).isCloseTo(5000.01, within(1e-9));
  }

  @Test
  void leavesABoundAsItIsIfTheWeightsHaveNoUnit() {
    assertThat(new PossibleCosts(new double[] {1, 1 / 3.0}).roundUp(0.2)).isEqualTo(0.2);
  }
}
