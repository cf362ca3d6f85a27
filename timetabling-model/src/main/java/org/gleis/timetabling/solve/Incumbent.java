package org.gleis.timetabling.solve;

import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;

/**
 * The best timetable at some moment.
 *
 * @param timetable valid, or else partial
 * @param verdict the checker's verdict on it
 * @param seconds the time since the search began
 * @param lowerBound a soft cost that no valid timetable is below
 */
public record Incumbent(Timetable timetable, Verdict verdict, double seconds, double lowerBound) {
  public int placed() {
    return timetable.placements().size() - timetable.unplaced().size();
  }
}
