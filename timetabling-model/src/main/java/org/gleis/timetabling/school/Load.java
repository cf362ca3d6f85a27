package org.gleis.timetabling.school;

import java.util.List;

/**
 * A limit on the pattern of busy periods: those in the window that any of the lessons covers.
 *
 * @param lessons the lessons that make a period busy
 * @param resource whose lessons they are, or {@link #NOBODY}. A gap is a period between two busy
 *     ones of a day that is not busy, no break, and not unavailable to this resource.
 * @param window the periods looked at
 * @param measure what is limited
 * @param limit the limit
 */
public record Load(List<Integer> lessons, int resource, Periods window, Measure measure, int limit)
    implements Condition {
  /** The resource of a load that belongs to none. */
  public static final int NOBODY = -1;

  /** What a load limits, and what counts as one unit of deviation. */
  public enum Measure {
    /** Busy periods a day; each day above. */
    MAX_HOURS_DAILY,
    /** Busy periods on a day that has any; each day below. */
    MIN_HOURS_DAILY,
    /** Busy periods in all; each one above. */
    MAX_HOURS,
    /** Busy periods in all; each one missing. */
    MIN_HOURS,
    /** Days with a busy period; each one above. */
    MAX_DAYS,
    /** Days with a busy period; each one missing. */
    MIN_DAYS,
    /** Gaps a day; each one above. */
    MAX_GAPS_DAILY,
    /** Gaps in all; each one above. */
    MAX_GAPS,
    /** Busy periods in a row; each longer run. */
    MAX_RUN,
    /** Periods from a day's first busy one to its last; each day above. */
    MAX_SPAN,
    /** The same, but one day may be one period longer. */
    MAX_SPAN_BUT_ONE,
    /**
     * Days that begin at their second available period; each one above, and each day that begins
     * later still.
     */
    MAX_LATE_STARTS,
    /** Free periods from a day's last busy one to the next day's first; each shorter night. */
    MIN_REST,
    /** The same, and the first day follows the last. */
    MIN_REST_CIRCULAR
  }

  public Load {
    lessons = List.copyOf(lessons);
  }
}
