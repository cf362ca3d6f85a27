package org.gleis.timetabling.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gleis.kernel.Status;
import org.gleis.timetabling.constraints.Attempt;
import org.gleis.timetabling.constraints.Effort;
import org.gleis.timetabling.constraints.KernelSearch;
import org.gleis.timetabling.cutting.Cut;
import org.gleis.timetabling.explain.Counting;
import org.gleis.timetabling.explain.Impossibility;
import org.gleis.timetabling.explain.Obstacle;
import org.gleis.timetabling.repair.LocalSearch;
import org.gleis.timetabling.repair.Problem;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Timetable;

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
    List<Obstacle> counted =
        school.hasCourses() ? List.of() : Counting.check(school, board::isOverdue);
    if (!counted.isEmpty()) {
      board.conclude(Status.IMPOSSIBLE);
      return board.result(counted, List.of());
    }
    if (school.hasCourses() && options.from() != null) {
      board.offer(options.from());
    }
    if (!board.isOverdue()) {
      search(board);
    }
    if (school.hasCourses() && board.status() == Status.UNKNOWN) {
      board.offer(board.cut.complete(board.best()));
    }
    if (!board.diagnosis.obstacles().isEmpty()) {
      return board.result(board.diagnosis.obstacles(), List.of());
    } else if (board.status() == Status.IMPOSSIBLE) {
      Effort effort = options.effort().withCancelled(board::timeIsUp);
      return board.result(Impossibility.explain(school, effort), List.of());
    }
    boolean blocked =
        board.status() == Status.UNKNOWN && !school.hasCourses() && !board.isOverdue();
    return board.result(
        List.of(),
        blocked
            ? board.diagnosis.rank(LocalSearch.blockers(compile(school), board.best()))
            : List.of());
  }

  /** A rule of the school that this search cannot take, if there is one. */
  public static Optional<Rule> unsupported(School school, Search search) {
    return search == Search.COMPLETE || search == Search.PAPER
        ? new Cut(school).beyondPlain()
        : Optional.empty();
  }

  private static void search(Board board) {
    SolveOptions options = board.options;
    Effort effort = options.effort().withCancelled(board::timeIsUp);
    Cut cut = board.cut;
    switch (options.search()) {
      case AUTO -> narrowAndRepair(board);
      case REPAIR -> Crew.run(board, compile(cut.school()));
      case PAPER -> record(KernelSearch.paper(cut.plain(), effort), board);
      case COMPLETE -> {
        Timetable hint = options.from() == null ? null : cut.fromWhole(options.from());
        boolean optimise = !options.first() || hint != null;
        Consumer<Timetable> listener = found -> board.offer(cut.toWhole(found));
        record(KernelSearch.complete(cut.plain(), effort, hint, optimise, listener), board);
      }
    }
  }

  static Problem compile(School school) {
    List<Choices> choices = Choices.of(school);
    return new Problem(school, choices, choices.stream().map(Choices::starts).toList());
  }

  private static void narrowAndRepair(Board board) {
    School school = board.cut.school();
    KernelSearch.Narrowing narrowing = KernelSearch.narrow(board.cut.plain(), board.effort());
    board.add(narrowing.statistics());
    Optional<List<Periods>> starts = narrowing.starts();
    if (starts.isPresent() && board.isOverdue()) {
      return;
    } else if (starts.isPresent()) {
      Crew.run(board, new Problem(school, Choices.of(school), starts.get()));
    } else if (school.hasCourses()) {
      Crew.run(board, compile(school));
    } else {
      board.conclude(Status.IMPOSSIBLE);
    }
  }

  private static void record(Attempt attempt, Board board) {
    board.add(attempt.statistics());
    if (attempt.isSolved() || !attempt.timetable().unplaced().isEmpty()) {
      board.offer(board.cut.toWhole(attempt.timetable()));
    }
    if (attempt.status() == Status.OPTIMAL || attempt.status() == Status.IMPOSSIBLE) {
      board.conclude(attempt.status());
    }
  }
}
