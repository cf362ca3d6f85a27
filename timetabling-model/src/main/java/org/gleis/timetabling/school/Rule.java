package org.gleis.timetabling.school;

import com.google.common.math.LongMath;
import org.gleis.timetabling.spi.Condition;

/**
 * A condition, with what it costs to break it. One statement in a file may give many rules.
 *
 * @param source the statement that it came from
 * @param condition what has to hold
 * @param weight the soft cost of each unit, or {@link #HARD}
 * @param growth how many units a deviation counts as
 * @param hardWeight the hard cost of each unit, if the rule is hard
 */
public record Rule(
    Source source, Condition condition, double weight, Growth growth, int hardWeight) {
  /** The weight of a rule that no valid timetable breaks. */
  public static final double HARD = Double.POSITIVE_INFINITY;

  /** The largest weight of a soft rule, which keeps sums of costs exact. */
  public static final double MAX_WEIGHT = 1_000_000;

  /**
   * A statement in a file.
   *
   * @param name what the file calls it, such as the tag of a FET constraint
   * @param line where it stands, or 0
   * @param file the file that added it to the school, or empty if it is the school's own
   */
  public record Source(String name, int line, String file) {
    public Source(String name, int line) {
      this(name, line, "");
    }

    /** Such as "line 3" or "line 3 of extra.yaml"; empty if it stands nowhere. */
    public String place() {
      return line == 0 ? file : "line " + line + (file.isEmpty() ? "" : " of " + file);
    }

    /** Its name, and its place in brackets. */
    public String cited() {
      return name + (place().isEmpty() ? "" : " (" + place() + ")");
    }
  }

  /** How the cost grows with the deviation. */
  public enum Growth {
    LINEAR,
    /** Any deviation counts as one unit. */
    ONCE,
    /** The whole deviation of the rule is squared. */
    SQUARED;

    public long units(long deviation) {
      return this == LINEAR
          ? deviation
          : this == ONCE
              ? Math.min(1, deviation)
              : LongMath.saturatedMultiply(deviation, deviation);
    }
  }

  public Rule {
    if (weight != HARD && !(weight >= 0 && weight <= MAX_WEIGHT)) {
      throw new IllegalArgumentException("a weight lies between 0 and 1000000, not " + weight);
    }
    if (hardWeight < 1) {
      throw new IllegalArgumentException("this cost does not suit the rule " + source.name());
    }
  }

  /** A rule that counts any deviation as one unit if {@code once}. */
  public Rule(Source source, Condition condition, double weight, boolean once) {
    this(source, condition, weight, once ? Growth.ONCE : Growth.LINEAR, 1);
  }

  /** A rule whose cost grows with the deviation. */
  public Rule(Source source, Condition condition, double weight) {
    this(source, condition, weight, false);
  }

  /** Another condition at this rule's costs. */
  public Rule on(Condition other) {
    return new Rule(source, other, weight, growth, hardWeight);
  }

  public boolean isHard() {
    return weight == HARD;
  }

  public boolean once() {
    return growth == Growth.ONCE;
  }
}
