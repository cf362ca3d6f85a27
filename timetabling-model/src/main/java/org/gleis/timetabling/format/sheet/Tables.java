package org.gleis.timetabling.format.sheet;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gleis.kernel.text.Spelling;
import org.gleis.timetabling.format.text.TextFile;
import org.gleis.timetabling.format.yaml.Keys;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.input.InputException;
import org.jspecify.annotations.Nullable;

/** Finds the tables of a school: the sheets of a workbook, or a CSV file and those beside it. */
public final class Tables {
  private final Map<Sheet, Table> bySheet = new EnumMap<>(Sheet.class);
  private final Path path;
  private final Keys keys;
  private final Consumer<String> warnings;

  private Tables(Path path, Keys keys, Consumer<String> warnings) {
    this.path = path;
    this.keys = keys;
    this.warnings = warnings;
  }

  public static Tables ofCsv(
      Path path, @Nullable Charset encoding, Keys keys, Consumer<String> warnings) {
    Tables tables = new Tables(path, keys, warnings);
    tables.bySheet.put(
        Sheet.LESSONS,
        Csv.read(path.toString(), TextFile.read(path, encoding, warnings), Sheet.LESSONS, keys));
    for (Sheet sheet : Sheet.EXTRAS) {
      Path beside = beside(path, sheet.key());
      for (String word : tables.isGerman() ? German.forTable(sheet) : List.<String>of()) {
        beside = Files.exists(beside) ? beside : beside(path, word);
      }
      if (Files.exists(beside)) {
        tables.bySheet.put(
            sheet,
            Csv.read(beside.toString(), TextFile.read(beside, encoding, warnings), sheet, keys));
      }
    }
    Path students = FetTables.studentsBeside(path);
    if (students != null && tables.isFets() && !tables.bySheet.containsKey(Sheet.CLASSES)) {
      String text = TextFile.read(students, encoding, warnings);
      tables.bySheet.put(
          Sheet.CLASSES,
          FetTables.classes(Csv.read(students.toString(), text, Sheet.LESSONS, keys)));
    }
    tables.warnOfMisnamedFiles();
    return tables;
  }

  private Table lessons() {
    return requireNonNull(bySheet.get(Sheet.LESSONS));
  }

  /** The folded headings of the lesson list. */
  private List<String> headings() {
    return lessons().rows().stream()
        .skip(Sheet.LESSONS.headerOf(lessons(), keys).index())
        .limit(1)
        .flatMap(row -> row.cells().stream())
        .map(Sheet::folded)
        .toList();
  }

  /** Only then do tables go by their German names, which elsewhere may be a school's own notes. */
  private boolean isGerman() {
    return !headings().contains("subject")
        && !Collections.disjoint(headings(), German.forColumn("subject"));
  }

  private boolean isFets() {
    return headings().contains("studentssets");
  }

  /** Spreadsheets save a sheet under names such as "school - Week.csv". */
  private void warnOfMisnamedFiles() {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    Pattern sibling =
        Pattern.compile(Pattern.quote(name.substring(0, dot)) + "[-_. ]+(.*)(?i:\\.csv)");
    String[] files = path.toAbsolutePath().resolveSibling(".").toFile().list();
    for (String file : new TreeSet<>(files == null ? List.of() : List.of(files))) {
      Matcher ending = sibling.matcher(file);
      Sheet sheet = ending.matches() ? sheetNamed(ending.group(1)) : null;
      sheet =
          sheet == null && ending.matches() && isGerman()
              ? German.tableNamed(ending.group(1))
              : sheet;
      if (sheet != null && !bySheet.containsKey(sheet)) {
        warnings.accept(
            "%s: this file is ignored; to have it read, name it %s"
                .formatted(path.resolveSibling(file), beside(path, sheet).getFileName()));
      }
    }
  }

  /** For school.csv, a name such as school.unavailable.csv. */
  static Path beside(Path path, Sheet sheet) {
    return beside(path, sheet.key());
  }

  private static Path beside(Path path, String table) {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    return path.resolveSibling(name.substring(0, dot) + "." + table + name.substring(dot));
  }

  public static Tables ofXlsx(Path path, Keys keys, Consumer<String> warnings) {
    Tables tables = new Tables(path, keys, warnings);
    Map<String, Table> others = new LinkedHashMap<>();
    Xlsx.read(path)
        .forEach(
            (name, table) -> {
              Sheet sheet = sheetNamed(name);
              if (sheet == null && !table.rows().isEmpty()) {
                others.put(name, table);
              } else if (sheet != null
                  && !table.rows().isEmpty()
                  && tables.bySheet.put(sheet, table) != null) {
                throw table.error(0, "two sheets stand for '" + sheet.title + "'");
              }
            });
    if (!tables.bySheet.containsKey(Sheet.LESSONS)) {
      tables.bySheet.put(Sheet.LESSONS, requireNonNull(others.remove(tables.lessonList(others))));
    }
    for (String name : tables.isGerman() ? List.copyOf(others.keySet()) : List.<String>of()) {
      Sheet sheet = German.tableNamed(name);
      if (sheet != null && tables.bySheet.putIfAbsent(sheet, others.get(name)) == null) {
        others.remove(name);
      }
    }
    List<String> titles = Sheet.EXTRAS.stream().map(sheet -> sheet.title).toList();
    others.forEach(
        (name, table) ->
            warnings.accept(
                table.place() + ": this sheet is ignored" + Spelling.suggest(name, titles)));
    return tables;
  }

  private static @Nullable Sheet sheetNamed(String name) {
    String word = Sheet.folded(name);
    if (word.startsWith("unavailab") || word.equals("notavailable")) {
      return Sheet.UNAVAILABLE;
    }
    return Arrays.stream(Sheet.values())
        .filter(sheet -> sheet != Sheet.TIMETABLE && sheet.key().equals(word))
        .findAny()
        .orElse(null);
  }

  /** The name of the one sheet that looks like a lesson list. */
  private String lessonList(Map<String, Table> sheets) {
    List<String> fitting = new ArrayList<>(sheets.keySet());
    if (fitting.size() > 1) {
      fitting.removeIf(
          name ->
              Sheet.LESSONS.headerOf(requireNonNull(sheets.get(name)), keys).known()
                  < Sheet.LESSONS.required().size());
    }
    if (fitting.size() > 1) {
      boolean named = fitting.stream().anyMatch(name -> German.tableNamed(name) == Sheet.LESSONS);
      fitting.removeIf(name -> German.tableNamed(name) != (named ? Sheet.LESSONS : null));
    }
    if (fitting.size() != 1) {
      throw new InputException(
          path.toString(),
          0,
          fitting.isEmpty()
              ? "no sheet has the headings class, subject, teacher and periods"
              : "each of the sheets "
                  + fitting
                  + " may be the lesson list; name the right one Lessons");
    }
    return fitting.get(0);
  }

  /** The same school as the document of a YAML file, each value still knowing its row. */
  public Node document() {
    // Many schools keep their teachers' wishes on a sheet of this name.
    Table wishes = bySheet.get(Sheet.WISHES);
    if (wishes != null && Sheet.WISHES.headerOf(wishes, keys).known() < 2) {
      bySheet.remove(Sheet.WISHES);
      warnings.accept(
          wishes.place() + ": this table is ignored, as it lacks the headings wish and weight");
    }
    boolean german = isGerman();
    if (isFets()) {
      bySheet.put(
          Sheet.LESSONS,
          FetTables.lessons(lessons(), Sheet.LESSONS.headerOf(lessons(), keys).index(), warnings));
    }
    Map<Sheet, Entries> sheets = new EnumMap<>(Sheet.class);
    bySheet.forEach((sheet, table) -> sheets.put(sheet, new Entries(sheet, table, keys, warnings)));
    return new SheetReader(path.toString(), sheets, german, warnings).document();
  }
}
