package org.gleis.timetabling.format.fetexport;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.timetabling.format.fet.Mode;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.format.xml.XmlFile;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.busy.Load;
import org.gleis.timetabling.rule.busy.Lunch;
import org.gleis.timetabling.rule.change.Moves;
import org.gleis.timetabling.rule.count.Count;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.rule.room.RoomTimes;
import org.gleis.timetabling.rule.room.Rooms;
import org.gleis.timetabling.rule.time.Times;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Bells;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;

/**
 * A school as a FET file in the mode that its week needs, in the spelling that FET 6 and 7 both
 * read.
 */
public final class FetExport {
  private static final String VERSION = "6.8.5";
  private static final int LARGEST_ROOM = 30_000;

  private final School school;
  private final Students students;
  private final Element root = Element.named("fet");
  private final Constraints constraints;
  private final LessonRules lessonRules;
  private final PeopleRules peopleRules;
  private final NewerTypes newerTypes;
  private final ModeLoads modeLoads;
  private final Set<String> losses = new LinkedHashSet<>();

  public FetExport(School school) {
    this.school = school;
    students = new Students(school);
    root.setAttribute("version", VERSION);
    addMode(school.week());
    root.with("Institution_Name", school.name()).with("Comments", "");
    names(
        root.addChild("Days_List").with("Number_of_Days", school.week().dayCount()),
        "Day",
        school.week().days());
    names(
        root.addChild("Hours_List").with("Number_of_Hours", school.week().hoursPerDay()),
        "Hour",
        school.week().hours());
    addWholeDays(school.week());
    names(
        root.addChild("Subjects_List"),
        "Subject",
        school.lessons().stream().map(Lesson::subject).toList());
    Element tags = root.addChild("Activity_Tags_List");
    names(
        root.addChild("Teachers_List"),
        "Teacher",
        school.resources().stream()
            .filter(it -> it.kind() == Resource.Kind.TEACHER)
            .map(Resource::name)
            .toList());
    students.write(root.addChild("Students_List"));
    Element activities = root.addChild("Activities_List");
    names(
        root.addChild("Buildings_List"),
        "Building",
        school.rooms().stream().map(Room::building).filter(name -> !name.isEmpty()).toList());
    Element rooms = root.addChild("Rooms_List");
    constraints =
        new Constraints(
            school,
            root.addChild("Time_Constraints_List"),
            root.addChild("Space_Constraints_List"));
    lessonRules = new LessonRules(school, constraints);
    peopleRules = new PeopleRules(school, constraints);
    modeLoads = new ModeLoads(school, constraints, peopleRules);
    newerTypes = new NewerTypes(school, constraints, students);
    addAvailability();
    addBells();
    addRooms(rooms);
    addCouplings();
    school.rules().forEach(this::addRule);
    modeLoads.addBehaviours(root.get("Teachers_List"));
    losses.addAll(newerTypes.remarks());
    // Last, since rules may add tags.
    addActivities(activities, tags);
  }

  /** What FET cannot hold, or holds differently. */
  public List<String> losses() {
    return List.copyOf(losses);
  }

  public void write(OutputStream target) throws IOException {
    XmlFile.write(root, target);
  }

  private static void names(Element list, String entry, List<String> names) {
    new LinkedHashSet<>(names).forEach(name -> list.addChild(entry).with("Name", name));
  }

  private void addMode(Week week) {
    Mode mode = Mode.of(week);
    root.with("Mode", mode.word());
    if (mode == Mode.TERMS) {
      root.with("Number_of_Terms", week.termCount())
          .with("Number_of_Days_Per_Term", week.dayCount() / week.termCount());
    } else if (week.hasTerms()) {
      losses.add("FET cannot hold both half days and terms, so the terms are left out");
    }
  }

  private void addWholeDays(Week week) {
    if (week.hasHalfDays()) {
      names(
          root.addChild("Real_Days_List").with("Number_of_Real_Days", week.wholeDays().size()),
          "Real_Day",
          week.wholeDays());
      names(
          root.addChild("Real_Hours_List")
              .with("Number_of_Real_Hours", week.wholeDayHours().size()),
          "Real_Hour",
          week.wholeDayHours());
    }
  }

  private void addAvailability() {
    constraints.time("BasicCompulsoryTime", Rule.HARD);
    constraints.space("BasicCompulsorySpace", Rule.HARD);
    if (!school.week().breaks().isEmpty()) {
      constraints.periods(
          constraints.time("BreakTimes", Rule.HARD), "Break_Time", "", school.week().breaks());
    }
    for (Resource resource : school.resources()) {
      boolean teacher = resource.kind() == Resource.Kind.TEACHER;
      if (!resource.unavailable().isEmpty()) {
        Element constraint =
            constraints.time(
                (teacher ? "Teacher" : "StudentsSet") + "NotAvailableTimes", Rule.HARD);
        constraints.unavailable(
            constraint.with(teacher ? "Teacher" : "Students", resource.name()),
            resource.unavailable());
      }
    }
  }

  private void addBells() {
    Week week = school.week();
    if (week.bells().hasTimes()) {
      losses.add("FET has no bell times, which are left out");
    }
    Week unbroken = week.withBells(Bells.NONE);
    IntStream.range(0, school.lessons().size())
        .boxed()
        .collect(Collectors.groupingBy(school::lengthOf))
        .forEach(
            (length, lessons) -> {
              Periods barred =
                  Periods.of(
                      week.all().stream()
                          .filter(it -> unbroken.fits(it, length) && !week.fits(it, length)));
              if (!barred.isEmpty()) {
                lessonRules.times(new Times(lessons, week.all().without(barred), false), Rule.HARD);
              }
            });
  }

  private void addRooms(Element list) {
    for (Room room : school.rooms()) {
      Element entry =
          list.addChild("Room")
              .with("Name", room.name())
              .with("Building", room.building())
              .with("Capacity", Math.min(room.capacity(), LARGEST_ROOM))
              .with("Virtual", room.isVirtual());
      if (room.isVirtual()) {
        entry.with("Number_of_Sets_of_Real_Rooms", room.parts().size());
        room.parts()
            .forEach(
                part ->
                    entry
                        .addChild("Set_of_Real_Rooms")
                        .withAll("Number_of_Real_Rooms", "Real_Room", constraints.roomNames(part)));
      }
      if (!room.unavailable().isEmpty()) {
        constraints.unavailable(
            constraints.space("RoomNotAvailableTimes", Rule.HARD).with("Room", room.name()),
            room.unavailable());
      }
    }
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      List<String> needed = school.lessons().get(lesson).equipment();
      if (!needed.isEmpty()) {
        List<Integer> fitting =
            IntStream.range(0, school.rooms().size())
                .filter(room -> school.rooms().get(room).equipment().containsAll(needed))
                .boxed()
                .toList();
        constraints.rooms(lesson, fitting, List.of(), Rule.HARD);
        losses.add(
            "FET has no equipment, so each lesson that needs some lists the rooms that have it");
      }
    }
  }

  private void addCouplings() {
    Map<String, List<Integer>> coupled = new LinkedHashMap<>();
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      coupled
          .computeIfAbsent(school.lessons().get(lesson).coupling(), unused -> new ArrayList<>())
          .add(lesson);
    }
    coupled.remove("");
    coupled
        .values()
        .forEach(
            lessons -> lessonRules.pairs(Pairs.among(lessons, Spacing.SAME_START, 0), Rule.HARD));
    if (!students.shortened().isEmpty()) {
      losses.add(
          "FET cannot divide a class among coupled lessons, so only one of them names the class and the others start with it, such as "
              + school.describe(students.shortened().nextSetBit(0)));
    }
  }

  private void addRule(Rule rule) {
    String name = "the " + (rule.isHard() ? "hard" : "soft") + " rule " + rule.source().cited();
    constraints.setComment(rule.source().name());
    if (!add(rule.condition(), rule.weight())) {
      losses.add("FET cannot hold " + name + ", which is left out");
    } else if (lessonRules.hardens(rule)) {
      losses.add("FET makes a part of " + name + " hard: at most two of its lessons share a day");
    } else if (!rule.isHard() && rule.once() && !LessonRules.costsOnce(rule.condition())) {
      losses.add("FET counts each deviation from " + name + ", not only the first");
    }
    if (!rule.isHard() && constraints.isScaled()) {
      losses.add("FET's weights end below 100%, so all are scaled to make the heaviest 95%");
    }
  }

  private boolean add(Condition condition, double weight) {
    if (condition instanceof Lunch lunch) {
      return lunch.loads(school.week()).stream().allMatch(load -> add(load, weight));
    } else if (condition instanceof Load load && load.excusesLunch()) {
      // FET would count the lunch break as a gap.
      return false;
    } else if (NewerTypes.covers(condition)) {
      return newerTypes.add(condition, weight);
    } else if (condition instanceof Times times) {
      return lessonRules.times(times, weight);
    } else if (condition instanceof Rooms rooms) {
      rooms
          .lessons()
          .forEach(lesson -> constraints.rooms(lesson, rooms.rooms(), rooms.parts(), weight));
      return true;
    } else if (condition instanceof Pairs pairs) {
      return (pairs.relation() == Spacing.MIN_GAP_AFTER && pairs.by() == Partition.DAY)
          ? isIntact(pairs) && peopleRules.pauseAfter(pairs, weight)
          : lessonRules.pairs(pairs, weight);
    } else if (condition instanceof Count count) {
      return lessonRules.count(count, weight);
    } else if (condition instanceof RoomTimes roomTimes) {
      return peopleRules.roomTimes(roomTimes, weight);
    } else if (condition instanceof Moves moves) {
      return isIntact(moves) && peopleRules.moves(moves, weight);
    }
    return condition instanceof Load load
        && load.kind().isPresent()
        && ((isWholeOrIntact(load) && modeLoads.add(load, weight))
            || (peopleRules.isOnDays(load) && addLoad(load, weight)));
  }

  /** Whether each of the lessons still names all of its pupils. */
  private boolean isIntact(Condition condition) {
    return condition.lessons().stream().noneMatch(students.shortened()::get);
  }

  private boolean addLoad(Load load, double weight) {
    boolean most = load.kind().orElseThrow() == Limit.MAX_HOURS;
    if (weight == Rule.HARD && (most || load.kind().orElseThrow() == Limit.MIN_HOURS)) {
      lessonRules.occupy(load.lessons(), load.window(), most ? "Max" : "Min", load.limit());
      return true;
    }
    return isWholeOrIntact(load) && peopleRules.load(load, weight);
  }

  /** A tag would miss the lessons that no longer name their class. */
  private boolean isWholeOrIntact(Load load) {
    boolean partial =
        load.resource() != SchoolView.NOBODY
            && load.lessons().size() < school.lessonsOf(load.resource()).size();
    return !partial || isIntact(load);
  }

  private void addActivities(Element list, Element tagList) {
    List<List<String>> tags = new ArrayList<>();
    school.lessons().forEach(lesson -> tags.add(new ArrayList<>(lesson.tags())));
    constraints
        .addedTags()
        .forEach((lessons, tag) -> lessons.forEach(lesson -> tags.get(lesson).add(tag)));
    names(
        tagList,
        "Activity_Tag",
        Stream.concat(
                tags.stream().flatMap(List::stream), constraints.addedTags().values().stream())
            .toList());
    for (int index = 0; index < tags.size(); index++) {
      Lesson lesson = school.lessons().get(index);
      Element activity = list.addChild("Activity");
      lesson
          .teachers()
          .forEach(teacher -> activity.with("Teacher", school.resources().get(teacher).name()));
      activity.with("Subject", lesson.subject());
      tags.get(index).forEach(tag -> activity.with("Activity_Tag", tag));
      students.attending(index).forEach(group -> activity.with("Students", group.name()));
      activity
          .with("Duration", lesson.length())
          .with("Total_Duration", lesson.length())
          .with("Id", Constraints.idOf(index))
          .with("Activity_Group_Id", 0);
      if (lesson.pupils() != students.attending(index).stream().mapToLong(Group::size).sum()) {
        activity.with("Number_Of_Students", lesson.pupils());
      }
      activity.with("Active", true).with("Comments", lesson.id());
    }
  }
}
