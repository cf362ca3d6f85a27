package org.gleis.timetabling.format.fet;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** Makes what a result adds to the problem: one hard constraint for each start and each room. */
final class ResultWriter {
  private final School school;
  private final List<Placement> alreadyPinned;
  private final String timePrefix;
  private final Set<String> statedTypes = new HashSet<>();

  ResultWriter(
      School school, List<Placement> alreadyPinned, boolean newSpelling, List<Statement> stated) {
    this.school = school;
    this.alreadyPinned = alreadyPinned;
    timePrefix = newSpelling ? "" : "Preferred_";
    stated.forEach(statement -> statedTypes.add(statement.type()));
  }

  /** The lists of time and space constraints, each holding only what is to be added. */
  List<Element> pinsOf(Timetable timetable) {
    Element times = list("Time");
    Element rooms = list("Space");
    for (int lesson = 0; lesson < alreadyPinned.size(); lesson++) {
      pinStart(lesson, timetable.startOf(lesson), times);
      pinRoom(lesson, timetable.of(lesson), rooms);
    }
    return List.of(times, rooms);
  }

  private Element list(String kind) {
    Element list = Element.named(kind + "_Constraints_List");
    // FET will not work on a list that lacks its basic constraint.
    if (!statedTypes.contains("BasicCompulsory" + kind)) {
      hard("BasicCompulsory" + kind, list).with("Active", true);
    }
    return list;
  }

  private void pinStart(int lesson, int start, Element list) {
    Week week = school.week();
    if (start >= 0 && start != alreadyPinned.get(lesson).start()) {
      hard("ActivityPreferredStartingTime", list)
          .with("Activity_Id", school.lessons().get(lesson).id())
          .with(timePrefix + "Day", week.days().get(week.dayOf(start)))
          .with(timePrefix + "Hour", week.hours().get(week.hourOf(start)))
          .with("Permanently_Locked", false)
          .with("Active", true);
    }
  }

  private void pinRoom(int lesson, Placement placement, Element list) {
    Placement pinned = alreadyPinned.get(lesson);
    if (placement.room() == Room.NONE
        || (placement.room() == pinned.room()
            && Set.copyOf(placement.parts()).equals(Set.copyOf(pinned.parts())))) {
      return;
    }
    Element pin =
        hard("ActivityPreferredRoom", list)
            .with("Activity_Id", school.lessons().get(lesson).id())
            .with("Room", nameOf(placement.room()));
    if (!placement.parts().isEmpty()) {
      List<String> parts = placement.parts().stream().map(this::nameOf).toList();
      pin.withAll("Number_of_Real_Rooms", "Real_Room", parts);
    }
    pin.with("Permanently_Locked", false).with("Active", true);
  }

  private String nameOf(int room) {
    return school.rooms().get(room).name();
  }

  private static Element hard(String type, Element list) {
    return list.addChild("Constraint" + type).with("Weight_Percentage", 100);
  }
}
