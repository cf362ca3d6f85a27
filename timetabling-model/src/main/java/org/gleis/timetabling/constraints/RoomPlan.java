package org.gleis.timetabling.constraints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Table;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.tracks.Occupancy;

/**
 * The room variables. A lesson that may take a room has one, and one more for each part of a
 * virtual room. To take no room is to take a value beyond the rooms that no other variable has.
 */
final class RoomPlan {
  private final Logic logic;
  private final School school;
  private final List<List<IntVar>> variables = new ArrayList<>();
  private int nextNowhere;

  /** Only the lessons that {@code wanted} accepts get variables. */
  RoomPlan(Logic logic, Occupancy occupancy, IntPredicate wanted) {
    this.logic = logic;
    school = occupancy.school();
    nextNowhere = school.rooms().size();
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      variables.add(wanted.test(lesson) ? create(lesson, occupancy.choicesOf(lesson)) : List.of());
    }
  }

  private List<IntVar> create(int lesson, Choices choices) {
    if (choices.rooms().isEmpty()) {
      if (choices.needsRoom()) {
        logic.clause();
      }
      return List.of();
    }
    List<Integer> options = new ArrayList<>(choices.rooms());
    if (!choices.needsRoom()) {
      options.add(nextNowhere++);
    }
    String name = "room of lesson " + school.lessons().get(lesson).id();
    IntVar room = logic.model.intVar(name, values(options));
    List<IntVar> created = new ArrayList<>(List.of(room));
    int partCount = options.stream().mapToInt(option -> partsOf(option).size()).max().orElse(0);
    for (int part = 0; part < partCount; part++) {
      List<Integer> unused = List.of(nextNowhere++);
      List<List<Integer>> rows = new ArrayList<>();
      for (int option : options) {
        (part < partsOf(option).size() ? partsOf(option).get(part) : unused)
            .forEach(real -> rows.add(List.of(option, real)));
      }
      List<Integer> reals = rows.isEmpty() ? unused : rows.stream().map(row -> row.get(1)).toList();
      IntVar real = logic.model.intVar("part " + (part + 1) + " of the " + name, values(reals));
      logic.post(new Table(List.of(room, real), rows));
      created.add(real);
    }
    return created;
  }

  /** The real room that a variable claims, if any. Lessons may share a virtual room. */
  IntVar realRoom(IntVar room) {
    if (room.declared().stream().allMatch(option -> partsOf(option).isEmpty())) {
      return room;
    }
    int nowhere = nextNowhere++;
    List<List<Integer>> rows =
        room.declared().stream()
            .mapToObj(option -> List.of(option, partsOf(option).isEmpty() ? option : nowhere))
            .toList();
    IntVar real =
        logic.model.intVar(
            "real " + room.name(), values(rows.stream().map(row -> row.get(1)).toList()));
    logic.post(new Table(List.of(room, real), rows));
    return real;
  }

  private List<List<Integer>> partsOf(int option) {
    return isRoom(option) ? school.rooms().get(option).parts() : List.of();
  }

  static ValueSet values(List<Integer> numbers) {
    return ValueSet.of(numbers.stream().mapToInt(Integer::intValue).toArray());
  }

  boolean isRoom(int value) {
    return value < school.rooms().size();
  }

  /** The lesson's room variable and then those of its parts, or none. */
  List<IntVar> variablesOf(int lesson) {
    return variables.get(lesson);
  }

  /** The rooms that the lesson may be in. */
  IntStream optionsOf(int lesson) {
    return variablesOf(lesson).isEmpty()
        ? IntStream.empty()
        : variablesOf(lesson).get(0).declared().stream().filter(this::isRoom);
  }

  /** The values of a room variable, smallest and plainest room first, and no room last. */
  int[] smallestFirst(IntVar variable) {
    return variable.declared().stream()
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(
                    value -> isRoom(value) ? school.rooms().get(value).capacity() : Long.MAX_VALUE)
                .thenComparingInt(
                    value -> isRoom(value) ? school.rooms().get(value).equipment().size() : 0))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Whether the lesson is in a room that passes the test. */
  Bit inRoomWhere(int lesson, IntPredicate test) {
    return variablesOf(lesson).isEmpty()
        ? logic.no
        : logic.member(
            variablesOf(lesson).get(0), ValueSet.of(optionsOf(lesson).filter(test).toArray()));
  }

  /** Whether the lesson is in the room, directly or as a part of its virtual room. */
  Bit uses(int lesson, int room) {
    return anyIs(variablesOf(lesson), room);
  }

  /** Whether the lesson is in one of the virtual rooms, and takes just these real ones for it. */
  Bit takesExactly(int lesson, List<Integer> virtual, Set<Integer> reals) {
    List<Bit> failures = new ArrayList<>();
    failures.add(
        inRoomWhere(lesson, room -> virtual.contains(room) && partsOf(room).size() == reals.size())
            .not());
    reals.forEach(
        real -> failures.add(anyIs(variablesOf(lesson).stream().skip(1).toList(), real).not()));
    return logic.or(failures).not();
  }

  private Bit anyIs(List<IntVar> some, int room) {
    List<Bit> bits = new ArrayList<>();
    for (IntVar variable : some) {
      if (variable.declared().contains(room)) {
        bits.add(logic.member(variable, ValueSet.of(room)));
      }
    }
    return logic.or(bits);
  }

  Placement placement(int lesson, int start, ToIntFunction<IntVar> values) {
    List<Integer> taken =
        variablesOf(lesson).stream().map(values::applyAsInt).filter(this::isRoom).toList();
    return taken.isEmpty()
        ? new Placement(start, Room.NONE)
        : new Placement(start, taken.get(0), taken.subList(1, taken.size()));
  }
}
