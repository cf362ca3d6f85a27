package org.gleis.timetabling.format.yaml;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Timetable;

/** The file {@code timetable.yaml}: an entry for each lesson. */
public final class TimetableYaml {
  private TimetableYaml() {}

  public static void write(School open, Timetable timetable, OutputStream out) throws IOException {
    School school = timetable.schoolOf(open);
    int unplaced = timetable.unplaced().size();
    Node root = Node.map();
    root.put("format", SchoolYaml.FORMAT);
    root.put("school", school.name());
    if (unplaced > 0) {
      root.put("partial", true);
    }
    root.put(
        "timetable",
        IntStream.range(0, school.lessons().size())
            .mapToObj(lesson -> TimetableEntries.describe(school, lesson, timetable.of(lesson)))
            .toList());
    YamlPrinter.print(
        unplaced == 0 ? "" : "PARTIAL TIMETABLE: " + unplaced + " lessons are not placed",
        root,
        out);
  }

  /** The entries of a document, for {@link TimetableEntries}. */
  public static List<Node> entries(Node root) {
    SchoolYaml.checkFormat(root);
    if (root.has("lessons")) {
      throw root.error("this is a school, not a timetable");
    }
    root.allow(List.of("format", "school", "partial", "timetable"));
    return root.get("timetable").items();
  }
}
