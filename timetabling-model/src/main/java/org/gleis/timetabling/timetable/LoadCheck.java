package org.gleis.timetabling.timetable;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.gleis.timetabling.school.Load;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Week;

/** Measures a {@link Load}, period by period. */
final class LoadCheck {
  private final Load load;
  private final Findings findings;
  private final Week week;
  private final int limit;
  private final List<Integer> placed;
  private final Periods closed;
  private final boolean[] busy;

  LoadCheck(Load load, Findings findings) {
    this.load = load;
    this.findings = findings;
    week = findings.school.week();
    limit = load.limit();
    placed = findings.placed(load.lessons());
    closed = findings.school.closedTo(load.resource());
    busy = new boolean[week.periodCount()];
    for (int lesson : placed) {
      for (int at = findings.start(lesson);
          at < Math.min(findings.end(lesson), busy.length);
          at++) {
        busy[at] = load.window().contains(at);
      }
    }
  }

  void run() {
    switch (load.measure()) {
      case MAX_HOURS -> weekly(sum(this::hours), "period", true);
      case MIN_HOURS -> weekly(sum(this::hours), "period", false);
      case MAX_DAYS -> weekly(sum(day -> Math.min(1, hours(day))), "day", true);
      case MIN_DAYS -> weekly(sum(day -> Math.min(1, hours(day))), "day", false);
      case MAX_GAPS -> weekly(sum(this::gaps), "gap", true);
      case MAX_LATE_STARTS -> weekly(sum(day -> wait(day) == 1 ? 1 : 0), "late start", true);
      default -> {}
    }
    boolean exceptionLeft = load.measure() == Load.Measure.MAX_SPAN_BUT_ONE;
    for (int day = 0; day < week.dayCount(); day++) {
      int hours = hours(day);
      if (hours == 0) {
        continue;
      }
      int span = last(day) - first(day) + 1;
      switch (load.measure()) {
        case MAX_HOURS_DAILY -> daily(day, hours > limit ? 1 : 0, hours, "period", true);
        case MIN_HOURS_DAILY -> daily(day, hours < limit ? 1 : 0, hours, "period", false);
        case MAX_GAPS_DAILY -> daily(day, gaps(day) - limit, gaps(day), "gap", true);
        case MAX_RUN -> checkRuns(day);
        case MAX_SPAN, MAX_SPAN_BUT_ONE -> {
          if (exceptionLeft && span == limit + 1) {
            exceptionLeft = false;
          } else if (span > limit) {
            report(day, 1, "spans " + Words.count(span, "period"), bound(true));
          }
        }
        case MAX_LATE_STARTS -> {
          if (wait(day) > 1) {
            report(day, 1, "begins " + wait(day) + " periods late", "");
          }
        }
        case MIN_REST, MIN_REST_CIRCULAR -> checkRest(day);
        default -> {}
      }
    }
  }

  private void checkRuns(int day) {
    int run = 0;
    for (int at = first(day); at <= last(day) + 1; at++) {
      if (at <= last(day) && busy[at]) {
        run++;
        continue;
      }
      if (run > limit) {
        report(day, 1, "has " + Words.count(run, "period") + " in a row", bound(true));
      }
      run = 0;
    }
  }

  private void checkRest(int day) {
    int next = (day + 1) % week.dayCount();
    if ((next == 0 && load.measure() == Load.Measure.MIN_REST) || hours(next) == 0) {
      return;
    }
    int rest = week.hoursPerDay() - 1 - week.hourOf(last(day)) + week.hourOf(first(next));
    if (rest < limit) {
      report(
          day, 1, "rests " + Words.count(rest, "period") + " after the last lesson", bound(false));
    }
  }

  private int sum(IntUnaryOperator daily) {
    int sum = 0;
    for (int day = 0; day < week.dayCount(); day++) {
      sum += daily.applyAsInt(day);
    }
    return sum;
  }

  private int hours(int day) {
    int hours = 0;
    for (int at = week.period(day, 0); at < week.period(day + 1, 0); at++) {
      hours += busy[at] ? 1 : 0;
    }
    return hours;
  }

  private int gaps(int day) {
    return hours(day) == 0 ? 0 : idle(first(day), last(day));
  }

  /** The available periods that pass before the day's first busy one. */
  private int wait(int day) {
    return hours(day) == 0 ? 0 : idle(week.period(day, 0), first(day));
  }

  private int idle(int from, int to) {
    int idle = 0;
    for (int at = from; at < to; at++) {
      idle += busy[at] || closed.contains(at) ? 0 : 1;
    }
    return idle;
  }

  private int first(int busyDay) {
    int at = week.period(busyDay, 0);
    while (!busy[at]) {
      at++;
    }
    return at;
  }

  private int last(int busyDay) {
    int at = week.period(busyDay + 1, 0) - 1;
    while (!busy[at]) {
      at--;
    }
    return at;
  }

  private void weekly(int actual, String noun, boolean atMost) {
    int deviation = atMost ? actual - limit : limit - actual;
    if (deviation > 0) {
      findings.add(deviation, placed, who() + " has " + Words.count(actual, noun) + bound(atMost));
    }
  }

  private void daily(int day, int deviation, int actual, String noun, boolean atMost) {
    if (deviation > 0) {
      report(day, deviation, "has " + Words.count(actual, noun), bound(atMost));
    }
  }

  private void report(int day, int deviation, String what, String bound) {
    List<Integer> lessons = placed.stream().filter(lesson -> findings.day(lesson) == day).toList();
    findings.add(deviation, lessons, who() + " " + what + " on " + week.days().get(day) + bound);
  }

  private String bound(boolean atMost) {
    return (atMost ? ", not at most " : ", not at least ") + limit;
  }

  private String who() {
    String within = load.window().size() < week.periodCount() ? ", within the rule's periods," : "";
    String like =
        load.lessons().isEmpty()
            ? "an empty selection of lessons"
            : "the lessons like " + findings.school.describe(load.lessons().get(0));
    if (load.resource() == Load.NOBODY) {
      return (load.lessons().isEmpty() ? like : "the set of " + like) + within;
    }
    boolean all = load.lessons().size() == findings.school.lessonsOf(load.resource()).size();
    return findings.school.resources().get(load.resource()).name()
        + (all ? "" : " (in " + like + ")")
        + within;
  }
}
