package org.gleis.timetabling.rule.busy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Cardinality;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Relation;
import org.gleis.api.constraint.Task;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Encoding;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Tally;
import org.gleis.timetabling.spi.Week;

/** The kernel's form of a {@link Load}, over one bit for each period that says if it is busy. */
final class LoadEncoder {
  private final Load load;
  private final Encoding encoding;
  private final SchoolView school;
  private final Week week;
  private final int min;
  private final int max;

  LoadEncoder(Load load, Encoding encoding) {
    this.load = load;
    this.encoding = encoding;
    school = encoding.school();
    week = school.week();
    min = load.min();
    max = load.max();
  }

  void post() {
    List<Integer> blocks = encoding.representatives(load.lessons());
    long periods = blocks.stream().mapToLong(school::lengthOf).sum();
    boolean countable =
        load.isStaffed(school)
            && encoding.shareResource(load.lessons())
            && load.window().equals(week.all())
            && load.parts().equals(week.eachDay());
    if (load.measure() == Measure.PERIODS_OF_PART && min == 0 && countable && encoding.isStrict()) {
      postDayProblem(blocks, periods);
      return;
    }
    List<BusyPart> parts = parts();
    switch (load.measure()) {
      case PERIODS_OF_PART -> parts.forEach(this::flagPeriods);
      case PERIODS_OF_PART_BY_PERIOD ->
          parts.forEach(part -> bound(part.busy, min > 0 ? part.any() : encoding.and()));
      case PERIODS -> bound(all(parts, part -> part.busy), encoding.and());
      case USED_PARTS -> bound(all(parts, part -> List.of(part.any())), encoding.and());
      case GAPS_OF_PART ->
          parts.forEach(part -> encoding.countExcess(Tally.above(part.gaps(), max)));
      case GAPS -> bound(all(parts, BusyPart::gaps), encoding.and());
      case RUN -> parts.forEach(part -> limitRuns(part.busy));
      case SPAN -> parts.forEach(part -> encoding.forbid(part.spansOver(max)));
      case SPAN_BUT_ONE ->
          limitSlips(parts, part -> part.spansOver(max), part -> part.spansOver(max + 1L), 1);
      case LATE_STARTS ->
          limitSlips(parts, part -> part.waitsOver(0), part -> part.waitsOver(1), max);
      case REST -> keepRests(parts, parts.size() - 1);
      case CIRCULAR_REST -> keepRests(parts, parts.size());
      case GAPS_OF_PART_BUT_ONE ->
          encoding.countExcess(Tally.above(all(parts, part -> part.gapsOver(max)), 1));
      case PARTS_IN_A_ROW, PARTS_IN_A_ROW_FROM_MORNING ->
          stretches(parts, max + 1L).forEach(encoding::forbid);
      case BOTH_HALVES -> encoding.countExcess(Tally.above(stretches(parts, 2), max));
      case NOON_REST -> keepNoons(parts);
    }
    if (load.measure() == Measure.USED_PARTS && max < Load.NO_MAX && countable) {
      requireEnoughDays(parts, periods);
    }
  }

  /** The number of true bits keeps the upper bound and, if {@code binds}, the lower one. */
  private void bound(List<Bit> bits, Bit binds) {
    encoding.countExcess(Tally.above(bits, max), Tally.below(bits, 0).add(min, binds));
  }

  /** No part is both too full and too empty, so the two deviations add up. */
  private void flagPeriods(BusyPart part) {
    encoding.flagExcess(Tally.above(part.busy, max));
    if (min > 0) {
      encoding.flagExcess(Tally.below(part.busy, 0).add(min, part.any()));
    }
  }

  /** The paper's day-level problem: each lesson takes its length from its day's capacity. */
  private void postDayProblem(List<Integer> blocks, long periods) {
    if (max >= Math.min(periods, week.hoursPerDay())) {
      return;
    }
    List<IntVar> dayOfEachPeriod = new ArrayList<>();
    for (int lesson : blocks) {
      dayOfEachPeriod.addAll(
          Collections.nCopies(Math.min(school.lengthOf(lesson), max + 1), encoding.day(lesson)));
    }
    encoding.post(
        new Cardinality(
            dayOfEachPeriod,
            IntStream.range(0, week.dayCount())
                .mapToObj(day -> new Cardinality.Count(day, 0, max))
                .toList()));
    // The flow may split a double lesson between days.
    if (dayOfEachPeriod.size() > blocks.size()) {
      encoding.post(
          new Cumulative(
              blocks.stream()
                  .map(lesson -> new Task(encoding.day(lesson), encoding.constant(1)))
                  .toList(),
              blocks.stream().map(lesson -> encoding.constant(school.lengthOf(lesson))).toList(),
              encoding.constant(max)));
    }
  }

  private List<BusyPart> parts() {
    List<Bit> busy = busy();
    Periods closed = school.closedTo(load.resource());
    List<BusyPart> parts = new ArrayList<>();
    for (Periods part : load.parts()) {
      List<Bit> own = new ArrayList<>();
      List<Integer> open = new ArrayList<>();
      int[] periods = part.stream().toArray();
      for (int period : periods) {
        if (!closed.contains(period)) {
          open.add(own.size());
        }
        own.add(load.window().contains(period) ? busy.get(period) : encoding.or(List.of()));
      }
      parts.add(new BusyPart(encoding, own, open, place -> load.lunch().contains(periods[place])));
    }
    return parts;
  }

  private List<Bit> busy() {
    List<Bit> certain =
        encoding.busy(load.lessons().stream().filter(it -> load.surelyCounts(it, school)).toList());
    List<List<Bit>> ways =
        certain.stream().<List<Bit>>map(bit -> new ArrayList<>(List.of(bit))).toList();
    for (int lesson : load.lessons()) {
      if (!load.surelyCounts(lesson, school)) {
        Bit holds =
            encoding.or(
                IntStream.range(0, school.slotsOf(lesson).size())
                    .mapToObj(slot -> encoding.chooses(lesson, slot, it -> it == load.resource()))
                    .toList());
        List<Bit> covers = encoding.busy(List.of(lesson));
        load.window().stream()
            .forEach(period -> ways.get(period).add(encoding.and(holds, covers.get(period))));
      }
    }
    return ways.stream().map(encoding::or).toList();
  }

  private void requireEnoughDays(List<BusyPart> days, long periods) {
    Tally missing = new Tally().add(periods);
    for (BusyPart day : days) {
      missing.add(-day.busy.stream().filter(hour -> !hour.isFalse()).count(), day.any());
    }
    if (missing.max() > 0) {
      encoding.post(missing.comparedWithZero(Relation.LE));
    }
  }

  private static List<Bit> all(List<BusyPart> parts, Function<BusyPart, List<Bit>> each) {
    return parts.stream().flatMap(part -> each.apply(part).stream()).toList();
  }

  private void limitRuns(List<Bit> busy) {
    for (int from = 0; from < busy.size() - max; from++) {
      List<Bit> ways =
          new ArrayList<>(busy.subList(from, from + max + 1).stream().map(Bit::not).toList());
      if (ways.stream().noneMatch(Bit::isTrue)) {
        // A priced run is paid for once, where it begins.
        if (encoding.isPriced() && from > 0) {
          ways.add(busy.get(from - 1));
        }
        ways.add(encoding.excuse(1));
        encoding.clause(ways);
      }
    }
  }

  /** Each grave slip deviates, and so do the slight ones beyond an allowance. */
  private void limitSlips(
      List<BusyPart> parts,
      Function<BusyPart, Bit> slips,
      Function<BusyPart, Bit> grave,
      int allowed) {
    List<Bit> slight = new ArrayList<>();
    for (BusyPart part : parts) {
      encoding.forbid(grave.apply(part));
      slight.add(
          encoding.isPriced()
              ? encoding.and(slips.apply(part), grave.apply(part).not())
              : slips.apply(part));
    }
    encoding.countExcess(Tally.above(slight, allowed));
  }

  /** For each stretch of so many parts, whether all are used. */
  private List<Bit> stretches(List<BusyPart> parts, long length) {
    List<Bit> used = parts.stream().map(BusyPart::any).toList();
    List<Bit> stretches = new ArrayList<>();
    for (int from = 0; from + length <= used.size(); from += load.measure().stride()) {
      stretches.add(encoding.and(used.subList(from, from + (int) length).toArray(new Bit[0])));
    }
    return stretches;
  }

  private void keepNoons(List<BusyPart> parts) {
    for (int index = 0; index + 1 < parts.size(); index += 2) {
      BusyPart morning = parts.get(index);
      BusyPart afternoon = parts.get(index + 1);
      int early = morning.busy.size();
      int late = afternoon.busy.size();
      List<Bit> ways = new ArrayList<>();
      // The morning ends at or after its place 'last', which is -1 if it may be free.
      for (int last = Math.max(-1, early - min); last < early; last++) {
        int tooEarly = min - early + last;
        Bit ends = last < 0 ? encoding.and() : morning.remainsAt(last);
        Bit begins =
            tooEarly >= late && last >= 0
                ? encoding.and()
                : afternoon.begunBy(Math.min(tooEarly, late - 1));
        ways.add(encoding.and(ends, begins));
      }
      encoding.forbid(encoding.or(ways));
    }
  }

  private void keepRests(List<BusyPart> parts, int rests) {
    for (int index = 0; index < rests; index++) {
      Bit excuse = encoding.excuse(1);
      BusyPart part = parts.get(index);
      BusyPart next = parts.get((index + 1) % parts.size());
      int size = part.busy.size();
      for (int last = Math.max(0, size - min); last < size; last++) {
        int tooEarly = Math.min(next.busy.size() - 1, min - size + last);
        encoding.clause(List.of(part.remainsAt(last).not(), next.begunBy(tooEarly).not(), excuse));
      }
    }
  }
}
