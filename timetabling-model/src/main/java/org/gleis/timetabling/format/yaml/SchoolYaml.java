package org.gleis.timetabling.format.yaml;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.format.wishes.StandardWishes;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;

/** The school file, format 1. {@code docs/school-file.md} describes it. */
public final class SchoolYaml {
  static final int FORMAT = 1;

  private SchoolYaml() {}

  /**
   * The school that a document describes, or an {@link InputException}.
   *
   * @param plugins where families of rules and named constraints are found
   * @param warnings hears of what is allowed but probably not meant
   */
  public static School read(Node root, Pruners plugins, Consumer<String> warnings) {
    return read(root, List.of(), plugins, warnings);
  }

  /** The same, as if these rules stood at the end of the document. They declare no rooms. */
  public static School read(
      Node root, List<Node> added, Pruners plugins, Consumer<String> warnings) {
    return read(root, added, List.of(), plugins, warnings);
  }

  /** The same under a value for each open choice, or under none. */
  static School read(
      Node root,
      List<Node> added,
      List<Integer> allocation,
      Pruners plugins,
      Consumer<String> warnings) {
    checkFormat(root);
    if (root.has("timetable")) {
      throw root.error("this is a timetable, not a school");
    }
    root.allow(Keys.TOP);
    if (!root.textOf("language", "en").matches("en|de")) {
      throw root.get("language").error("the language is en (English) or de (German)");
    }
    Roster roster = new Roster(root, new Keys(plugins), warnings);
    Courses courses = new Courses(root, roster, allocation);
    declareRooms(root, roster, courses);
    Stream.of(roster.classes, roster.teachers, roster.rooms, roster.subjects)
        .forEach(section -> DoubtfulNames.warn(section.names, warnings));
    DoubtfulCourses.warn(courses, warnings);
    School school = roster.school(root.textOf("name", ""), courses.lessons).withPruners(plugins);
    school = new RuleReader(school, roster, courses, warnings).read(root, added);
    boolean saysMore =
        !courses.choices.all().isEmpty()
            || !roster.divisions.isEmpty()
            || !roster.week.cycle().isEmpty()
            || school.resources().stream().anyMatch(it -> it.load() != Resource.ANY_LOAD);
    return saysMore
        ? school.withBlueprint(new SchoolSource(root, added, plugins, courses.choices.all()))
        : school;
  }

  /** Without a {@code rooms} section, there are the rooms that anything asks for. */
  private static void declareRooms(Node root, Roster roster, Courses courses) {
    List<Node> entries = new ArrayList<>(root.all("rules"));
    courses.all.forEach(course -> entries.add(course.entry()));
    for (Roster.Section section : List.of(roster.classes, roster.teachers, roster.subjects)) {
      IntStream.range(0, section.size()).mapToObj(section::entry).forEach(entries::add);
    }
    for (Node entry : entries) {
      entry.all("room").forEach(roster.rooms.names::indexOf);
      entry.all("home_room").forEach(roster.rooms.names::indexOf);
    }
    roster.rooms.names.close();
  }

  /** Comes before any other check, since a newer file may have any shape. */
  static void checkFormat(Node root) {
    if (!root.isMap() || !root.has("format")) {
      throw root.error("a Gleis file begins with the line 'format: " + FORMAT + "'");
    }
    int format = root.get("format").integer(1, 1_000_000);
    if (format > FORMAT) {
      throw root.get("format")
          .error("format " + format + " needs a newer Gleis; this one reads format " + FORMAT);
    }
  }

  /** The rules that no key states. */
  public static List<Rule> unwritableRules(School school) {
    if (school.blueprint() instanceof SchoolSource) {
      return List.of();
    }
    return school.rules().stream()
        .filter(rule -> !StandardWishes.includes(rule))
        .filter(rule -> ConditionWriter.keysOf(rule.condition(), school).isEmpty())
        .toList();
  }

  /** The document that {@link #read} turns into the same school, which has no unwritable rule. */
  public static Node document(School school) {
    return school.blueprint() instanceof SchoolSource source
        ? source.document(school)
        : new SchoolWriter(school).document();
  }

  public static void write(School school, OutputStream out) throws IOException {
    write(document(school), out);
  }

  public static void write(Node document, OutputStream out) throws IOException {
    YamlPrinter.print("", document, out);
  }
}
