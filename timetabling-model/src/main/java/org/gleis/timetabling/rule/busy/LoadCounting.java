package org.gleis.timetabling.rule.busy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gleis.timetabling.spi.Bounds;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.spi.Words;

/** Counts a set of lessons against the days and periods that all its hard loads leave it. */
final class LoadCounting {
  private final Bounds bounds;
  private final SchoolView school;
  private final List<Integer> lessons;
  private final List<Load> loads;

  private LoadCounting(Bounds bounds, List<Load> loads) {
    this.bounds = bounds;
    this.loads = loads;
    school = bounds.school();
    lessons = loads.get(0).lessons();
  }

  /** The first of the loads on one set of lessons counts for all. */
  static void run(Load load, Bounds bounds) {
    SchoolView school = bounds.school();
    List<Condition> others = bounds.hardOnSameLessons();
    Optional<Condition> first =
        others.stream().filter(other -> isCountable(other, school)).findFirst();
    if (first.filter(load::equals).isPresent() && !load.lessons().isEmpty()) {
      new LoadCounting(
              bounds,
              others.stream()
                  .filter(other -> isCountable(other, school))
                  .map(Load.class::cast)
                  .toList())
          .count();
    }
  }

  static boolean isCountable(Condition condition, SchoolView school) {
    Week week = school.week();
    return condition instanceof Load load
        && load.window().equals(week.all())
        && (load.parts().equals(week.eachDay()) || load.parts().equals(week.eachOpenDay()))
        && load.isStaffed(school);
  }

  private void count() {
    Week week = school.week();
    List<Integer> blocks = bounds.representatives(lessons);
    int periods = blocks.stream().mapToInt(school::lengthOf).sum();
    int[] capacity = new int[week.dayCount()];
    Periods reach = bounds.reach(lessons);
    reach.stream().forEach(period -> capacity[week.dayOf(period)]++);
    boolean fitsUnlimited = periods <= Arrays.stream(capacity).sum();
    int openDays = (int) Arrays.stream(capacity).filter(hours -> hours > 0).count();

    for (int day = 0; day < capacity.length && !week.hasHalfDays(); day++) {
      capacity[day] -= losesToLunch(reach, week.day(day)) ? 1 : 0;
    }
    Limits limits = new Limits();
    loads.forEach(limits::tighten);
    Arrays.setAll(
        capacity, day -> Math.min(capacity[day], Math.min(limits.maxHoursDaily, limits.maxSpan)));
    Arrays.sort(capacity);
    int days = Math.min(capacity.length, limits.maxDays);
    int fitting =
        Math.min(
            limits.maxHours,
            Arrays.stream(capacity, capacity.length - days, capacity.length).sum());
    int fewestDays = Math.max(1, limits.minDays);
    if (fitsUnlimited && periods > fitting && bounds.shareResource(lessons)) {
      bounds.refute(
          who()
              + " has lessons for "
              + Words.count(periods, "period")
              + ", but the limits leave room for "
              + fitting,
          "Relax the rule, open another day, or drop a lesson");
    } else if (fewestDays > Math.min(openDays, blocks.size())
        || (long) fewestDays * limits.minHoursDaily > periods) {
      bounds.refute(
          "%s has %s for %s and %s, too few for the minimum"
              .formatted(
                  who(),
                  Words.count(blocks.size(), "lesson"),
                  Words.count(periods, "period"),
                  Words.count(openDays, "open day")),
          "Lower the minimum");
    }
  }

  private boolean losesToLunch(Periods reach, Periods day) {
    return bounds.hardOnSameLessons().stream()
        .anyMatch(
            it ->
                it instanceof Lunch lunch
                    && lunch.isStaffed(school)
                    && lunch.takesFrom(reach, day));
  }

  private String who() {
    List<Integer> resources =
        loads.stream()
            .map(Load::resource)
            .filter(resource -> resource != SchoolView.NOBODY)
            .toList();
    return resources.isEmpty()
        ? "The set of " + bounds.words().lessons(lessons)
        : bounds.words().resources(resources);
  }
}
