package org.gleis.timetabling.format.fet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.gleis.kernel.text.Spelling;
import org.gleis.timetabling.format.xml.Element;

/** Removes what FET 7 passes over: repeated entries, and references to what no longer exists. */
final class Leftovers {
  private static final Pattern SINGLE_VALUED =
      Pattern.compile(
          "Weight_Percentage|Active|Comments|(Total_)?Duration|Capacity|Number_of_Students"
              + "|(Max|Min|Allow_).*|Consecutive_If_Same_Day|Circular|Permanently_Locked");

  private final Remarks remarks;
  private final Set<String> subjects;
  private final Set<String> tags;
  private final Set<String> teachers;
  private final Set<String> studentSets = new HashSet<>();
  private final Map<Integer, Boolean> isActive = new HashMap<>();

  private Leftovers(Element root, Remarks remarks) {
    this.remarks = remarks;
    subjects = keepFirstOfEachName(root, "Subject", "subject");
    tags = keepFirstOfEachName(root, "Activity_Tag", "activity tag");
    teachers = keepFirstOfEachName(root, "Teacher", "teacher");
    keepFirstOfEachName(root, "Building", "building");
    keepFirstOfEachName(root, "Room", "room");
    Catalogue.entries(root, "Students_List", "Year").forEach(this::addStudentSets);
    for (Element activity : Catalogue.entries(root, "Activities_List", "Activity")) {
      isActive.put(activity.get("Id").count(), activity.flagOf(true, "Active"));
    }
  }

  static void remove(Element root, Remarks remarks) {
    Leftovers leftovers = new Leftovers(root, remarks);
    Statement.removeFrom(root, leftovers::isRoomRuleOnNobody);
    for (Element constraint : Statement.elementsIn(root)) {
      if (Statement.typeOf(constraint).contains("Activities")) {
        leftovers.tidyIds(constraint);
        constraint.children().forEach(leftovers::tidyIds);
      }
    }
  }

  /** Of two tags that give one value, FET takes the later. */
  static void keepLastValues(Element parent, Remarks remarks) {
    if (parent.children().isEmpty()) {
      return;
    }
    Map<String, Element> latest = new HashMap<>();
    List<Element> overridden = new ArrayList<>();
    for (Element child : parent.children()) {
      keepLastValues(child, remarks);
      Element earlier = child.children().isEmpty() ? latest.put(child.name(), child) : null;
      if (earlier != null && SINGLE_VALUED.matcher(child.name()).matches()) {
        overridden.add(earlier);
        remarks.add(child, "<" + child.name() + "> is repeated; the last one counts, as in FET");
      }
    }
    if (!overridden.isEmpty()) {
      parent.removeIf(Set.copyOf(overridden)::contains);
    }
  }

  private Set<String> keepFirstOfEachName(Element root, String entry, String kind) {
    Set<String> names = new HashSet<>();
    for (Element list : root.all(entry + "s_List")) {
      for (Element declared : list.all(entry)) {
        String name = declared.get("Name").text();
        if (!names.add(name)) {
          list.removeIf(declared::equals);
          remarks.add(
              declared, "the " + kind + " \"" + name + "\" is listed again; the first one counts");
        }
      }
    }
    return names;
  }

  private void addStudentSets(Element set) {
    studentSets.add(set.get("Name").text());
    set.all("Group", "Subgroup").forEach(this::addStudentSets);
  }

  private boolean isRoomRuleOnNobody(Element constraint) {
    String type = Statement.typeOf(constraint);
    return switch (type.endsWith("Rooms") ? type.substring(0, type.length() - 1) : type) {
      case "ActivityPreferredRoom" ->
          !isActive.getOrDefault(constraint.get("Activity_Id").count(), true);
      case "SubjectPreferredRoom" -> isGone(constraint, "Subject", subjects);
      case "ActivityTagPreferredRoom" -> isGone(constraint, "Activity_Tag", tags);
      case "SubjectActivityTagPreferredRoom" ->
          isGone(constraint, "Subject", subjects) || isGone(constraint, "Activity_Tag", tags);
      case "TeacherHomeRoom" -> isGone(constraint, "Teacher", teachers);
      case "StudentsSetHomeRoom" -> isGone(constraint, "Students", studentSets);
      default -> false;
    };
  }

  private boolean isGone(Element constraint, String tag, Set<String> declared) {
    String name = constraint.textOf(tag, tag + "_Name");
    // To the readers an empty name would select everything, but here it selects nothing.
    boolean gone = name.isEmpty() || !declared.contains(name);
    if (gone) {
      remarks.add(
          constraint,
          "%s is ignored, as in FET: its <%s> \"%s\" does not exist%s"
              .formatted(
                  constraint.name(),
                  tag,
                  name,
                  name.isEmpty()
                      ? ""
                      : Spelling.suggest(name, declared.stream().sorted().toList())));
    }
    return gone;
  }

  private void tidyIds(Element parent) {
    Set<Integer> seen = new HashSet<>();
    for (Element reference : parent.all("Activity_Id")) {
      int id = reference.count();
      if (!isActive.containsKey(id)) {
        parent.removeIf(reference::equals);
        remarks.add(reference, "there is no activity with the id " + id + "; it is passed over");
      } else if (!seen.add(id)) {
        remarks.add(reference, "a rule lists the activity " + id + " again; it counts once");
      }
    }
  }
}
