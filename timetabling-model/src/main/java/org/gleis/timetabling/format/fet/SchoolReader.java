package org.gleis.timetabling.format.fet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** Builds the school: first who is available when, and then the rules on top of that. */
final class SchoolReader {
  private final Element root;
  private final Catalogue catalogue;
  private final Activities activities;
  private final Periods[] resourceClosed;
  private final Periods[] roomClosed;
  private Periods breaks = Periods.NONE;

  SchoolReader(Element root, Catalogue catalogue, Activities activities) {
    this.root = root;
    this.catalogue = catalogue;
    this.activities = activities;
    resourceClosed =
        new Periods[catalogue.teachers.list().size() + catalogue.students.leafNames().size()];
    roomClosed = new Periods[catalogue.rooms.list().size()];
    Arrays.fill(resourceClosed, Periods.NONE);
    Arrays.fill(roomClosed, Periods.NONE);
  }

  School read(List<Statement> statements, List<String> warnings) {
    List<Statement> rest = new ArrayList<>();
    for (Statement statement : statements) {
      if (!readAvailability(statement)) {
        rest.add(statement);
      }
    }
    Week week = catalogue.grid().withBreaks(breaks);
    School school =
        new School(
            root.textOf("Institution_Name").strip(),
            week,
            resources(),
            catalogue.students.groups(),
            rooms(),
            activities.lessons(),
            List.of());
    List<Rule> rules = new ArrayList<>();
    ActivityRules activityRules = new ActivityRules(school, catalogue, activities, rules);
    ResourceRules resourceRules = new ResourceRules(school, catalogue, activities, rules);
    RoomRules roomRules = new RoomRules(school, catalogue, activities, rules);
    ModeRules modeRules = new ModeRules(school, catalogue, activities, rules);
    modeRules.addBehaviours(root, warnings);
    QuotaRules quotaRules = new QuotaRules(school, catalogue, activities, rules);
    SequenceRules sequenceRules = new SequenceRules(school, catalogue, activities, rules);
    List<Statement> unknown = new ArrayList<>();
    for (Statement statement : rest) {
      if (!modeRules.read(statement)
          && !activityRules.read(statement)
          && !roomRules.read(statement)
          && !resourceRules.read(statement)
          && !quotaRules.read(statement)
          && !sequenceRules.read(statement)) {
        unknown.add(statement);
      }
    }
    refuseOrWarn(unknown, warnings);
    warnings.addAll(differencesFromFet(rest));
    roomRules.addHomeRooms();
    quotaRules.addGathered();
    if (catalogue.mode == Mode.BLOCK_PLANNING) {
      Element mode = root.find("Mode");
      rules.addAll(BlockPlanning.rules(school, mode == null ? root : mode));
    }
    return school.withRules(rules);
  }

  private List<String> differencesFromFet(List<Statement> statements) {
    Remarks remarks = new Remarks();
    for (Statement it : statements) {
      if (it.type().equals("ActivitiesMaxHourlySpan") && !it.isHard()) {
        remarks.add(
            it.element(),
            "FET prices a soft "
                + it.element().name()
                + " erratically; here each hour too many costs its weight");
      } else if (it.type().endsWith("FromN1N2N3")
          && !catalogue.tags.list().containsAll(List.of("N1", "N2", "N3"))) {
        remarks.add(
            it.element(),
            it.element().name()
                + " binds nothing, since a tag is missing; FET 7 will not generate until it is removed");
      }
    }
    return remarks.list();
  }

  private static void refuseOrWarn(List<Statement> unknown, List<String> warnings) {
    Map<String, Element> hard = new LinkedHashMap<>();
    Map<String, Element> soft = new LinkedHashMap<>();
    for (Statement statement : unknown) {
      (statement.isHard() ? hard : soft)
          .putIfAbsent(statement.element().name(), statement.element());
    }
    if (!hard.isEmpty()) {
      String names = String.join(", ", hard.keySet());
      throw hard.values()
          .iterator()
          .next()
          .error("hard rules that Gleis does not support: " + names);
    }
    soft.forEach(
        (name, first) ->
            warnings.add(
                first.remark("soft rules of type " + name + " are not supported and ignored")));
  }

  private boolean readAvailability(Statement statement) {
    Element element = statement.element();
    if (statement.type().equals("BasicCompulsoryTime")
        || statement.type().equals("BasicCompulsorySpace")) {
      return true;
    }
    if (!statement.isHard()) {
      return false;
    }
    switch (statement.type()) {
      case "BreakTimes" -> breaks = breaks.union(catalogue.periodsIn(element));
      case "TeacherNotAvailableTimes" ->
          close(resourceClosed, List.of(catalogue.teacherIn(element)), element);
      case "StudentsSetNotAvailableTimes" ->
          close(
              resourceClosed,
              catalogue.students.groups().get(catalogue.studentsIn(element)).members(),
              element);
      case "RoomNotAvailableTimes" ->
          close(roomClosed, List.of(catalogue.rooms.indexOf(element.get("Room"))), element);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void close(Periods[] closed, List<Integer> indices, Element element) {
    Periods periods = catalogue.periodsIn(element);
    for (int index : indices) {
      closed[index] = closed[index].union(periods);
    }
  }

  private List<Resource> resources() {
    List<Resource> resources = new ArrayList<>();
    for (String name : catalogue.teachers.list()) {
      resources.add(new Resource(name, Resource.Kind.TEACHER, resourceClosed[resources.size()]));
    }
    for (String name : catalogue.students.leafNames()) {
      resources.add(new Resource(name, Resource.Kind.PUPILS, resourceClosed[resources.size()]));
    }
    return resources;
  }

  private List<Room> rooms() {
    List<Element> entries = Catalogue.entries(root, "Rooms_List", "Room");
    List<Room> rooms = new ArrayList<>();
    for (Element room : entries) {
      List<List<Integer>> parts = new ArrayList<>();
      if (room.flagOf(false, "Virtual")) {
        for (Element part : room.all("Set_of_Real_Rooms")) {
          List<Integer> real = catalogue.rooms.indicesOf(part.all("Real_Room"));
          if (real.stream().anyMatch(index -> entries.get(index).flagOf(false, "Virtual"))) {
            throw part.error("a set of real rooms holds a virtual room");
          }
          parts.add(real);
        }
      }
      rooms.add(
          new Room(
              room.textOf("Name"),
              room.countOf("Capacity", Room.UNLIMITED),
              room.textOf("Building").isEmpty()
                  ? ""
                  : catalogue.buildings.resolve(room.get("Building")),
              List.of(),
              roomClosed[rooms.size()],
              parts));
    }
    return rooms;
  }
}
