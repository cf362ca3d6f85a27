package org.gleis.timetabling.constraints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Relation;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Condition;
import org.gleis.timetabling.school.Custom;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Moves;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.tracks.Occupancy;

/** Orders blocks that can swap their times and rooms in any timetable at no cost. */
final class Symmetry {
  /** The part that a lesson plays in a rule; lessons with the same part are alike to it. */
  private record Role(int rule, int part) {}

  private record Traits(int length, List<Integer> resources, Choices choices, List<Role> roles) {}

  private static final int FIRST = -1;
  private static final int SECOND = -2;

  private Symmetry() {}

  /** {@code rules} are those of the model that {@link Choices} and the blocks do not stand for. */
  static void order(Logic logic, Clock clock, Occupancy occupancy, List<Rule> rules) {
    School school = occupancy.school();
    List<List<Role>> roles = roles(school, rules);
    Map<Traits, Integer> kinds = new HashMap<>();
    Map<List<Integer>, Integer> lastAlike = new HashMap<>();
    for (int block = 0; block < occupancy.blocks().count(); block++) {
      List<Integer> signature = new ArrayList<>();
      int busyFor = 0;
      for (int index : occupancy.blocks().lessons(block)) {
        Lesson lesson = school.lessons().get(index);
        Traits traits =
            new Traits(
                lesson.length(),
                school.resourcesOf(index),
                occupancy.choicesOf(index),
                roles.get(index));
        signature.add(kinds.computeIfAbsent(traits, key -> kinds.size()));
        busyFor = Math.max(busyFor, traits.resources.isEmpty() ? 0 : lesson.length());
      }
      signature.sort(null);
      Integer before = lastAlike.put(signature, block);
      if (before != null) {
        logic.post(new Comparison(clock.start(block), Relation.GE, clock.start(before), busyFor));
      }
    }
  }

  private static List<List<Role>> roles(School school, List<Rule> rules) {
    List<List<Role>> roles = new ArrayList<>();
    school.lessons().forEach(lesson -> roles.add(new ArrayList<>()));
    for (int rule = 0; rule < rules.size(); rule++) {
      Condition condition = rules.get(rule).condition();
      if (condition instanceof Pairs pairs && !pairs.second().isEmpty()) {
        for (int lesson : pairs.first()) {
          roles.get(lesson).add(new Role(rule, FIRST));
        }
        for (int lesson : pairs.second()) {
          roles.get(lesson).add(new Role(rule, SECOND));
        }
      } else {
        for (int lesson : condition instanceof Pairs pairs ? pairs.first() : condition.lessons()) {
          roles.get(lesson).add(new Role(rule, heedsOrder(condition) ? lesson : FIRST));
        }
      }
    }
    return roles;
  }

  /** Whether the order of the lessons matters; moves use it for lessons that start together. */
  private static boolean heedsOrder(Condition condition) {
    if (condition instanceof Pairs pairs) {
      return switch (pairs.relation()) {
        case BEFORE, BEFORE_IF_SAME_DAY, CONSECUTIVE, MIN_GAP_AFTER -> true;
        default -> false;
      };
    }
    return condition instanceof Custom || condition instanceof Moves;
  }
}
