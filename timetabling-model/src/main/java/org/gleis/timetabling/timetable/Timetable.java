package org.gleis.timetabling.timetable;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A whole or partial timetable, which need not be valid.
 *
 * @param placements one for each lesson of the school
 */
public record Timetable(List<Placement> placements) {
  public Timetable {
    placements = List.copyOf(placements);
  }

  /** The timetable in which none of {@code lessonCount} lessons is placed. */
  public static Timetable empty(int lessonCount) {
    return new Timetable(Collections.nCopies(lessonCount, Placement.UNPLACED));
  }

  public Placement of(int lesson) {
    return placements.get(lesson);
  }

  public int startOf(int lesson) {
    return placements.get(lesson).start();
  }

  /** The lessons that have no start. */
  public List<Integer> unplaced() {
    return IntStream.range(0, placements.size()).filter(l -> !of(l).isPlaced()).boxed().toList();
  }
}
