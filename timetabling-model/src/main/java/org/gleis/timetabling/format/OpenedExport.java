package org.gleis.timetabling.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.gleis.timetabling.format.imported.Export;
import org.gleis.timetabling.format.imported.Placements;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Timetable;

/**
 * Another program's export as a school file.
 *
 * @param plain the school of its document, which also reads timetables in Gleis's own forms
 */
record OpenedExport(Export export, SchoolFile plain) implements SchoolFile {
  @Override
  public School school() {
    return plain.school();
  }

  @Override
  public List<String> warnings() {
    return plain.warnings();
  }

  @Override
  public List<String> extras() {
    return List.of("the export's own timetable and long names are left behind");
  }

  @Override
  public String timetableName() {
    return export.timetableName();
  }

  @Override
  public boolean isReadFrom(Path file) throws IOException {
    return export.isReadFrom(file);
  }

  @Override
  public void writeTimetable(Timetable timetable, OutputStream out) throws IOException {
    export.write(Placements.blocksOf(school(), timetable), timetable.unplaced().size(), out);
  }

  @Override
  public SchoolFile withRules(List<Node> rules) {
    return new OpenedExport(export, plain.withRules(rules));
  }

  @Override
  public SchoolFile atSolution(int index) {
    return plain.atSolution(index);
  }

  @Override
  public Timetable readTimetable(Path path) {
    return readTimetable(path, unused -> {});
  }

  @Override
  public Timetable readTimetable(Path path, Consumer<String> doubts) {
    return isExport(path)
        ? Placements.timetableOf(school(), path.toString(), export.read(path, doubts), doubts)
        : plain.readTimetable(path, doubts);
  }

  @Override
  public Timetable readEarlierTimetable(Path path) {
    return isExport(path) ? readTimetable(path) : plain.readEarlierTimetable(path);
  }

  private boolean isExport(Path path) {
    if (export.reads(path)) {
      return true;
    } else if (Format.ofSchool(path) == Format.YAML || Format.ofSchool(path) == Format.CSV) {
      return false;
    }
    throw new InputException(
        path.toString(),
        0,
        "a timetable of this school is a file such as "
            + timetableName()
            + ", or Gleis's .yaml or .csv");
  }
}
