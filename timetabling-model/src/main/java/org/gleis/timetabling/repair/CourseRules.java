package org.gleis.timetabling.repair;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.Duty;
import org.gleis.timetabling.school.Meetings;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.Staffing;

/** The rules that need courses, filed by the watcher that each gets. */
final class CourseRules {
  private final Units units;
  private final RoomNeeds needs;
  private final Tariffs tariffs;
  private final ListMultimap<Integer, Rule> ownRules =
      MultimapBuilder.treeKeys().arrayListValues().build();

  // Keyed by meaning, since many pupils take the same courses.
  private final ListMultimap<List<Object>, Rule> alike =
      MultimapBuilder.linkedHashKeys().arrayListValues().build();

  CourseRules(Units units, RoomNeeds needs) {
    this.units = units;
    this.needs = needs;
    tariffs = new Tariffs(units);
  }

  void add(Rule rule) {
    Object meaning = rule.condition();
    if (meaning instanceof Meetings meetings && isOwnRule(meetings)) {
      ownRules.put(meetings.courses().get(0), rule);
      return;
    } else if (meaning instanceof Staffing staffing && addToNeeds(rule, staffing)) {
      return;
    } else if (meaning instanceof Duty duty
        && duty.measure() != Duty.Measure.CLASHES
        && !needs.isAssignable(duty.resource())) {
      if (!rule.isHard() && tariffs.add(rule, duty)) {
        return;
      }
      meaning = List.of(duty.lessons(), duty.measure(), duty.bins(), duty.min(), duty.max());
    }
    alike.put(List.of(meaning, rule.isHard(), rule.growth()), rule);
  }

  private boolean isOwnRule(Meetings meetings) {
    return meetings.courses().size() == 1
        && !units.school.courses().get(meetings.courses().get(0)).isCut();
  }

  /** Says whether the options of the slots can stand for the rule, and if so prices them. */
  private boolean addToNeeds(Rule rule, Staffing staffing) {
    if (staffing.measure() == Staffing.Measure.STEADY || rule.isHard()) {
      return staffing.measure() == Staffing.Measure.FILLED;
    } else if (rule.growth() != Rule.Growth.LINEAR) {
      return false;
    }
    for (Staffing.Post post : staffing.posts()) {
      for (int lesson : units.school.courses().get(post.course()).lessons()) {
        RoomNeed need = needs.ofSlot(lesson, post.slot());
        if (need != null) {
          need.charge(holder -> Units.costOf(rule) * need.length * staffing.deviationOf(holder));
        }
      }
    }
    return true;
  }

  /** For each course, a new sighting of it under these seats. All of one course share a joiner. */
  IntFunction<Sighting> sightings(int[] seats, BinTables tables) {
    Map<Integer, Joiner> joiners = new HashMap<>();
    return index -> {
      Course course = units.school.courses().get(index);
      Joiner joiner =
          joiners.computeIfAbsent(
              index, key -> new Joiner(units, course, ownRules.get(index), tables));
      return new Sighting(course, joiner, needs, seats);
    };
  }

  /** New watchers, with no member placed. */
  List<Watcher> create(int[] seats) {
    BinTables tables = new BinTables(units.periods);
    IntFunction<Sighting> sightings = sightings(seats, tables);
    List<Watcher> watchers = new ArrayList<>(tariffs.create());
    for (int course : ownRules.keySet()) {
      int[] members =
          units.school.courses().get(course).lessons().stream()
              .mapToInt(it -> units.unitOf[it])
              .toArray();
      OwnRulesWatcher.Memory memory = new OwnRulesWatcher.Memory();
      for (boolean hard : new boolean[] {true, false}) {
        ownRules.get(course).stream()
            .filter(rule -> rule.isHard() == hard)
            .findFirst()
            .ifPresent(
                rule ->
                    watchers.add(
                        new OwnRulesWatcher(rule, members, sightings.apply(course), memory)));
      }
    }
    for (List<Rule> same : Multimaps.asMap(alike).values()) {
      Watcher watcher = create(same.get(0), seats, tables, sightings);
      watcher.weight = watcher.hard ? 0 : same.stream().mapToLong(Units::costOf).sum();
      watchers.add(watcher);
    }
    return watchers;
  }

  private Watcher create(
      Rule rule, int[] seats, BinTables tables, IntFunction<Sighting> sightings) {
    if (rule.condition() instanceof Duty duty) {
      return duty.measure() == Duty.Measure.WORKLOAD
          ? new WorkloadWatcher(rule, new Holdings(duty, units, needs, true), seats)
          : new DutyWatcher(rule, new Holdings(duty, units, needs, false), seats, tables);
    } else if (rule.condition() instanceof Meetings meetings) {
      Entries entries = new Entries(units, meetings.courses());
      return meetings.demand() instanceof Meetings.Link
          ? new LinkWatcher(rule, units, entries, meetings.courses().size())
          : new MeetingsWatcher(
              new Gauge(rule, units, tables),
              entries,
              meetings.courses().stream().map(sightings::apply).toArray(Sighting[]::new));
    }
    return new StaffingWatcher(rule, units, needs, seats);
  }
}
