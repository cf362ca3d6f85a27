package org.gleis.timetabling.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.gleis.api.IntVar;
import org.gleis.kernel.Literal;
import org.gleis.kernel.Restarts;
import org.gleis.kernel.Result;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/** One solver on one school's model, which keeps what it learns from search to search. */
final class ModelSearch {
  private static final int RESTART_UNIT = 30;

  private final SchoolModel model;
  private final boolean optimise;
  private final Agenda agenda;
  private final Solver solver;
  private @Nullable RestartingBrancher brancher;

  ModelSearch(SchoolModel model, Effort effort, boolean optimise) {
    this.model = model;
    this.optimise = optimise;
    agenda = new Agenda(model);
    solver = effort.solver(model.model(), effort.cancelled()).restarts(Restarts.luby(RESTART_UNIT));
    solver.strategy(
        context -> {
          RestartingBrancher created = new RestartingBrancher(model, agenda, context);
          brancher = created;
          return created;
        });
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
        solver.hint(model.clock.startOfLesson(lesson), placement.start());
        List<IntVar> rooms = model.rooms.variablesOf(lesson);
        if (!rooms.isEmpty()) {
          solver.hint(rooms.get(0), roomValue(rooms.get(0), placement));
        }
      }
    }
  }

  /** The literals that keep a lesson where it is. */
  List<Literal> pin(int lesson, Placement placement) {
    List<Literal> pins =
        new ArrayList<>(List.of(Literal.eq(model.clock.startOfLesson(lesson), placement.start())));
    List<IntVar> rooms = model.rooms.variablesOf(lesson);
    if (!rooms.isEmpty()) {
      pins.add(Literal.eq(rooms.get(0), roomValue(rooms.get(0), placement)));
      for (IntVar part : rooms.subList(1, rooms.size())) {
        part.declared().stream()
            .filter(real -> model.rooms.isRoom(real) && !placement.uses(real))
            .forEach(real -> pins.add(Literal.ne(part, real)));
      }
    }
    return pins;
  }

  private int roomValue(IntVar room, Placement placement) {
    int last = room.declared().max();
    return placement.room() == Room.NONE && !model.rooms.isRoom(last) ? last : placement.room();
  }

  /** Searches under assumptions for a timetable that beats the incumbent. */
  Attempt search(
      List<Literal> assumptions, Incumbent incumbent, long deadEnds, BooleanSupplier stop) {
    agenda.forgetDeepest();
    solver(deadEnds, stop).onSolution(found -> incumbent.offer(model.timetable(found::value)));
    IntVar cost = model.objective.total();
    List<Literal> bounded = new ArrayList<>(assumptions);
    if (optimise && incumbent.best().isPresent()) {
      bounded.add(Literal.le(cost, model.objective.below(incumbent.soft())));
    }
    Result result = optimise ? solver.minimize(cost, bounded) : solver.solve(bounded);
    boolean exhausted = result.status() == Status.OPTIMAL || result.status() == Status.IMPOSSIBLE;
    boolean optimal = optimise && (incumbent.soft() == 0 || (exhausted && model.objective.exact()));
    return incumbent
        .best()
        .map(
            best ->
                new Attempt(optimal ? Status.OPTIMAL : Status.SOLVED, best, result.statistics()))
        .orElseGet(() -> new Attempt(result.status(), agenda.deepest(), result.statistics()));
  }
}
