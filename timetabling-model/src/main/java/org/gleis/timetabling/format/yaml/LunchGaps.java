package org.gleis.timetabling.format.yaml;

import java.util.List;
import org.gleis.timetabling.rule.busy.Load;
import org.gleis.timetabling.rule.sequence.Sequence;
import org.gleis.timetabling.school.Lunches;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;

/** In a file, a lunch break is no gap to any rule of its teacher or class, without saying so. */
final class LunchGaps {
  private LunchGaps() {}

  /** The same rules, of which each knows the lunch window that the others give its resource. */
  static List<Rule> excusedIn(List<Rule> rules) {
    Lunches lunches = new Lunches(rules);
    return rules.stream().map(rule -> rule.on(excused(rule.condition(), lunches))).toList();
  }

  private static Condition excused(Condition condition, Lunches lunches) {
    if (condition instanceof Load load && !lunches.windowOf(load.resource()).isEmpty()) {
      return load.withLunch(lunches.windowOf(load.resource()));
    }
    return condition instanceof Sequence sequence
        ? sequence.withLunch(lunches.windowOf(sequence.resource()))
        : condition;
  }

  /** A condition as a file states it. */
  static Condition stated(Condition condition) {
    return condition instanceof Load load ? load.withLunch(Periods.NONE) : condition;
  }
}
