package org.gleis.timetabling.format.fet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.format.xml.XmlFile;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** A FET file, in the tag spellings of FET 4 to 7. */
public final class FetFile {
  private final XmlFile source;
  private final Catalogue catalogue;
  private final Activities activities;
  private final School school;
  private final List<String> warnings = new ArrayList<>();
  private final ResultWriter results;

  FetFile(XmlFile source) {
    this.source = source;
    Remarks remarks = new Remarks();
    Element root = rootOf(source, remarks);

    Leftovers.remove(root, remarks);
    warnings.addAll(remarks.list());
    catalogue = new Catalogue(root);
    activities = new Activities(root, catalogue);
    List<Statement> statements = Statement.allIn(root);
    school = new SchoolReader(root, catalogue, activities).read(statements, warnings);
    List<Placement> pinned = Pins.read(statements, catalogue, activities, false);
    results = new ResultWriter(school, pinned, TagStyle.isNew(root, statements), statements);
  }

  /** Reads a file, or throws an {@code InputException} that names what is wrong with it. */
  public static FetFile read(Path path) {
    return new FetFile(XmlFile.load(path));
  }

  /** The root, with old forms updated and missing tags filled in. */
  private static Element rootOf(XmlFile source, Remarks remarks) {
    Element root = source.parse();
    if (!root.isNamed("fet")) {
      throw root.error("this is no FET file: its root is <" + root.name() + ">, not <fet>");
    }
    Leftovers.keepLastValues(root, remarks);
    OldForms.update(root, remarks);
    Defaults.fillIn(root, remarks);
    return root;
  }

  public School school() {
    return school;
  }

  public Mode mode() {
    return catalogue.mode;
  }

  /** What was passed over or assumed, each with its file and line. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** What the file holds beyond its {@link #school}, each kind with its file and first line. */
  public List<String> extras() {
    return Extras.in(rootOf(source, new Remarks()));
  }

  /** Writes the file as it was read, plus the constraints that pin the timetable. */
  public void writeResult(Timetable timetable, OutputStream out) throws IOException {
    int unplaced = timetable.unplaced().size();
    source.copy(
        out,
        unplaced == 0 ? "" : "PARTIAL TIMETABLE: " + unplaced + " activities are not placed",
        results.pinsOf(timetable));
  }

  /** Reads the timetable in a result file for this school. Only its placements are read. */
  public Timetable readTimetable(Path path) {
    return readTimetable(XmlFile.load(path), false);
  }

  /** The same for an earlier state of the school: placements that no longer fit it are dropped. */
  public Timetable readEarlierTimetable(Path path) {
    return readTimetable(XmlFile.load(path), true);
  }

  Timetable readTimetable(XmlFile result, boolean lenient) {
    List<Placement> pins =
        Pins.read(Statement.allIn(rootOf(result, new Remarks())), catalogue, activities, lenient);
    pins.replaceAll(pin -> pin.isPlaced() ? pin : Placement.UNPLACED);
    return new Timetable(pins);
  }
}
