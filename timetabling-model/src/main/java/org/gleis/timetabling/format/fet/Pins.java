package org.gleis.timetabling.format.fet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.timetable.Placement;

/** Reads a timetable in FET's result form: the hard constraints that fix one start or one room. */
final class Pins {
  private Pins() {}

  /**
   * One placement for each lesson; a lesson may have a room and no start.
   *
   * @param lenient whether a pin that names what the school lacks is passed over, not an error
   */
  static List<Placement> read(
      List<Statement> statements, Catalogue catalogue, Activities activities, boolean lenient) {
    List<Placement> pins =
        new ArrayList<>(Collections.nCopies(activities.lessons().size(), Placement.UNPLACED));
    for (Statement it : statements) {
      try {
        read(it, catalogue, activities, pins);
      } catch (InputException e) {
        if (!lenient) {
          throw e;
        }
      }
    }
    return pins;
  }

  private static void read(
      Statement it, Catalogue catalogue, Activities activities, List<Placement> pins) {
    Element element = it.element();
    boolean time =
        it.type().equals("ActivityPreferredStartingTime") && catalogue.hasDayAndHour(element);
    if (!it.isHard() || !(time || it.type().equals("ActivityPreferredRoom"))) {
      return;
    }
    int lesson = activities.indexOf(element.get("Activity_Id"));
    if (lesson == Activities.INACTIVE) {
      return;
    }
    Placement old = pins.get(lesson);
    if (time) {
      pins.set(lesson, new Placement(catalogue.periodOf(element), old.room(), old.parts()));
      return;
    }
    int room = catalogue.rooms.indexOf(element.get("Room"));
    List<Integer> parts = catalogue.rooms.indicesOf(element.all("Real_Room"));
    if (old.room() != room || !parts.isEmpty()) {
      pins.set(lesson, new Placement(old.start(), room, parts));
    }
  }
}
