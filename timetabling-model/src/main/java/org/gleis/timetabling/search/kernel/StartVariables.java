package org.gleis.timetabling.search.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Quotient;
import org.gleis.api.constraint.Relation;
import org.gleis.api.constraint.Task;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Tally;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.tracks.Booking;
import org.gleis.timetabling.tracks.Occupancy;

/** The period variable of each block, and what is derived from it on demand. */
final class StartVariables {
  private record Schedule(List<Booking> bookings, boolean apart) {}

  private final Map<Schedule, List<Bit>> busyPeriods = new HashMap<>();
  private final Logic logic;
  private final Occupancy occupancy;
  private final Week week;
  private final List<IntVar> starts = new ArrayList<>();
  private final Map<Integer, IntVar> days = new HashMap<>();
  private final Map<Booking, IntVar> lastPeriods = new HashMap<>();

  StartVariables(Logic logic, Occupancy occupancy) {
    this.logic = logic;
    this.occupancy = occupancy;
    week = occupancy.school().week();
    Map<Periods, ValueSet> domains = new HashMap<>();
    for (int block = 0; block < occupancy.blocks().count(); block++) {
      ValueSet domain =
          domains.computeIfAbsent(
              occupancy.startsOf(block), periods -> ValueSet.of(periods.stream().toArray()));
      if (domain.isEmpty()) {
        logic.clause();
      }
      starts.add(
          logic.model.intVar(
              "start of " + name(block), domain.isEmpty() ? ValueSet.of(0) : domain));
    }
  }

  private String name(int block) {
    return "lesson "
        + occupancy.school().lessons().get(occupancy.blocks().lessons(block).get(0)).id();
  }

  IntVar start(int block) {
    return starts.get(block);
  }

  IntVar startOfLesson(int lesson) {
    return start(occupancy.blocks().of(lesson));
  }

  Task task(Booking booking) {
    return logic.model.task(start(booking.block()), booking.length());
  }

  IntVar day(int block) {
    return days.computeIfAbsent(
        block,
        key -> {
          ValueSet periods = start(block).declared();
          IntVar day =
              logic.model.intVar(
                  "day of " + name(block), week.dayOf(periods.min()), week.dayOf(periods.max()));
          logic.post(new Quotient(start(block), week.hoursPerDay(), day));
          return day;
        });
  }

  /** One variable for each period that the bookings cover. */
  List<IntVar> periods(List<Booking> bookings) {
    List<IntVar> periods = new ArrayList<>();
    for (Booking booking : bookings) {
      periods.add(start(booking.block()));
      for (int length = 2; length <= Math.min(booking.length(), week.hoursPerDay()); length++) {
        periods.add(
            lastPeriods.computeIfAbsent(new Booking(booking.block(), length), this::lastPeriod));
      }
    }
    return periods;
  }

  private IntVar lastPeriod(Booking booking) {
    IntVar start = start(booking.block());
    int shift = booking.length() - 1;
    ValueSet shifted =
        ValueSet.of(start.declared().stream().map(period -> period + shift).toArray());
    IntVar last =
        logic.model.intVar("period " + booking.length() + " of " + name(booking.block()), shifted);
    logic.post(new Comparison(last, Relation.EQ, start, shift));
    return last;
  }

  Bit startsAt(int block, int period) {
    return logic.equal(start(block), period);
  }

  Bit onDay(int block, int day) {
    return logic.equal(day(block), day);
  }

  /** Whether the block takes a start that passes the test. */
  Bit startsWhere(int block, IntPredicate test) {
    ValueSet passing = ValueSet.of(start(block).declared().stream().filter(test).toArray());
    return passing.size() == 1
        ? startsAt(block, passing.min())
        : logic.member(start(block), passing);
  }

  /** For each period, whether any of the lessons covers it. */
  List<Bit> busy(List<Integer> lessons) {
    return busyPeriods.computeIfAbsent(
        new Schedule(occupancy.bookingsFor(lessons), occupancy.shareResource(lessons)),
        this::busyIn);
  }

  /** Stating the total lets a limit on some periods push lessons into the others early. */
  private List<Bit> busyIn(Schedule schedule) {
    List<Bit> busy =
        week.all().stream().mapToObj(period -> covered(schedule.bookings, period)).toList();
    if (schedule.apart && schedule.bookings.size() > 1) {
      logic.post(
          Tally.above(busy, schedule.bookings.stream().mapToLong(Booking::length).sum())
              .comparedWithZero(Relation.EQ));
    }
    return busy;
  }

  private Bit covered(List<Booking> bookings, int period) {
    List<Bit> covering = new ArrayList<>();
    for (Booking booking : bookings) {
      for (int start = Math.max(0, period - booking.length() + 1); start <= period; start++) {
        covering.add(startsAt(booking.block(), start));
      }
    }
    return logic.or(covering);
  }
}
