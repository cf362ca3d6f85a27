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
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.format.xml.XmlFile;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.rule.time.Times;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Bells;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** A school as a FET file in the mode that it needs, in the spelling that FET 6 and 7 both read. */
public final class FetExport {
  private final School school;
  private final Students students;
  private final Element root;
  private final Constraints constraints;
  private final LessonRules lessonRules;
  private final Set<String> losses = new LinkedHashSet<>();

  public FetExport(School school) {
    this.school = school;
    students = new Students(school);
    constraints = new Constraints(school);
    MinDaysRules minDays = new MinDaysRules(school, constraints);
    lessonRules = new LessonRules(school, constraints, minDays);
    RuleExport rules = new RuleExport(school, constraints, students, minDays, losses);
    if (school.week().hasHalfDays() && school.week().hasTerms()) {
      losses.add("FET cannot hold both half days and terms, so the terms are left out");
    }
    addAvailability();
    addBells();
    addRooms();
    addCouplings();
    school.rules().forEach(rules::add);
    // Last, since rules may add tags.
    root = new Declarations(school, constraints, students).root();
    rules.finish(root.get("Teachers_List"));
  }

  /** What FET cannot hold, or holds differently. */
  public List<String> losses() {
    return List.copyOf(losses);
  }

  public void write(OutputStream target) throws IOException {
    XmlFile.write(root, target);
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

  private void addRooms() {
    for (Room room : school.rooms()) {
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
}
