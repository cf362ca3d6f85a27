package org.gleis.timetabling.constraints;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Cardinality;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Relation;
import org.gleis.timetabling.school.Load;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Week;
import org.gleis.timetabling.tracks.Booking;
import org.gleis.timetabling.tracks.Occupancy;

/** Translates {@link Load}s, over one Boolean for each period that says whether it is busy. */
final class LoadRules {
  private record Schedule(List<Booking> bookings, boolean apart) {
    long periods() {
      return bookings.stream().mapToLong(Booking::length).sum();
    }
  }

  private final Logic logic;
  private final Clock clock;
  private final Occupancy occupancy;
  private final School school;
  private final Week week;
  private final Map<Schedule, List<Bit>> busyPeriods = new HashMap<>();

  LoadRules(Logic logic, Clock clock, Occupancy occupancy) {
    this.logic = logic;
    this.clock = clock;
    this.occupancy = occupancy;
    school = occupancy.school();
    week = school.week();
  }

  void post(Load load, Leeway leeway) {
    Schedule schedule =
        new Schedule(
            occupancy.bookingsFor(load.lessons()), occupancy.shareResource(load.lessons()));
    boolean countable = schedule.apart && load.window().equals(week.all());
    if (load.measure() == Load.Measure.MAX_HOURS_DAILY && countable && leeway.isNone()) {
      postDayProblem(schedule, load.limit());
      return;
    }
    List<BusyDay> days = days(schedule, load);
    int limit = load.limit();
    switch (load.measure()) {
      case MAX_HOURS_DAILY -> days.forEach(day -> leeway.flagExcess(Tally.above(day.busy, limit)));
      case MIN_HOURS_DAILY ->
          days.forEach(day -> leeway.flagExcess(Tally.below(day.busy, 0).add(limit, day.any())));
      case MAX_HOURS -> leeway.countExcess(Tally.above(all(days, day -> day.busy), limit));
      case MIN_HOURS -> leeway.countExcess(Tally.below(all(days, day -> day.busy), limit));
      case MAX_DAYS -> leeway.countExcess(Tally.above(all(days, day -> List.of(day.any())), limit));
      case MIN_DAYS -> leeway.countExcess(Tally.below(all(days, day -> List.of(day.any())), limit));
      case MAX_GAPS_DAILY ->
          days.forEach(day -> leeway.countExcess(Tally.above(day.gaps(), limit)));
      case MAX_GAPS -> leeway.countExcess(Tally.above(all(days, BusyDay::gaps), limit));
      case MAX_RUN -> days.forEach(day -> limitRuns(day.busy, limit, leeway));
      case MAX_SPAN -> days.forEach(day -> leeway.forbid(day.spansOver(limit)));
      case MAX_SPAN_BUT_ONE ->
          limitSlips(
              days, day -> day.spansOver(limit), day -> day.spansOver(limit + 1L), 1, leeway);
      case MAX_LATE_STARTS ->
          limitSlips(days, day -> day.waitsOver(0), day -> day.waitsOver(1), limit, leeway);
      case MIN_REST -> keepRests(days, days.size() - 1, limit, leeway);
      case MIN_REST_CIRCULAR -> keepRests(days, days.size(), limit, leeway);
    }
    if (load.measure() == Load.Measure.MAX_DAYS && countable) {
      requireEnoughDays(days, schedule.periods());
    }
  }

  /** The paper's day-level problem: each lesson takes its length from its day's capacity. */
  private void postDayProblem(Schedule schedule, int limit) {
    if (limit >= Math.min(schedule.periods(), week.hoursPerDay())) {
      return;
    }
    List<IntVar> dayOfEachPeriod = new ArrayList<>();
    for (Booking booking : schedule.bookings) {
      dayOfEachPeriod.addAll(
          Collections.nCopies(Math.min(booking.length(), limit + 1), clock.day(booking.block())));
    }
    logic.post(new Cardinality(dayOfEachPeriod, eachDay(week, 0, limit)));
    // The flow may split a double lesson between days.
    if (dayOfEachPeriod.size() > schedule.bookings.size()) {
      logic.post(
          new Cumulative(
              schedule.bookings.stream()
                  .map(booking -> logic.model.task(clock.day(booking.block()), 1))
                  .toList(),
              schedule.bookings.stream()
                  .map(booking -> logic.model.constant(booking.length()))
                  .toList(),
              logic.model.constant(limit)));
    }
  }

  static List<Cardinality.Count> eachDay(Week week, int min, int max) {
    return IntStream.range(0, week.dayCount())
        .mapToObj(day -> new Cardinality.Count(day, min, max))
        .toList();
  }

  private List<BusyDay> days(Schedule schedule, Load load) {
    List<Bit> busy = busyPeriods.computeIfAbsent(schedule, this::busy);
    Periods closed = school.closedTo(load.resource());
    List<BusyDay> days = new ArrayList<>();
    for (int day = 0; day < week.dayCount(); day++) {
      List<Bit> hours = new ArrayList<>();
      List<Integer> open = new ArrayList<>();
      for (int hour = 0; hour < week.hoursPerDay(); hour++) {
        int period = week.period(day, hour);
        hours.add(load.window().contains(period) ? busy.get(period) : logic.no);
        if (!closed.contains(period)) {
          open.add(hour);
        }
      }
      days.add(new BusyDay(logic, hours, open));
    }
    return days;
  }

  /** Stating the total lets a limit on some periods push lessons into the others early. */
  private List<Bit> busy(Schedule schedule) {
    List<Bit> busy =
        week.all().stream().mapToObj(period -> clock.covered(schedule.bookings, period)).toList();
    if (schedule.apart) {
      logic.post(Tally.above(busy, schedule.periods()).comparedWithZero(Relation.EQ));
    }
    return busy;
  }

  private void requireEnoughDays(List<BusyDay> days, long periods) {
    Tally missing = new Tally().add(periods);
    for (BusyDay day : days) {
      missing.add(-day.busy.stream().filter(hour -> !hour.isFalse()).count(), day.any());
    }
    logic.notAboveZero(missing);
  }

  private static List<Bit> all(List<BusyDay> days, Function<BusyDay, List<Bit>> daily) {
    return days.stream().flatMap(day -> daily.apply(day).stream()).toList();
  }

  private void limitRuns(List<Bit> busy, int limit, Leeway leeway) {
    for (int from = 0; from < busy.size() - limit; from++) {
      List<Bit> pauses = busy.subList(from, from + limit + 1).stream().map(Bit::not).toList();
      if (pauses.stream().noneMatch(Bit::isTrue)) {
        // A priced run is paid for once, where it begins.
        Bit continued = leeway.isPriced() && from > 0 ? busy.get(from - 1) : logic.no;
        logic.clause(Logic.with(pauses, continued, leeway.excuse(1)));
      }
    }
  }

  /** Each grave slip deviates, and so do the slight ones beyond an allowance. */
  private void limitSlips(
      List<BusyDay> days,
      Function<BusyDay, Bit> slips,
      Function<BusyDay, Bit> grave,
      int allowed,
      Leeway leeway) {
    List<Bit> slight = new ArrayList<>();
    for (BusyDay day : days) {
      leeway.forbid(grave.apply(day));
      slight.add(
          leeway.isPriced()
              ? logic.and(slips.apply(day), grave.apply(day).not())
              : slips.apply(day));
    }
    leeway.countExcess(Tally.above(slight, allowed));
  }

  private void keepRests(List<BusyDay> days, int nights, int limit, Leeway leeway) {
    int hours = week.hoursPerDay();
    for (int night = 0; night < nights; night++) {
      Bit excuse = leeway.excuse(1);
      BusyDay next = days.get((night + 1) % days.size());
      for (int last = Math.max(0, hours - limit); last < hours; last++) {
        int tooEarly = Math.min(hours - 1, limit - hours + last);
        logic.clause(days.get(night).remainsAt(last).not(), next.begunBy(tooEarly).not(), excuse);
      }
    }
  }
}
