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
  /** The same, but the first gap too many is free. */
  GAPS_OF_PART_BUT_ONE,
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
  CIRCULAR_REST,
  /** Parts in a row that have a busy period; each stretch of one more than the maximum. */
  PARTS_IN_A_ROW,
  /** The same, for the stretches that begin with the first of two halves. */
  PARTS_IN_A_ROW_FROM_MORNING,
  /** The parts are halves in turn. The pairs of which both have a busy period; each too many. */
  BOTH_HALVES,
  /** The free periods from one half's last busy one to the other's first; each short rest. */
  NOON_REST;

  /** Whether it takes the parts for mornings and afternoons in turn. */
  boolean needsHalves() {
    return this == PARTS_IN_A_ROW_FROM_MORNING || this == BOTH_HALVES || this == NOON_REST;
  }

  /** Whether {@link LoadAcrossParts} judges it. */
  boolean relatesParts() {
    return needsHalves() || this == PARTS_IN_A_ROW || this == GAPS_OF_PART_BUT_ONE;
  }

  /** The distance between the first parts of the stretches that are looked at. */
  int stride() {
    return needsHalves() ? 2 : 1;
  }

  /** Whether a period that is closed to the resource is told from a free one. */
  boolean seesClosedPeriods() {
    return countsGaps() || this == LATE_STARTS;
  }

  boolean countsGaps() {
    return this == GAPS || this == GAPS_OF_PART || this == GAPS_OF_PART_BUT_ONE;
  }
}
