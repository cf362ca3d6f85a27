package org.gleis.timetabling.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gleis.kernel.Status;
import org.gleis.timetabling.constraints.Attempt;
import org.gleis.timetabling.constraints.KernelSearch;
import org.gleis.timetabling.explain.Counting;
import org.gleis.timetabling.explain.Impossibility;
import org.gleis.timetabling.explain.Obstacle;
import org.gleis.timetabling.repair.LocalSearch;
import org.gleis.timetabling.repair.Problem;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.School;

/** Finds a timetable for a school, or the reason why there is none. */
public final class Timetabler {
  private Timetabler() {}

  /**
   * Searches until it is done or meets a limit. Every timetable has passed the checker.
   *
   * @param listener hears of better timetables, a few times a second at most during local search,
   *     from any of the search's threads but one at a time
   */
  public static SolveResult solve(
      School school, SolveOptions options, Consumer<Standing> listener) {
    Board board = new Board(school, options, listener);
    List<Obstacle> counted = Counting.check(school);
    if (!counted.isEmpty()) {
      board.conclude(Status.IMPOSSIBLE);
      return board.result(counted, List.of());
    }
    switch (options.search()) {
      case AUTO -> narrowAndRepair(board);
      case REPAIR -> Crew.run(board, compile(board.goal));
      case PAPER ->
          record(
              KernelSearch.paper(school, options.effort().withCancelled(board::timeIsUp)), board);
      case COMPLETE -> {
        boolean optimise = !options.first() || options.from() != null;
        record(
            KernelSearch.complete(
                board.goal,
                options.effort().withCancelled(board::timeIsUp),
                options.from(),
                optimise,
                board::offer),
            board);
      }
    }
    return switch (board.status()) {
      case IMPOSSIBLE ->
          board.result(
              Impossibility.explain(school, options.effort().withCancelled(board::timeIsUp)),
              List.of());
      case UNKNOWN -> board.result(List.of(), LocalSearch.blockers(compile(school), board.best()));
      default -> board.result(List.of(), List.of());
    };
  }

  private static Problem compile(School school) {
    List<Choices> choices = Choices.of(school);
    return new Problem(school, choices, choices.stream().map(Choices::starts).toList());
  }

  private static void narrowAndRepair(Board board) {
    KernelSearch.Narrowing narrowing = KernelSearch.narrow(board.goal, board.effort());
    board.add(narrowing.statistics());
    Optional<List<Periods>> starts = narrowing.starts();
    if (starts.isEmpty()) {
      board.conclude(Status.IMPOSSIBLE);
    } else {
      Crew.run(board, new Problem(board.goal, Choices.of(board.goal), starts.get()));
    }
  }

  private static void record(Attempt attempt, Board board) {
    board.add(attempt.statistics());
    if (attempt.isSolved() || !attempt.timetable().unplaced().isEmpty()) {
      board.offer(attempt.timetable());
    }
    if (attempt.status() == Status.OPTIMAL || attempt.status() == Status.IMPOSSIBLE) {
      board.conclude(attempt.status());
    }
  }
}
