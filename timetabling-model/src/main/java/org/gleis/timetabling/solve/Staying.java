package org.gleis.timetabling.solve;

import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rooms;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Staffing;
import org.gleis.timetabling.school.Times;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** Makes staying near an earlier timetable a matter of soft rules, which every search knows. */
final class Staying {
  /** A moved lesson costs this many times the school's dearest soft rule. */
  private static final int MOVE = 100;

  /** A lesson that only changes its room costs less. */
  private static final int ROOM_CHANGE = 25;

  private static final Rule.Source SOURCE = new Rule.Source("earlier timetable", 0);

  private Staying() {}

  static School near(School school, Timetable earlier) {
    double dearest =
        school.rules().stream()
            .filter(rule -> !rule.isHard())
            .mapToDouble(Rule::weight)
            .max()
            .orElse(0);
    double unit = Math.min(Math.max(1, Math.ceil(dearest)), Rule.MAX_WEIGHT / MOVE);
    List<Rule> rules = new ArrayList<>(school.rules());
    if (school.hasCourses()) {
      school.courses().forEach(course -> keep(school, course, earlier, unit, rules));
      return school.withRules(rules);
    }
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      Placement old = earlier.of(lesson);
      if (old.isPlaced()) {
        rules.add(
            new Rule(
                SOURCE, new Times(List.of(lesson), Periods.of(old.start()), false), MOVE * unit));
      }
      if (old.room() != Room.NONE) {
        rules.add(
            new Rule(SOURCE, new Rooms(List.of(lesson), List.of(old.room())), ROOM_CHANGE * unit));
      }
    }
    return school.withRules(rules);
  }

  /** A course's lessons are interchangeable, so it keeps its periods and its staff as sets. */
  private static void keep(
      School school, Course course, Timetable earlier, double unit, List<Rule> rules) {
    List<Placement> old =
        course.lessons().stream().map(earlier::of).filter(Placement::isPlaced).toList();
    if (old.isEmpty()) {
      return;
    }
    Periods periods = Periods.of(old.stream().mapToInt(Placement::start));
    rules.add(new Rule(SOURCE, new Times(course.lessons(), periods, true), MOVE * unit));
    for (int slot = 0; slot < course.slots().size(); slot++) {
      Staffing.Post post = new Staffing.Post(school.courseOf(course.lessons().get(0)), slot);
      List<Integer> holders = old.stream().map(at -> at.holder(course, post.slot())).toList();
      if (course.slots().get(slot).isOpen() && !holders.contains(Course.Slot.VACANT)) {
        Staffing same =
            Staffing.of(school.courses(), List.of(post), Staffing.Measure.WANTED, holders);
        rules.add(new Rule(SOURCE, same, ROOM_CHANGE * unit));
      }
    }
  }
}
