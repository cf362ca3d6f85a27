package org.gleis.timetabling.timetable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.OpenChoice;
import org.gleis.timetabling.school.School;

/**
 * A whole or partial timetable, which need not be valid.
 *
 * @param placements one for each lesson of {@linkplain #schoolOf its school}
 * @param allocation the value of each of the school's open choices, or none at all
 */
public record Timetable(List<Placement> placements, List<Integer> allocation) {
  public Timetable {
    placements = List.copyOf(placements);
    allocation = List.copyOf(allocation);
  }

  /** A timetable that makes no choice. */
  public Timetable(List<Placement> placements) {
    this(placements, List.of());
  }

  /** A school with the doubles, weeks and teachers that this timetable has chosen for it. */
  public School schoolOf(School open) {
    return open.allocated(allocation);
  }

  /** The timetable in which none of {@code lessonCount} lessons is placed. */
  public static Timetable empty(int lessonCount) {
    return new Timetable(Collections.nCopies(lessonCount, Placement.UNPLACED));
  }

  /**
   * The same for another allocation of its school. A lesson keeps its place if it keeps its length.
   * Where the doubles differ, a course's lessons take the first places of their length.
   */
  public Timetable carriedTo(School open, List<Integer> other) {
    School from = schoolOf(open);
    School to = open.allocated(other);
    Map<Object, Deque<Placement>> places = new HashMap<>();
    List<Object> oldKeys = keysOf(from);
    for (int lesson = 0; lesson < placements.size(); lesson++) {
      places.computeIfAbsent(oldKeys.get(lesson), key -> new ArrayDeque<>()).add(of(lesson));
    }
    return new Timetable(
        keysOf(to).stream()
            .map(places::get)
            .map(left -> left == null || left.isEmpty() ? Placement.UNPLACED : left.remove())
            .toList(),
        other);
  }

  private static List<Object> keysOf(School school) {
    List<Object> keys = new ArrayList<>(school.lessons().stream().map(Lesson::id).toList());
    for (OpenChoice choice : school.openChoices()) {
      for (List<Integer> course :
          choice.kind() == OpenChoice.Kind.DOUBLES ? choice.courses() : List.<List<Integer>>of()) {
        for (int lesson : course) {
          keys.set(
              lesson,
              List.of(
                  school.idOf(course.get(0)),
                  school.lengthOf(lesson),
                  school.lessons().get(lesson).isWeekly()));
        }
      }
    }
    return keys;
  }

  public Placement of(int lesson) {
    return placements.get(lesson);
  }

  public int startOf(int lesson) {
    return placements.get(lesson).start();
  }

  /** The lessons that have no start. */
  public List<Integer> unplaced() {
    return IntStream.range(0, placements.size()).filter(l -> !of(l).isPlaced()).boxed().toList();
  }
}
