package org.gleis.timetabling.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Cardinality;
import org.gleis.api.constraint.Reified;
import org.gleis.timetabling.school.Condition;
import org.gleis.timetabling.school.Count;
import org.gleis.timetabling.school.Custom;
import org.gleis.timetabling.school.Load;
import org.gleis.timetabling.school.Moves;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.RoomTimes;
import org.gleis.timetabling.school.Rooms;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Times;
import org.gleis.timetabling.tracks.Occupancy;

/** Translates a condition of any family. Pairs, loads and moves have classes of their own. */
final class Conditions {
  private final Logic logic;
  private final Clock clock;
  private final RoomPlan plan;
  private final Occupancy occupancy;
  private final School school;
  private final PairRules pairRules;
  private final LoadRules loadRules;
  private final MoveRules moveRules;
  private final List<Periods> days;

  Conditions(Logic logic, Clock clock, RoomPlan plan, Clashes clashes, Occupancy occupancy) {
    this.logic = logic;
    this.clock = clock;
    this.plan = plan;
    this.occupancy = occupancy;
    school = occupancy.school();
    days = school.week().eachDay();
    pairRules = new PairRules(logic, clock, clashes, occupancy);
    loadRules = new LoadRules(logic, clock, occupancy);
    moveRules = new MoveRules(logic, clock, plan, pairRules, occupancy);
  }

  void post(Condition condition, Leeway leeway) {
    if (condition instanceof Times times) {
      for (int lesson : times.lessons()) {
        limitStart(
            lesson, logic.yes, start -> times.deviation(start, school.lengthOf(lesson)), leeway);
      }
    } else if (condition instanceof Rooms rooms) {
      rooms.lessons().forEach(lesson -> leeway.forbid(isIn(lesson, rooms).not()));
    } else if (condition instanceof RoomTimes rule) {
      for (int lesson : rule.lessons()) {
        limitStart(
            lesson,
            plan.uses(lesson, rule.room()),
            start -> rule.closed().countIn(start, school.lengthOf(lesson)),
            leeway);
      }
    } else if (condition instanceof Pairs pairs) {
      pairRules.post(pairs, leeway);
    } else if (condition instanceof Load load) {
      loadRules.post(load, leeway);
    } else if (condition instanceof Count count) {
      postCount(count, leeway);
    } else if (condition instanceof Moves moves) {
      moveRules.post(moves, leeway);
    } else {
      Constraint constraint = ((Custom) condition).over(clock::startOfLesson);
      logic.post(
          leeway.isNone()
              ? constraint
              : new Reified(logic.variable(leeway.excuse(1)), constraint, Reified.Mode.IF_FALSE));
    }
  }

  /** If {@code applies}, the lesson deviates as its start says, by at most its length. */
  private void limitStart(int lesson, Bit applies, IntUnaryOperator deviation, Leeway leeway) {
    int sizes =
        applies.isFalse()
            ? 0
            : leeway.isPriced()
                ? Math.min(school.lengthOf(lesson), school.week().hoursPerDay())
                : 1;
    for (int size = 1; size <= sizes; size++) {
      int reached = size;
      leeway.forbid(
          logic.and(
              applies,
              clock.startsWhere(
                  occupancy.blocks().of(lesson), start -> deviation.applyAsInt(start) >= reached)));
    }
  }

  private Bit isIn(int lesson, Rooms rooms) {
    return rooms.parts().isEmpty()
        ? plan.inRoomWhere(lesson, rooms.rooms()::contains)
        : plan.takesExactly(lesson, rooms.rooms(), new TreeSet<>(rooms.parts()));
  }

  private void postCount(Count count, Leeway leeway) {
    if (count.min() <= 0 && count.max() >= count.lessons().size()) {
      return;
    }
    boolean daily = count.bins().equals(days);
    if (daily && leeway.isNone() && (!count.allowEmpty() || count.min() <= 1)) {
      List<IntVar> taken =
          count.lessons().stream().map(lesson -> clock.day(occupancy.blocks().of(lesson))).toList();
      int min = count.allowEmpty() ? 0 : count.min();
      logic.post(
          min == 0 && count.max() == 1
              ? new AllDifferent(taken)
              : new Cardinality(taken, LoadRules.eachDay(school.week(), min, count.max())));
      return;
    }
    for (int index = 0; index < count.bins().size(); index++) {
      Periods bin = count.bins().get(index);
      List<Bit> touching = new ArrayList<>();
      for (int lesson : count.lessons()) {
        int block = occupancy.blocks().of(lesson);
        touching.add(
            daily
                ? clock.onDay(block, index)
                : clock.startsWhere(
                    block, start -> bin.countIn(start, school.lengthOf(lesson)) > 0));
      }
      Bit bound = count.allowEmpty() && count.min() > 0 ? logic.or(touching) : logic.yes;
      leeway.countExcess(
          Tally.above(touching, count.max()), Tally.below(touching, 0).add(count.min(), bound));
    }
  }
}
