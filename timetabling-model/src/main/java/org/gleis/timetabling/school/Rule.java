package org.gleis.timetabling.school;

/**
 * A condition, with what it costs to break it. One statement in a file may give many rules.
 *
 * @param source the statement that it came from
 * @param condition what has to hold
 * @param weight the cost of each unit of deviation, or {@link #HARD}
 * @param once whether any deviation counts as one unit
 */
public record Rule(Source source, Condition condition, double weight, boolean once) {
  /** The weight of a rule that no valid timetable breaks. */
  public static final double HARD = Double.POSITIVE_INFINITY;

  /** The largest weight of a soft rule, which keeps sums of costs exact. */
  public static final double MAX_WEIGHT = 1_000_000;

  /**
   * A statement in a file.
   *
   * @param name what the file calls it, such as the tag of a FET constraint
   * @param line where it stands, or 0
   */
  public record Source(String name, int line) {}

  public Rule {
    if (weight != HARD && !(weight >= 0 && weight <= MAX_WEIGHT)) {
      throw new IllegalArgumentException("a weight lies between 0 and 1000000, not " + weight);
    }
  }

  /** A rule whose cost grows with the deviation. */
  public Rule(Source source, Condition condition, double weight) {
    this(source, condition, weight, false);
  }

  public boolean isHard() {
    return weight == HARD;
  }
}
