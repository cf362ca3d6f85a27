package org.gleis.timetabling.format.sheet;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gleis.timetabling.format.yaml.Keys;
import org.gleis.timetabling.format.yaml.TimetableEntries;

/** The kinds of table, and the headings that each knows. */
enum Sheet {
  LESSONS("Lessons"),
  UNAVAILABLE("Unavailable"),
  WEEK("Week"),
  CLASSES("Classes"),
  TEACHERS("Teachers"),
  ROOMS("Rooms"),
  SUBJECTS("Subjects"),
  RULES("Rules"),
  WISHES("Wishes"),
  TIMETABLE("Timetable");

  /** The sheets that stand beside a lesson list. */
  static final List<Sheet> EXTRAS =
      List.of(UNAVAILABLE, WEEK, CLASSES, TEACHERS, ROOMS, SUBJECTS, RULES, WISHES);

  static final List<Sheet> SECTIONS = List.of(CLASSES, TEACHERS, ROOMS, SUBJECTS);

  private static final int TITLE_ROWS = 50;
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("periodsaweek", "periods"),
          Map.entry("periodsperweek", "periods"),
          Map.entry("periodsweek", "periods"),
          Map.entry("weeklyperiods", "periods"),
          Map.entry("hours", "periods"),
          Map.entry("hoursaweek", "periods"),
          Map.entry("hoursperweek", "periods"),
          Map.entry("lessonsperweek", "periods"),
          Map.entry("hour", "periods"),
          Map.entry("doublelessons", "doubles"),
          Map.entry("doubleperiods", "doubles"),
          Map.entry("capacity", "size"),
          Map.entry("time", "unavailable"),
          Map.entry("times", "unavailable"),
          Map.entry("when", "unavailable"),
          Map.entry("who", "name"));

  final String title;

  Sheet(String title) {
    this.title = title;
  }

  /** Its key in the YAML file, and its part in the name of a CSV file. */
  String key() {
    return title.toLowerCase(Locale.ROOT);
  }

  /** The heading of the column of names in one of {@link #SECTIONS}. */
  String noun() {
    return this == CLASSES ? "class" : key().substring(0, key().length() - 1);
  }

  List<String> columns(Keys keys) {
    return switch (this) {
      case LESSONS -> List.copyOf(keys.ofCourse());
      case UNAVAILABLE ->
          List.of("teacher", "class", "room", "name", "day", "periods", "unavailable");
      case WEEK -> Stream.concat(Keys.WEEK.stream(), Stream.of("school", "language")).toList();
      case CLASSES -> named(keys.ofClass());
      case TEACHERS -> named(keys.ofTeacher());
      case ROOMS -> named(Keys.ROOM);
      case SUBJECTS -> named(keys.ofSubject());
      case RULES -> List.copyOf(keys.ofRule());
      case WISHES -> required();
      case TIMETABLE -> TimetableEntries.KEYS;
    };
  }

  private List<String> named(Collection<String> keys) {
    return Stream.concat(Stream.of(noun()), keys.stream()).toList();
  }

  List<String> required() {
    return switch (this) {
      case LESSONS -> List.of("class", "subject", "teacher", "periods");
      case TIMETABLE -> List.of("id", "day", "period");
      case WISHES -> List.of("wish", "weight");
      case UNAVAILABLE, WEEK, RULES -> List.of();
      case CLASSES, TEACHERS, ROOMS, SUBJECTS -> List.of(noun());
    };
  }

  /** Letters and digits alone, in lower case. */
  static String folded(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** The column for each folded heading, plurals and other common words included. */
  Map<String, String> headings(Keys keys) {
    List<String> columns = columns(keys);
    Map<String, String> headings = new HashMap<>();
    columns.forEach(column -> German.forColumn(column).forEach(word -> headings.put(word, column)));
    for (Map<String, String> words : List.of(SYNONYMS, FetTables.HEADINGS)) {
      words.forEach(
          (word, column) -> {
            if (columns.contains(column)) {
              headings.put(word, column);
            }
          });
    }
    for (String column : columns) {
      String word = folded(column);
      headings.put(word + (word.endsWith("ss") ? "es" : "s"), column);
      headings.put(word.replaceFirst("s$", ""), column);
    }
    if (SECTIONS.contains(this)) {
      Stream.of("name", "kürzel", "kuerzel").forEach(word -> headings.put(word, noun()));
    }
    columns.forEach(column -> headings.put(folded(column), column));
    return headings;
  }

  /** A row that may be the header, and how many known headings it has. */
  record Header(int index, long known) {}

  /** The first of the top rows that has the most known headings, so that a title is passed over. */
  Header headerOf(Table table, Keys keys) {
    Map<String, String> headings = headings(keys);
    Header best = new Header(0, 0);
    for (int index = 0; index < Math.min(TITLE_ROWS, table.rows().size()); index++) {
      long known =
          table.rows().get(index).cells().stream()
              .map(Sheet::folded)
              .filter(headings::containsKey)
              .distinct()
              .count();
      best = known > best.known() ? new Header(index, known) : best;
    }
    return best;
  }
}
