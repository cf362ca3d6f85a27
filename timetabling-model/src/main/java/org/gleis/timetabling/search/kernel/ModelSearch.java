package org.gleis.timetabling.search.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gleis.api.IntVar;
import org.gleis.kernel.Literal;
import org.gleis.kernel.Restarts;
import org.gleis.kernel.Result;
import org.gleis.kernel.SearchContext;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/** One solver on one school's model, which keeps what it learns from search to search. */
final class ModelSearch {
  private static final int RESTART_UNIT = 30;

  private final SchoolModel model;
  private final boolean optimise;
  private final OpenBlocks openBlocks;
  private final Solver solver;
  private @Nullable RestartingBrancher brancher;

  ModelSearch(SchoolModel model, Effort effort, boolean optimise) {
    this(model, effort.solver(model.model(), effort.cancelled()), optimise);
    solver.restarts(Restarts.luby(RESTART_UNIT)).strategy(this::newBrancher);
  }

  private ModelSearch(SchoolModel model, Solver solver, boolean optimise) {
    this.model = model;
    this.solver = solver;
    this.optimise = optimise;
    openBlocks = new OpenBlocks(model);
  }

  /** An optimisation in which the school's brancher only takes turns with the kernel's methods. */
  static ModelSearch guiding(SchoolModel model, Effort effort) {
    ModelSearch search =
        new ModelSearch(model, effort.solver(model.model(), effort.cancelled()), true);
    search.solver.guide(search::newBrancher);
    return search;
  }

  private RestartingBrancher newBrancher(SearchContext context) {
    RestartingBrancher created = new RestartingBrancher(model, openBlocks, context);
    brancher = created;
    return created;
  }

  Solver solver(long deadEnds, BooleanSupplier stop) {
    return solver.deadEndLimit(deadEnds).stopWhen(stop);
  }

  /** Has each placed lesson try its place first. */
  void hint(Timetable timetable) {
    solver.clearHints();
    if (brancher != null) {
      brancher.forgetStarts();
    }
    for (int lesson = 0; lesson < timetable.placements().size(); lesson++) {
      Placement placement = timetable.of(lesson);
      if (placement.isPlaced()) {
        solver.hint(model.times.startOfLesson(lesson), placement.start());
        model.resources.valuesIn(lesson, placement).forEach(solver::hint);
        Bit continues = model.meetings.continues(lesson);
        if (!continues.isFalse()) {
          solver.hint(continues.variable(), placement.continues() ? 1 : 0);
        }
      }
    }
  }

  /** The literals that keep a lesson where it is. */
  List<Literal> pin(int lesson, Placement placement) {
    List<Literal> pins =
        new ArrayList<>(List.of(Literal.eq(model.times.startOfLesson(lesson), placement.start())));
    pins.addAll(model.resources.pin(lesson, placement));
    return pins;
  }

  /** The literal that keeps a period joined to the one before it, or apart, if that is open. */
  Optional<Literal> pinJoin(int lesson, Placement placement) {
    Bit continues = model.meetings.continues(lesson);
    return continues.isFalse()
        ? Optional.empty()
        : Optional.of(Literal.eq(continues.variable(), placement.continues() ? 1 : 0));
  }

  /** Searches under assumptions for a timetable that beats the incumbent. */
  Attempt search(
      List<Literal> assumptions, Incumbent incumbent, long deadEnds, BooleanSupplier stop) {
    openBlocks.forgetDeepest();
    solver(deadEnds, stop).onSolution(found -> incumbent.offer(model.timetable(found::value)));
    IntVar cost = model.objective.total();
    List<Literal> bounded = new ArrayList<>(assumptions);
    if (optimise && incumbent.best().isPresent()) {
      bounded.add(Literal.le(cost, model.objective.below(incumbent.soft())));
    }
    Result result = optimise ? solver.minimize(cost, bounded) : solver.solve(bounded);
    boolean exhausted = result.status() == Status.OPTIMAL || result.status() == Status.IMPOSSIBLE;
    boolean optimal =
        optimise
            && (incumbent.soft() == 0
                || (exhausted && model.objective.exact() && !model.costs.isEstimated()));
    return incumbent
        .best()
        .map(
            best ->
                new Attempt(optimal ? Status.OPTIMAL : Status.SOLVED, best, result.statistics()))
        .orElseGet(() -> new Attempt(result.status(), openBlocks.deepest(), result.statistics()));
  }
}
