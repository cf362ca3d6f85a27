package org.gleis.timetabling.format.fet;

import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.gleis.timetabling.format.xml.XmlFile;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Week;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** Adds to a copy of the problem one hard constraint for each start and each room. */
final class ResultWriter implements XmlFile.Additions {
  private static final String TIME_LIST = "Time_Constraints_List";
  private static final String SPACE_LIST = "Space_Constraints_List";

  private final School school;
  private final Timetable timetable;
  private final List<Placement> alreadyPinned;
  private final String timePrefix;
  private boolean timesWritten;
  private boolean roomsWritten;

  ResultWriter(
      School school, Timetable timetable, List<Placement> alreadyPinned, boolean newSpelling) {
    this.school = school;
    this.timetable = timetable;
    this.alreadyPinned = alreadyPinned;
    timePrefix = newSpelling ? "" : "Preferred_";
  }

  @Override
  public void beforeEndOf(String element, boolean isRoot, XMLStreamWriter out)
      throws XMLStreamException {
    if (isRoot) {
      addList(TIME_LIST, timesWritten, out);
      addList(SPACE_LIST, roomsWritten, out);
    } else if (element.equalsIgnoreCase(TIME_LIST) && !timesWritten) {
      timesWritten = true;
      writeTimes(out);
    } else if (element.equalsIgnoreCase(SPACE_LIST) && !roomsWritten) {
      roomsWritten = true;
      writeRooms(out);
    }
  }

  private void addList(String list, boolean present, XMLStreamWriter out)
      throws XMLStreamException {
    if (!present) {
      out.writeStartElement(list);
      out.writeCharacters("\n");
      // FET will not work on a list that lacks its basic constraint.
      open(
          list.equals(TIME_LIST)
              ? "ConstraintBasicCompulsoryTime"
              : "ConstraintBasicCompulsorySpace",
          out);
      close(out);
      beforeEndOf(list, false, out);
      out.writeEndElement();
      out.writeCharacters("\n");
    }
  }

  private void writeTimes(XMLStreamWriter out) throws XMLStreamException {
    Week week = school.week();
    for (int lesson = 0; lesson < alreadyPinned.size(); lesson++) {
      int start = timetable.startOf(lesson);
      if (start >= 0 && start != alreadyPinned.get(lesson).start()) {
        open("ConstraintActivityPreferredStartingTime", out);
        field("Activity_Id", school.lessons().get(lesson).id(), out);
        field(timePrefix + "Day", week.days().get(week.dayOf(start)), out);
        field(timePrefix + "Hour", week.hours().get(week.hourOf(start)), out);
        field("Permanently_Locked", "false", out);
        close(out);
      }
    }
  }

  private void writeRooms(XMLStreamWriter out) throws XMLStreamException {
    for (int lesson = 0; lesson < alreadyPinned.size(); lesson++) {
      Placement placement = timetable.of(lesson);
      Placement pinned = alreadyPinned.get(lesson);
      if (placement.room() == Room.NONE
          || (placement.room() == pinned.room()
              && Set.copyOf(placement.parts()).equals(Set.copyOf(pinned.parts())))) {
        continue;
      }
      open("ConstraintActivityPreferredRoom", out);
      field("Activity_Id", school.lessons().get(lesson).id(), out);
      field("Room", school.rooms().get(placement.room()).name(), out);
      if (!placement.parts().isEmpty()) {
        field("Number_of_Real_Rooms", Integer.toString(placement.parts().size()), out);
      }
      for (int part : placement.parts()) {
        field("Real_Room", school.rooms().get(part).name(), out);
      }
      field("Permanently_Locked", "false", out);
      close(out);
    }
  }

  private static void open(String tag, XMLStreamWriter out) throws XMLStreamException {
    out.writeStartElement(tag);
    out.writeCharacters("\n");
    field("Weight_Percentage", "100", out);
  }

  private static void close(XMLStreamWriter out) throws XMLStreamException {
    field("Active", "true", out);
    out.writeEndElement();
    out.writeCharacters("\n");
  }

  private static void field(String tag, String text, XMLStreamWriter out)
      throws XMLStreamException {
    out.writeCharacters("\t");
    out.writeStartElement(tag);
    out.writeCharacters(text);
    out.writeEndElement();
    out.writeCharacters("\n");
  }
}
