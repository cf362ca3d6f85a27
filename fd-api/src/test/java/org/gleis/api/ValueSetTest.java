package org.gleis.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gleis.api.ValueSet.MAX_VALUE;
import static org.gleis.api.ValueSet.MIN_VALUE;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueSetTest {
  @Test
  void mergesNeighboursAndRepeats() {
    ValueSet set = ValueSet.of(5, -1, 3, 4, 5, 0, 9);
    assertThat(set).hasToString("{-1..0, 3..5, 9}");
    assertThat(set.rangeCount()).isEqualTo(3);
    assertThat(List.of(set.min(), set.rangeMin(1), set.rangeMax(1), set.max()))
        .containsExactly(-1, 3, 5, 9);
    assertThat(ValueSet.ofRanges(-1, 0, 3, 4, 3, 3, 5, 5, 9, 9))
        .isEqualTo(set)
        .hasSameHashCodeAs(set);
  }

  @ParameterizedTest
  @ValueSource(ints = {MIN_VALUE, -5, MAX_VALUE - 11})
  void agreesWithASetOfIntegers(int origin) {
    SplittableRandom random = new SplittableRandom(origin);
    for (int round = 0; round < 300; round++) {
      int[] one = random.ints(random.nextInt(10), origin, origin + 12).toArray();
      int[] other = random.ints(random.nextInt(10), origin, origin + 12).toArray();
      Set<Integer> first =
          Arrays.stream(one).boxed().collect(Collectors.toCollection(TreeSet::new));
      Set<Integer> second = Arrays.stream(other).boxed().collect(Collectors.toSet());
      ValueSet set = ValueSet.of(one);
      assertThat(set.stream().boxed().toList()).isEqualTo(List.copyOf(first));
      assertThat(set.size()).isEqualTo(first.size());
      for (int value = origin; value <= origin + 11; value++) {
        boolean inFirst = first.contains(value);
        assertThat(set.contains(value)).isEqualTo(inFirst);
        assertThat(set.complement().contains(value)).isEqualTo(!inFirst);
        assertThat(set.union(ValueSet.of(other)).contains(value))
            .isEqualTo(inFirst || second.contains(value));
        assertThat(set.intersection(ValueSet.of(other)).contains(value))
            .isEqualTo(inFirst && second.contains(value));
      }
    }
  }

  @Test
  void countsTheWidestRangeWithoutOverflow() {
    ValueSet all = ValueSet.range(MIN_VALUE, MAX_VALUE);
    assertThat(all.size()).isEqualTo(4_294_967_293L);
    assertThat(all.complement().isEmpty()).isTrue();
    assertThat(ValueSet.of().complement()).isEqualTo(all);
    assertThat(all.contains(1L << 32)).isFalse();
  }

  @Test
  void anEmptySetHasNoBounds() {
    assertThat(ValueSet.range(1, 0)).isEqualTo(ValueSet.of()).hasToString("{}");
    assertThatThrownBy(ValueSet.of()::min).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(ValueSet.of()::max).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void refusesUnsupportedValuesAndMalformedRanges() {
    assertThatThrownBy(() -> ValueSet.of(Integer.MAX_VALUE)).hasMessageContaining("is outside");
    assertThatThrownBy(() -> ValueSet.range(MIN_VALUE - 1, 0)).hasMessageContaining("is outside");
    assertThatThrownBy(() -> ValueSet.ofRanges(1, 2, 3)).hasMessageContaining("no upper end");
    assertThatThrownBy(() -> ValueSet.ofRanges(3, 4, 1, 2)).hasMessageContaining("out of order");
  }
}
