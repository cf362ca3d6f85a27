package org.gleis.timetabling.search.neighbourhood;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.Derived;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Staff;
import org.gleis.timetabling.school.Subschool;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.search.kernel.Attempt;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.kernel.Neighbourhoods;
import org.gleis.timetabling.search.part.RuleIndex;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.tracks.Occupancy;

/**
 * Solves a neighbourhood as a school of its own. That has the freed lessons, all rules on them, and
 * the other lessons of those rules, pinned. The rest of the timetable only closes periods to people
 * and rooms. So its timetables are just those of the neighbourhood, and their costs differ by a
 * constant.
 */
public final class SmallModels {
  private static final Rule.Source REST = new Rule.Source("the rest of the timetable", 0);

  private final School school;
  private final Blocks blocks;
  private final RuleIndex rules;

  /** The rules that judge each lesson by itself, and so need no pinned ones. */
  private final BitSet byLesson = new BitSet();

  public SmallModels(School school) {
    this.school = school;
    blocks = Occupancy.of(school).blocks();
    rules = new RuleIndex(school, school.rules());
    List<Shape> shapes = Shape.of(school);
    for (int rule = 0; rule < shapes.size(); rule++) {
      byLesson.set(rule, isByLesson(shapes.get(rule)));
    }
  }

  private static boolean isByLesson(Shape shape) {
    return shape.terms().stream()
            .allMatch(
                term ->
                    term instanceof Term.Starts
                        || term instanceof Term.InRooms
                        || term instanceof Term.AvoidRoom
                        || term instanceof Term.Absent)
        && (shape.rule().isHard() || shape.rule().growth() == Rule.Growth.LINEAR)
        && Subschool.holdsInPart(shape.rule().condition());
  }

  /**
   * Completes a timetable or, if it is whole, lowers its cost. {@code IMPOSSIBLE} and {@code
   * OPTIMAL} speak of the neighbourhood alone.
   *
   * @param base breaks no hard rule
   * @param chosen the lessons that may move, with their blocks and the unplaced ones
   * @return the school's timetable, which is {@code base} unless a better one was found
   */
  public Attempt solve(Timetable base, BitSet chosen, Effort effort) {
    boolean isWhole = base.unplaced().isEmpty();
    BitSet freed = new BitSet();
    IntStream.concat(chosen.stream(), base.unplaced().stream().mapToInt(it -> it))
        .forEach(lesson -> blocks.lessons(blocks.of(lesson)).forEach(freed::set));
    BitSet kept = (BitSet) freed.clone();
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      // A room cannot be closed in one week of the cycle only.
      if (school.lessons().get(lesson).week() != Lesson.EVERY_WEEK
          && base.of(lesson).room() != Room.NONE) {
        kept.set(lesson);
      }
    }
    List<Rule> own = new ArrayList<>();
    for (int number : rules.touching(freed).stream().toArray()) {
      Rule rule = rules.rule(number);
      if (byLesson.get(number)) {
        own.add(rule.on(Subschool.restrict(rule.condition(), freed::get)));
      } else if (isWhole || rule.isHard()) {
        own.add(rule);
        rules.lessons(number).forEach(kept::set);
      }
    }
    List<Integer> lessons = school.withCourseMates(kept.stream().boxed().toList());
    lessons.forEach(kept::set);
    keepClear(base, freed, own);
    pin(base, lessons.stream().filter(it -> !freed.get(it)).toList(), own);
    engageStaff(base, kept, own);
    Subschool part = new Subschool(school, lessons);
    own.replaceAll(rule -> rule.on(part.renumber(rule.condition())));
    BitSet movable = new BitSet();
    for (int number = 0; number < lessons.size(); number++) {
      movable.set(number, freed.get(lessons.get(number)));
    }
    School small = part.school(school.resources(), roomsLeft(base, kept), own);
    Attempt attempt =
        new Neighbourhoods(small, effort, isWhole)
            .solve(
                new Timetable(lessons.stream().map(base::of).toList()), movable, effort.deadEnds());
    List<Placement> placements = new ArrayList<>(base.placements());
    for (int number = 0; attempt.isSolved() && number < lessons.size(); number++) {
      placements.set(lessons.get(number), attempt.timetable().of(number));
    }
    return new Attempt(attempt.status(), new Timetable(placements), attempt.statistics());
  }

  /** Keeps each freed lesson to the periods in which its people have no lesson that stays. */
  private void keepClear(Timetable base, BitSet freed, List<Rule> own) {
    Map<Integer, Periods> busy = new HashMap<>();
    Map<Periods, List<Integer>> byTaken = new LinkedHashMap<>();
    for (int lesson : freed.stream().toArray()) {
      Periods taken = Periods.NONE;
      for (int resource : school.resourcesOf(lesson)) {
        taken =
            taken.union(
                busy.computeIfAbsent(
                    resource, key -> covered(base, school.lessonsOf(key), it -> !freed.get(it))));
      }
      byTaken.computeIfAbsent(taken, key -> new ArrayList<>()).add(lesson);
    }
    byTaken.forEach(
        (taken, alike) ->
            own.add(hard(new Derived.StartsIn(alike, school.week().all().without(taken), true))));
  }

  /** With one start and one room, a lesson is a constant of the model and costs next to nothing. */
  private static void pin(Timetable base, List<Integer> pinned, List<Rule> own) {
    Map<Integer, List<Integer>> byStart = new TreeMap<>();
    Map<Integer, List<Integer>> byRoom = new TreeMap<>();
    for (int lesson : pinned) {
      byStart.computeIfAbsent(base.startOf(lesson), key -> new ArrayList<>()).add(lesson);
      byRoom.computeIfAbsent(base.of(lesson).room(), key -> new ArrayList<>()).add(lesson);
    }
    byRoom.remove(Room.NONE);
    byStart.forEach(
        (start, alike) -> own.add(hard(new Derived.StartsIn(alike, Periods.of(start), false))));
    byRoom.forEach((room, alike) -> own.add(hard(new Derived.InRoom(alike, room))));
  }

  private void engageStaff(Timetable base, BitSet kept, List<Rule> own) {
    Staff staff = Staff.of(school);
    for (int resource = 0; resource < staff.assignableBound(); resource++) {
      int who = resource;
      List<Integer> possible = school.possibleLessonsOf(who);
      List<Integer> here = possible.stream().filter(kept::get).toList();
      if (staff.isAssignable(who) && !here.isEmpty()) {
        Periods busy = covered(base, possible, it -> !kept.get(it) && attends(base, who, it));
        own.add(hard(new Engaged(here, who, busy.union(staff.closedTo(who)))));
      }
    }
  }

  private boolean attends(Timetable base, int resource, int lesson) {
    return base.of(lesson).staff().contains(resource)
        || school.certainResourcesOf(lesson).contains(resource);
  }

  /** The rooms, closed while a lesson that is left out has them. */
  private List<Room> roomsLeft(Timetable base, BitSet kept) {
    List<List<Integer>> users = new ArrayList<>();
    school.rooms().forEach(room -> users.add(new ArrayList<>()));
    for (int lesson = kept.nextClearBit(0);
        lesson < school.lessons().size();
        lesson = kept.nextClearBit(lesson + 1)) {
      Placement at = base.of(lesson);
      for (int room :
          at.parts().isEmpty() && at.room() != Room.NONE ? List.of(at.room()) : at.parts()) {
        users.get(room).add(lesson);
      }
    }
    List<Room> rooms = new ArrayList<>();
    for (Room room : school.rooms()) {
      Periods closed = room.unavailable().union(covered(base, users.get(rooms.size()), it -> true));
      rooms.add(
          new Room(
              room.name(),
              room.capacity(),
              room.building(),
              room.equipment(),
              closed,
              room.parts()));
    }
    return rooms;
  }

  private Periods covered(Timetable base, List<Integer> lessons, IntPredicate counts) {
    BitSet periods = new BitSet();
    for (int lesson : lessons) {
      if (counts.test(lesson)) {
        periods.set(base.startOf(lesson), base.startOf(lesson) + school.lengthOf(lesson));
      }
    }
    return Periods.of(periods.stream());
  }

  private static Rule hard(Condition condition) {
    return new Rule(REST, condition, Rule.HARD);
  }
}
