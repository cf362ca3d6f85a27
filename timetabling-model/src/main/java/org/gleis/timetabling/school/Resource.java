package org.gleis.timetabling.school;

import org.gleis.timetabling.spi.Periods;

/**
 * Someone who attends one lesson at a time: a teacher, or pupils who are never divided.
 *
 * @param name unique within its kind
 * @param kind teacher or pupils
 * @param unavailable the periods outside its timeframe; they do not count as gaps
 */
public record Resource(String name, Kind kind, Periods unavailable) {
  /** The kinds of resource. */
  public enum Kind {
    TEACHER,
    PUPILS,
    /** A room that fills the slots of courses. */
    ROOM
  }
}
