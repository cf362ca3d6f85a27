package org.gleis.timetabling.format.fet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.count.Count;
import org.gleis.timetabling.rule.quota.Quota;
import org.gleis.timetabling.rule.section.RoomsByHour;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;

/** In FET's mode Block-Planning, students and rooms clash by the hour, whatever the days. */
public final class BlockPlanning {
  private BlockPlanning() {}

  /** The rules that the mode adds to a school, cited by {@code where}. */
  static List<Rule> rules(School school, Element where) {
    Rule.Source source = new Rule.Source("one activity in each block", where.line());
    return clashes(school).stream().map(clash -> new Rule(source, clash, Rule.HARD)).toList();
  }

  /** The conditions that the mode implies. */
  public static Set<Condition> clashes(School school) {
    List<Integer> lessons = IntStream.range(0, school.lessons().size()).boxed().toList();
    Week week = school.week();
    List<Periods> hours =
        IntStream.range(0, week.hoursPerDay())
            .mapToObj(hour -> week.hoursBetween(hour, hour + 1))
            .toList();
    Set<Condition> clashes = new LinkedHashSet<>();
    for (int resource = 0; resource < school.resources().size(); resource++) {
      List<Integer> own = school.lessonsOf(resource);
      if (school.resources().get(resource).kind() == Resource.Kind.PUPILS && own.size() > 1) {
        clashes.add(new Count(own, hours, 0, 1, true));
      }
    }
    if (school.rooms().stream().anyMatch(Room::isVirtual)) {
      // A quota is quicker to judge, but does not see the parts of a virtual room.
      clashes.add(new RoomsByHour(lessons));
    } else if (!school.rooms().isEmpty()) {
      clashes.add(
          new Quota(
              lessons,
              SchoolView.NOBODY,
              Quota.Measure.LESSONS_PER_ROOM,
              1,
              hours,
              List.of(),
              List.of()));
    }
    return clashes;
  }
}
