package org.gleis.timetabling.search.local.move;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solver;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.local.problem.Edge;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.problem.ResourceSlot;
import org.gleis.timetabling.search.local.state.Journal;
import org.gleis.timetabling.search.local.state.Monitor;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Watcher;
import org.gleis.timetabling.timetable.Timetable;

/**
 * Tries each unplaced block of a timetable at each start, and counts what rules the start out. Only
 * the starts with the fewest obstacles count, since those are the ones that a change could open.
 */
public final class Blockers {
  private final Problem problem;
  private final School school;
  private final State state;
  private final Victims victims;
  private final Inserter inserter;

  private Blockers(State state) {
    this.state = state;
    problem = state.problem;
    school = problem.blocks.school;
    double[] weights = new double[state.blockCount()];
    Arrays.fill(weights, 1);
    victims = new Victims(state, weights);
    inserter = new Inserter(state, new Journal(state), weights, new RandomSource(0));
  }

  /** What keeps the unplaced lessons of a timetable out, the most frequent cause first. */
  public static List<Blocker> of(
      Problem problem, Timetable partial, Function<Model, Solver> solvers) {
    Blockers blockers = new Blockers(new State(problem, solvers));
    Adoption.adopt(partial, blockers.state, blockers.inserter, 0);
    return blockers.count();
  }

  private List<Blocker> count() {
    Map<Blocker, Integer> counts = new LinkedHashMap<>();
    for (int block = 0; block < state.blockCount(); block++) {
      if (state.startOf(block) < 0) {
        List<Set<Blocker>> byStart = new ArrayList<>();
        for (int start : problem.starts.of(block)) {
          byStart.add(causes(block, start));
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

  private Set<Blocker> causes(int block, int start) {
    Set<Blocker> causes = new LinkedHashSet<>();
    victims.begin(block, true);
    victims.addClashes(block, start);
    for (int i = 0; i < victims.size(); i++) {
      causes.add(clash(block, victims.get(i)));
    }
    for (Edge edge : problem.hardEdges[block]) {
      int other = state.startOf(edge.other);
      if (other >= 0 && edge.deviation(start, other) > 0) {
        causes.add(broken(edge.rule));
      }
    }
    if (inserter.picker.pickFree(block, start, 0)) {
      state.hard.add(block, start);
      for (Monitor monitor : state.hard.of(block)) {
        if (monitor.value() > 0) {
          monitor.culprits().forEach(rule -> causes.add(broken(rule)));
        }
      }
      state.hard.remove(block);
    } else {
      ResourceSlot slot = problem.slots.of[block][0];
      String what = slot.slot == Watcher.ROOM ? "no room" : "nobody";
      causes.add(new Blocker(null, what + " is free for " + school.describe(slot.lesson), 0));
    }
    victims.putBack();
    return causes;
  }

  private Blocker clash(int block, int other) {
    int[][] lessonsOf = problem.blocks.lessonsOf;
    for (int lesson : lessonsOf[block]) {
      for (int rival : lessonsOf[other]) {
        for (int resource : school.resourcesOf(lesson)) {
          if (school.resourcesOf(rival).contains(resource)) {
            return new Blocker(null, school.resourceName(resource) + " has another lesson", 0);
          }
        }
      }
    }
    return new Blocker(
        null, school.describe(lessonsOf[block][0]) + " must not overlap another lesson", 0);
  }

  private Blocker broken(Rule rule) {
    Condition condition = rule.condition();
    String subject =
        condition.resource() == SchoolView.NOBODY
            ? school.describe(condition.lessons().get(0))
            : school.resourceName(condition.resource());
    return new Blocker(rule, rule.source().cited() + " for " + subject, 0);
  }
}
