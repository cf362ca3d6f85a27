package org.gleis.timetabling.search.kernel;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Table;
import org.gleis.kernel.Literal;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Staff;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Watcher;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.tracks.Occupancy;
import org.jspecify.annotations.Nullable;

/**
 * The variables for rooms and staff. Their values are <em>columns</em>: first the rooms, then the
 * resources. A lesson that may take a room has one variable for it, one more for each part of a
 * virtual room, and one for each open slot. To take nothing is to take a value beyond the columns
 * that no other variable has.
 */
final class ResourceVariables {
  private final Logic logic;
  private final School school;
  private final Staff staff;
  private final int rooms;
  private final int columns;
  private final List<List<IntVar>> roomVariables = new ArrayList<>();
  private final List<Map<Integer, IntVar>> staffVariables = new ArrayList<>();
  private int nextNowhere;

  /** Only the lessons that the tests accept get variables for their rooms, and for their staff. */
  ResourceVariables(Logic logic, Occupancy occupancy, IntPredicate withRoom, boolean withStaff) {
    this.logic = logic;
    school = occupancy.school();
    staff = Staff.of(school);
    rooms = school.rooms().size();
    columns = rooms + staff.assignableBound();
    nextNowhere = columns;
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      roomVariables.add(
          withRoom.test(lesson) ? createRoom(lesson, occupancy.choicesOf(lesson)) : List.of());
      staffVariables.add(
          withStaff && !school.slotsOf(lesson).isEmpty() ? createStaff(lesson) : Map.of());
    }
  }

  private List<IntVar> createRoom(int lesson, Choices choices) {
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
    String name = "room of lesson " + school.idOf(lesson);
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

  private Map<Integer, IntVar> createStaff(int lesson) {
    Map<Integer, IntVar> created = new TreeMap<>();
    for (int slot = 0; slot < school.slotsOf(lesson).size(); slot++) {
      Staff.Options options = staff.of(school.courseOf(lesson), slot);
      if (options.holders().isEmpty() && options.isRequired()) {
        logic.clause();
      } else if (!options.holders().isEmpty() && school.slotsOf(lesson).get(slot).isOpen()) {
        List<Integer> own =
            new ArrayList<>(options.holders().stream().map(it -> rooms + it).toList());
        if (!options.isRequired()) {
          own.add(nextNowhere++);
        }
        created.put(
            slot,
            logic.model.intVar(
                "slot " + (slot + 1) + " of lesson " + school.idOf(lesson), values(own)));
      }
    }
    return created;
  }

  /** The column that a variable claims, if any. Lessons may share a virtual room. */
  IntVar realColumn(IntVar room) {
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
    return option < rooms ? school.rooms().get(option).parts() : List.of();
  }

  private static ValueSet values(List<Integer> numbers) {
    return ValueSet.of(Ints.toArray(numbers));
  }

  int columnCount() {
    return columns;
  }

  boolean isColumn(int value) {
    return value >= 0 && value < columns;
  }

  IntVar columnOf(int resource) {
    return logic.model.constant(rooms + resource);
  }

  Periods closedOf(int column) {
    return column < rooms
        ? school.rooms().get(column).unavailable()
        : staff.closedTo(column - rooms);
  }

  /** The lesson's variable for its room, those for the room's parts, and those for its staff. */
  List<IntVar> variablesOf(int lesson) {
    if (staffVariables.get(lesson).isEmpty()) {
      return roomVariables.get(lesson);
    }
    List<IntVar> all = new ArrayList<>(roomVariables.get(lesson));
    all.addAll(staffVariables.get(lesson).values());
    return all;
  }

  private @Nullable IntVar find(int lesson, int slot) {
    if (slot != Watcher.ROOM) {
      return staffVariables.get(lesson).get(slot);
    }
    return roomVariables.get(lesson).isEmpty() ? null : roomVariables.get(lesson).get(0);
  }

  /** The rooms that a lesson may be in, or the resources that may hold one of its slots. */
  List<Integer> options(int lesson, int slot) {
    IntVar variable = find(lesson, slot);
    int shift = slot == Watcher.ROOM ? 0 : rooms;
    if (variable != null) {
      return variable.declared().stream()
          .filter(this::isColumn)
          .mapToObj(it -> it - shift)
          .toList();
    }
    return slot == Watcher.ROOM || school.slotsOf(lesson).get(slot).isOpen()
        ? List.of()
        : List.of(school.slotsOf(lesson).get(slot).resource());
  }

  /** Whether a lesson has one of its options that passes the test. */
  Bit chooses(int lesson, int slot, IntPredicate test) {
    int shift = slot == Watcher.ROOM ? 0 : rooms;
    int[] passing =
        options(lesson, slot).stream()
            .mapToInt(it -> it)
            .filter(test)
            .map(it -> it + shift)
            .toArray();
    IntVar variable = find(lesson, slot);
    if (variable == null) {
      return passing.length > 0 ? logic.yes : logic.no;
    }
    return logic.member(variable, ValueSet.of(passing));
  }

  /** The values of a variable, smallest and plainest room first, and nothing last. */
  int[] smallestFirst(IntVar variable) {
    return variable.declared().stream()
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(
                    value -> value < rooms ? school.rooms().get(value).capacity() : Long.MAX_VALUE)
                .thenComparingInt(
                    value -> value < rooms ? school.rooms().get(value).equipment().size() : 0))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Whether the lesson is in the room, directly or as a part of its virtual room. */
  Bit uses(int lesson, int room) {
    return anyIs(roomVariables.get(lesson), room);
  }

  /** Whether the lesson is in one of the virtual rooms, and takes just these real ones for it. */
  Bit takesExactly(int lesson, List<Integer> virtual, Set<Integer> reals) {
    List<Bit> failures = new ArrayList<>();
    failures.add(
        chooses(
                lesson,
                Watcher.ROOM,
                room -> virtual.contains(room) && partsOf(room).size() == reals.size())
            .not());
    reals.forEach(
        real ->
            failures.add(anyIs(roomVariables.get(lesson).stream().skip(1).toList(), real).not()));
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

  /** The values that a placement has for the lesson's room and its staff. */
  Map<IntVar, Integer> valuesIn(int lesson, Placement placement) {
    Map<IntVar, Integer> values = new LinkedHashMap<>();
    if (!roomVariables.get(lesson).isEmpty()) {
      put(values, roomVariables.get(lesson).get(0), placement.room(), 0);
    }
    staffVariables
        .get(lesson)
        .forEach(
            (slot, variable) ->
                put(
                    values,
                    variable,
                    slot < placement.staff().size() ? placement.staff().get(slot) : -1,
                    rooms));
    return values;
  }

  private void put(Map<IntVar, Integer> values, IntVar variable, int value, int shift) {
    int last = variable.declared().max();
    values.put(variable, value >= 0 ? value + shift : isColumn(last) ? -1 : last);
  }

  /** The literals that keep a lesson's room, its parts and its staff. */
  List<Literal> pin(int lesson, Placement placement) {
    List<Literal> pins = new ArrayList<>();
    valuesIn(lesson, placement).forEach((variable, value) -> pins.add(Literal.eq(variable, value)));
    for (IntVar part : roomVariables.get(lesson).stream().skip(1).toList()) {
      part.declared().stream()
          .filter(real -> isColumn(real) && !placement.uses(real))
          .forEach(real -> pins.add(Literal.ne(part, real)));
    }
    return pins;
  }

  Placement placement(int lesson, int start, boolean continues, ToIntFunction<IntVar> values) {
    List<Integer> taken =
        roomVariables.get(lesson).stream().map(values::applyAsInt).filter(this::isColumn).toList();
    List<Integer> holders = new ArrayList<>();
    staffVariables
        .get(lesson)
        .forEach(
            (slot, variable) -> {
              holders.addAll(Collections.nCopies(slot - holders.size(), SchoolView.NOBODY));
              int value = values.applyAsInt(variable);
              holders.add(isColumn(value) ? value - rooms : SchoolView.NOBODY);
            });
    return taken.isEmpty()
        ? new Placement(start, Room.NONE, List.of(), holders, continues)
        : new Placement(start, taken.get(0), taken.subList(1, taken.size()), holders, continues);
  }
}
