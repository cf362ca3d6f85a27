package org.gleis.timetabling.format.wishes;

import java.util.Locale;

/** The standard wishes with their weights. {@code docs/wishes.md} describes them. */
public enum Wish {
  CLASS_GAPS(20, "Each gap of a class"),
  EMPTY_DAYS(40, "Each day on which a class has no lesson"),
  LATE_STARTS(10, "Each of a class's first two periods of a day that is free"),
  EVEN_DAYS(6, "Each period by which a class's day is too long or too short"),
  AFTERNOONS(12, "Each afternoon of a class beyond those that it needs"),
  SPREAD(8, "Each further lesson of a subject on one day"),
  DAY_BETWEEN(1, "A subject's only two lessons without a day between them"),
  TEACHER_GAPS(2, "Each gap of a teacher beyond one for every ten periods taught"),
  LONE_PERIODS(5, "Each day on which a teacher has one period only"),
  LONG_DAYS(2, "Each period by which a teacher's day is too long"),
  DAYS_OFF(3, "Each day of a part-time teacher beyond one for every four periods");

  private final int weight;
  private final String unit;

  Wish(int weight, String unit) {
    this.weight = weight;
    this.unit = unit;
  }

  /** What a school file, and every message, calls it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What a unit costs unless the school says otherwise. */
  public int weight() {
    return weight;
  }

  /** What is paid for, in words for a school. */
  public String unit() {
    return unit;
  }
}
