package org.gleis.kernel.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.DomainView;
import org.junit.jupiter.api.Test;

/** Holds the domains, now and in the past, to plain sets through random dives. */
class StoreTest {
  @Test
  void narrowAndWideDomainsBehaveLikeSets() {
    for (int seed = 0; seed < 150; seed++) {
      dive(new Random(seed));
    }
  }

  private static void dive(Random random) {
    int origin = List.of(-70, ValueSet.MIN_VALUE, ValueSet.MAX_VALUE - 199).get(random.nextInt(3));
    ValueSet declared = ValueSet.range(origin, origin + random.nextInt(200));
    if (random.nextBoolean()) {
      declared = declared.union(ValueSet.of(origin > 0 ? ValueSet.MIN_VALUE : ValueSet.MAX_VALUE));
    }
    Variable x = new Variable(0, "x", declared);
    Store store = new Store(List.of(x), true);
    store.reportTo(new Agenda(1, new int[0], new Subscriptions()));
    List<TreeSet<Integer>> levels = new ArrayList<>();
    levels.add(new TreeSet<>(declared.stream().boxed().toList()));
    Past past = new Past(store);
    for (int step = 0; step < 25; step++) {
      TreeSet<Integer> values = new TreeSet<>(levels.get(store.level()));
      if (values.size() == 1 || random.nextInt(8) == 0) {
        store.popTo(random.nextInt(store.level() + 1));
        levels.subList(store.level() + 1, levels.size()).clear();
      } else {
        store.push();
        update(store, values, random);
        levels.add(values);
        int earlier = random.nextInt(store.level());
        past.moveTo(store.eventsUpTo(earlier));
        compare(past, x, levels.get(earlier), origin, random);
      }
      compare(new StoreView(store), x, levels.get(store.level()), origin, random);
    }
  }

  private static void update(Store store, NavigableSet<Integer> values, Random random) {
    int value = List.copyOf(values).get(random.nextInt(values.size()));
    int to =
        (int) Math.min(values.last(), (long) value + random.nextInt(random.nextBoolean() ? 3 : 80));
    int kind = random.nextInt(12);
    if (kind == 0 && value > values.first()) {
      store.raise(0, values.lower(value) + 1, History.DECIDED);
      values.headSet(value).clear();
    } else if (kind == 1 && value < values.last()) {
      store.raise(1, 1 - values.higher(value), History.DECIDED);
      values.tailSet(value, false).clear();
    } else if (kind == 2 || (value == values.first() && to == values.last())) {
      store.fix(0, value, History.DECIDED);
      values.retainAll(Set.of(value));
    } else {
      store.remove(0, value, to, History.DECIDED);
      values.subSet(value, true, to, true).clear();
    }
  }

  private static void compare(
      DomainView view, IntVar x, NavigableSet<Integer> values, int origin, Random random) {
    assertThat(view.values(x)).isEqualTo(ValueSet.of(values.stream().mapToInt(v -> v).toArray()));
    assertThat(view.size(x)).isEqualTo(values.size());
    assertThat(view.isFixed(x)).isEqualTo(values.size() == 1);
    int probe =
        (int)
            Math.max(
                Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, origin - 70L + random.nextInt(300)));
    long bits = 0;
    for (int value : values.tailSet(probe)) {
      bits |= (long) value - probe < 64 ? 1L << (value - probe) : 0;
    }
    assertThat(view.bits(x, probe)).isEqualTo(bits);
    assertThat(view.contains(x, probe)).isEqualTo(values.contains(probe));
    assertThat(view.next(x, probe))
        .isEqualTo(Objects.requireNonNullElse(values.higher(probe), Integer.MAX_VALUE));
    assertThat(view.previous(x, probe))
        .isEqualTo(Objects.requireNonNullElse(values.lower(probe), Integer.MIN_VALUE));
  }
}
