package org.gleis.timetabling.format.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.gleis.timetabling.format.yaml.Keys;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** The file {@code timetable.csv}: a row for each lesson. */
public final class TimetableCsv {
  private static final List<String> HEADER =
      List.of(
          "day",
          "period",
          "length",
          "class",
          "subject",
          "teacher",
          "room",
          "real_rooms",
          "id",
          "status");

  private TimetableCsv() {}

  /** Writes the lessons in the order of time, after any that are not placed. */
  public static void write(School open, Timetable timetable, OutputStream out) throws IOException {
    School school = timetable.schoolOf(open);
    Week week = school.week();
    long[] order = new long[school.lessons().size()];
    for (int lesson = 0; lesson < order.length; lesson++) {
      order[lesson] = (long) timetable.startOf(lesson) << 32 | lesson;
    }
    Arrays.sort(order);

    List<List<String>> rows = new ArrayList<>(List.of(HEADER));
    for (long key : order) {
      Lesson lesson = school.lessons().get((int) key);
      Placement at = timetable.of((int) key);
      boolean placed = at.isPlaced();
      rows.add(
          List.of(
              placed ? scalar(week.days().get(week.dayOf(at.start()))) : "",
              placed ? scalar(week.hours().get(week.hourOf(at.start()))) : "",
              Integer.toString(lesson.length()),
              list(lesson.groups(), group -> school.groups().get(group).name()),
              scalar(lesson.subject()),
              list(lesson.teachers(), teacher -> school.resources().get(teacher).name()),
              placed && at.room() != Room.NONE ? scalar(school.rooms().get(at.room()).name()) : "",
              list(placed ? at.parts() : List.of(), room -> school.rooms().get(room).name()),
              scalar(lesson.id()),
              placed ? "placed" : "NOT PLACED"));
    }
    for (int row = 0; row < rows.size() && !week.cycle().isEmpty(); row++) {
      int own = row == 0 ? 0 : school.lessons().get((int) order[row - 1]).week();
      List<String> cells = new ArrayList<>(rows.get(row));
      cells.add(
          HEADER.indexOf("length"),
          row == 0 ? "week" : own < 0 ? "" : scalar(week.cycle().get(own)));
      rows.set(row, cells);
    }
    Csv.write(rows, out);
  }

  private static String scalar(String name) {
    return name.startsWith("[") || name.startsWith("{")
        ? Cells.write(Sheet.TIMETABLE, "id", Node.of(name))
        : name;
  }

  private static String list(List<Integer> indices, IntFunction<String> name) {
    StringJoiner cell = new StringJoiner("; ");
    for (int index : indices) {
      cell.add(name.apply(index));
    }
    return cell.toString();
  }

  /** The entries of a file, for {@link TimetableEntries}, in the school's own spellings. */
  public static List<Node> entries(
      School school, String file, String text, Consumer<String> warnings) {
    Map<String, List<String>> names = new HashMap<>();
    List<String> rooms = school.rooms().stream().map(Room::name).toList();
    names.put("day", school.week().days());
    names.put("period", school.week().hours());
    names.put("id", school.lessons().stream().map(Lesson::id).toList());
    names.put("subject", school.lessons().stream().map(Lesson::subject).distinct().toList());
    names.put("class", school.groups().stream().map(Group::name).toList());
    names.put("teacher", school.resources().stream().map(Resource::name).toList());
    names.put("week", school.week().cycle());
    names.put("room", rooms);
    names.put("real_rooms", rooms);
    NameLists lists = new NameLists(unused -> {});
    names.forEach((kind, all) -> lists.declare(kind, all.stream().map(Cells::clean).toList()));
    Keys keys = new Keys(school.pruners());
    List<Node> entries =
        new Entries(Sheet.TIMETABLE, Csv.read(file, text, Sheet.TIMETABLE, keys), keys, warnings)
            .read(lists);
    names.forEach((column, all) -> respell(entries, column, all));
    return entries;
  }

  /** Cells lose stray spaces, which the names in a FET file often have, and 1 may become 1.0. */
  private static void respell(List<Node> entries, String column, List<String> names) {
    Map<String, String> spelling = new HashMap<>();
    names.forEach(name -> spelling.put(name + ".0", name));
    names.forEach(name -> spelling.put(Cells.clean(name), name));
    names.forEach(name -> spelling.put(name, name));
    for (Node entry : entries) {
      if (entry.has(column)) {
        List<Node> items =
            entry.all(column).stream()
                .map(
                    item ->
                        Node.text(
                            item.file(),
                            item.line(),
                            spelling.getOrDefault(item.text(), item.text())))
                .toList();
        entry.put(column, Node.oneOrMany(items));
      }
    }
  }
}
