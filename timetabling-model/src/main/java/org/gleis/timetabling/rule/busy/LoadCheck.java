package org.gleis.timetabling.rule.busy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;

/** The definition of a {@link Load}, period by period. */
final class LoadCheck {
  private final Load load;
  private final TimetableView timetable;
  private final Findings findings;
  private final SchoolView school;
  private final Periods closed;
  private final List<Integer> counted;
  private final boolean[] busy;

  /** The periods of one part, and the places among them of its first and last busy one. */
  private final class Part {
    final Periods periods;
    final int[] inOrder;
    int count;
    int first = -1;
    int last = -1;

    Part(Periods periods) {
      this.periods = periods;
      inOrder = new int[periods.size()];
      for (int place = 0, at = periods.first(); at >= 0; at = periods.next(at + 1), place++) {
        inOrder[place] = at;
        if (busy[at]) {
          first = count++ == 0 ? place : first;
          last = place;
        }
      }
    }

    int gaps() {
      boolean hasLunch = false;
      for (int place = first; place < last; place++) {
        hasLunch |= load.lunch().contains(inOrder[place]) && idle(place, place + 1) == 1;
      }
      return idle(first, last) - (hasLunch ? 1 : 0);
    }

    /** The open periods that pass before the first busy one. */
    int delay() {
      return idle(0, first);
    }

    private int idle(int from, int to) {
      int idle = 0;
      for (int place = from; place < to; place++) {
        idle += busy[inOrder[place]] || closed.contains(inOrder[place]) ? 0 : 1;
      }
      return idle;
    }
  }

  LoadCheck(Load load, TimetableView timetable, Findings findings) {
    this.load = load;
    this.timetable = timetable;
    this.findings = findings;
    school = timetable.school();
    closed = school.closedTo(load.resource());
    counted = timetable.placed(load.lessons());
    counted.removeIf(lesson -> !counts(lesson));
    busy = new boolean[school.week().periodCount()];
    for (int lesson : counted) {
      for (int at = timetable.start(lesson);
          at < Math.min(timetable.end(lesson), busy.length);
          at++) {
        busy[at] = load.window().contains(at);
      }
    }
  }

  private boolean counts(int lesson) {
    boolean counts = load.surelyCounts(lesson, school);
    for (int slot = 0; !counts && slot < school.slotsOf(lesson).size(); slot++) {
      counts = timetable.holder(lesson, slot) == load.resource();
    }
    return counts;
  }

  void run() {
    List<Part> parts = new ArrayList<>();
    load.parts().forEach(periods -> parts.add(new Part(periods)));
    switch (load.measure()) {
      case PERIODS -> {
        boolean fills =
            load.min() == load.window().size()
                && load.min() <= load.max()
                && school.week().partitionOf(load.parts()).isPresent();
        if (fills) {
          checkFilled(parts);
        } else {
          total(parts, part -> part.count, () -> "period");
        }
      }
      case USED_PARTS ->
          total(parts, part -> Math.min(1, part.count), () -> load.partNoun(school.week()));
      case GAPS -> total(parts, Part::gaps, () -> "gap");
      case LATE_STARTS -> total(parts, part -> part.delay() == 1 ? 1 : 0, () -> "late start");
      case GAPS_OF_PART_BUT_ONE -> checkGapsButOne(parts);
      case PARTS_IN_A_ROW, PARTS_IN_A_ROW_FROM_MORNING -> checkStretches(parts);
      case BOTH_HALVES -> checkBothHalves(parts);
      case NOON_REST -> checkNoons(parts);
      default -> {}
    }
    boolean exceptionLeft = load.measure() == Measure.SPAN_BUT_ONE;
    for (int index = 0; index < parts.size(); index++) {
      Part part = parts.get(index);
      if (part.count == 0) {
        continue;
      }
      int span = part.last - part.first + 1;
      switch (load.measure()) {
        case PERIODS_OF_PART ->
            report(part, Math.min(1, load.outside(part.count)), "has %s", part.count, "period");
        case PERIODS_OF_PART_BY_PERIOD ->
            report(part, load.outside(part.count), "has %s", part.count, "period");
        case GAPS_OF_PART -> report(part, part.gaps() - load.max(), "has %s", part.gaps(), "gap");
        case RUN -> checkRuns(part);
        case SPAN, SPAN_BUT_ONE -> {
          if (exceptionLeft && span - 1 == load.max()) {
            exceptionLeft = false;
          } else if (span > load.max()) {
            report(part, 1, "spans %s", span, "period");
          }
        }
        case LATE_STARTS -> {
          if (part.delay() > 1) {
            findings.add(
                1,
                lessonsIn(part),
                () -> who() + " begins " + part.delay() + " periods late" + when(part));
          }
        }
        case REST, CIRCULAR_REST -> {
          if (index + 1 < parts.size() || load.measure() == Measure.CIRCULAR_REST) {
            checkRest(part, parts.get((index + 1) % parts.size()));
          }
        }
        default -> {}
      }
    }
  }

  /** The same deviation for one of a lunch break's {@linkplain Lunch#loads loads}, in its words. */
  void runAsLunch() {
    for (Periods day : load.parts()) {
      Part part = new Part(day.intersection(load.window()));
      if (part.count > load.max()) {
        findings.add(
            1,
            lessonsIn(part),
            () ->
                LoadOwner.of(load, school) + " has no lunch break on " + school.week().nameOf(day));
      }
    }
  }

  private void checkGapsButOne(List<Part> parts) {
    int free = 1;
    for (Part part : parts) {
      int excess = Math.max(0, part.gaps() - load.max());
      report(part, excess - free, "has %s", part.gaps(), "gap");
      free = excess > 0 ? 0 : free;
    }
  }

  private void checkStretches(List<Part> parts) {
    for (int from = 0; from < parts.size() - load.max(); from += load.measure().stride()) {
      List<Part> stretch = parts.subList(from, from + load.max() + 1);
      if (stretch.stream().allMatch(part -> part.count > 0)) {
        findings.add(
            1,
            lessonsIn(stretch),
            () ->
                "%s has %s in a row from %s%s"
                    .formatted(
                        who(),
                        Words.count(stretch.size(), load.partNoun(school.week())),
                        school.week().nameOf(stretch.get(0).periods),
                        bound(stretch.size())));
      }
    }
  }

  private void checkBothHalves(List<Part> parts) {
    List<Part> halves = new ArrayList<>();
    for (int morning = 0; morning + 1 < parts.size(); morning += 2) {
      if (parts.get(morning).count > 0 && parts.get(morning + 1).count > 0) {
        halves.addAll(parts.subList(morning, morning + 2));
      }
    }
    int days = halves.size() / 2;
    findings.add(
        days - load.max(),
        lessonsIn(halves),
        () -> who() + " has lessons in both halves of " + Words.count(days, "day") + bound(days));
  }

  /** A free half is all rest. */
  private void checkNoons(List<Part> parts) {
    for (int index = 0; index + 1 < parts.size(); index += 2) {
      Part morning = parts.get(index);
      Part afternoon = parts.get(index + 1);
      int rest =
          morning.inOrder.length
              - 1
              - morning.last
              + (afternoon.count == 0 ? afternoon.inOrder.length : afternoon.first);
      if (morning.count + afternoon.count > 0 && rest < load.min()) {
        findings.add(
            1,
            lessonsIn(List.of(morning, afternoon)),
            () ->
                "%s rests %s at noon on %s%s"
                    .formatted(
                        who(),
                        Words.count(rest, "period"),
                        school.week().nameOf(morning.periods.union(afternoon.periods)),
                        bound(rest)));
      }
    }
  }

  private List<Integer> lessonsIn(List<Part> parts) {
    return parts.stream().flatMap(part -> lessonsIn(part).stream()).distinct().toList();
  }

  private void checkRuns(Part part) {
    int run = 0;
    for (int place = part.first; place <= part.last + 1; place++) {
      if (place <= part.last && busy[part.inOrder[place]]) {
        run++;
        continue;
      }
      report(part, run > load.max() ? 1 : 0, "has %s in a row", run, "period");
      run = 0;
    }
  }

  private void checkRest(Part part, Part next) {
    int rest = part.inOrder.length - 1 - part.last + next.first;
    report(
        part,
        next.count > 0 && rest < load.min() ? 1 : 0,
        "rests %s after the last lesson",
        rest,
        "period");
  }

  private void total(List<Part> parts, ToIntFunction<Part> figure, Supplier<String> noun) {
    int total = parts.stream().mapToInt(figure).sum();
    if (load.outside(total) > 0) {
      List<Part> atFault = parts.stream().filter(part -> figure.applyAsInt(part) > 0).toList();
      findings.add(
          load.outside(total),
          total < load.min() ? counted : lessonsIn(atFault),
          () -> who() + " has " + Words.count(total, noun.get()) + bound(total));
    }
  }

  /** A load that asks for a lesson in each period of its window names those without. */
  private void checkFilled(List<Part> parts) {
    Periods free = Periods.of(load.window().stream().filter(period -> !busy[period]));
    List<Part> atFault =
        parts.stream().filter(part -> !part.periods.intersection(free).isEmpty()).toList();
    findings.add(
        free.size(),
        lessonsIn(atFault),
        () -> LoadOwner.of(load, school) + " has no lesson on " + school.week().nameOf(free));
  }

  private void report(Part part, int deviation, String what, int actual, String noun) {
    if (deviation > 0) {
      findings.add(
          deviation,
          lessonsIn(part),
          () ->
              who() + " " + what.formatted(Words.count(actual, noun)) + when(part) + bound(actual));
    }
  }

  private List<Integer> lessonsIn(Part part) {
    return counted.stream()
        .filter(
            lesson -> part.periods.countIn(timetable.start(lesson), school.lengthOf(lesson)) > 0)
        .toList();
  }

  private String when(Part part) {
    return " on " + school.week().nameOf(part.periods);
  }

  private String bound(int actual) {
    return actual < load.min() ? ", not at least " + load.min() : ", not at most " + load.max();
  }

  private String who() {
    return LoadOwner.withWindow(load, school);
  }
}
