package org.gleis.timetabling.search.kernel;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.PlacementView;

/** A rule that has no form for the kernel, judged by its definition once its lessons are fixed. */
final class Definition implements Constraint {
  /**
   * A priced deviation is counted up to here. A larger one keeps the search from proving optima.
   */
  private static final int MOST_PRICED = 1000;

  private final SchoolModel model;
  private final Condition condition;
  private final IntVar allowed;
  private final int most;
  private final List<IntVar> scope;

  Definition(SchoolModel model, Condition condition, Relaxation relaxation) {
    this.model = model;
    this.condition = condition;
    most = relaxation.isPriced() ? MOST_PRICED : 1;
    allowed = relaxation.upTo(most);
    Set<IntVar> variables = new LinkedHashSet<>(List.of(allowed));
    for (int lesson : model.occupancy.school().withCourseMates(condition.lessons())) {
      variables.add(model.times.startOfLesson(lesson));
      variables.add(model.meetings.continues(lesson).variable());
      variables.addAll(model.resources.variablesOf(lesson));
    }
    scope = List.copyOf(variables);
  }

  @Override
  public List<IntVar> scope() {
    return scope;
  }

  @Override
  public boolean holds(Assignment values) {
    Map<Integer, Placement> placements = new HashMap<>();
    long deviation =
        Checker.deviation(
            condition,
            new PlacementView(
                model.occupancy.school(),
                lesson ->
                    placements.computeIfAbsent(
                        lesson, key -> model.placement(lesson, values::value))));
    if (deviation > MOST_PRICED && most == MOST_PRICED) {
      model.costs.markInexact();
    }
    return values.value(allowed) >= Math.min(most, deviation);
  }

  @Override
  public String toString() {
    return "the definition of " + condition.getClass().getSimpleName();
  }
}
