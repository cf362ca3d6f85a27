package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lays out the bell times of a sheet in as few columns as will hold them. */
final class BellColumns {
  private BellColumns() {}

  /**
   * The columns of bell times, by the day that each stands before, with the times of each row. The
   * first day has one, and so has any day whose bells contradict those to its left.
   */
  static Map<Integer, List<List<String>>> of(Plan plan, Plan.Days days) {
    Map<Integer, List<List<String>>> columns = new HashMap<>();
    List<List<String>> current = new ArrayList<>();
    for (int day = days.first(); day < days.end(); day++) {
      List<List<String>> own = new ArrayList<>();
      for (int hour = 0; hour < plan.hours(); hour++) {
        own.add(plan.timesOf(plan.period(day, hour)));
      }
      if (current.isEmpty() || !fillIn(current, own)) {
        current = own;
        columns.put(day, own);
      }
    }
    return columns;
  }

  /** Adds a day's times to a column, unless the two disagree. A shorter day just lacks some. */
  private static boolean fillIn(List<List<String>> column, List<List<String>> day) {
    for (int hour = 0; hour < day.size(); hour++) {
      List<String> times = day.get(hour);
      if (!times.isEmpty() && !column.get(hour).isEmpty() && !times.equals(column.get(hour))) {
        return false;
      }
    }
    for (int hour = 0; hour < day.size(); hour++) {
      if (column.get(hour).isEmpty()) {
        column.set(hour, day.get(hour));
      }
    }
    return true;
  }
}
