package org.gleis.timetabling.timetable;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.timetabling.school.Custom;
import org.gleis.timetabling.school.Week;

/** Asks a plugin's constraint whether it holds for given starts, with no solver involved. */
public final class CustomJudge {
  private record Start(int lesson, ValueSet declared) implements IntVar {
    @Override
    public String name() {
      return "start of lesson " + lesson;
    }
  }

  private final Constraint constraint;

  public CustomJudge(Custom custom, Week week) {
    ValueSet periods = ValueSet.range(0, week.periodCount() - 1);
    Map<Integer, IntVar> starts = new HashMap<>();
    try {
      constraint =
          custom.over(lesson -> starts.computeIfAbsent(lesson, l -> new Start(l, periods)));
    } catch (IllegalArgumentException messageForTheUser) {
      throw messageForTheUser;
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw PrunerFault.threw(custom.type().getClass(), e);
    }
  }

  public boolean holds(IntUnaryOperator startOfLesson) {
    try {
      return constraint.holds(variable -> startOfLesson.applyAsInt(((Start) variable).lesson()));
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw PrunerFault.threw(constraint.getClass(), e);
    }
  }
}
