package org.gleis.timetabling.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.tracks.Names;
import org.gleis.timetabling.tracks.Occupancy;

/** What the counting checks look at, and what they have found. */
final class CountingContext {
  final School school;
  final Occupancy occupancy;
  final Names names;
  final Wording wording;
  final BooleanSupplier stop;
  final List<Finding> found = new ArrayList<>();

  CountingContext(School school, BooleanSupplier stop) {
    this.school = school;
    this.stop = stop;
    occupancy = Occupancy.of(school);
    names = new Names(occupancy);
    wording = new Wording(school, names);
  }

  void add(String text, String advice, List<Integer> lessons) {
    found.add(new Finding(text, text, advice, lessons, List.of(), List.of()));
  }

  /** Checks one item after another until it is stopped. */
  <T> void checkEach(Collection<T> items, Consumer<T> check) {
    items.stream().takeWhile(item -> !stop.getAsBoolean()).forEachOrdered(check);
  }

  /** The periods that any of the lessons can cover. */
  BitSet reach(List<Integer> lessons) {
    BitSet periods = new BitSet();
    lessons.forEach(lesson -> periods.or(occupancy.reach(occupancy.bookingOf(lesson))));
    return periods;
  }

  /** A lesson with no start is reported as such, and would only distort every count. */
  boolean allHaveStarts(List<Integer> lessons) {
    return lessons.stream()
        .noneMatch(lesson -> occupancy.startsOf(occupancy.blocks().of(lesson)).isEmpty());
  }
}
