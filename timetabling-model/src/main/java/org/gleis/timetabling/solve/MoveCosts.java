package org.gleis.timetabling.solve;

import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.school.Derived;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** Makes staying near an earlier timetable a matter of soft rules, which every search knows. */
final class MoveCosts {
  /** A moved lesson costs this many times the school's dearest soft rule. */
  private static final int MOVE = 100;

  /** A lesson that only changes its room costs less. */
  private static final int ROOM_CHANGE = 25;

  private static final Rule.Source SOURCE = new Rule.Source("earlier timetable", 0);

  private MoveCosts() {}

  static School near(School school, Timetable earlier) {
    double dearest =
        school.rules().stream()
            .filter(rule -> !rule.isHard())
            .mapToDouble(Rule::weight)
            .max()
            .orElse(0);
    double unit = Math.min(Math.max(1, Math.ceil(dearest)), Rule.MAX_WEIGHT / MOVE);
    List<Rule> rules = new ArrayList<>(school.rules());
    school.courses().forEach(course -> keep(course, earlier, unit, rules));
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      Placement old =
          school.courseOf(lesson) == Course.NONE ? earlier.of(lesson) : Placement.UNPLACED;
      if (old.isPlaced()) {
        rules.add(
            new Rule(
                SOURCE,
                new Derived.StartsIn(List.of(lesson), Periods.of(old.start()), false),
                MOVE * unit));
      }
      if (old.room() != Room.NONE) {
        rules.add(
            new Rule(SOURCE, new Derived.InRoom(List.of(lesson), old.room()), ROOM_CHANGE * unit));
      }
    }
    return school.withRules(rules);
  }

  /** A course's lessons are interchangeable, so it keeps its periods and its staff as sets. */
  private static void keep(Course course, Timetable earlier, double unit, List<Rule> rules) {
    List<Placement> old =
        course.lessons().stream().map(earlier::of).filter(Placement::isPlaced).toList();
    if (old.isEmpty()) {
      return;
    }
    Periods periods = Periods.of(old.stream().mapToInt(Placement::start));
    rules.add(new Rule(SOURCE, new Derived.StartsIn(course.lessons(), periods, true), MOVE * unit));
    for (int slot = 0; slot < course.slots().size(); slot++) {
      int number = slot;
      List<Integer> holders = old.stream().map(at -> at.holder(course, number)).toList();
      if (course.slots().get(slot).isOpen() && !holders.contains(SchoolView.NOBODY)) {
        Condition same = new Derived.HeldBy(course.lessons(), slot, holders);
        rules.add(new Rule(SOURCE, same, ROOM_CHANGE * unit));
      }
    }
  }
}
