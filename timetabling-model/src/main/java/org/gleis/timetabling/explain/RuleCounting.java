package org.gleis.timetabling.explain;

import static org.gleis.timetabling.tracks.Names.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.school.Count;
import org.gleis.timetabling.school.Load;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Spacing;
import org.gleis.timetabling.school.Week;
import org.gleis.timetabling.tracks.Booking;

/** Counts the lessons of hard rules against the days and periods that the rules leave them. */
final class RuleCounting {
  private static final String RELAX = "Relax the rule, open another day, or drop a lesson";

  private final Findings findings;
  private final School school;
  private final Week week;

  RuleCounting(Findings findings) {
    this.findings = findings;
    school = findings.school;
    week = school.week();
  }

  void run() {
    Periods whole = week.all();
    List<Periods> days = week.eachDay();
    Map<List<Integer>, List<Rule>> loads = new LinkedHashMap<>();
    for (Rule rule : school.rules()) {
      if (findings.stop.getAsBoolean()) {
        return;
      } else if (!rule.isHard()) {
        continue;
      }
      if (rule.condition() instanceof Pairs pairs
          && pairs.relation() == Spacing.MIN_DAYS
          && pairs.second().isEmpty()) {
        checkSpread(pairs.lessons(), pairs.amount());
      } else if (rule.condition() instanceof Count count && count.bins().equals(days)) {
        checkDailyCount(count);
      } else if (rule.condition() instanceof Load load && load.window().equals(whole)) {
        loads.computeIfAbsent(load.lessons(), key -> new ArrayList<>()).add(rule);
      }
    }
    loads.forEach(
        (lessons, rules) -> {
          if (!lessons.isEmpty()
              && !findings.stop.getAsBoolean()
              && findings.allHaveStarts(lessons)) {
            checkLoads(lessons, rules);
          }
        });
  }

  private BitSet openDays(List<Integer> lessons) {
    BitSet days = new BitSet();
    findings.reach(lessons).stream().forEach(period -> days.set(week.dayOf(period)));
    return days;
  }

  private void checkSpread(List<Integer> lessons, int apart) {
    if (apart <= 0 || !findings.allHaveStarts(lessons)) {
      return;
    }
    BitSet days = openDays(lessons);
    int fitting = 0;
    for (int day = days.nextSetBit(0);
        day >= 0;
        day = days.nextSetBit(day + Math.min(apart, week.dayCount()))) {
      fitting++;
    }
    if (fitting < lessons.size()) {
      reportDays(lessons, "have to be at least " + count(apart, "day") + " apart", fitting, days);
    }
  }

  private void checkDailyCount(Count count) {
    List<Integer> lessons = count.lessons();
    if (lessons.isEmpty() || !findings.allHaveStarts(lessons)) {
      return;
    }
    BitSet days = openDays(lessons);
    long fitting = (long) count.max() * days.cardinality();
    long needed = (long) count.min() * (count.allowEmpty() ? 1 : week.dayCount());
    if (fitting < lessons.size()) {
      reportDays(lessons, "may be at most " + count.max() + " a day", fitting, days);
    } else if (needed > lessons.size()) {
      findings.add(
          findings.wording.lessons(lessons)
              + ": "
              + count(lessons.size(), "lesson")
              + " cannot make "
              + count.min()
              + " a day",
          "Lower the minimum",
          lessons);
    }
  }

  private void reportDays(List<Integer> lessons, String demand, long fitting, BitSet days) {
    findings.add(
        "%s %s, but only %s of the %s fit into the days open to them: %s"
            .formatted(
                findings.wording.lessons(lessons),
                demand,
                fitting,
                lessons.size(),
                String.join(", ", days.stream().mapToObj(week.days()::get).toList())),
        RELAX,
        lessons);
  }

  /** Takes all limits on one set of lessons together. */
  private void checkLoads(List<Integer> lessons, List<Rule> rules) {
    List<Booking> bookings = findings.occupancy.bookingsFor(lessons);
    int periods = bookings.stream().mapToInt(Booking::length).sum();
    int[] capacity = new int[week.dayCount()];
    findings.reach(lessons).stream().forEach(period -> capacity[week.dayOf(period)]++);
    boolean fitsUnlimited = periods <= Arrays.stream(capacity).sum();
    int openDays = (int) Arrays.stream(capacity).filter(hours -> hours > 0).count();
    int days = week.dayCount();
    int weekly = Integer.MAX_VALUE;
    int fewestDays = 1;
    int fewestDaily = 1;
    for (Rule rule : rules) {
      Load load = (Load) rule.condition();
      int limit = load.limit();
      switch (load.measure()) {
        case MAX_HOURS_DAILY, MAX_SPAN ->
            Arrays.setAll(capacity, day -> Math.min(capacity[day], limit));
        case MAX_DAYS -> days = Math.min(days, limit);
        case MAX_HOURS -> weekly = Math.min(weekly, limit);
        case MIN_DAYS -> fewestDays = Math.max(fewestDays, limit);
        case MIN_HOURS_DAILY -> fewestDaily = Math.max(fewestDaily, limit);
        default -> {}
      }
    }
    Arrays.sort(capacity);
    int fitting =
        Math.min(weekly, Arrays.stream(capacity, capacity.length - days, capacity.length).sum());
    if (fitsUnlimited && periods > fitting && findings.occupancy.shareResource(lessons)) {
      findings.add(
          who(lessons, rules)
              + " has lessons for "
              + count(periods, "period")
              + ", but the limits leave room for "
              + fitting,
          RELAX,
          lessons);
    } else if (fewestDays > Math.min(openDays, bookings.size())
        || (long) fewestDays * fewestDaily > periods) {
      findings.add(
          "%s has %s for %s and %s, too few for the minimum"
              .formatted(
                  who(lessons, rules),
                  count(bookings.size(), "lesson"),
                  count(periods, "period"),
                  count(openDays, "open day")),
          "Lower the minimum",
          lessons);
    }
  }

  private String who(List<Integer> lessons, List<Rule> rules) {
    List<Integer> resources =
        rules.stream()
            .map(rule -> ((Load) rule.condition()).resource())
            .filter(resource -> resource != Load.NOBODY)
            .toList();
    return resources.isEmpty()
        ? "The set of " + findings.wording.lessons(lessons)
        : findings.names.phrase(resources);
  }
}
