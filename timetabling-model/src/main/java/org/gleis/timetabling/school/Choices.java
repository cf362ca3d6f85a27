package org.gleis.timetabling.school;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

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

  /** The choices of each lesson. */
  public static List<Choices> of(School school) {
    return school.derived(All.class, Choices::findAll).byLesson;
  }

  private static All findAll(School school) {
    List<List<Rule>> rulesByLesson = new ArrayList<>();
    school.lessons().forEach(lesson -> rulesByLesson.add(new ArrayList<>()));
    for (Rule rule : school.rules()) {
      if (rule.condition() instanceof Times || rule.condition() instanceof Rooms) {
        rule.condition().lessons().forEach(lesson -> rulesByLesson.get(lesson).add(rule));
      }
    }
    List<Choices> choices = new ArrayList<>();
    for (List<Rule> rules : rulesByLesson) {
      int index = choices.size();
      // The lessons of a course follow each other, and in a long cycle they are many and dear.
      boolean repeats =
          index > 0
              && rules.equals(rulesByLesson.get(index - 1))
              && needTheSame(school, index - 1, index);
      choices.add(repeats ? choices.get(index - 1) : of(school, index, rules));
    }
    return new All(List.copyOf(choices));
  }

  private static boolean needTheSame(School school, int one, int other) {
    Lesson first = school.lessons().get(one);
    Lesson second = school.lessons().get(other);
    return first.length() == second.length()
        && first.pupils() == second.pupils()
        && first.equipment().equals(second.equipment())
        && school.resourcesOf(one).equals(school.resourcesOf(other));
  }

  private static Choices of(School school, int index, List<Rule> rules) {
    Lesson lesson = school.lessons().get(index);
    TreeSet<Integer> rooms = new TreeSet<>();
    List<Rooms> demands = new ArrayList<>();
    for (Rule rule : rules) {
      if (rule.condition() instanceof Rooms wish) {
        rooms.addAll(wish.rooms());
        if (rule.isHard()) {
          demands.add(wish);
        }
      }
    }
    if (!lesson.equipment().isEmpty()) {
      IntStream.range(0, school.rooms().size()).forEach(rooms::add);
    }
    List<Integer> parts = List.of();
    for (Rooms demand : demands) {
      rooms.retainAll(demand.rooms());
      if (!demand.parts().isEmpty()) {
        if (!parts.isEmpty() && !new TreeSet<>(parts).equals(new TreeSet<>(demand.parts()))) {
          rooms.clear();
        }
        parts = demand.parts();
      }
    }
    rooms.removeIf(room -> !suits(school.rooms().get(room), lesson));
    boolean needsRoom = !demands.isEmpty() || !lesson.equipment().isEmpty();
    return new Choices(starts(school, index, rules), List.copyOf(rooms), needsRoom, parts);
  }

  private static boolean suits(Room room, Lesson lesson) {
    return room.capacity() >= lesson.pupils() && room.equipment().containsAll(lesson.equipment());
  }

  private static Periods starts(School school, int lesson, List<Rule> rules) {
    Week week = school.week();
    int length = school.lengthOf(lesson);
    Periods closed = week.breaks();
    for (int resource : school.resourcesOf(lesson)) {
      Periods unavailable = school.resources().get(resource).unavailable();
      closed = unavailable.isEmpty() ? closed : closed.union(unavailable);
    }
    int[] starts = new int[week.periodCount()];
    int count = 0;
    for (int start = 0; start < starts.length; start++) {
      if (length <= week.hoursPerDay() - week.hourOf(start)
          && closed.countIn(start, length) == 0
          && allow(rules, start, length)) {
        starts[count++] = start;
      }
    }
    return Periods.of(Arrays.copyOf(starts, count));
  }

  private static boolean allow(List<Rule> rules, int start, int length) {
    for (Rule rule : rules) {
      if (rule.isHard()
          && rule.condition() instanceof Times times
          && times.deviation(start, length) > 0) {
        return false;
      }
    }
    return true;
  }
}
