package org.gleis.timetabling.rule.busy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Encoding;

/** The busy periods of one part as bits of the kernel, and the shapes that follow from them. */
final class BusyPart {
  final List<Bit> busy;

  private final Encoding encoding;
  private final List<Integer> openPlaces;
  private final IntPredicate isLunch;
  private final List<Bit> begun = new ArrayList<>();
  private final List<Bit> remaining = new ArrayList<>();

  /** {@code openPlaces} are those that are a gap if they are idle. */
  BusyPart(Encoding encoding, List<Bit> busy, List<Integer> openPlaces, IntPredicate isLunch) {
    this.encoding = encoding;
    this.busy = busy;
    this.openPlaces = openPlaces;
    this.isLunch = isLunch;
  }

  Bit any() {
    return encoding.or(busy);
  }

  private Bit never() {
    return encoding.or(List.of());
  }

  /** Whether this place or an earlier one is busy. */
  Bit begunBy(int place) {
    while (begun.size() <= place) {
      begun.add(encoding.or(List.of(begunBy(begun.size() - 1), busy.get(begun.size()))));
    }
    return place < 0 ? never() : begun.get(place);
  }

  /** Whether this place or a later one is busy. */
  Bit remainsAt(int place) {
    int fromEnd = busy.size() - 1 - place;
    while (remaining.size() <= fromEnd) {
      int next = busy.size() - 1 - remaining.size();
      remaining.add(encoding.or(List.of(remainsAt(next + 1), busy.get(next))));
    }
    return fromEnd < 0 ? never() : remaining.get(fromEnd);
  }

  List<Bit> gaps() {
    List<Bit> gaps = new ArrayList<>();
    List<Bit> atLunch = new ArrayList<>();
    for (int place : openPlaces) {
      Bit idle = encoding.and(busy.get(place).not(), begunBy(place - 1), remainsAt(place + 1));
      if (isLunch.test(place)) {
        gaps.add(encoding.and(idle, encoding.or(atLunch)));
        atLunch.add(idle);
      } else {
        gaps.add(idle);
      }
    }
    return gaps;
  }

  /** Bits of which as many are true as there are gaps above a limit. */
  List<Bit> gapsOver(int limit) {
    List<Bit> sorted = new ArrayList<>();
    for (Bit gap : gaps()) {
      sorted.add(never());
      for (int count = sorted.size() - 1; count >= 0; count--) {
        Bit reached = count == 0 ? gap : encoding.and(gap, sorted.get(count - 1));
        sorted.set(count, encoding.or(List.of(sorted.get(count), reached)));
      }
    }
    return sorted.subList(Math.min(limit, sorted.size()), sorted.size());
  }

  /** Whether more than so many open periods pass before the first busy one. */
  Bit waitsOver(int periods) {
    if (periods >= openPlaces.size()) {
      return never();
    }
    int place = openPlaces.get(periods);
    return encoding.and(begunBy(place).not(), remainsAt(place + 1));
  }

  /** Whether it is more than {@code limit} periods from the first busy one to the last. */
  Bit spansOver(long limit) {
    List<Bit> ways = new ArrayList<>();
    for (int place = 0; place + limit < busy.size(); place++) {
      ways.add(encoding.and(begunBy(place), remainsAt(place + (int) limit)));
    }
    return encoding.or(ways);
  }
}
