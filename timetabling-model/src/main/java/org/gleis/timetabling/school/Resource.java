package org.gleis.timetabling.school;

import org.gleis.timetabling.spi.Periods;

/**
 * Someone who attends one lesson at a time: a teacher, or pupils who are never divided.
 *
 * @param name unique within its kind
 * @param kind teacher or pupils
 * @param unavailable the periods outside its timeframe; they do not count as gaps
 * @param load the most periods a week that the choice of teachers may give, or {@link #ANY_LOAD}
 * @param week {@link Lesson#EVERY_WEEK}, or the one week for which it stands. Whoever has a
 *     fortnightly lesson is a resource for each week, and those share their name.
 */
public record Resource(String name, Kind kind, Periods unavailable, double load, int week) {
  /** The load of someone who has no limit. */
  public static final double ANY_LOAD = Double.POSITIVE_INFINITY;

  public Resource(String name, Kind kind, Periods unavailable) {
    this(name, kind, unavailable, ANY_LOAD, Lesson.EVERY_WEEK);
  }

  public Resource withUnavailable(Periods other) {
    return new Resource(name, kind, other, load, week);
  }

  Resource inWeek(int other) {
    return new Resource(name, kind, unavailable, load, other);
  }

  /** The kinds of resource. */
  public enum Kind {
    TEACHER,
    PUPILS,
    /** A room that fills the slots of courses. */
    ROOM
  }
}
