package org.gleis.timetabling.report;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gleis.timetabling.school.OpenChoice;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Words;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/**
 * A lesson that is not where an earlier timetable had it.
 *
 * @param lesson the lesson
 * @param from its earlier time and room, in words
 * @param to its new ones
 */
public record Move(int lesson, String from, String to) {
  /** The lessons that both timetables place, at other times or in other rooms. */
  public static List<Move> between(School open, Timetable earlier, Timetable later) {
    return open.openChoices().isEmpty()
        ? inOneSchool(open, earlier, later)
        : betweenAllocations(open, earlier, later);
  }

  /** A lesson also counts as moved if it has another week or teacher, or is newly split off. */
  private static List<Move> betweenAllocations(School open, Timetable earlier, Timetable later) {
    School school = later.schoolOf(open);
    Timetable carried = earlier.carriedTo(open, later.allocation());
    Map<Integer, Move> moves = new TreeMap<>();
    inOneSchool(school, carried, later).forEach(move -> moves.put(move.lesson, move));
    List<OpenChoice> before = earlier.schoolOf(open).openChoices();
    for (int index = 0; index < before.size(); index++) {
      OpenChoice old = before.get(index);
      OpenChoice now = school.openChoices().get(index);
      for (int lesson :
          old.value() == OpenChoice.UNDECIDED || old.value() == now.value()
              ? List.<Integer>of()
              : now.lessons()) {
        Placement from = carried.of(lesson);
        if (later.of(lesson).isPlaced()
            && from.isPlaced() != (now.kind() == OpenChoice.Kind.DOUBLES)) {
          Move move =
              moves.getOrDefault(
                  lesson,
                  new Move(
                      lesson,
                      from.isPlaced() ? words(school, from) : "its course",
                      words(school, later.of(lesson))));
          moves.put(
              lesson,
              new Move(lesson, move.from + words(school, old), move.to + words(school, now)));
        }
      }
    }
    return List.copyOf(moves.values());
  }

  private static String words(School school, OpenChoice choice) {
    return switch (choice.kind()) {
      case DOUBLES -> " with " + Words.count(choice.value(), "double");
      case WEEK -> school.inWeek(choice.value());
      case TEACHER -> " with " + school.resources().get(choice.value()).name();
    };
  }

  private static List<Move> inOneSchool(School school, Timetable earlier, Timetable later) {
    List<Move> moves = new ArrayList<>();
    school.courses().forEach(course -> moves.addAll(between(school, course, earlier, later)));
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      Placement from = earlier.of(lesson);
      Placement to = later.of(lesson);
      boolean leftRoom = from.room() != Room.NONE && from.room() != to.room();
      if (school.courseOf(lesson) == Course.NONE
          && from.isPlaced()
          && to.isPlaced()
          && (from.start() != to.start() || leftRoom)) {
        moves.add(new Move(lesson, words(school, from), words(school, to)));
      }
    }
    return moves;
  }

  /** A course's lessons are interchangeable, so the places that it left and took are paired. */
  private static List<Move> between(
      School school, Course course, Timetable earlier, Timetable later) {
    List<String> left = new ArrayList<>(places(school, course, earlier).values());
    Map<Integer, String> taken = places(school, course, later);
    taken.values().removeIf(left::remove);
    return Streams.zip(
            left.stream(),
            taken.entrySet().stream(),
            (from, to) -> new Move(to.getKey(), from, to.getValue()))
        .toList();
  }

  /** The place of each placed lesson, in words. */
  private static Map<Integer, String> places(School school, Course course, Timetable timetable) {
    Map<Integer, String> places = new LinkedHashMap<>();
    for (int lesson : course.lessons()) {
      Placement at = timetable.of(lesson);
      if (at.isPlaced()) {
        String staff =
            at.staff().stream()
                .filter(holder -> holder != SchoolView.NOBODY)
                .map(holder -> school.resources().get(holder).name())
                .collect(Collectors.joining(", "));
        places.put(lesson, words(school, at) + (staff.isEmpty() ? "" : " with " + staff));
      }
    }
    return places;
  }

  private static String words(School school, Placement at) {
    return school.week().nameOf(at.start())
        + (at.room() == Room.NONE ? "" : " in " + school.rooms().get(at.room()).name());
  }
}
