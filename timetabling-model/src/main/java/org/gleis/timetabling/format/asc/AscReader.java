package org.gleis.timetabling.format.asc;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gleis.timetabling.format.imported.Block;
import org.gleis.timetabling.format.imported.Entry;
import org.gleis.timetabling.format.imported.ImportedSchool;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.format.yaml.Node;

/** Says in the words of the school file what the tables of an export hold. */
final class AscReader {
  private final String file;
  private final Tables tables;
  private final Grid grid;
  private final Map<Element, List<Block>> held = new HashMap<>();
  private final ImportedSchool school;

  AscReader(String file, Tables tables) {
    this.file = file;
    this.tables = tables;
    grid = tables.grid;
    tables
        .lessons
        .rows()
        .forEach(lesson -> held.put(lesson, tables.blocksOf(lesson, unused -> {})));
    school =
        new ImportedSchool(
            file, grid.week(file, held.values().stream().flatMap(List::stream).toList()));
  }

  Node document(Consumer<String> warnings) {
    tables.classes.declare(school, tables.lessons.rows());
    tables.teachers.rows().forEach(row -> school.declare("teachers", tables.teachers.nameOf(row)));
    for (Element row : tables.rooms.rows()) {
      String seats = Table.value(row, "capacity");
      school
          .declare("rooms", tables.rooms.nameOf(row))
          .with("size", seats.matches("[1-9][0-9]{0,5}") ? seats : "")
          .with(
              "building",
              tables.buildings.names(row, "buildingid").stream().findFirst().orElse(""));
    }
    tables.lessons.rows().forEach(this::readLesson);
    warnings.accept(
        file
            + ": aSc exports neither time off nor rules, so the standard wishes apply; add the school's own with --rules");
    warnOfFirst(
        lesson -> grid.masks(lesson, "terms").stream().anyMatch(mask -> mask.contains("0")),
        "this lesson and any other of a single term are taken to run all year",
        warnings);
    warnOfFirst(
        lesson -> !Table.value(lesson, "seminargroup").isEmpty(),
        "the pupils' own choices are not read, so this seminar and any other take up all of their groups",
        warnings);
    return school.document();
  }

  private void warnOfFirst(Predicate<Element> test, String doubt, Consumer<String> warnings) {
    tables.lessons.rows().stream()
        .filter(test)
        .findFirst()
        .ifPresent(lesson -> warnings.accept(lesson.remark(doubt)));
  }

  private void readLesson(Element lesson) {
    List<Integer> lengths = tables.lengthsOf(lesson);
    if (lengths.isEmpty()) {
      return;
    }
    List<Integer> weeks = grid.weeksOf(lesson);
    school.declare("subjects", tables.subjectOf(lesson));
    Entry course =
        new Entry(file, lesson.line())
            .with("id", Table.value(lesson, "id"))
            .with("class", tables.classes.attending(lesson))
            .with("subject", tables.subjectOf(lesson))
            .with("teacher", tables.teachers.names(lesson, "teacherids"))
            .with("split", lengths)
            .with(
                "week",
                weeks.isEmpty()
                    ? ""
                    : weeks.size() == grid.weekCount ? "any" : Block.WEEKS.get(weeks.get(0)));
    school.addCourse(course);
    List<Block> blocks = requireNonNull(held.get(lesson));
    List<String> listed = tables.rooms.names(lesson, "classroomids");
    school.house(
        course,
        listed.isEmpty() && blocks.isEmpty()
            ? tables.classes.homeRooms(lesson, tables.rooms)
            : listed,
        blocks);
    readDays(course, grid.masks(lesson, "days"));
  }

  /**
   * Alternatives of one day each are a choice. A mask of several days is one period on them all.
   */
  private void readDays(Entry course, List<String> masks) {
    Map<String, List<String>> open = new LinkedHashMap<>();
    masks.forEach(
        mask ->
            Grid.ones(mask)
                .forEach(
                    day ->
                        open.put(
                            grid.days.get(Math.min(day, grid.days.size() - 1)), grid.hours())));
    if (open.size() < grid.days.size()) {
      course.with("during", open);
    }
    if (masks.size() == 1 && open.size() > 1 && open.size() == course.node().all("split").size()) {
      course.with("same_period", true).with("min_days_apart", 1);
    }
  }
}
