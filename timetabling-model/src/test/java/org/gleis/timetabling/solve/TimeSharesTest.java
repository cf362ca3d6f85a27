package org.gleis.timetabling.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gleis.timetabling.solve.TimeShares.Account;
import org.junit.jupiter.api.Test;

class TimeSharesTest {
  private final TimeShares shares = new TimeShares();
  private final Account account = shares.open();

  TimeSharesTest() {
    account.allow(0.1, 0.5);
  }

  @Test
  void aMethodWaitsUntilItHasEarnedItsModel() {
    long tenthOfASecond = 500;
    shares.recordLocalSearch(0.9, 0);
    assertThat(account.canAfford(tenthOfASecond)).isFalse();
    shares.recordLocalSearch(0.2, 0);
    assertThat(account.canAfford(tenthOfASecond)).isTrue();
    account.forfeit();
    assertThat(account.canAfford(1)).isFalse();
  }

  @Test
  void timeGoesToWhatHasLatelyGained() {
    shares.recordLocalSearch(1, 0.45);
    assertThat(account.share()).isCloseTo(0.05, within(1e-9));
    account.record(1, 0, 0.9);
    assertThat(account.share()).isEqualTo(0.5);
    assertThat(shares.hasStalled()).isFalse();
    shares.recordLocalSearch(999, 0);
    assertThat(shares.hasStalled()).isTrue();
    assertThat(account.share()).isCloseTo(0.1, within(1e-3));
  }
}
