package org.gleis.timetabling.bound.dual;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.tracks.Booking;
import org.gleis.timetabling.tracks.Occupancy;

/** Sets of blocks of which at most one covers any period. None lies within another. */
final class Cliques {
  final List<List<Booking>> all = new ArrayList<>();

  /** For each block, its cliques, and for how many periods it is in each. */
  final int[][] of;

  final int[][] lengths;

  Cliques(Occupancy occupancy) {
    List<List<Booking>> candidates = new ArrayList<>();
    occupancy.cohorts().forEach(cohort -> candidates.add(cohort.bookings()));
    Shape.hardTerms(occupancy.school(), Term.Apart.class)
        .forEach(term -> candidates.add(occupancy.bookingsFor(term.lessons())));
    candidates.sort(Comparator.comparingInt(bookings -> -bookings.size()));
    int count = occupancy.blocks().count();
    List<Map<Integer, Integer>> joined = new ArrayList<>();
    IntStream.range(0, count).forEach(block -> joined.add(new TreeMap<>()));
    for (List<Booking> bookings : candidates) {
      if (bookings.size() > 1
          && joined.get(bookings.get(0).block()).keySet().stream()
              .noneMatch(larger -> covers(larger, bookings, joined))) {
        bookings.forEach(it -> joined.get(it.block()).put(all.size(), it.length()));
        all.add(bookings);
      }
    }
    of = joined.stream().map(own -> Ints.toArray(own.keySet())).toArray(int[][]::new);
    lengths = joined.stream().map(own -> Ints.toArray(own.values())).toArray(int[][]::new);
  }

  private static boolean covers(
      int clique, List<Booking> bookings, List<Map<Integer, Integer>> joined) {
    return bookings.stream()
        .allMatch(it -> joined.get(it.block()).getOrDefault(clique, 0) >= it.length());
  }
}
