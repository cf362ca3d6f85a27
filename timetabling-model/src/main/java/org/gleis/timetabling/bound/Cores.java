package org.gleis.timetabling.bound;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Cores that share no wish, so that their bounds add up. A wish that is in none is free. */
final class Cores {
  private final @Nullable Core[] byWish;
  private final BitSet taken = new BitSet();

  Cores(int wishCount) {
    byWish = new Core[wishCount];
  }

  boolean isFree(int wish) {
    return !taken.get(wish);
  }

  /** The cores that have any of some wishes. */
  List<Core> of(BitSet wishes) {
    return wishes.stream()
        .filter(taken::get)
        .mapToObj(wish -> Objects.requireNonNull(byWish[wish]))
        .distinct()
        .toList();
  }

  List<Core> all() {
    return of(taken);
  }

  /** What the cores that have any of some wishes cost at the least. */
  double least(BitSet wishes) {
    return of(wishes).stream().mapToDouble(Core::least).sum();
  }

  double least() {
    return least(taken);
  }

  /** Some wishes, and all others of their cores. */
  BitSet closure(BitSet wishes) {
    BitSet all = (BitSet) wishes.clone();
    of(wishes).forEach(core -> all.or(core.wishes()));
    return all;
  }

  /** Puts a core in the place of those that it shares a wish with. It has all of their wishes. */
  void add(Core core) {
    taken.or(core.wishes());
    core.wishes().stream().forEach(wish -> byWish[wish] = core);
  }
}
