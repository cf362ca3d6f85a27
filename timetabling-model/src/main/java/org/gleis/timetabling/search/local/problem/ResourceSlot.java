package org.gleis.timetabling.search.local.problem;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.spi.Watcher;
import org.gleis.timetabling.timetable.Placement;

/**
 * A place in one lesson that a room or a member of staff fills, with the options for it. Rooms and
 * staff are both <em>columns</em> of one table of who is busy when: first the rooms, then the
 * resources.
 */
public final class ResourceSlot {
  /** The slot of a resource that the lesson always has, and that open slots must not take then. */
  static final int FIXED = -2;

  /** The column of the option to stay vacant. */
  public static final int VACANT = -1;

  /** A term whose deviation depends on more than the option. */
  private record Timed(Rule rule, Term term) {}

  public final int lesson;

  /** The number of the slot in the lesson's course, or {@link Watcher#ROOM}, or {@link #FIXED}. */
  public final int slot;

  public final int length;

  /**
   * A column has a cell for each period and week. The lesson takes every {@code cellStep}th from
   * {@link #firstCell} up to {@link #endCell}.
   */
  public final int cellStep;

  private final int weeks;
  private final int firstWeek;

  /** The column of each option; the last is {@link #VACANT} if the lesson can do without. */
  public final int[] columns;

  /** The room or the resource of each option, or -1. */
  public final int[] values;

  /** The columns to choose from for each part of each option. A plain one is its own only part. */
  public final int[][][] parts;

  /** What each option costs at any time. */
  public final long[] cost;

  final boolean required;

  /** Where {@link ResourceChoices} keeps its option, which the column of each part follows. */
  final int offset;

  public final int width;

  private final boolean isFixed;
  private long leastCost;
  private Timed[] timed = new Timed[0];

  /** The options' columns lie {@code shift} above their values. */
  ResourceSlot(
      int lesson,
      int slot,
      Lesson given,
      int weeks,
      List<Integer> options,
      boolean required,
      int shift,
      IntFunction<int[][]> partsOf,
      int offset) {
    this.lesson = lesson;
    this.slot = slot;
    length = given.length();
    this.weeks = weeks;
    firstWeek = Math.max(0, given.week());
    cellStep = given.isWeekly() ? 1 : weeks;
    this.required = required;
    this.offset = offset;
    columns = new int[options.size() + (required ? 0 : 1)];
    values = new int[columns.length];
    parts = new int[columns.length][][];
    cost = new long[columns.length];
    int widest = 0;
    for (int option = 0; option < columns.length; option++) {
      boolean vacant = option == options.size();
      values[option] = vacant ? VACANT : options.get(option);
      columns[option] = vacant ? VACANT : values[option] + shift;
      parts[option] = vacant ? new int[0][] : partsOf.apply(columns[option]);
      widest = Math.max(widest, parts[option].length);
    }
    width = 1 + widest;
    isFixed = columns.length == 1 && parts[0].length == 1 && parts[0][0].length == 1;
  }

  public int firstCell(int start) {
    return start * weeks + firstWeek;
  }

  public int endCell(int start) {
    return (start + length) * weeks;
  }

  /** The lesson's weeks, a bit for each. */
  int weekMask() {
    return cellStep == 1 ? (1 << weeks) - 1 : 1 << firstWeek;
  }

  void add(Rule rule, Term.InRooms wish) {
    if (wish.realRooms().isEmpty()) {
      charge(room -> wish.rooms().contains(room) ? 0 : Costs.perUnit(rule));
    } else {
      addTimed(new Timed(rule, wish));
    }
  }

  void add(Rule rule, Term.AvoidRoom avoid) {
    for (int option = 0; option < columns.length; option++) {
      if (columns[option] == avoid.room()
          || Arrays.stream(parts[option]).anyMatch(part -> Ints.contains(part, avoid.room()))) {
        addTimed(new Timed(rule, avoid));
        return;
      }
    }
  }

  private void addTimed(Timed term) {
    timed = Arrays.copyOf(timed, timed.length + 1);
    timed[timed.length - 1] = term;
  }

  /** Adds to the cost of each option, by its value. */
  void charge(IntToLongFunction costOfValue) {
    for (int option = 0; option < columns.length; option++) {
      cost[option] += costOfValue.applyAsLong(values[option]);
      leastCost = option == 0 ? cost[0] : Math.min(leastCost, cost[option]);
    }
  }

  public long leastCost() {
    return leastCost;
  }

  /** Whether there is no choice: one option, with one column. */
  public boolean isFixed() {
    return isFixed;
  }

  /** The option that a placement has for this slot, or -1 if that is not open to it. */
  public int optionIn(Placement placement) {
    if (slot == FIXED) {
      return 0;
    }
    int value =
        slot == Watcher.ROOM
            ? placement.room()
            : slot < placement.staff().size() ? placement.staff().get(slot) : VACANT;
    return Ints.indexOf(values, value);
  }

  /** Whether a hard rule keeps the lesson out of a room, real or virtual, at this start. */
  public boolean isBarred(int column, int start) {
    for (Timed each : timed) {
      if (each.rule.isHard()
          && each.term instanceof Term.AvoidRoom avoid
          && avoid.room() == column
          && avoid.periods().countIn(start, length) > 0) {
        return true;
      }
    }
    return false;
  }

  /** The soft cost of what is chosen for it. */
  public long cost(ResourceChoices choices, int start) {
    long total = cost[choices.option(this)];
    for (Timed each : timed) {
      if (each.term instanceof Term.InRooms wish) {
        total += isMet(wish, choices) ? 0 : Costs.perUnit(each.rule);
      } else if (each.term instanceof Term.AvoidRoom avoid && uses(avoid.room(), choices)) {
        total += Costs.of(each.rule, avoid.periods().countIn(start, length));
      }
    }
    return total;
  }

  private boolean isMet(Term.InRooms wish, ResourceChoices choices) {
    int option = choices.option(this);
    boolean met = false;
    for (int i = 0; i < wish.rooms().size(); i++) {
      met |= wish.rooms().get(i) == columns[option];
    }
    for (int i = 0; i < wish.realRooms().size(); i++) {
      int real = wish.realRooms().get(i);
      met &=
          real != columns[option]
              && uses(real, choices)
              && wish.realRooms().size() == parts[option].length;
    }
    return met;
  }

  private boolean uses(int room, ResourceChoices choices) {
    boolean used = choices.column(this) == room;
    for (int part = 0; part < choices.partCount(this); part++) {
      used |= choices.part(this, part) == room;
    }
    return used;
  }
}
