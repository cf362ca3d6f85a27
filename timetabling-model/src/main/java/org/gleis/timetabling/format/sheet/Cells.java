package org.gleis.timetabling.format.sheet;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gleis.timetabling.format.text.Placeholder;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.format.yaml.YamlParser;
import org.gleis.timetabling.format.yaml.YamlPrinter;
import org.gleis.timetabling.input.InputException;
import org.jspecify.annotations.Nullable;

/** What a cell may hold: a value, a list with separators, or YAML in brackets. */
final class Cells {
  /** Stands for "no class" or "no teacher", where an empty cell might mean "as above". */
  static final String NONE = "-";

  /** Begins a cell that has no usable value; the cause follows. It matters only if it is read. */
  static final String FAULT = "\uFFFF";

  private static final Set<String> LISTS =
      Set.of(
          "class",
          "group",
          "teacher",
          "teacher_from",
          "room",
          "real_rooms",
          "home_room",
          "tag",
          "tags",
          "equipment",
          "parts",
          "split",
          "ids",
          "lesson",
          "length",
          "each",
          "days");
  private static final Set<String> TIMES =
      Set.of(
          "available",
          "unavailable",
          "breaks",
          "last_period",
          "recess_after",
          "lunch",
          "during",
          "not_during",
          "starts_at",
          "at",
          "within");

  /** Columns in which "none" is a value like any other. */
  private static final Set<String> FREE_TEXT =
      Set.of(
          "each", "tag", "tags", "id", "ids", "lesson", "name", "school", "subject", "available");

  /** Columns that people fill as if they asked a question. */
  private static final Set<String> QUESTIONS =
      Set.of(
          "coupling",
          "doubles",
          "room",
          "home_room",
          "equipment",
          "unavailable",
          "breaks",
          "lunch");

  private static final Pattern SPACES = Pattern.compile("[\\t\\p{Zs}]+");
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\u00AD\\u2060\\u200B\\u200E\\u200F\\uFEFF]");
  private static final Pattern SEPARATOR =
      Pattern.compile("[;,\\r\\n\\u060C\\u3001\\uFF0C\\uFF1B]");
  private static final Pattern FIRM_SEPARATOR = Pattern.compile("[;\\r\\n\\uFF1B]");

  private Cells() {}

  /** One spelling for text that looks the same. */
  static String clean(String cell) {
    String visible =
        INVISIBLE.matcher(Normalizer.normalize(cell, Normalizer.Form.NFC)).replaceAll("");
    return SPACES.matcher(visible).replaceAll(" ").strip();
  }

  static boolean isList(Sheet sheet, String column) {
    return switch (sheet) {
      case UNAVAILABLE -> !column.equals("unavailable");
      case WEEK ->
          column.endsWith("days")
              || column.equals("weeks")
              || column.endsWith("periods")
              || column.equals("bells");
      case RULES -> LISTS.contains(column) || column.equals("subject");
      case CLASSES, TEACHERS, ROOMS, SUBJECTS ->
          LISTS.contains(column) && !column.equals(sheet.noun());
      case LESSONS, TIMETABLE, WISHES -> LISTS.contains(column);
    };
  }

  /** Whether a cell says that there is nothing to put in this column. */
  static boolean isNone(String column, String cell) {
    return Placeholder.DASH.matches(cell)
        || (Placeholder.NONE.matches(cell) && !FREE_TEXT.contains(column))
        || (Placeholder.NO.matches(cell) && QUESTIONS.contains(column));
  }

  /** The pieces of a cell that was read as one text. */
  static Node asList(Node cell) {
    return cell.isText()
        ? Node.listAt(
            cell,
            split(cell.text(), true).stream()
                .map(item -> Node.text(cell.file(), cell.line(), item))
                .toList())
        : cell;
  }

  private static boolean isYaml(String cell) {
    return (cell.startsWith("[") && cell.endsWith("]"))
        || (cell.startsWith("{") && cell.endsWith("}"));
  }

  /** The value of a cell that is not empty; {@code split} divides it if its column takes lists. */
  static Node read(
      String place, int row, String cell, @Nullable Function<String, List<String>> split) {
    if (cell.startsWith(FAULT)) {
      throw new InputException(place, row, cell.substring(FAULT.length()));
    } else if (isYaml(cell)) {
      Node node = YamlParser.parse(place, row, cell);
      return split == null && node.items().size() == 1 && node.items().get(0).isText()
          ? node.items().get(0)
          : node;
    } else if (split == null) {
      return Node.text(place, row, cell);
    }
    List<String> items = split.apply(cell);
    if (items.size() == 1) {
      return Node.text(place, row, items.get(0));
    }
    Node list = Node.list(place, row);
    items.forEach(item -> list.add(Node.text(place, row, item)));
    return list;
  }

  /** The pieces between semicolons or line breaks, and between commas if asked. */
  static List<String> split(String cell, boolean atCommas) {
    return (atCommas ? SEPARATOR : FIRM_SEPARATOR)
        .splitAsStream(cell)
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** The cell that reads as this value. */
  static String write(Sheet sheet, String column, Node value) {
    boolean list = isList(sheet, column) || TIMES.contains(column);
    boolean plain = (value.isText() || list) && !value.items().isEmpty();
    for (Node item : value.items()) {
      plain = plain && item.isText() && isPlain(column, item.text(), list);
    }
    if (plain) {
      return value.items().stream().map(Node::text).collect(Collectors.joining("; "));
    }
    String flow = value.isText() ? "[" + YamlPrinter.flow(value) + "]" : YamlPrinter.flow(value);
    return keptThroughCleaning(flow);
  }

  private static boolean isPlain(String column, String text, boolean inList) {
    return !text.isEmpty()
        && text.chars().noneMatch(Character::isISOControl)
        && clean(text).equals(text)
        && !isNone(column, text)
        && !Placeholder.DITTO.matches(text)
        && !text.startsWith("[")
        && !text.startsWith("{")
        && !(inList && SEPARATOR.matcher(text).find());
  }

  /** Odd spaces and marks stand only within quotes there, where YAML has escapes for them. */
  private static String keptThroughCleaning(String flow) {
    if (clean(flow).equals(flow)) {
      return flow;
    }
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < flow.length(); i++) {
      char c = flow.charAt(i);
      boolean fragile =
          c == ' '
              ? flow.charAt(i - 1) == ' '
              : c > '~' && !Character.isLetter(c) && !Character.isSurrogate(c);
      escaped.append(fragile ? "\\u%04X".formatted((int) c) : String.valueOf(c));
    }
    return escaped.toString();
  }
}
