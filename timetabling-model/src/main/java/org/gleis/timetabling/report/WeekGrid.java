package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gleis.timetabling.spi.Periods;
import org.jspecify.annotations.Nullable;

/** The layout of one sheet: some days of a class, teacher or room, with the periods as rows. */
final class WeekGrid {
  /** What a period is to the sheet's owner. */
  enum Look {
    BUSY(""),
    FREE(""),
    LUNCH("Lunch"),
    BREAK("Break"),
    CLOSED(""),
    /** The school's day is over. */
    OVER("");

    final String label;

    Look(String label) {
      this.label = label;
    }
  }

  final View view;
  final Plan.Days days;

  private final Plan plan;
  private final Map<Integer, Cell> cells = new HashMap<>();
  private final List<Cell.Card> cards = new ArrayList<>();
  private final BitSet busy = new BitSet();
  private final BitSet busyHours = new BitSet();
  private final BitSet lunch = new BitSet();

  WeekGrid(Plan plan, View view, Plan.Days days) {
    this.plan = plan;
    this.view = view;
    this.days = days;
    List<Integer> lessons =
        view.lessons().stream()
            .filter(lesson -> plan.timetable.startOf(lesson) >= plan.period(days.first(), 0))
            .toList();
    int next = 0;
    int period = plan.period(days.first(), 0);
    while (period < plan.period(days.end(), 0)) {
      int first = next;
      int end = period + 1;
      for (; next < lessons.size() && plan.timetable.startOf(lessons.get(next)) < end; next++) {
        end = Math.max(end, plan.endOf(lessons.get(next)));
      }
      Cell cell = Cell.of(period, end, lessons.subList(first, next), plan);
      cells.put(period, cell);
      cards.addAll(cell.cards());
      busy.set(period, end, next > first);
      period = end;
    }
    busy.stream().map(plan.week::wholeDayHourOf).forEach(busyHours::set);
    Periods window = plan.lunchOf(view).without(view.closed()).without(plan.week.breaks());
    for (int day = days.first(); day < days.end(); day++) {
      markLunch(window, plan.period(day, 0), plan.period(day + 1, 0));
    }
  }

  /** Lunch is the first free period of its window that has lessons before and after it. */
  private void markLunch(Periods window, int from, int to) {
    int first = busy.nextSetBit(from);
    int last = busy.previousSetBit(to - 1);
    window.stream()
        .filter(period -> first >= 0 && first < period && period < last && !busy.get(period))
        .findFirst()
        .ifPresent(lunch::set);
  }

  /** The cell that begins at a period. One within an earlier cell has none. */
  @Nullable Cell cellAt(int period) {
    return cells.get(period);
  }

  Look lookOf(int period) {
    if (busy.get(period)) {
      return Look.BUSY;
    } else if (lunch.get(period)) {
      return Look.LUNCH;
    } else if (plan.week.breaks().contains(period)) {
      return plan.isAfterSchool(period) ? Look.OVER : Look.BREAK;
    }
    return view.closed().contains(period) ? Look.CLOSED : Look.FREE;
  }

  /** The most lessons that stand side by side on a day. */
  int columnsOf(int day) {
    int most = 1;
    for (int hour = 0; hour < plan.hours(); hour++) {
      Cell cell = cells.get(plan.period(day, hour));
      most = Math.max(most, cell == null ? 1 : cell.columns());
    }
    return most;
  }

  /** Whether a row needs little room: it is a break, or no lesson is as early or as late. */
  boolean isIdle(int hour) {
    return busyHours.previousSetBit(hour) < 0
        || busyHours.nextSetBit(hour) < 0
        || IntStream.range(days.first(), days.end())
            .allMatch(day -> plan.week.breaks().contains(plan.period(day, hour)));
  }

  /** Whether some lessons are so many at once that they are listed in one frame. */
  boolean isCrowded() {
    return cards.stream().anyMatch(card -> card.lessons().size() > 1);
  }

  boolean hasFortnightly() {
    return !plan.cycle().isEmpty()
        && cards.stream()
            .flatMap(card -> card.lessons().stream())
            .anyMatch(lesson -> plan.weekOf(lesson) >= 0);
  }
}
