package org.gleis.timetabling.format.untis;

import java.util.List;

/**
 * One line of a coupling: a subject with its teacher, or with a team that shares a room.
 *
 * @param id the id of its course
 * @param rows a row of the lesson list for each of its classes and teachers
 */
record Line(String id, List<Row> rows) {
  static final int CLASS = 5;
  static final int TEACHER = 6;
  static final int SUBJECT = 7;
  static final int ROOMS = 8;

  Row first() {
    return rows.get(0);
  }

  /** What its rows have in one field. */
  List<String> all(int field) {
    return rows.stream()
        .map(row -> row.text(field))
        .filter(it -> !it.isEmpty())
        .distinct()
        .toList();
  }

  String subject() {
    return first().text(SUBJECT).isEmpty() ? "-" : first().text(SUBJECT);
  }

  /** The rooms that it asks for, all at once. */
  List<String> rooms() {
    return rows.stream()
        .map(row -> row.rooms(ROOMS))
        .filter(it -> !it.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The class, teacher and subject of a row of the lesson list. */
  static List<String> keyOf(Row row) {
    return List.of(row.text(CLASS), row.text(TEACHER), row.text(SUBJECT));
  }
}
