package org.gleis.timetabling.explain;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.gleis.timetabling.explain.Excerpt.Kind;

/** Leaves ever smaller chunks out of an excerpt, as in delta debugging. */
final class Shrinking {
  private Shrinking() {}

  /** A part of {@code start} that still passes the test; minimal unless it was stopped. */
  static Excerpt shrink(Excerpt start, Predicate<Excerpt> test, BooleanSupplier stop) {
    Excerpt excerpt = start;
    for (Kind kind : Kind.values()) {
      int size = excerpt.items(kind).size();
      while (size > 0) {
        List<Integer> items = excerpt.items(kind);
        size = Math.max(1, Math.min(size, items.size()) / 2);
        for (int from = 0; from < items.size(); from += size) {
          if (stop.getAsBoolean()) {
            return excerpt;
          }
          List<Integer> chunk = items.subList(from, Math.min(items.size(), from + size));
          excerpt = tryWithout(excerpt, kind, chunk, test);
        }
        size = size == 1 ? 0 : size;
      }
    }
    return excerpt;
  }

  static Excerpt tryWithout(
      Excerpt excerpt, Kind kind, List<Integer> items, Predicate<Excerpt> test) {
    if (items.stream().noneMatch(item -> excerpt.has(kind, item))) {
      return excerpt;
    }
    Excerpt smaller = excerpt.without(kind, items);
    return test.test(smaller) ? smaller : excerpt;
  }
}
