package org.gleis.timetabling.search.kernel;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.gleis.kernel.Result;
import org.gleis.kernel.Statistics;
import org.gleis.kernel.Status;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Timetable;

/**
 * What the kernel proves of the soft cost of a school that is known to have a timetable.
 *
 * @param least a cost that no valid timetable is below
 * @param cheapest the cheapest timetable that was found
 * @param isFinal whether more work would tell nothing new
 * @param statistics the kernel's work
 */
public record CostBound(
    double least, Optional<Timetable> cheapest, boolean isFinal, Statistics statistics) {

  /**
   * Minimises by the kernel's automatic search, whose cores raise the bound even if no optimum is
   * reached.
   *
   * @param valid a timetable to begin from
   * @param known the search ends at a timetable that costs no more than this
   */
  public static CostBound of(School school, Timetable valid, double known, Effort effort) {
    BooleanSupplier stop = effort.start();
    SchoolModel model;
    try {
      boolean ordered = school.lessons().size() <= KernelSearch.MOST_LESSONS_TO_ORDER;
      model = new SchoolModel(school, SchoolModel.Purpose.OPTIMISE, effort.tracks(), ordered, stop);
    } catch (Logic.Stopped stopped) {
      return new CostBound(0, Optional.empty(), false, KernelSearch.noWork(effort));
    }
    SoftCosts.Objective objective = model.objective;
    AtomicBoolean isMet = new AtomicBoolean();
    ModelSearch search = ModelSearch.guiding(model, effort);
    search.hint(valid);
    Result result =
        search
            .solver(effort.deadEnds(), () -> isMet.get() || stop.getAsBoolean())
            .onSolution(
                found -> isMet.set(found.value(objective.total()) <= objective.below(known) + 1))
            .minimize(objective.total());
    if (result.status() == Status.IMPOSSIBLE) {
      throw new IllegalStateException("the searches disagree on whether there is a timetable");
    }
    // An objective that was rounded up or estimated may lie above the true cost.
    boolean isExact = objective.exact() && !model.costs.isEstimated();
    return new CostBound(
        isExact ? result.bound().orElse(0) * objective.unit() : 0,
        result.solution().map(found -> model.timetable(found::value)),
        isMet.get() || result.status() == Status.OPTIMAL,
        result.statistics());
  }
}
