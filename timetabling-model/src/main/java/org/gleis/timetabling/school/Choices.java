package org.gleis.timetabling.school;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/**
 * What one lesson may take, judged by the hard conditions that concern it alone.
 *
 * @param starts the periods at which it may start
 * @param rooms the rooms worth considering, ascending: those that are allowed if it needs a room,
 *     and otherwise those that a soft rule wishes for
 * @param needsRoom whether it must have a room
 * @param parts if not empty, exactly the real rooms that it takes for its virtual room
 */
public record Choices(Periods starts, List<Integer> rooms, boolean needsRoom, List<Integer> parts) {
  private record All(List<Choices> byLesson) {}

  /** The terms that concern one lesson. */
  private static final class Limits {
    final List<Term.Starts> starts = new ArrayList<>();
    final List<Term.InRooms> demands = new ArrayList<>();
    final TreeSet<Integer> rooms = new TreeSet<>();

    boolean equal(Limits other) {
      return starts.equals(other.starts)
          && demands.equals(other.demands)
          && rooms.equals(other.rooms);
    }
  }

  /** The choices of each lesson. */
  public static List<Choices> of(School school) {
    return school.derived(All.class, Choices::findAll).byLesson;
  }

  private static All findAll(School school) {
    List<Limits> limits = new ArrayList<>();
    school.lessons().forEach(lesson -> limits.add(new Limits()));
    for (Term.Starts term : Shape.hardTerms(school, Term.Starts.class)) {
      term.lessons().forEach(lesson -> limits.get(lesson).starts.add(term));
    }
    for (Shape shape : Shape.of(school)) {
      for (Term.InRooms wish : shape.terms(Term.InRooms.class)) {
        for (int lesson : wish.lessons()) {
          limits.get(lesson).rooms.addAll(wish.rooms());
          if (shape.rule().isHard()) {
            limits.get(lesson).demands.add(wish);
          }
        }
      }
    }
    List<Choices> choices = new ArrayList<>();
    for (Limits own : limits) {
      int index = choices.size();
      // The lessons of a course follow each other, and in a long cycle they are many and dear.
      boolean repeats =
          index > 0 && own.equal(limits.get(index - 1)) && needTheSame(school, index - 1, index);
      choices.add(repeats ? choices.get(index - 1) : of(school, index, own));
    }
    return new All(List.copyOf(choices));
  }

  private static boolean needTheSame(School school, int one, int other) {
    Lesson first = school.lessons().get(one);
    Lesson second = school.lessons().get(other);
    return first.length() == second.length()
        && first.pupils() == second.pupils()
        && first.equipment().equals(second.equipment())
        && school.certainResourcesOf(one).equals(school.certainResourcesOf(other));
  }

  private static Choices of(School school, int index, Limits limits) {
    Lesson lesson = school.lessons().get(index);
    TreeSet<Integer> rooms = new TreeSet<>(limits.rooms);
    if (!lesson.equipment().isEmpty()) {
      IntStream.range(0, school.rooms().size()).forEach(rooms::add);
    }
    List<Integer> parts = List.of();
    for (Term.InRooms demand : limits.demands) {
      rooms.retainAll(demand.rooms());
      if (!demand.realRooms().isEmpty()) {
        if (!parts.isEmpty() && !new TreeSet<>(parts).equals(new TreeSet<>(demand.realRooms()))) {
          rooms.clear();
        }
        parts = demand.realRooms();
      }
    }
    rooms.removeIf(room -> !suits(school.rooms().get(room), lesson));
    boolean needsRoom = !limits.demands.isEmpty() || !lesson.equipment().isEmpty();
    return new Choices(starts(school, index, limits.starts), List.copyOf(rooms), needsRoom, parts);
  }

  private static boolean suits(Room room, Lesson lesson) {
    return room.capacity() >= lesson.pupils() && room.equipment().containsAll(lesson.equipment());
  }

  private static Periods starts(School school, int lesson, List<Term.Starts> terms) {
    Week week = school.week();
    int length = school.lengthOf(lesson);
    Periods closed = Periods.NONE;
    for (int resource : school.certainResourcesOf(lesson)) {
      Periods unavailable = school.resources().get(resource).unavailable();
      closed = unavailable.isEmpty() ? closed : closed.union(unavailable);
    }
    int[] starts = new int[week.periodCount()];
    int count = 0;
    for (int start = 0; start < starts.length; start++) {
      if (week.fits(start, length)
          && closed.countIn(start, length) == 0
          && allow(terms, start, length)) {
        starts[count++] = start;
      }
    }
    return Periods.of(Arrays.copyOf(starts, count));
  }

  private static boolean allow(List<Term.Starts> terms, int start, int length) {
    for (Term.Starts term : terms) {
      if (term.deviation().applyAsInt(start, length) > 0) {
        return false;
      }
    }
    return true;
  }
}
