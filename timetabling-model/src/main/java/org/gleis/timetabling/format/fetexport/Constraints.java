package org.gleis.timetabling.format.fetexport;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gleis.timetabling.format.fet.Mode;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;

/** FET's two lists of constraints, and the spelling of what they refer to. */
final class Constraints {
  final Element time = Element.named("Time_Constraints_List");
  final Element space = Element.named("Space_Constraints_List");
  final Mode mode;
  private final Set<Condition> hard = new HashSet<>();

  private final School school;
  private final double scale;
  private final Map<List<Integer>, String> addedTags = new LinkedHashMap<>();
  private String comment = "";
  private boolean needsFet7;

  Constraints(School school) {
    this.school = school;
    school.rules().stream().filter(Rule::isHard).map(Rule::condition).forEach(hard::add);
    mode = Mode.of(school, hard);
    double heaviest =
        school.rules().stream()
            .filter(rule -> !rule.isHard())
            .mapToDouble(Rule::weight)
            .max()
            .orElse(0);
    scale = heaviest < 1 ? 1 : 0.95 / heaviest;
  }

  /** Whether weights had to shrink to fit below FET's 100%. */
  boolean isScaled() {
    return scale != 1;
  }

  /** Whether the school has this condition as a hard rule. */
  boolean isHard(Condition condition) {
    return hard.contains(condition);
  }

  /** Notes that FET 6 does not know a constraint. */
  void requireFet7() {
    needsFet7 = true;
  }

  boolean needsFet7() {
    return needsFet7;
  }

  /** An activity tag made up for exactly these lessons. */
  String tagFor(List<Integer> lessons) {
    return addedTags.computeIfAbsent(
        lessons, unused -> "Gleis selection " + (addedTags.size() + 1));
  }

  Map<List<Integer>, String> addedTags() {
    return addedTags;
  }

  /** Sets the comment of the constraints that follow, which keeps a rule's name. */
  void setComment(String comment) {
    this.comment = comment;
  }

  Element time(String type, double weight) {
    return add(time, type, weight);
  }

  Element space(String type, double weight) {
    return add(space, type, weight);
  }

  private Element add(Element list, String type, double weight) {
    BigDecimal percent = BigDecimal.valueOf(weight == Rule.HARD ? 100 : weight * scale * 100);
    return list.addChild("Constraint" + type)
        .with(
            "Weight_Percentage",
            percent.setScale(10, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString())
        .with("Comments", comment);
  }

  /** Activities are numbered from 1 in the order of the lessons. */
  static int idOf(int lesson) {
    return lesson + 1;
  }

  static Element activities(Element constraint, List<Integer> lessons) {
    return constraint.withAll(
        "Number_of_Activities", "Activity_Id", lessons.stream().map(Constraints::idOf).toList());
  }

  /** A hard constraint on some activities in some slots, in the spelling of FET 6. */
  Element selected(String type, List<Integer> lessons, Periods slots) {
    return periods(
        activities(time(type, Rule.HARD), lessons), "Selected_Time_Slot", "Selected_", slots);
  }

  /** Lists periods in children named {@code slot}, with {@code prefix} before Day and Hour. */
  Element periods(Element constraint, String slot, String prefix, Periods periods) {
    Week week = school.week();
    constraint.with("Number_of_" + slot + "s", periods.size());
    periods.stream()
        .forEach(
            period ->
                constraint
                    .addChild(slot)
                    .with(prefix + "Day", week.days().get(week.dayOf(period)))
                    .with(prefix + "Hour", week.hours().get(week.hourOf(period))));
    return constraint;
  }

  void unavailable(Element constraint, Periods periods) {
    periods(constraint, "Not_Available_Time", "", periods);
  }

  List<String> roomNames(List<Integer> rooms) {
    return rooms.stream().map(room -> school.rooms().get(room).name()).toList();
  }

  void rooms(int lesson, List<Integer> rooms, List<Integer> parts, double weight) {
    Element constraint =
        space(rooms.size() == 1 ? "ActivityPreferredRoom" : "ActivityPreferredRooms", weight)
            .with("Activity_Id", idOf(lesson));
    if (rooms.size() != 1) {
      constraint.withAll("Number_of_Preferred_Rooms", "Preferred_Room", roomNames(rooms));
      return;
    }
    constraint.with("Room", roomNames(rooms).get(0));
    if (!parts.isEmpty()) {
      constraint.withAll("Number_of_Real_Rooms", "Real_Room", roomNames(parts));
    }
    constraint.with("Permanently_Locked", false);
  }

  /** Whether these are all the lessons of a teacher or of pupils. */
  boolean isWhole(int resource, List<Integer> lessons) {
    return resource != SchoolView.NOBODY && lessons.equals(school.lessonsOf(resource));
  }

  /** How the type of a constraint on one resource begins. */
  String subjectOf(int resource) {
    return school.resources().get(resource).kind() == Resource.Kind.TEACHER
        ? "Teacher"
        : "StudentsSet";
  }

  /** Names the resource in a constraint, as FET 7 does. */
  Element whose(Element constraint, int resource) {
    return constraint.with(subjectOf(resource).replace("Set", ""), school.resourceName(resource));
  }
}
