package org.gleis.timetabling.rule.busy;

/** What a {@link Load} bounds, and what counts as one unit of deviation. */
public enum Measure {
  /** The busy periods of each part that has any; each part outside the bounds. */
  PERIODS_OF_PART,
  /** The same; each period too many or too few. */
  PERIODS_OF_PART_BY_PERIOD,
  /** The busy periods of all parts together; each too many or too few. */
  PERIODS,
  /** The parts with a busy period; each too many or too few. */
  USED_PARTS,
  /** The gaps of each part; each too many. */
  GAPS_OF_PART,
  /** The gaps of all parts together; each too many or too few. */
  GAPS,
  /** Busy periods in a row; each run that is too long. */
  RUN,
  /** The periods from a part's first busy one to its last; each part with too many. */
  SPAN,
  /** The same, but one part may be one period longer. */
  SPAN_BUT_ONE,
  /**
   * The parts that begin at their second open period; each too many, and each that begins later.
   */
  LATE_STARTS,
  /** The free periods from a part's last busy one to the next part's first; each short rest. */
  REST,
  /** The same, and the first part follows the last. */
  CIRCULAR_REST;

  /** Whether a period that is closed to the resource is told from a free one. */
  boolean seesClosedPeriods() {
    return this == GAPS || this == GAPS_OF_PART || this == LATE_STARTS;
  }
}
