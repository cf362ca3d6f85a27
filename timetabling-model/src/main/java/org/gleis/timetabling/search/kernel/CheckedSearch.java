package org.gleis.timetabling.search.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.gleis.kernel.Literal;
import org.gleis.kernel.Result;
import org.gleis.kernel.Solution;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Timetable;

/** The kernel's checked mode for a school: it names a pruner that rules out a valid timetable. */
public final class CheckedSearch {
  private CheckedSearch() {}

  /**
   * Searches once freely and once towards {@code known}, with every enabled pruner watched.
   *
   * @param known a timetable that the checker has passed
   * @return false if a limit came before the pruners could be watched
   * @throws org.gleis.kernel.config.PrunerFault for the first pruner to rule out the timetable
   */
  public static boolean run(School school, Timetable known, Effort effort) {
    BooleanSupplier stop = effort.start();
    SchoolModel model;
    try {
      model = new SchoolModel(school, SchoolModel.Purpose.SATISFY, effort.tracks(), false, stop);
    } catch (Logic.Stopped stopped) {
      return false;
    }
    // The model has variables that a timetable does not mention. The plainest pruners fill them in.
    Effort plain = Effort.of(effort.pruners().with("pruners.enabled", "basic.*"));
    ModelSearch completion = new ModelSearch(model, plain, false);
    List<Literal> pins = new ArrayList<>();
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      pins.addAll(completion.pin(lesson, known.of(lesson)));
    }
    Result completed = completion.solver(Long.MAX_VALUE, stop).solve(pins);
    if (completed.status() == Status.IMPOSSIBLE) {
      throw new IllegalStateException("the model or a basic pruner rules out a valid timetable");
    } else if (completed.solution().isEmpty()) {
      return false;
    }
    Solution solution = completed.solution().get();
    Solver watched =
        new ModelSearch(model, effort, false)
            .solver(effort.deadEnds(), stop)
            .checkAgainst(solution);
    watched.solve(pins);
    watched.solve();
    return true;
  }
}
