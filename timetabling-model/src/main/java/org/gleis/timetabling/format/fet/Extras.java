package org.gleis.timetabling.format.fet;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gleis.timetabling.format.xml.Element;

/** Finds what a FET file holds beyond the school, and a conversion therefore leaves behind. */
final class Extras {
  private static final Set<String> SECTIONS =
      lowerCase(
          "Mode Institution_Name Days_List Hours_List Subjects_List Activity_Tags_List"
              + " Teachers_List Students_List Activities_List Buildings_List"
              + " Rooms_List Time_Constraints_List Space_Constraints_List"
              + " Real_Days_List Real_Hours_List Number_of_Terms Number_of_Days_Per_Term");

  /** What is read of a day, hour, subject, tag, teacher, students set, activity or room. */
  private static final Set<String> READ =
      lowerCase(
          "Name Number Number_of_Days Number_of_Hours Number_of_Students Day Hour Subject"
              + " Activity_Tag Teacher Year Group Subgroup Activity Students Duration"
              + " Total_Duration Id Activity_Group_Id Active Building Room Capacity Virtual"
              + " Number_of_Sets_of_Real_Rooms Set_of_Real_Rooms Number_of_Real_Rooms Real_Room"
              + " Number_of_Real_Days Real_Day Number_of_Real_Hours Real_Hour"
              + " Mornings_Afternoons_Behavior");

  /** What FET writes where the user has entered nothing. */
  private static final Set<String> UNSET =
      Set.of(
          "Comments=Default comments",
          "Printable=true",
          "Target_Number_of_Hours=0",
          "Number_of_Categories=0",
          "First_Category_Is_Permanent=false",
          "Permanently_Locked=false");

  private final Remarks losses = new Remarks();

  private Extras() {}

  /** A line for each kind of loss. */
  static List<String> in(Element root) {
    Extras extras = new Extras();
    for (Element section : root.children()) {
      if (!SECTIONS.contains(section.name().toLowerCase(Locale.ROOT))
          && !section.name().startsWith("Exception_Teachers_")) {
        extras.loseIfSet(section);
      } else if (!section.isNamed(Statement.LISTS)) {
        extras.details(section);
      }
    }
    List<Element> activities = Catalogue.entries(root, "Activities_List", "Activity");
    activities.removeIf(extras::loseIfInactive);
    for (Element activity : activities) {
      if (activity.countOf("Activity_Group_Id", 0) != 0) {
        extras.losses.add(
            activity, "the grouping of split activities is lost; their rules are kept");
      }
    }
    extras.unused(root, "Subject", activities);
    extras.unused(root, "Activity_Tag", activities);
    extras.unused(root, "Building", Catalogue.entries(root, "Rooms_List", "Room"));
    for (Element list : root.all(Statement.LISTS)) {
      for (Element constraint : list.children()) {
        if (Statement.isSwitchedOff(constraint)) {
          extras.losses.add(constraint, "an inactive constraint is lost");
        } else {
          constraint.all("Permanently_Locked", "Comments").forEach(extras::loseIfSet);
        }
      }
    }
    return extras.losses.list();
  }

  private static Set<String> lowerCase(String tags) {
    return Set.of(tags.toLowerCase(Locale.ROOT).split(" ", -1));
  }

  private void details(Element parent) {
    for (Element child : parent.children()) {
      if (READ.contains(child.name().toLowerCase(Locale.ROOT))) {
        details(child);
      } else if (!child.isNamed("Separator")) {
        loseIfSet(child);
      }
    }
  }

  private void loseIfSet(Element element) {
    String text = element.text().strip();
    if (!element.children().isEmpty()
        || !(text.isEmpty() || UNSET.contains(element.name() + "=" + text))) {
      losses.add(element, "<" + element.name() + "> is lost");
    }
  }

  private boolean loseIfInactive(Element activity) {
    boolean inactive = !activity.flagOf(true, "Active");
    if (inactive) {
      losses.add(activity, "an inactive activity is lost");
    }
    return inactive;
  }

  private void unused(Element root, String kind, List<Element> users) {
    Set<String> used = new HashSet<>();
    users.forEach(user -> user.all(kind).forEach(name -> used.add(name.text())));
    for (Element declared : Catalogue.entries(root, kind + "s_List", kind)) {
      if (!used.contains(declared.textOf("Name"))) {
        losses.add(declared, "an unused <" + kind + "> is lost");
      }
    }
  }
}
