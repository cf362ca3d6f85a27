package org.gleis.timetabling.format.sheet;

import java.util.List;
import org.gleis.timetabling.format.text.Placeholder;
import org.gleis.timetabling.format.yaml.Node;
import org.jspecify.annotations.Nullable;

/** Gives the cells of one table their values, where a word may stand for none or for all. */
record CellValues(Sheet sheet, NameLists lists) {
  /** What a cell holds; null if it is as good as empty. */
  @Nullable Node of(String column, Node cell) {
    String text = cell.text();
    if (text.isEmpty()) {
      return null;
    } else if (!lists.isDeclared(column, text)) {
      if (Placeholder.DITTO.matches(text)) {
        throw cell.error("the " + column + " is given as " + text + "; repeat it in each row");
      } else if (Cells.isNone(column, text)) {
        return none(column, cell);
      } else if (sheet == Sheet.UNAVAILABLE && isAlways(column, text)) {
        return null;
      }
    }
    return Cells.read(
        cell.file(),
        cell.line(),
        German.translate(column, text),
        Cells.isList(sheet, column)
            ? unused ->
                lists.split(column, cell).stream().map(it -> German.translate(column, it)).toList()
            : null);
  }

  /** What a word for "none" stands for. Some columns tell it from an empty cell. */
  private @Nullable Node none(String column, Node cell) {
    return switch (sheet) {
      case LESSONS -> noneInLessons(column, cell);
      case WISHES -> cell;
      // Beside a day, no periods might mean none of them or all.
      case UNAVAILABLE -> List.of("periods", "unavailable").contains(column) ? cell : null;
      // Striking out a lesson's teacher is an edit that gets its warning.
      case TIMETABLE ->
          List.of("class", "subject", "teacher", "length").contains(column) ? cell : null;
      default -> null;
    };
  }

  private static @Nullable Node noneInLessons(String column, Node cell) {
    return switch (column) {
      case "class", "teacher", "equipment" -> Node.list(cell.file(), cell.line());
      // "n/a" may be a number that is not known yet.
      case "periods" ->
          Placeholder.DASH.matches(cell.text()) ? Node.text(cell.file(), cell.line(), "0") : cell;
      case "subject" -> cell;
      default -> null;
    };
  }

  private static boolean isAlways(String column, String text) {
    return (column.equals("day") || column.equals("periods"))
        && text.matches(
            "(?i)(all|every|whole)( (days?|periods?|week))?|daily|alle( (Tage|Stunden))?|ganzt(ä|ae)gig|täglich");
  }
}
