package org.gleis.timetabling.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Condition;
import org.gleis.timetabling.school.CourseCondition;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.RoomTimes;
import org.gleis.timetabling.school.Rooms;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Times;

/** A school compiled for local search. It never changes, so threads share it. */
public final class Problem {
  final Units units;
  final Starts starts;
  final Lanes lanes;
  final RoomNeeds needs;
  final Edge[][] hardEdges;
  final Edge[][] softEdges;
  final int hardLinkCount;
  final CourseRules courseRules;
  private final WatchedRules watched;

  /** Soft cost that every whole timetable has, and that no unit accounts for. */
  final long fixedCost;

  /** The costs of single deviations from the soft rules, ascending. */
  final long[] softSteps;

  /**
   * Compiles a school.
   *
   * @param choices the choices of each lesson
   * @param starts the starts of each lesson: those of its choices, or fewer after propagation
   */
  public Problem(School school, List<Choices> choices, List<Periods> starts) {
    units = new Units(school);
    this.starts = new Starts(units, starts);
    lanes = new Lanes(units);
    needs = new RoomNeeds(units, choices);
    watched = new WatchedRules(units, this.starts, needs);
    courseRules = new CourseRules(units, needs);
    Edges hard = new Edges(units, this.starts);
    Edges soft = new Edges(units, this.starts);
    List<Long> steps = new ArrayList<>();
    long fixed = 0;
    for (Rule rule : school.rules()) {
      if (rule.isHard() || Units.costOf(rule) > 0) {
        fixed += add(rule, rule.isHard() ? hard : soft);
        if (!rule.isHard()) {
          steps.add(Units.costOf(rule));
        }
      }
    }
    forbidInnerClashes();
    fixedCost = fixed;
    hardEdges = hard.byUnit();
    softEdges = soft.byUnit();
    hardLinkCount = hard.count();
    steps.sort(null);
    softSteps = new long[steps.size()];
    for (int i = 0; i < softSteps.length; i++) {
      softSteps[i] = steps.get(i);
    }
  }

  /** New watchers, with no member placed, that read rooms from {@code seats}. */
  Watcher[] createWatchers(int[] seats) {
    List<Watcher> watchers = watched.create(seats);
    if (units.school.hasCourses()) {
      watchers.addAll(courseRules.create(seats));
    }
    return watchers.toArray(new Watcher[0]);
  }

  /** Files a rule under the structure that evaluates it, and gives its fixed cost. */
  private long add(Rule rule, Edges edges) {
    Condition condition = rule.condition();
    if (condition instanceof CourseCondition) {
      courseRules.add(rule);
      return 0;
    }
    boolean additive =
        rule.isHard()
            || !rule.once()
            || condition.lessons().size() <= (isOnePair(condition) ? 2 : 1);
    if (!additive) {
      watched.add(rule);
    } else if (condition instanceof Times times) {
      for (int lesson : rule.isHard() ? List.<Integer>of() : times.lessons()) {
        int length = units.lessonLength[lesson];
        starts.charge(units.unitOf[lesson], rule, start -> times.deviation(start, length));
      }
    } else if (condition instanceof Rooms || condition instanceof RoomTimes) {
      return addRoomRule(rule);
    } else if (condition instanceof Pairs pairs) {
      if (Lanes.isLane(rule)) {
        forbidSharedUnits(pairs);
      } else if (!Blocks.joinsBlocks(rule)) {
        edges.add(rule, pairs);
      }
    } else {
      watched.add(rule);
    }
    return 0;
  }

  private static boolean isOnePair(Condition condition) {
    return condition instanceof Pairs pairs && pairs.first().size() + pairs.second().size() == 2;
  }

  private long addRoomRule(Rule rule) {
    boolean isWish = rule.condition() instanceof Rooms;
    if (isWish && rule.isHard()) {
      return 0;
    }
    long unmet = 0;
    for (int lesson : rule.condition().lessons()) {
      RoomNeed need = needs.ofLesson(lesson);
      if (need != null) {
        need.add(rule);
      } else if (isWish) {
        unmet += Units.costOf(rule);
      }
    }
    return unmet;
  }

  private void forbidSharedUnits(Pairs apart) {
    Units.Selection selection = units.select(apart.first());
    for (int i = 0; i < selection.units().length; i++) {
      if (selection.lessons()[i].length > 1) {
        starts.forbid(selection.units()[i], start -> 1);
      }
    }
  }

  /** Lanes see a unit as a whole, so a clash between its own lessons is found here. */
  private void forbidInnerClashes() {
    for (int unit = 0; unit < units.count; unit++) {
      int[] lessons = units.lessonsOf[unit];
      for (int i = 1; i < lessons.length; i++) {
        for (int j = 0; j < i; j++) {
          if (clash(lessons[i], lessons[j])) {
            starts.forbid(unit, start -> 1);
          }
        }
      }
    }
  }

  private boolean clash(int one, int other) {
    School school = units.school;
    Lesson first = school.lessons().get(one);
    boolean coupled = first.isCoupledWith(school.lessons().get(other));
    List<Integer> others = school.resourcesOf(other);
    for (Integer resource : school.resourcesOf(one)) {
      if (Collections.binarySearch(others, resource) >= 0
          && !(coupled && school.resources().get(resource).kind() == Resource.Kind.PUPILS)) {
        return true;
      }
    }
    return false;
  }
}
