package org.gleis.timetabling.format.asc;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gleis.timetabling.format.imported.Block;
import org.gleis.timetabling.format.imported.Export;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.format.xml.XmlFile;
import org.gleis.timetabling.format.yaml.Node;

/** An XML export of aSc TimeTables. Each of its lessons is a course, and keeps its id. */
public final class AscExport implements Export {
  private static final String ROOT = "timetable";

  private final XmlFile xml;
  private final Tables tables;
  private final Node document;

  /** Reads a file that {@link #isOne}. */
  public AscExport(String file, XmlFile xml, Consumer<String> warnings) {
    this.xml = xml;
    tables = new Tables(xml.parse());
    document = new AscReader(file, tables).document(warnings);
  }

  /** Whether the file has aSc's root element. */
  public static boolean isOne(XmlFile xml) {
    return xml.rootName().equalsIgnoreCase(ROOT);
  }

  @Override
  public Node document() {
    return document;
  }

  @Override
  public String timetableName() {
    return "timetable.xml";
  }

  @Override
  public boolean reads(Path timetable) {
    return timetable.toString().toLowerCase(Locale.ROOT).endsWith(".xml");
  }

  /** Ids may change between exports, so a lesson is known first by what it is. */
  @Override
  public Map<String, List<Block>> read(Path timetable, Consumer<String> doubts) {
    Element root = XmlFile.load(timetable).parse();
    if (!root.isNamed(ROOT)) {
      throw root.error("this is no export of aSc, whose root is <" + ROOT + ">");
    }
    Tables other = new Tables(root);
    if (other.grid.days.size() != tables.grid.days.size()
        || !other.grid.hours().equals(tables.grid.hours())) {
      doubts.accept(
          root.remark(
              "its week differs from the school's; days and periods are matched by their order"));
    }
    Set<Element> open = new LinkedHashSet<>(tables.lessons.rows());
    Set<Element> unmatched = new LinkedHashSet<>(other.lessons.rows());
    Map<String, List<Block>> blocks = new HashMap<>();
    for (int traits = 5; traits >= 2; traits--) {
      Map<List<Object>, Deque<Element>> alike = new HashMap<>();
      for (Element lesson : unmatched) {
        alike
            .computeIfAbsent(
                traitsOf(other, lesson).subList(0, traits), unused -> new ArrayDeque<>())
            .add(lesson);
      }
      for (Element lesson : List.copyOf(open)) {
        Deque<Element> found = alike.get(traitsOf(tables, lesson).subList(0, traits));
        if (found != null && !found.isEmpty()) {
          open.remove(lesson);
          unmatched.remove(found.element());
          blocks.put(Table.value(lesson, "id"), other.blocksOf(found.remove(), doubts));
        }
      }
    }
    unmatched.forEach(
        lesson ->
            doubts.accept(
                lesson.remark(
                    "the school has no lesson like this one, so its cards do not count")));
    return blocks;
  }

  /** What tells a lesson from others, the most lasting first. */
  private static List<Object> traitsOf(Tables tables, Element lesson) {
    return List.of(
        tables.subjectOf(lesson),
        Set.copyOf(tables.classes.attending(lesson)),
        Set.copyOf(tables.teachers.names(lesson, "teacherids")),
        List.of(tables.lengthsOf(lesson), tables.grid.weeksOf(lesson)),
        Table.value(lesson, "id"));
  }

  @Override
  public void write(Map<String, List<Block>> timetable, int unplaced, OutputStream out)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    XmlFile.write(new AscWriter(xml.parse()).with(timetable), bytes);
    String comment =
        unplaced == 0 ? "" : "PARTIAL TIMETABLE: " + unplaced + " lessons are not placed";
    new XmlFile(timetableName(), bytes.toByteArray()).copy(out, comment, List.of());
  }
}
