package org.gleis.timetabling.format.imported;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.OpenChoice;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** Goes between a timetable and the blocks of each course, by the course's id. */
public final class Placements {
  private Placements() {}

  private static String courseOf(Lesson lesson) {
    return lesson.id().substring(0, lesson.id().lastIndexOf('/'));
  }

  /** The blocks of the lessons that are placed. */
  public static Map<String, List<Block>> blocksOf(School open, Timetable timetable) {
    School school = timetable.schoolOf(open);
    Map<String, List<Block>> blocks = new HashMap<>();
    for (int index = 0; index < school.lessons().size(); index++) {
      Lesson lesson = school.lessons().get(index);
      Placement at = timetable.of(index);
      if (at.isPlaced()) {
        List<Integer> rooms =
            at.room() == Room.NONE || !at.parts().isEmpty() ? at.parts() : List.of(at.room());
        blocks
            .computeIfAbsent(courseOf(lesson), unused -> new ArrayList<>())
            .add(
                new Block(
                    school.week().dayOf(at.start()),
                    school.week().hourOf(at.start()),
                    lesson.length(),
                    lesson.week() < 0 ? Block.EVERY_WEEK : lesson.week(),
                    rooms.stream().map(school::roomName).toList()));
      }
    }
    return blocks;
  }

  /**
   * The timetable in which each lesson takes the first block of its course that suits it.
   *
   * @param doubts hears of the blocks and rooms that the school has no use for
   */
  public static Timetable timetableOf(
      School open, String file, Map<String, List<Block>> blocks, Consumer<String> doubts) {
    List<Integer> allocation =
        open.openChoices().stream().map(choice -> valueOf(open, choice, blocks)).toList();
    School school = open.allocated(allocation);
    Map<Set<String>, Placement> rooms = roomsOf(school);
    Map<String, List<Block>> left = new TreeMap<>();
    blocks.forEach((course, own) -> left.put(course, new ArrayList<>(own)));
    List<Placement> placements = new ArrayList<>();
    for (Lesson lesson : school.lessons()) {
      List<Block> own = left.getOrDefault(courseOf(lesson), List.of());
      Block block =
          own.stream().filter(it -> suits(it, lesson, school.week())).findFirst().orElse(null);
      if (block == null) {
        placements.add(Placement.UNPLACED);
        continue;
      }
      own.remove(block);
      Placement room = rooms.getOrDefault(Set.copyOf(block.rooms()), Placement.UNPLACED);
      if (room.room() == Room.NONE && !block.rooms().isEmpty()) {
        doubts.accept(
            "%s: the school has no room %s, so lesson %s gets none"
                .formatted(file, String.join(" + ", block.rooms()), lesson.id()));
      }
      placements.add(
          new Placement(
              school.week().period(block.day(), block.hour()), room.room(), room.parts()));
    }
    left.forEach(
        (course, own) -> {
          if (!own.isEmpty()) {
            doubts.accept(
                "%s: a block of lesson %s has a time, week or length that the school does not give it, and does not count"
                    .formatted(file, course));
          }
        });
    return new Timetable(placements, allocation);
  }

  private static int valueOf(School school, OpenChoice choice, Map<String, List<Block>> blocks) {
    List<Block> own =
        blocks.getOrDefault(courseOf(school.lessons().get(choice.lessons().get(0))), List.of());
    if (own.isEmpty()) {
      return OpenChoice.UNDECIDED;
    } else if (choice.kind() == OpenChoice.Kind.DOUBLES) {
      return Math.max(
          Collections.min(choice.options()),
          (int) own.stream().filter(block -> block.length() == 2).count());
    }
    return choice.options().contains(own.get(0).week()) ? own.get(0).week() : OpenChoice.UNDECIDED;
  }

  private static boolean suits(Block block, Lesson lesson, Week week) {
    return block.length() == lesson.length()
        && block.week() == (lesson.week() == Lesson.EVERY_WEEK ? Block.EVERY_WEEK : lesson.week())
        && block.day() < week.dayCount()
        && block.hour() >= 0
        && block.hour() < week.hoursPerDay();
  }

  /** Each room with its parts, by the names of the real rooms that it takes. */
  private static Map<Set<String>, Placement> roomsOf(School school) {
    Map<Set<String>, Placement> rooms = new HashMap<>();
    for (int room = 0; room < school.rooms().size(); room++) {
      List<Integer> parts =
          school.rooms().get(room).parts().stream().map(part -> part.get(0)).toList();
      List<Integer> real = parts.isEmpty() ? List.of(room) : parts;
      rooms.put(
          real.stream().map(school::roomName).collect(Collectors.toSet()),
          new Placement(-1, room, parts));
    }
    return rooms;
  }
}
