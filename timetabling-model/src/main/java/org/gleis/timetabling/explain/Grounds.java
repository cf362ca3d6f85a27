package org.gleis.timetabling.explain;

import static org.gleis.timetabling.tracks.Names.count;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gleis.timetabling.explain.Excerpt.Kind;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Bells;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.tracks.Names;
import org.gleis.timetabling.tracks.Occupancy;

/** Words all that an impossible excerpt holds, so that a reader needs nothing else. */
final class Grounds {
  private static final int MOST_LINES = 30;

  private final School school;
  private final Wording wording;
  private final Map<List<String>, List<Integer>> coupled = new LinkedHashMap<>();
  private final List<Integer> uncoupled = new ArrayList<>();
  private final List<String> limits = new ArrayList<>();

  /**
   * The breaks, and the recesses, are named unless {@code holds} is true of the excerpt without
   * them.
   */
  Grounds(Excerpt excerpt, Predicate<School> holds) {
    school = excerpt.school();
    wording = new Wording(school, new Names(Occupancy.of(school)));
    sortByCoupling();
    limits.addAll(wording.statements(school.rules()));
    limits.addAll(wording.absences(excerpt.items(Kind.ABSENCE)));
    for (int index : excerpt.items(Kind.CLOSED_ROOM)) {
      Room room = school.rooms().get(index);
      limits.add(wording.absence("room " + room.name(), room.unavailable()));
    }
    if (!school.week().breaks().isEmpty()
        && !holds.test(in(school.week().withBreaks(Periods.NONE)))) {
      limits.add("there are breaks on " + wording.periods(school.week().breaks()));
    }
    Periods recesses = school.week().bells().beforeRecess();
    if (!recesses.isEmpty() && !holds.test(in(school.week().withBells(Bells.NONE)))) {
      limits.add("doubles do not cross the recesses after " + wording.periods(recesses));
    }
  }

  private School in(Week week) {
    return new School(
            school.name(),
            week,
            school.resources(),
            school.groups(),
            school.rooms(),
            school.lessons(),
            school.rules())
        .withCourses(school.courses())
        .withRanking(school.isRanked());
  }

  /** The couplings that join the same courses, lesson by lesson, are one to the reader. */
  private void sortByCoupling() {
    Map<String, List<Integer>> byLabel = new LinkedHashMap<>();
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      String label = school.lessons().get(lesson).coupling();
      byLabel.computeIfAbsent(label, key -> new ArrayList<>()).add(lesson);
    }
    byLabel.forEach(
        (label, lessons) -> {
          if (label.isEmpty() || lessons.size() == 1) {
            uncoupled.addAll(lessons);
          } else {
            List<String> courses = lessons.stream().map(wording::course).toList();
            coupled.computeIfAbsent(courses, key -> new ArrayList<>()).addAll(lessons);
          }
        });
    uncoupled.sort(null);
  }

  /** The courses that {@link #demands} does not name as coupled. */
  List<String> courses() {
    return wording.courses(uncoupled);
  }

  /** What the lessons themselves demand, which cannot be left out apart from them. */
  List<String> demands() {
    Set<String> demands = new LinkedHashSet<>();
    coupled.values().forEach(lessons -> demands.add(wording.lessons(lessons) + " are coupled"));
    Map<Integer, List<String>> idsByLength = new TreeMap<>();
    for (Lesson lesson : school.lessons()) {
      idsByLength.computeIfAbsent(lesson.length(), key -> new ArrayList<>()).add(lesson.id());
    }
    idsByLength.remove(1);
    idsByLength.forEach(
        (length, ids) ->
            demands.add(
                (ids.size() == 1 ? "lesson %s lasts %s" : "lessons %s last %s")
                    .formatted(Names.list(ids), count(length, "period"))));
    IntStream.range(0, school.lessons().size()).forEach(lesson -> addRoomNeeds(lesson, demands));
    return List.copyOf(demands);
  }

  private void addRoomNeeds(int index, Set<String> demands) {
    Lesson lesson = school.lessons().get(index);
    Choices choices = Choices.of(school).get(index);
    List<String> needs = new ArrayList<>(lesson.equipment());
    if (choices.needsRoom()
        && school.rooms().stream().anyMatch(room -> room.capacity() < lesson.pupils())) {
      needs.add(count(lesson.pupils(), "seat"));
    }
    if (!needs.isEmpty()) {
      demands.add(
          "%s needs %s, and fits %s"
              .formatted(
                  wording.course(index),
                  String.join(", ", needs),
                  choices.rooms().isEmpty()
                      ? "no room"
                      : "only into " + wording.rooms(choices.rooms())));
    }
    for (int option : choices.needsRoom() ? choices.rooms() : List.<Integer>of()) {
      Room room = school.rooms().get(option);
      if (room.isVirtual()) {
        List<String> parts = room.parts().stream().map(wording::rooms).toList();
        demands.add("room " + room.name() + " takes one of " + String.join(" and one of ", parts));
      }
    }
  }

  /** The rules, unavailabilities and breaks. */
  List<String> limits() {
    return limits;
  }

  /** The given lines on the courses, then the demands and the limits. */
  List<String> details(List<String> courses) {
    List<String> details = new ArrayList<>();
    for (List<String> lines : List.of(courses, demands(), limits)) {
      details.addAll(lines.subList(0, Math.min(lines.size(), MOST_LINES)));
      if (lines.size() > MOST_LINES) {
        details.add("and " + (lines.size() - MOST_LINES) + " more");
      }
    }
    return details;
  }
}
