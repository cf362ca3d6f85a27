package org.gleis.timetabling.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gleis.timetabling.school.Load;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Timetable;

/**
 * Tries each unplaced unit of a timetable at each start, and counts what rules the start out. Only
 * the starts with the fewest obstacles count, since those are the ones that a change could open.
 */
final class Blame {
  private final Problem problem;
  private final School school;
  private final State state;
  private final Inserter inserter;
  private final Map<Blocker, Integer> counts = new LinkedHashMap<>();

  Blame(Problem problem, Timetable partial) {
    this.problem = problem;
    school = problem.units.school;
    state = new State(problem);
    inserter = new Ejection(state, new Dice(0)).inserter;
    Adoption.adopt(partial, state, inserter);
  }

  List<Blocker> blockers() {
    for (int unit = 0; unit < problem.units.count; unit++) {
      if (state.start[unit] < 0) {
        List<Set<Blocker>> byStart = new ArrayList<>();
        for (int start : problem.starts.of(unit)) {
          byStart.add(causes(unit, start));
        }
        int fewest = byStart.stream().mapToInt(Set::size).min().orElse(0);
        byStart.removeIf(causes -> causes.size() > fewest + 1);
        byStart.forEach(causes -> causes.forEach(cause -> counts.merge(cause, 1, Integer::sum)));
      }
    }
    List<Blocker> blockers = new ArrayList<>();
    counts.forEach((cause, count) -> blockers.add(new Blocker(cause.rule(), cause.text(), count)));
    blockers.sort(Comparator.comparingInt(Blocker::starts).reversed());
    return blockers;
  }

  private Set<Blocker> causes(int unit, int start) {
    Set<Blocker> causes = new LinkedHashSet<>();
    inserter.victims.begin(unit, true);
    int[] lanes = problem.lanes.of[unit];
    for (int i = 0; i < lanes.length; i += 2) {
      for (int cell = lanes[i] + start; cell < lanes[i] + start + lanes[i + 1]; cell++) {
        int occupant = state.inLane[cell];
        if (occupant >= 0 && !inserter.victims.units.contains(occupant)) {
          inserter.victims.add(occupant);
          causes.add(clash(unit, occupant));
        }
      }
    }
    for (Edge edge : problem.hardEdges[unit]) {
      if (state.start[edge.other] >= 0 && edge.deviation(start, state.start[edge.other]) > 0) {
        causes.add(broken(edge.rule));
      }
    }
    if (inserter.rooms.pickFree(unit, start)) {
      state.hard.add(unit, start);
      for (Watcher watcher : state.hard.watchers[unit]) {
        if (watcher.value() > 0) {
          List<Rule> rules =
              watcher instanceof HardLoad load ? load.blamed() : List.of(watcher.rule);
          rules.forEach(rule -> causes.add(broken(rule)));
        }
      }
      state.hard.remove(unit);
    } else {
      causes.add(
          new Blocker(
              null, "no room is free for " + school.describe(problem.needs.of[unit][0].lesson), 0));
    }
    inserter.victims.putBack();
    return causes;
  }

  private Blocker clash(int unit, int other) {
    for (int lesson : problem.units.lessonsOf[unit]) {
      for (int rival : problem.units.lessonsOf[other]) {
        for (int resource : school.resourcesOf(lesson)) {
          if (school.resourcesOf(rival).contains(resource)) {
            return new Blocker(
                null, school.resources().get(resource).name() + " has another lesson", 0);
          }
        }
      }
    }
    return new Blocker(
        null,
        school.describe(problem.units.lessonsOf[unit][0]) + " must not overlap another lesson",
        0);
  }

  private Blocker broken(Rule rule) {
    Rule.Source source = rule.source();
    String subject =
        rule.condition() instanceof Load load && load.resource() != Load.NOBODY
            ? school.resources().get(load.resource()).name()
            : school.describe(rule.condition().lessons().get(0));
    return new Blocker(rule, source.cited() + " for " + subject, 0);
  }
}
