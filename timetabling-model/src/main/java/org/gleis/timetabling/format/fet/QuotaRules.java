package org.gleis.timetabling.format.fet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.count.Count;
import org.gleis.timetabling.rule.cover.Cover;
import org.gleis.timetabling.rule.quota.Quota;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;

/** FET's limits on tags, sets of time slots and students, and on the use of rooms and buildings. */
final class QuotaRules {
  /** Statements that ask the same of one teacher in different rooms. */
  private record InRooms(int teacher, Quota.Measure measure, int limit, double weight) {}

  private record Gathered(Statement first, Set<Integer> rooms) {}

  private final School school;
  private final Week week;
  private final Catalogue catalogue;
  private final Activities activities;
  private final List<Rule> rules;
  private final Map<InRooms, Gathered> inRooms = new LinkedHashMap<>();
  private final Map<Double, Gathered> inUse = new LinkedHashMap<>();

  QuotaRules(School school, Catalogue catalogue, Activities activities, List<Rule> rules) {
    this.school = school;
    this.catalogue = catalogue;
    this.activities = activities;
    this.rules = rules;
    week = school.week();
  }

  /** Adds the statement's rules, or says that it is not of this kind. */
  boolean read(Statement it) {
    Element element = it.element();
    switch (it.type()) {
      case "RoomMaxActivitiesPerTeacher", "RoomsMaxActivitiesPerTeacher" ->
          perTeacher(it, it.count("Max_Activities_Per_Teacher"), "Keep");
      case "RoomMaxTeachersRepetitions", "RoomsMaxTeachersRepetitions" ->
          perTeacher(it, it.count("Max_Teachers_Repetitions") + 1, "Force");
      case "TeacherMaxActivitiesInRoom" ->
          perTeacher(it, it.count("Max_Activities_In_Room"), "Keep");
      case "BuildingMinOneActivityInEachAvailableTimeSlot",
          "BuildingMinOneActivityInEachNonBreakTimeSlot" ->
          keepInUse(it, List.of(catalogue.buildings.resolve(element.get("Building"))));
      case "BuildingsMinOneActivityInEachAvailableTimeSlot",
          "BuildingsMinOneActivityInEachNonBreakTimeSlot" ->
          keepInUse(it, catalogue.buildings.list());
      case "MaxTotalActivitiesFromSetInSelectedTimeSlots" -> {
        List<Periods> all = List.of(catalogue.periodsIn(element));
        int most = it.count("Max_Total_Number_of_Activities");
        rules.add(it.rule(new Count(activities.listedIn(element), all, 0, most, true)));
      }
      case "ActivitiesMaxTotalNumberOfStudentsInSelectedTimeSlots" ->
          add(
              it,
              Quota.Measure.PUPILS,
              it.count("Max_Total_Number_of_Students"),
              catalogue.periodsIn(element).stream().mapToObj(Periods::of).toList(),
              List.of());
      case "ActivitiesMaxActivityTagsFromSetInSelectedTimeSlots" ->
          tags(it, List.of(catalogue.periodsIn(element)));
      case "RoomMaxActivityTagsPerWeekFromSet", "RoomsMaxActivityTagsPerWeekFromSet" ->
          tags(it, List.of(week.all()));
      default -> {
        return readOnAnyOwner(it);
      }
    }
    return true;
  }

  private boolean readOnAnyOwner(Statement it) {
    Element element = it.element();
    Owners owners = Owners.of(it);
    boolean onWholeDays = owners.measure().contains("RealDay");
    if (owners.kind().isEmpty() || (onWholeDays && !week.hasHalfDays())) {
      return false;
    }
    List<Periods> days = week.parts(onWholeDays ? Partition.WHOLE_DAY : Partition.DAY);
    switch (owners.measure()) {
      case "MaxActivityTagsPerDayFromSet", "MaxActivityTagsPerRealDayFromSet" -> tags(it, days);
      case "MaxTwoActivityTagsPerDayFromN1N2N3", "MaxTwoActivityTagsPerRealDayFromN1N2N3" ->
          add(it, Quota.Measure.KINDS, 2, days, List.of("N1", "N2", "N3"));
      case "OccupyMaxSetsOfTimeSlotsFromSelection", "OccupiesMaxSetsOfTimeSlotsFromSelection" ->
          sets(
              it,
              it.count("Maximum_Number_of_Occupied_Sets"),
              element.all("Selected_Set_of_Time_Slots").stream()
                  .map(catalogue::periodsIn)
                  .toList());
      case "PairOfMutuallyExclusiveTimeSlots" ->
          exclusive(
              it,
              List.of(element.get("First_Time_Slot")),
              List.of(element.get("Second_Time_Slot")));
      case "PairOfMutuallyExclusiveSetsOfTimeSlots" ->
          exclusive(
              it,
              element.all("Selected_Time_Slot_in_First_Set"),
              element.all("Selected_Time_Slot_in_Second_Set"));
      default -> {
        return false;
      }
    }
    return true;
  }

  private void exclusive(Statement it, List<Element> first, List<Element> second) {
    sets(
        it,
        1,
        Stream.of(first, second)
            .map(slots -> Periods.of(slots.stream().mapToInt(catalogue::periodOf)))
            .toList());
  }

  private void sets(Statement it, int most, List<Periods> sets) {
    add(it, Quota.Measure.TIME_SETS, most, sets, List.of());
  }

  private void tags(Statement it, List<Periods> parts) {
    List<String> tags =
        it.element().all("Activity_Tag").stream().map(catalogue.tags::resolve).distinct().toList();
    add(it, Quota.Measure.KINDS, it.count("Maximum_Allowed_Activity_Tags"), parts, tags);
  }

  private void add(
      Statement it, Quota.Measure measure, int limit, List<Periods> parts, List<String> tags) {
    Owners owners = Owners.of(it);
    List<Integer> rooms = owners.areRooms() ? owners.rooms(it, catalogue) : List.of();
    for (int room : rooms) {
      if (!Room.standsAlone(room, school.rooms())) {
        throw it.element()
            .error(
                "as in FET, %s cannot bind \"%s\", which is a virtual room or a part of one"
                    .formatted(it.element().name(), school.roomName(room)));
      }
    }
    for (int resource :
        owners.arePeople() ? owners.resources(it, school, catalogue) : List.of(SchoolView.NOBODY)) {
      List<Integer> lessons =
          owners.arePeople()
              ? school.lessonsOf(resource)
              : owners.areRooms() ? activities.all() : activities.listedIn(it.element());
      List<List<Integer>> kinds = activities.byTag(tags, lessons);
      boolean binds =
          !lessons.isEmpty()
              && !(owners.areRooms() && rooms.isEmpty())
              && (measure != Quota.Measure.KINDS || kinds.size() > limit);
      if (binds) {
        rules.add(it.rule(new Quota(lessons, resource, measure, limit, parts, rooms, kinds)));
      }
    }
  }

  private void refuseVirtualRooms(Statement it) {
    if (school.rooms().stream().anyMatch(Room::isVirtual)) {
      throw it.element()
          .error("as in FET, a school with virtual rooms cannot have " + it.element().name());
    }
  }

  private void perTeacher(Statement it, int most, String verb) {
    refuseVirtualRooms(it);
    Owners owners = Owners.of(it);
    List<Integer> rooms = owners.rooms(it, catalogue);
    boolean sameRoom = it.element().flagOf(false, verb + "_Same_Room_In_A_Building");
    for (int teacher : owners.resources(it, school, catalogue)) {
      gather(
          inRooms,
          new InRooms(teacher, Quota.Measure.LESSONS_PER_ROOM, most, it.weight()),
          it,
          rooms);
      if (sameRoom) {
        gather(
            inRooms,
            new InRooms(teacher, Quota.Measure.ROOMS_PER_BUILDING, 1, it.weight()),
            it,
            rooms);
      }
    }
  }

  private void keepInUse(Statement it, List<String> buildings) {
    refuseVirtualRooms(it);
    for (String building : buildings) {
      List<Integer> rooms = school.roomsIn(building);
      if (rooms.isEmpty()) {
        throw it.element().error("the building \"" + building + "\" has no room to keep in use");
      }
      gather(inUse, it.weight(), it, rooms);
    }
  }

  private static <K> void gather(Map<K, Gathered> all, K key, Statement it, List<Integer> rooms) {
    all.computeIfAbsent(key, unused -> new Gathered(it, new TreeSet<>())).rooms.addAll(rooms);
  }

  /**
   * Adds the rules that several statements make together, each cited by the first. Files repeat one
   * limit for every room, and buildings that are judged together show a shortage of lessons early.
   */
  void addGathered() {
    inRooms.forEach(
        (key, gathered) -> {
          List<Integer> lessons = school.lessonsOf(key.teacher);
          List<Integer> rooms =
              gathered.rooms.size() == school.rooms().size()
                  ? List.of()
                  : List.copyOf(gathered.rooms);
          if (lessons.size() > key.limit) {
            List<Periods> always = List.of(week.all());
            rules.add(
                gathered.first.rule(
                    new Quota(
                        lessons, key.teacher, key.measure, key.limit, always, rooms, List.of())));
          }
        });
    for (Gathered gathered : inUse.values()) {
      List<Cover.Need> needs =
          gathered.rooms.stream()
              .collect(Collectors.groupingBy(school::buildingOf, TreeMap::new, Collectors.toList()))
              .values()
              .stream()
              .map(rooms -> new Cover.Need(rooms, school.openToAny(rooms)))
              .toList();
      rules.add(gathered.first.rule(new Cover(activities.all(), needs)));
    }
  }
}
