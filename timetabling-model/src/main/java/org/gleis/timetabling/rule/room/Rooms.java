package org.gleis.timetabling.rule.room;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;

/**
 * Lessons take one of some rooms. Each that has another room, or none, is a deviation.
 *
 * @param lessons the lessons bound
 * @param rooms the rooms wanted
 * @param parts if not empty, exactly the real rooms to take for the one virtual room wanted
 */
public record Rooms(List<Integer> lessons, List<Integer> rooms, List<Integer> parts)
    implements Condition {
  public Rooms {
    lessons = List.copyOf(lessons);
    rooms = List.copyOf(rooms);
    parts = List.copyOf(parts);
  }

  /** The form that leaves the parts of a virtual room open. */
  public Rooms(List<Integer> lessons, List<Integer> rooms) {
    this(lessons, rooms, List.of());
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    for (int lesson : timetable.placed(lessons)) {
      if (!rooms.contains(timetable.room(lesson))
          || !(parts.isEmpty()
              || Set.copyOf(parts).equals(Set.copyOf(timetable.realRooms(lesson))))) {
        findings.add(
            1,
            List.of(lesson),
            () ->
                timetable.describe(lesson)
                    + " is not in room "
                    + String.join(" or ", names(rooms, timetable.school())));
      }
    }
  }

  private static List<String> names(List<Integer> some, SchoolView school) {
    return some.stream().map(school::roomName).toList();
  }

  @Override
  public String sentence(Words words) {
    return words.ids(lessons) + " only in " + words.rooms(rooms);
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    Object wanted = rooms.size() == 1 ? school.roomName(rooms.get(0)) : names(rooms, school);
    return parts.isEmpty()
        ? Map.of("room", wanted)
        : Map.of("room", wanted, "real_rooms", names(parts, school));
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MONOTONE, Trait.SYMMETRIC);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(new Rooms(renumbering.apply(lessons), rooms, parts));
  }

  @Override
  public void shape(Structure structure) {
    structure.rooms(lessons, rooms, parts);
  }
}
