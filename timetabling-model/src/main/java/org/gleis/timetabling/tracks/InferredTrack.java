package org.gleis.timetabling.tracks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gleis.timetabling.school.School;

/**
 * Rails that cover the same periods in every valid timetable.
 *
 * @param rails at least two rails, all different
 * @param length the number of periods that each rail covers
 * @param joined the bookings that all its pupils share, and that are left out of the rails
 */
public record InferredTrack(List<Rail> rails, int length, List<Booking> joined) {
  /**
   * What some pupils attend while the track runs.
   *
   * @param pupils their resources, ascending
   * @param bookings their bookings, of which no two overlap
   */
  public record Rail(List<Integer> pupils, List<Booking> bookings) {}

  /** For each block on a rail, how many periods from its start lie in the track; by block. */
  public Map<Integer, Integer> periodsByBlock() {
    Map<Integer, Integer> periods = new HashMap<>();
    for (Rail rail : rails) {
      rail.bookings.forEach(booking -> periods.merge(booking.block(), booking.length(), Math::max));
    }
    return new TreeMap<>(periods);
  }

  /** For each lesson that starts in the track, how many of its periods lie in it; by lesson. */
  public Map<Integer, Integer> periodsByLesson(Occupancy occupancy) {
    School school = occupancy.school();
    Map<Integer, Integer> byLesson = new TreeMap<>();
    periodsByBlock()
        .forEach(
            (block, periods) -> {
              for (int lesson : occupancy.blocks().lessons(block)) {
                byLesson.put(lesson, Math.min(periods, school.lengthOf(lesson)));
              }
            });
    return byLesson;
  }

  /** The pupils of all rails. */
  public List<Integer> pupils() {
    return rails.stream().flatMap(rail -> rail.pupils.stream()).distinct().sorted().toList();
  }
}
