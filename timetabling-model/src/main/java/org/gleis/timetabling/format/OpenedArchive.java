package org.gleis.timetabling.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.format.xhstt.XhsttFile;
import org.gleis.timetabling.format.xml.XmlFile;
import org.gleis.timetabling.format.yaml.AddedRules;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Timetable;

/** An instance of an XHSTT archive as a school file. */
record OpenedArchive(
    XhsttFile file, School school, List<String> warnings, int solution, ReadOptions options)
    implements SchoolFile {
  @Override
  public SchoolFile withRules(List<Node> rules) {
    List<String> all = new ArrayList<>(warnings);
    School stricter = AddedRules.addTo(school, rules, options.plugins(), all::add);
    return new OpenedArchive(file, stricter, all, solution, options);
  }

  @Override
  public String timetableName() {
    return "timetable.xml";
  }

  @Override
  public void writeTimetable(Timetable timetable, OutputStream out) throws IOException {
    file.write(timetable, out);
  }

  @Override
  public SchoolFile atSolution(int index) {
    return new OpenedArchive(file, school, warnings, index, options);
  }

  @Override
  public Timetable readTimetable(Path path) {
    return file.readSolution(load(path), solution, false);
  }

  @Override
  public Timetable readEarlierTimetable(Path path) {
    return file.readSolution(load(path), solution, true);
  }

  private static XmlFile load(Path path) {
    if (Format.of(path) != Format.XML) {
      throw new InputException(
          path.toString(), 0, "a timetable of an XHSTT instance is read from an archive, .xml");
    }
    return XmlFile.load(path);
  }
}
