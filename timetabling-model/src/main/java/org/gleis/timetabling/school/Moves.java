package org.gleis.timetabling.school;

import java.util.List;

/**
 * A limit on moving between places. Lessons that have no room, or whose room has no building when
 * buildings are meant, are passed over.
 *
 * @param lessons the lessons looked at
 * @param place what counts as a place
 * @param measure what is limited
 * @param limit the limit
 */
public record Moves(List<Integer> lessons, Place place, Measure measure, int limit)
    implements Condition {
  /** What counts as a place. */
  public enum Place {
    ROOM,
    BUILDING
  }

  /** What is limited, and what counts as one unit of deviation. */
  public enum Measure {
    /** Changes of place from one lesson to the next of its day; each one above, on each day. */
    MAX_CHANGES_DAILY,
    /** Such changes in all; each one above. */
    MAX_CHANGES,
    /** Periods between a lesson and a later one of its day elsewhere; each pair with fewer. */
    MIN_GAP_AT_CHANGE,
    /** Different places; each one above. */
    MAX_PLACES
  }

  public Moves {
    lessons = List.copyOf(lessons);
  }
}
