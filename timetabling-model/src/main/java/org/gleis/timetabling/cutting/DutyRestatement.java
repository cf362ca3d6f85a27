package org.gleis.timetabling.cutting;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.Duty;
import org.gleis.timetabling.school.Load;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.Spacing;
import org.gleis.timetabling.school.Times;
import org.gleis.timetabling.school.Week;

/** Restates duties. Those of a resource whose lessons are known become times and loads. */
final class DutyRestatement {
  /** The resources, of which the assignable ones carry the periods closed to them. */
  final List<Resource> resources;

  private final Demands demands;
  private final Week week;
  private final Consumer<Rule> rules;
  private final List<List<Integer>> possible;
  private final ListMultimap<Integer, Integer> certain = ArrayListMultimap.create();

  DutyRestatement(Demands demands, List<Course> courses, Consumer<Rule> rules) {
    this.demands = demands;
    this.rules = rules;
    week = demands.school.week();
    resources = new ArrayList<>(demands.school.resources());
    possible = Course.lessonsByResource(courses, resources.size());
    for (Course course : courses) {
      course.slots().stream()
          .map(Course.Slot::resource)
          .distinct()
          .forEach(resource -> certain.putAll(resource, course.lessons()));
    }
    // A lesson has no list of rooms beside those of teachers and pupils.
    for (int room : demands.exclusive.stream().toArray()) {
      if (resources.get(room).kind() == Resource.Kind.ROOM && certain.get(room).size() > 1) {
        Rule.Source source = new Rule.Source("room " + resources.get(room).name(), 0);
        rules.accept(
            new Rule(source, Pairs.among(certain.get(room), Spacing.NO_OVERLAP, 0), Rule.HARD));
      }
    }
  }

  void restate(Rule rule, Duty duty) {
    int resource = duty.resource();
    List<Integer> lessons = possible.get(resource);
    boolean assignable = demands.assignable.get(resource);
    boolean known = demands.exclusive.get(resource) && !assignable;
    boolean forbids =
        duty.measure() == Duty.Measure.BUSY_PERIODS && duty.max() == 0 && duty.min() == 0;
    if (lessons.isEmpty()
        || (duty.measure() == Duty.Measure.CLASHES && (known || assignable))
        || (duty.measure() == Duty.Measure.WORKLOAD && !assignable)) {
      return;
    }
    if (forbids && (rule.isHard() || (known && Restatement.addsUp(rule)))) {
      duty.bins().forEach(bin -> close(rule, resource, bin));
    } else if (!(rule.isHard() && known && addLoads(rule, duty, lessons))) {
      rules.accept(
          rule.on(
              new Duty(resource, lessons, duty.measure(), duty.bins(), duty.min(), duty.max())));
    }
  }

  private void close(Rule rule, int index, Periods closed) {
    rules.accept(
        new Rule(
            rule.source(),
            new Times(certain.get(index), week.all().without(closed), true),
            rule.weight()));
    if (demands.assignable.get(index)) {
      Resource old = resources.get(index);
      resources.set(index, new Resource(old.name(), old.kind(), old.unavailable().union(closed)));
    }
  }

  /** Adds loads that hold exactly if the duty does, and says whether there are such. */
  private boolean addLoads(Rule rule, Duty duty, List<Integer> lessons) {
    List<Periods> windows = windows(duty.bins());
    boolean possibleAsLoads =
        !windows.isEmpty()
            && duty.min() <= duty.max()
            && switch (duty.measure()) {
              case BUSY_PERIODS -> true;
              case BUSY_BINS -> windows.size() == 1;
              case IDLE_PERIODS ->
                  duty.min() == 0
                      && (windows.size() == 1 || duty.max() == 0)
                      && duty.bins().stream()
                          .allMatch(bin -> bin.last() - bin.first() < bin.size());
              case CLASHES, WORKLOAD -> false;
            };
    for (Periods window : possibleAsLoads ? windows : List.<Periods>of()) {
      BiConsumer<Load.Measure, Integer> add =
          (measure, limit) ->
              rules.accept(
                  new Rule(
                      rule.source(),
                      new Load(lessons, duty.resource(), window, measure, limit),
                      Rule.HARD));
      boolean daily = duty.measure() == Duty.Measure.BUSY_PERIODS;
      if (duty.measure() == Duty.Measure.IDLE_PERIODS) {
        add.accept(Load.Measure.MAX_GAPS, duty.max());
      } else {
        add.accept(daily ? Load.Measure.MAX_HOURS_DAILY : Load.Measure.MAX_DAYS, duty.max());
        add.accept(daily ? Load.Measure.MIN_HOURS_DAILY : Load.Measure.MIN_DAYS, duty.min());
      }
    }
    return possibleAsLoads;
  }

  /** Unions of bins with at most one on each day; none if a bin does not lie within a day. */
  private List<Periods> windows(List<Periods> bins) {
    List<Periods> windows = new ArrayList<>();
    int[] used = new int[week.dayCount()];
    for (Periods bin : bins) {
      if (bin.isEmpty() || week.dayOf(bin.first()) != week.dayOf(bin.last())) {
        return List.of();
      }
      int window = used[week.dayOf(bin.first())]++;
      if (window == windows.size()) {
        windows.add(Periods.NONE);
      }
      windows.set(window, windows.get(window).union(bin));
    }
    return windows;
  }
}
