package org.gleis.timetabling.format.xhstt;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.gleis.kernel.text.Spelling;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.format.xml.XmlFile;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/** One instance of an XHSTT archive. The archive's solutions are read only when asked for. */
public final class XhsttFile {
  private final Instance instance;
  private final School school;
  private final SolutionWriter writer;

  /** Reads the instance with this id, or the only one if it is null. */
  public XhsttFile(XmlFile file, @Nullable String id) {
    instance = new Instance(choose(rootOf(file), id));
    School bare = instance.school();
    ConstraintReader constraints = new ConstraintReader(instance, bare);
    school = bare.withRules(constraints.rules);
    writer = new SolutionWriter(instance, school, constraints.points);
  }

  private static Element rootOf(XmlFile file) {
    Element root = file.parse();
    if (!root.isNamed("HighSchoolTimetableArchive")) {
      throw root.error(
          root.isNamed("fet")
              ? "this is a FET file, so its name has to end in .fet"
              : "an XHSTT archive begins with <HighSchoolTimetableArchive>, not <"
                  + root.name()
                  + ">");
    }
    return root;
  }

  private static Element choose(Element root, @Nullable String id) {
    List<Element> instances = Directory.listIn(root, "Instances");
    List<String> ids = instances.stream().map(Directory::idOf).toList();
    if (id != null && !ids.contains(id)) {
      throw root.error("no instance has the id '" + id + "'" + Spelling.suggest(id, ids));
    } else if (ids.isEmpty()) {
      throw root.error("the archive holds no instance");
    } else if (id == null && ids.size() > 1) {
      throw root.error(
          "the archive holds several instances; choose one with --instance: "
              + String.join(", ", ids));
    }
    return instances.get(id == null ? 0 : ids.indexOf(id));
  }

  public School school() {
    return school;
  }

  /** Writes an archive of the instance and this solution alone. */
  public void write(Timetable timetable, OutputStream out) throws IOException {
    XmlFile.write(writer.archive(timetable), out);
  }

  /**
   * Reads a solution of the instance.
   *
   * @param index its number among the instance's solutions in the file, from 0
   * @param earlier whether it may be for an earlier state of the instance, under any id
   */
  public Timetable readSolution(XmlFile file, int index, boolean earlier) {
    Element root = rootOf(file);
    List<Element> all = new ArrayList<>();
    Directory.listIn(root, "SolutionGroups").forEach(group -> all.addAll(group.all("Solution")));
    String id = Directory.idOf(instance.element);
    List<Element> own = all.stream().filter(it -> Directory.referenceOf(it).equals(id)).toList();
    List<Element> solutions = own.isEmpty() && earlier ? all : own;
    if (index >= solutions.size()) {
      throw root.error(
          solutions.isEmpty()
              ? "the archive holds no solution of the instance '" + id + "'"
              : "the solutions of '%s' are numbered 0 to %s, so there is no solution %s"
                  .formatted(id, solutions.size() - 1, index));
    }
    return SolutionReader.read(instance, school.lessons().size(), solutions.get(index), earlier);
  }
}
