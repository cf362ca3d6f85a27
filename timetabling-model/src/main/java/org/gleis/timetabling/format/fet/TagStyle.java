package org.gleis.timetabling.format.fet;

import java.util.List;
import org.gleis.timetabling.format.xml.Element;

/** Tells a file's tag spelling from its tags, since other tools stamp arbitrary versions. */
final class TagStyle {
  private TagStyle() {}

  /** Whether a starting time is written with Day and Hour, not Preferred_Day and Preferred_Hour. */
  static boolean isNew(Element root, List<Statement> statements) {
    for (Statement it : statements) {
      Element element = it.element();
      for (Element time :
          element.all("Preferred_Time_Slot", "Preferred_Starting_Time", "Selected_Time_Slot")) {
        if (!time.children().isEmpty()) {
          return time.find("Day") != null;
        }
      }
      if (it.type().equals("ActivityPreferredStartingTime")) {
        return element.find("Day") != null || element.find("Hour") != null;
      }
    }
    // Long names came with the late versions, which all read the new spelling.
    return Catalogue.entries(root, "Days_List", "Day").stream()
        .anyMatch(day -> day.find("Long_Name") != null);
  }
}
