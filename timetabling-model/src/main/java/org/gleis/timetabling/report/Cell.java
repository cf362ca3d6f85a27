package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A stretch of one day, in which lessons that overlap stand side by side.
 *
 * @param span its number of periods
 * @param columns into how many columns it is divided
 * @param cards its lessons, which overlap directly or through others; none in a free period
 */
record Cell(int span, int columns, List<Card> cards) {
  /** More columns than this in every day would not be legible on a printed page. */
  private static final int MOST_COLUMNS = 4;

  /**
   * A box within a cell. It has one lesson, or in a crowded cell all that begin and end together.
   *
   * @param row its first period, from the cell's
   * @param rows its number of periods
   * @param column its first column, from 0
   * @param columns its number of columns
   */
  record Card(List<Integer> lessons, int row, int rows, int column, int columns) {}

  /** Lays out the lessons of the periods from {@code first} to before {@code end}. */
  static Cell of(int first, int end, List<Integer> lessons, Plan plan) {
    if (lessons.isEmpty()) {
      return new Cell(end - first, 1, List.of());
    } else if (lessons.size() == 1) {
      // A fortnightly lesson leaves the other week's half empty.
      int week = plan.weekOf(lessons.get(0));
      Card card = new Card(lessons, 0, end - first, Math.max(week, 0), 1);
      return new Cell(end - first, week < 0 ? 1 : 2, List.of(card));
    }
    List<Card> single = new ArrayList<>();
    Map<List<Integer>, Card> shared = new LinkedHashMap<>();
    for (int lesson : lessons.stream().sorted(plan.sideBySide).toList()) {
      int row = plan.timetable.startOf(lesson) - first;
      int rows = plan.school.lengthOf(lesson);
      single.add(new Card(List.of(lesson), row, rows, 0, 1));
      shared
          .computeIfAbsent(List.of(row, rows), key -> new Card(new ArrayList<>(), row, rows, 0, 1))
          .lessons()
          .add(lesson);
    }
    Cell cell = arranged(end - first, single);
    return cell.columns <= MOST_COLUMNS
        ? cell
        : arranged(end - first, new ArrayList<>(shared.values()));
  }

  /** First fit in the order of start needs the fewest columns. Then cards widen where they can. */
  private static Cell arranged(int span, List<Card> cards) {
    cards.sort(Comparator.comparingInt(Card::row).thenComparingInt(card -> -card.rows));
    List<BitSet> taken = new ArrayList<>(List.of(new BitSet()));
    int[] columns = new int[cards.size()];
    for (int i = 0; i < columns.length; i++) {
      while (!take(taken.get(columns[i]), cards.get(i))) {
        if (++columns[i] == taken.size()) {
          taken.add(new BitSet());
        }
      }
    }
    List<Card> placed = new ArrayList<>();
    for (int i = 0; i < columns.length; i++) {
      Card card = cards.get(i);
      int end = columns[i] + 1;
      while (end < taken.size() && take(taken.get(end), card)) {
        end++;
      }
      placed.add(new Card(card.lessons, card.row, card.rows, columns[i], end - columns[i]));
    }
    return new Cell(span, taken.size(), placed);
  }

  private static boolean take(BitSet column, Card card) {
    boolean free = column.get(card.row, card.row + card.rows).isEmpty();
    if (free) {
      column.set(card.row, card.row + card.rows);
    }
    return free;
  }

  /** Among how many lessons the width of the day is shared where this card stands. */
  int sharesOf(Card card) {
    return Math.min(MOST_COLUMNS, card.lessons.size() * columns / card.columns);
  }
}
