package org.gleis.timetabling.rule.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;

/**
 * A real room is taken once at each hour, whatever the days, also as a part of a room that is made
 * of others. Each further lesson in it at an hour deviates.
 *
 * @param lessons the lessons looked at
 */
public record RoomsByHour(List<Integer> lessons) implements Condition {
  private record Use(int room, int hour) {}

  public RoomsByHour {
    lessons = List.copyOf(lessons);
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    SchoolView school = timetable.school();
    Map<Use, List<Integer>> uses = new LinkedHashMap<>();
    for (int lesson : timetable.placed(lessons)) {
      if (timetable.room(lesson) == SchoolView.NO_ROOM) {
        continue;
      }
      List<Integer> parts = timetable.realRooms(lesson);
      for (int room : parts.isEmpty() ? List.of(timetable.room(lesson)) : parts) {
        for (int period = timetable.start(lesson); period < timetable.end(lesson); period++) {
          Use use = new Use(room, school.week().hourOf(period));
          uses.computeIfAbsent(use, unused -> new ArrayList<>()).add(lesson);
        }
      }
    }
    uses.forEach(
        (use, users) ->
            findings.add(
                users.size() - 1,
                users,
                () ->
                    "room %s has %s in period %s, over all days"
                        .formatted(
                            school.roomName(use.room),
                            Words.count(users.size(), "lesson"),
                            school.week().hours().get(use.hour))));
  }

  @Override
  public String sentence(Words words) {
    return "each room taken once in a period, over all days, by " + words.ids(lessons);
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    return Map.of(SectionFamily.ROOMS_BY_HOUR, true);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MONOTONE, Trait.SYMMETRIC);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(new RoomsByHour(renumbering.apply(lessons)));
  }
}
