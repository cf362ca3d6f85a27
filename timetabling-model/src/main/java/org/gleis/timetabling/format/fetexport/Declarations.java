package org.gleis.timetabling.format.fetexport;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.gleis.timetabling.format.fet.Mode;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Week;

/** The lists of a FET file that declare a school's times, people, rooms and activities. */
final class Declarations {
  private static final String VERSION = "6.8.5";
  private static final int LARGEST_ROOM = 30_000;

  private final School school;
  private final Constraints constraints;
  private final Students students;
  private final Element root = Element.named("fet");

  /** All constraints have to be there, since they may have added tags. */
  Declarations(School school, Constraints constraints, Students students) {
    this.school = school;
    this.constraints = constraints;
    this.students = students;
    root.setAttribute("version", VERSION);
    addWeek(school.week());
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
    addActivities(root.addChild("Activities_List"), tags);
    names(
        root.addChild("Buildings_List"),
        "Building",
        school.rooms().stream().map(Room::building).filter(name -> !name.isEmpty()).toList());
    Element rooms = root.addChild("Rooms_List");
    school.rooms().forEach(room -> addRoom(room, rooms));
    root.add(constraints.time);
    root.add(constraints.space);
  }

  /** The whole file. */
  Element root() {
    return root;
  }

  private void addWeek(Week week) {
    root.with("Mode", constraints.mode.word());
    if (constraints.mode == Mode.TERMS) {
      root.with("Number_of_Terms", week.termCount())
          .with("Number_of_Days_Per_Term", week.dayCount() / week.termCount());
    }
    root.with("Institution_Name", school.name()).with("Comments", "");
    names(root.addChild("Days_List").with("Number_of_Days", week.dayCount()), "Day", week.days());
    names(
        root.addChild("Hours_List").with("Number_of_Hours", week.hoursPerDay()),
        "Hour",
        week.hours());
    addWholeDays(week);
  }

  private static void names(Element list, String entry, List<String> names) {
    new LinkedHashSet<>(names).forEach(name -> list.addChild(entry).with("Name", name));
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

  private void addRoom(Room room, Element list) {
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
