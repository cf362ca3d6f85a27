package org.gleis.timetabling.repair;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.gleis.timetabling.school.Condition;
import org.gleis.timetabling.school.Custom;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Rooms;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.Times;
import org.gleis.timetabling.timetable.CustomJudge;
import org.jspecify.annotations.Nullable;

/**
 * Tells, from scratch, whether a rule is broken at all. It serves the rare rules whose cost is no
 * sum over lessons or pairs: plugins' rules, and those that cost once however far they are broken.
 */
final class PlainWatcher extends Watcher implements Pairs.Visitor {
  private final Units grid;
  private final RoomNeeds needs;
  private final int[] seats;
  private final int[] lessons;
  private final @Nullable CustomJudge judge;
  private final IntUnaryOperator starts = this::startOf;
  private int placed;
  private boolean pairBroken;

  PlainWatcher(Rule rule, Units grid, Units.Selection members, RoomNeeds needs, int[] seats) {
    super(rule, members.units());
    this.grid = grid;
    this.needs = needs;
    this.seats = seats;
    lessons = Units.toArray(rule.condition().lessons());
    judge = rule.condition() instanceof Custom custom ? new CustomJudge(custom, grid.week) : null;
  }

  @Override
  void update(int member, int start, int sign) {
    placed += sign;
  }

  private int startOf(int lesson) {
    return at[Arrays.binarySearch(units, grid.unitOf[lesson])];
  }

  @Override
  int value() {
    if (judge != null) {
      return placed < units.length || judge.holds(starts) ? 0 : 1;
    }
    if (rule.condition() instanceof Pairs pairs) {
      pairBroken = false;
      pairs.forEachPair(this);
      return pairBroken ? 1 : 0;
    }
    for (int lesson : lessons) {
      if (startOf(lesson) >= 0 && deviation(rule.condition(), lesson, startOf(lesson)) > 0) {
        return 1;
      }
    }
    return 0;
  }

  private int deviation(Condition condition, int lesson, int start) {
    if (condition instanceof Times times) {
      return times.deviation(start, grid.lessonLength[lesson]);
    }
    RoomNeed need = needs.ofLesson(lesson);
    return need != null
        ? need.deviation(condition, seats, start)
        : condition instanceof Rooms ? 1 : 0;
  }

  @Override
  public void visit(int first, int second) {
    Pairs pairs = (Pairs) rule.condition();
    int one = startOf(first);
    int other = startOf(second);
    pairBroken |=
        one >= 0
            && other >= 0
            && pairs
                    .relation()
                    .deviation(
                        grid.week,
                        pairs.amount(),
                        one,
                        grid.lessonLength[first],
                        other,
                        grid.lessonLength[second])
                > 0;
  }
}
