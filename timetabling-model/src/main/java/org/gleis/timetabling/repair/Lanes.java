package org.gleis.timetabling.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Spacing;

/**
 * The sets of units that must not overlap. A set inside another is dropped, which turns the
 * thousands of subgroups of some schools into a few hundred lanes.
 */
final class Lanes {
  final int count;

  /** For each unit, pairs of a lane's offset in a table by lane and period, and a length. */
  final int[][] of;

  Lanes(Units units) {
    List<Units.Selection> candidates = new ArrayList<>();
    for (List<Integer> lessons : exclusiveSets(units.school)) {
      candidates.add(units.select(lessons));
    }
    candidates.sort((a, b) -> b.units().length - a.units().length);
    List<Units.Selection> kept = new ArrayList<>();
    int[][] lanes = new int[units.count][4];
    int[] used = new int[units.count];
    for (Units.Selection candidate : candidates) {
      if (candidate.units().length < 2 || isCovered(candidate, kept, lanes, used)) {
        continue;
      }
      for (int i = 0; i < candidate.units().length; i++) {
        int unit = candidate.units()[i];
        if (used[unit] == lanes[unit].length) {
          lanes[unit] = Arrays.copyOf(lanes[unit], 2 * used[unit]);
        }
        lanes[unit][used[unit]++] = kept.size();
        lanes[unit][used[unit]++] = candidate.lengths()[i];
      }
      kept.add(candidate);
    }
    for (int unit = 0; unit < units.count; unit++) {
      lanes[unit] = Arrays.copyOf(lanes[unit], used[unit]);
      for (int i = 0; i < used[unit]; i += 2) {
        lanes[unit][i] = Math.multiplyExact(lanes[unit][i], units.periods);
      }
    }
    count = kept.size();
    of = lanes;
  }

  /** Whether a rule says no more than that its lessons form a lane. */
  static boolean isLane(Rule rule) {
    return rule.isHard()
        && rule.condition() instanceof Pairs pairs
        && pairs.relation() == Spacing.NO_OVERLAP
        && pairs.second().isEmpty();
  }

  private static Set<List<Integer>> exclusiveSets(School school) {
    Set<List<Integer>> sets = new LinkedHashSet<>();
    for (int resource = 0; resource < school.resources().size(); resource++) {
      sets.add(school.lessonsOf(resource));
    }
    for (Rule rule : school.rules()) {
      if (isLane(rule)) {
        sets.add(rule.condition().lessons());
      }
    }
    return sets;
  }

  private static boolean isCovered(
      Units.Selection candidate, List<Units.Selection> kept, int[][] lanes, int[] used) {
    int rarest = candidate.units()[0];
    for (int unit : candidate.units()) {
      rarest = used[unit] < used[rarest] ? unit : rarest;
    }
    for (int i = 0; i < used[rarest]; i += 2) {
      if (contains(kept.get(lanes[rarest][i]), candidate)) {
        return true;
      }
    }
    return false;
  }

  private static boolean contains(Units.Selection outer, Units.Selection inner) {
    for (int i = 0; i < inner.units().length; i++) {
      int at = Arrays.binarySearch(outer.units(), inner.units()[i]);
      if (at < 0 || outer.lengths()[at] < inner.lengths()[i]) {
        return false;
      }
    }
    return true;
  }
}
