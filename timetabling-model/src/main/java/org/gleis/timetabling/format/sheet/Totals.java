package org.gleis.timetabling.format.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gleis.timetabling.format.text.Placeholder;

/** Finds the rows that only add up others. */
final class Totals {
  private Totals() {}

  /** Rows that are labelled as a total and are no whole course, or that hold nothing but a sum. */
  static List<Table.Row> amongLessons(Entries lessons) {
    List<Table.Row> totals = new ArrayList<>();
    double all = 0;
    double sinceTotal = 0;
    for (Table.Row row : lessons.rows()) {
      List<String> names =
          Stream.of("class", "subject", "teacher").map(it -> lessons.cell(row, it)).toList();
      String cell = lessons.cell(row, "periods");
      double periods =
          cell.matches("[0-9]{1,9}([.,]5?0*)?") ? Double.parseDouble(cell.replace(',', '.')) : 0;
      boolean bareSum =
          names.stream().allMatch(String::isEmpty)
              && periods > 0
              && (periods == all || periods == sinceTotal);
      if (bareSum || isLabelled(names)) {
        totals.add(row);
        sinceTotal = 0;
      } else {
        all += periods;
        sinceTotal += periods;
      }
    }
    return totals;
  }

  /** A teacher may be called Sum, and a subject Total Fitness. */
  private static boolean isLabelled(List<String> names) {
    String subject = names.get(1);
    if (subject.isEmpty() || Cells.isNone("class", subject)) {
      return names.stream()
          .flatMap(name -> Arrays.stream(name.split(" ", -1)))
          .anyMatch(Placeholder.TOTAL::matches);
    }
    return Placeholder.TOTAL.matches(subject);
  }

  /** Rows whose name is a word for a total, unless a lesson uses that name. */
  static List<Table.Row> amongNames(Entries table, String column, Set<String> used) {
    return table.rows().stream()
        .filter(row -> Placeholder.TOTAL.matches(table.cell(row, column)))
        .filter(row -> !used.contains(table.cell(row, column)))
        .toList();
  }
}
