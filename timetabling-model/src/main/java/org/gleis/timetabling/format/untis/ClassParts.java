package org.gleis.timetabling.format.untis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Divides a class so that just those of its lessons clash that may share a pupil. Each part is a
 * largest set of lessons that one pupil could take, and each two that clash lie in some part: a
 * greedy cover of the clash graph's edges by cliques.
 */
final class ClassParts {
  private final String name;
  private final List<Coupling> lessons;
  private final List<BitSet> apart = new ArrayList<>();
  private final List<BitSet> parts = new ArrayList<>();

  /** Divides a class, given which two of its lessons may be taught at once. */
  ClassParts(String name, List<Coupling> lessons, BiPredicate<Coupling, Coupling> mayOverlap) {
    this.name = name;
    this.lessons = lessons;
    // A lesson counts as clashing with itself, which gets it a part even if it clashes with no
    // other.
    List<BitSet> uncovered = new ArrayList<>();
    for (int one = 0; one < lessons.size(); one++) {
      apart.add(new BitSet());
      for (int other = 0; other < lessons.size(); other++) {
        apart
            .get(one)
            .set(other, one == other || !mayOverlap.test(lessons.get(one), lessons.get(other)));
      }
      uncovered.add((BitSet) apart.get(one).clone());
    }
    for (int lesson = 0; lesson < lessons.size(); lesson++) {
      while (!uncovered.get(lesson).isEmpty()) {
        BitSet part = grow(lesson, uncovered);
        part.stream().forEach(member -> uncovered.get(member).andNot(part));
        parts.add(part);
      }
    }
  }

  private BitSet grow(int seed, List<BitSet> uncovered) {
    BitSet part = new BitSet();
    BitSet candidates = (BitSet) apart.get(seed).clone();
    for (int next = seed; next >= 0; ) {
      part.set(next);
      candidates.and(apart.get(next));
      candidates.clear(next);
      next =
          candidates.stream()
              .boxed()
              .max(
                  Comparator.comparingLong(
                      it -> part.stream().filter(uncovered.get(it)::get).count()))
              .orElse(-1);
    }
    return part;
  }

  private String nameOf(int part) {
    return name + " (" + (part + 1) + ")";
  }

  /** The names of the parts; none if the class is not divided. */
  List<String> names() {
    return IntStream.range(0, parts.size() > 1 ? parts.size() : 0).mapToObj(this::nameOf).toList();
  }

  /** The class, or those of its parts that attend a lesson. */
  List<String> attending(Coupling lesson) {
    int index = lessons.indexOf(lesson);
    List<String> own =
        IntStream.range(0, parts.size())
            .filter(part -> parts.get(part).get(index))
            .mapToObj(this::nameOf)
            .toList();
    return own.size() == parts.size() ? List.of(name) : own;
  }
}
