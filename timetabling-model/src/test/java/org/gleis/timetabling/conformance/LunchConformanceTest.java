package org.gleis.timetabling.conformance;

import java.util.List;
import org.gleis.timetabling.rule.busy.BusyFamily;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.busy.Lunch;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.Statement;
import org.gleis.timetabling.spi.Week;
import org.junit.jupiter.api.Test;

/** Among all loads, few samples have a gap at lunch, and fewer share their class with another. */
class LunchConformanceTest {
  private static final List<Limit> LIMITS =
      List.of(
          Limit.MAX_GAPS,
          Limit.MAX_GAPS_DAILY,
          Limit.MAX_GAPS_DAILY_BUT_ONE,
          Limit.MAX_LATE_STARTS);

  private static final class GapsOfOneClass implements RuleFamily {
    private final BusyFamily busy = new BusyFamily();

    @Override
    public List<String> keys() {
      return busy.keys();
    }

    @Override
    public Condition read(Statement statement) {
      return busy.read(statement);
    }

    @Override
    public Condition sample(Statement drawn) {
      Week week = drawn.school().week();
      int pupils = 3 + week.dayCount() % 2;
      List<Integer> lessons = drawn.school().possibleLessonsOf(pupils);
      Periods lunch = week.hoursBetween(1, 3);
      int kind = drawn.value().number(0, LIMITS.size());
      return kind == LIMITS.size()
          ? new Lunch(lessons, pupils, lunch)
          : LIMITS
              .get(kind)
              .on(week, lessons, pupils, week.all(), drawn.value().number(0, 2) / 2)
              .withLunch(lunch);
    }
  }

  @Test
  void noFormTakesLunchForAGap() {
    RuleConformance.of(new GapsOfOneClass()).schools(60).verify();
  }
}
