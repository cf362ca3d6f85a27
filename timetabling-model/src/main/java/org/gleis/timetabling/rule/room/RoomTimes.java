package org.gleis.timetabling.rule.room;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;

/**
 * Lessons stay out of a room at some periods. Each such period that one of them spends in it, also
 * as a part of a virtual room, is a deviation.
 *
 * @param lessons the lessons bound
 * @param room the room to avoid
 * @param closed when to avoid it
 */
public record RoomTimes(List<Integer> lessons, int room, Periods closed) implements Condition {
  public RoomTimes {
    lessons = List.copyOf(lessons);
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    SchoolView school = timetable.school();
    for (int lesson : timetable.placed(lessons)) {
      if (timetable.room(lesson) == room || timetable.realRooms(lesson).contains(room)) {
        findings.add(
            closed.countIn(timetable.start(lesson), school.lengthOf(lesson)),
            List.of(lesson),
            () -> timetable.describe(lesson) + " should then avoid room " + school.roomName(room));
      }
    }
  }

  @Override
  public String sentence(Words words) {
    return words.ids(lessons)
        + " not in "
        + words.rooms(List.of(room))
        + " on "
        + words.periods(closed);
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    return closed.equals(school.week().all())
        ? Map.of("avoid_room", school.roomName(room))
        : Map.of("avoid_room", school.roomName(room), "within", closed);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MONOTONE, Trait.SYMMETRIC, Trait.BY_MEETINGS);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(new RoomTimes(renumbering.apply(lessons), room, closed));
  }

  @Override
  public void shape(Structure structure) {
    structure.avoidRoom(lessons, room, closed);
  }
}
