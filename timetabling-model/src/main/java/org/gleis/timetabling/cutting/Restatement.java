package org.gleis.timetabling.cutting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.school.Condition;
import org.gleis.timetabling.school.Count;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.Duty;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Meetings;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.Spacing;
import org.gleis.timetabling.school.Staffing;
import org.gleis.timetabling.school.Times;
import org.gleis.timetabling.school.Week;

/** The rules of a cut school. Those that no longer depend on the timetable are left out. */
final class Restatement {
  private static final Rule.Source PREASSIGNED = new Rule.Source("preassigned time", 0);
  private static final Rule.Source DERIVED = new Rule.Source("required constraints", 0);

  /** A link that cannot hold is pursued as a soft rule of this many times its hard weight. */
  private static final double BROKEN_LINK = 1000;

  /** Up to this many lessons, a rule for each pair is quicker to judge than one count. */
  private static final int MOST_PAIRED = 8;

  private final Demands demands;
  private final Bundles bundles;
  private final List<Course> courses;
  private final List<Lesson> lessons;
  private final Week week;
  private final List<Periods> days;
  private final List<Rule> rules = new ArrayList<>();
  private final DutyRestatement duties;

  Restatement(Demands demands, Bundles bundles, List<Course> courses, List<Lesson> lessons) {
    this.demands = demands;
    this.bundles = bundles;
    this.courses = courses;
    this.lessons = lessons;
    week = demands.school.week();
    days = week.eachOpenDay();
    duties = new DutyRestatement(demands, courses, rules::add);
    bundles.all().forEach(this::addBlocks);
    for (int course = 0; course < courses.size(); course++) {
      addPeriods(course);
    }
    for (Rule rule : demands.school.rules()) {
      if (rule.condition() instanceof Meetings meetings) {
        restate(rule, Meetings.of(courses, meetings.courses(), meetings.demand()));
      } else if (rule.condition() instanceof Staffing staffing) {
        restate(
            rule, Staffing.of(courses, staffing.posts(), staffing.measure(), staffing.wanted()));
      } else if (rule.condition() instanceof Duty duty) {
        duties.restate(rule, duty);
      } else if (!rule.source().file().isEmpty()) {
        // The lessons of a school with added rules are not cut, and keep their numbers.
        rules.add(rule);
      } else {
        Times times = (Times) rule.condition();
        List<Integer> owners = times.lessons().stream().map(demands.school::courseOf).toList();
        rules.add(rule.on(new Times(Course.lessonsOf(courses, owners), times.allowed(), true)));
      }
    }
  }

  List<Rule> rules() {
    return rules;
  }

  List<Resource> resources() {
    return duties.resources;
  }

  private void addBlocks(List<Integer> bundle) {
    int count = bundle.size() < 2 ? 0 : courses.get(bundle.get(0)).lessons().size();
    for (int i = 0; i < count; i++) {
      int position = i;
      List<Integer> block =
          bundle.stream().map(it -> courses.get(it).lessons().get(position)).toList();
      rules.add(new Rule(DERIVED, Pairs.among(block, Spacing.SAME_START, 0), Rule.HARD));
    }
  }

  /** Pins a preassigned course, and keeps an uncut one to the periods that a meeting can cover. */
  private void addPeriods(int index) {
    Course course = courses.get(index);
    if (course.start() != Course.ANY_START) {
      int period = course.start();
      for (int lesson : course.lessons()) {
        rules.add(
            new Rule(
                PREASSIGNED, new Times(List.of(lesson), Periods.of(period), false), Rule.HARD));
        period = week.after(period);
      }
    } else if (!course.isCut()) {
      Periods covered = demands.coverable(index);
      for (int lesson : course.lessons()) {
        int length = lessons.get(lesson).length();
        Periods starts = length == 1 ? covered : demands.starts(index, length);
        rules.add(new Rule(DERIVED, new Times(List.of(lesson), starts, false), Rule.HARD));
      }
    }
  }

  private void restate(Rule rule, Meetings meetings) {
    Meetings.Demand demand = meetings.demand();
    List<Course> own = meetings.courses().stream().map(courses::get).toList();
    boolean cut = own.stream().allMatch(Course::isCut);
    if (demand instanceof Meetings.Placed
        || own.stream().allMatch(course -> course.start() != Course.ANY_START)
        || (cut && (demand instanceof Meetings.Split || demand instanceof Meetings.OfLength))) {
      return;
    }
    if (demand instanceof Meetings.Link) {
      if (!bundles.runTogether(meetings.courses())) {
        double weight = rule.isHard() ? capped(BROKEN_LINK * rule.hardWeight()) : rule.weight();
        rules.add(new Rule(rule.source(), meetings, weight, rule.growth(), 1));
      }
    } else if (cut && addsUp(rule) && demand instanceof Meetings.StartIn wish) {
      for (int lesson : meetings.lessons()) {
        int length = lessons.get(lesson).length();
        if (wish.length() == 0 || wish.length() == length) {
          Times times = new Times(List.of(lesson), wish.allowed(), false);
          rules.add(
              new Rule(
                  rule.source(),
                  times,
                  rule.isHard() ? Rule.HARD : capped(rule.weight() * length)));
        }
      }
    } else if (cut
        && addsUp(rule)
        && demand instanceof Meetings.Spread spread
        && startsTellBins(meetings.lessons(), spread)) {
      addCounts(rule, meetings.lessons(), spread);
    } else {
      rules.add(rule.on(meetings));
    }
  }

  /** Whether a rule can be divided into rules whose costs add up to its own. */
  static boolean addsUp(Rule rule) {
    return rule.isHard() || rule.growth() == Rule.Growth.LINEAR;
  }

  private static double capped(double weight) {
    return Math.min(weight, Rule.MAX_WEIGHT);
  }

  /** Whether a lesson touches a quota's periods only if it starts in them. */
  private boolean startsTellBins(List<Integer> some, Meetings.Spread spread) {
    if (some.stream().allMatch(lesson -> lessons.get(lesson).length() == 1)) {
      return true;
    }
    for (Meetings.Quota quota : spread.quotas()) {
      for (Periods day : days) {
        int shared = day.intersection(quota.periods()).size();
        if (shared > 0 && shared < day.size()) {
          return false;
        }
      }
    }
    return true;
  }

  private void addCounts(Rule rule, List<Integer> some, Meetings.Spread spread) {
    Map<List<Integer>, List<Periods>> byBounds = new LinkedHashMap<>();
    for (Meetings.Quota quota : spread.quotas()) {
      if (quota.min() > 0 || quota.max() < some.size()) {
        byBounds
            .computeIfAbsent(List.of(quota.min(), quota.max()), key -> new ArrayList<>())
            .add(quota.periods());
      }
    }
    byBounds.forEach(
        (bounds, bins) -> {
          boolean paired =
              rule.isHard()
                  && bounds.equals(List.of(0, 1))
                  && bins.equals(days)
                  && some.size() <= MOST_PAIRED;
          Condition condition =
              paired
                  ? Pairs.among(some, Spacing.MIN_DAYS, 1)
                  : new Count(some, bins, bounds.get(0), bounds.get(1), false);
          rules.add(new Rule(rule.source(), condition, rule.weight()));
        });
  }

  private void restate(Rule rule, Staffing staffing) {
    boolean hasChoice =
        staffing.posts().stream()
            .anyMatch(
                post ->
                    !courses.get(post.course()).slots().get(post.slot()).candidates().isEmpty());
    if (hasChoice && !(rule.isHard() && staffing.measure() == Staffing.Measure.WANTED)) {
      rules.add(rule.on(staffing));
    }
  }
}
