package org.gleis.timetabling.format.untis;

import java.util.List;

/**
 * What Untis calls a lesson: one line, or several that are taught side by side.
 *
 * @param id its number, with a further one if the number has several couplings
 * @param periods its periods in a week in which it is held
 * @param week that week, or {@link Block#EVERY_WEEK}
 */
record Coupling(String id, int number, int periods, int week, List<Line> lines) {
  Row first() {
    return lines.get(0).first();
  }

  List<Row> rows() {
    return lines.stream().flatMap(line -> line.rows().stream()).toList();
  }

  /** What its rows have in one field. */
  List<String> all(int field) {
    return lines.stream().flatMap(line -> line.all(field).stream()).distinct().toList();
  }

  /** The first row that fills a field, since a setting of the whole lesson may stand only once. */
  Row rowWith(int field) {
    return rows().stream().filter(row -> !row.text(field).isEmpty()).findFirst().orElse(first());
  }

  boolean hasFlag(char flag) {
    return rows().stream().anyMatch(row -> row.text(24).indexOf(flag) >= 0);
  }

  Coupling withPeriods(int other) {
    return new Coupling(id, number, other, week, lines);
  }
}
