package org.gleis.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ValueSetRangesTest {
  @Test
  void setOperationsReachBothEndsOfTheRange() {
    ValueSet some = ValueSet.of(ValueSet.MIN_VALUE, 3, 1, 2, 7);
    assertThat(some.complement())
        .isEqualTo(ValueSet.ofRanges(ValueSet.MIN_VALUE + 1, 0, 4, 6, 8, ValueSet.MAX_VALUE));
    assertThat(some.complement().complement()).isEqualTo(some);
    assertThat(some.intersection(ValueSet.range(2, 9))).hasToString("{2..3, 7}");
    assertThat(some.union(some.complement()).size()).isEqualTo((1L << 32) - 3);
  }

  @Test
  void rangesMergeOrAreRefused() {
    assertThat(ValueSet.ofRanges(1, 5, 2, 3, 6, 6, 9, 9)).hasToString("{1..6, 9}");
    assertThatThrownBy(() -> ValueSet.ofRanges(4, 5, 1, 2)).hasMessageContaining("out of order");
    assertThatThrownBy(() -> ValueSet.ofRanges(4)).hasMessageContaining("no upper end");
    assertThatThrownBy(() -> ValueSet.of(Integer.MAX_VALUE)).hasMessageContaining("outside");
  }
}
