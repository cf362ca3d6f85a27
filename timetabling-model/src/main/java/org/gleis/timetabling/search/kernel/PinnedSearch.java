package org.gleis.timetabling.search.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gleis.kernel.Literal;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Timetable;

/** Asks the kernel's model what it makes of given timetables. */
public final class PinnedSearch {
  /**
   * A timetable with the model's cost.
   *
   * @param isExact whether the model claims that to be the checker's cost, and not only no less
   */
  public record Priced(Timetable timetable, double cost, boolean isExact) {}

  private final SchoolModel model;
  private final ModelSearch search;

  public PinnedSearch(School school, Effort effort) {
    model =
        new SchoolModel(school, SchoolModel.Purpose.OPTIMISE, effort.tracks(), false, () -> false);
    search = new ModelSearch(model, effort, true);
  }

  /** The cheapest way to join the periods of a whole timetable, if the model allows any. */
  public Optional<Priced> cheapestLike(Timetable timetable) {
    List<Literal> pins = new ArrayList<>();
    for (int lesson = 0; lesson < timetable.placements().size(); lesson++) {
      pins.addAll(search.pin(lesson, timetable.of(lesson)));
    }
    SoftCosts.Objective objective = model.objective;
    return search
        .solver(Long.MAX_VALUE, () -> false)
        .minimize(objective.total(), pins)
        .solution()
        .map(
            found ->
                new Priced(
                    model.timetable(found::value),
                    found.value(objective.total()) * objective.unit(),
                    objective.exact() && !model.costs.isEstimated()));
  }
}
