package org.gleis.timetabling.format.fet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.change.Moves;
import org.gleis.timetabling.rule.room.RoomTimes;
import org.gleis.timetabling.rule.room.Rooms;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;

/** FET's space constraints on which rooms activities take. */
final class RoomRules {
  private final School school;
  private final Catalogue catalogue;
  private final Activities activities;
  private final List<Rule> rules;
  private final List<Statement> homes = new ArrayList<>();
  private final Map<Integer, List<Rule>> preferences = new HashMap<>();

  RoomRules(School school, Catalogue catalogue, Activities activities, List<Rule> rules) {
    this.school = school;
    this.catalogue = catalogue;
    this.activities = activities;
    this.rules = rules;
  }

  /** Adds the statement's rules, or says that it is not of this kind. */
  boolean read(Statement it) {
    Element element = it.element();
    switch (it.type()) {
      case "ActivityPreferredRoom", "ActivityPreferredRooms" ->
          prefer(it, listed(it, "Activity_Id"));
      case "SubjectPreferredRoom", "SubjectPreferredRooms" -> prefer(it, filtered(it, "Subject"));
      case "ActivityTagPreferredRoom", "ActivityTagPreferredRooms" ->
          prefer(it, filtered(it, "Activity_Tag"));
      case "SubjectActivityTagPreferredRoom", "SubjectActivityTagPreferredRooms" ->
          prefer(it, filtered(it, "Subject", "Activity_Tag"));
      case "TeacherHomeRoom", "TeacherHomeRooms", "StudentsSetHomeRoom", "StudentsSetHomeRooms" ->
          homes.add(it);
      case "RoomNotAvailableTimes" -> avoid(it, activities.all());
      case "TeacherRoomNotAvailableTimes" ->
          avoid(it, school.lessonsOf(catalogue.teacherIn(element)));
      case "ActivitiesSameRoomIfConsecutive" -> limit(it, Moves.Measure.MIN_GAP_AT_CHANGE, 1);
      case "ActivitiesOccupyMaxDifferentRooms" ->
          limit(it, Moves.Measure.MAX_PLACES, it.count("Max_Number_of_Different_Rooms"));
      default -> {
        return false;
      }
    }
    return true;
  }

  private List<Integer> listed(Statement it, String required) {
    it.element().get(required);
    return activities.listedIn(it.element());
  }

  private List<Integer> filtered(Statement it, String... required) {
    for (String tag : required) {
      it.element().get(tag, tag + "_Name");
    }
    return activities.filteredBy(it.element(), school);
  }

  private List<Integer> roomsIn(Statement it) {
    return catalogue.rooms.indicesOf(it.element().all("Room", "Preferred_Room"));
  }

  private void prefer(Statement it, List<Integer> lessons) {
    List<Integer> parts = catalogue.rooms.indicesOf(it.element().all("Real_Room"));
    Rule rule = it.rule(new Rooms(lessons, roomsIn(it), parts));
    rules.add(rule);
    for (Integer lesson : lessons) {
      preferences.computeIfAbsent(lesson, unused -> new ArrayList<>()).add(rule);
    }
  }

  private void avoid(Statement it, List<Integer> lessons) {
    int room = catalogue.rooms.indexOf(it.element().get("Room"));
    rules.add(it.rule(new RoomTimes(lessons, room, catalogue.periodsIn(it.element()))));
  }

  private void limit(Statement it, Moves.Measure measure, int limit) {
    rules.add(
        it.rule(new Moves(activities.listedIn(it.element()), Moves.Place.ROOM, measure, limit)));
  }

  /**
   * Adds the home rooms, once all preferences are known. A hard preference replaces the home room.
   * A soft one leaves it as the room to fall back on.
   */
  void addHomeRooms() {
    for (Statement it : homes) {
      List<Integer> home = roomsIn(it);
      List<Integer> plain = new ArrayList<>();
      for (Integer lesson : ownLessons(it)) {
        List<Rule> wishes = preferences.getOrDefault(lesson, List.of());
        if (wishes.isEmpty()) {
          plain.add(lesson);
        } else if (wishes.stream().noneMatch(Rule::isHard)) {
          Set<Integer> rooms = new LinkedHashSet<>(home);
          wishes.forEach(wish -> rooms.addAll(((Rooms) wish.condition()).rooms()));
          rules.add(it.rule(new Rooms(List.of(lesson), List.copyOf(rooms))));
        }
      }
      rules.add(it.rule(new Rooms(plain, home)));
    }
  }

  /** The lessons that have the home's owner as their only teacher, or their only students set. */
  private List<Integer> ownLessons(Statement it) {
    boolean ofTeacher = it.type().startsWith("Teacher");
    int owner = ofTeacher ? catalogue.teacherIn(it.element()) : catalogue.studentsIn(it.element());
    int resource = ofTeacher ? owner : school.groups().get(owner).members().get(0);
    List<Integer> own = new ArrayList<>();
    for (Integer index : school.lessonsOf(resource)) {
      Lesson lesson = school.lessons().get(index);
      if ((ofTeacher ? lesson.teachers() : lesson.groups()).equals(List.of(owner))) {
        own.add(index);
      }
    }
    return own;
  }
}
