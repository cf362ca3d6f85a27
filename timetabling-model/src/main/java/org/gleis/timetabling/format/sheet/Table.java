package org.gleis.timetabling.format.sheet;

import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.input.InputException;

/**
 * The rows of a CSV file or of one sheet, as text.
 *
 * @param place the file, and the sheet if there are several, for messages
 * @param rows the rows that are not empty
 */
record Table(String place, List<Row> rows) {
  static final int MAX_ROWS = 200_000;
  static final int MAX_COLUMNS = 500;
  static final int MAX_CELL = 32_767;

  /** A row, with the number that a spreadsheet or an editor shows for it. */
  record Row(int number, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  Table(String place) {
    this(place, new ArrayList<>());
  }

  /** Adds a row without its stray spaces, unless it is empty. */
  void add(int number, List<String> raw) {
    List<String> cells = new ArrayList<>();
    for (String cell : raw) {
      if (cell.length() > MAX_CELL) {
        throw error(number, "a cell is longer than " + MAX_CELL + " characters");
      }
      cells.add(Cells.clean(cell));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (cells.size() > MAX_COLUMNS || rows.size() >= MAX_ROWS) {
      throw error(
          number, "a table has at most " + MAX_ROWS + " rows and " + MAX_COLUMNS + " columns");
    }
    if (!cells.isEmpty()) {
      rows.add(new Row(number, cells));
    }
  }

  InputException error(int row, String cause) {
    return new InputException(place, row, cause);
  }
}
