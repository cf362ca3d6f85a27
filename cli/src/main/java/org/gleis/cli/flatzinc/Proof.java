package org.gleis.cli.flatzinc;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.gleis.api.ValueSet;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;

/** Decides whether a complete search over variables that were cut to 32 bits proves anything. */
final class Proof {
  private Proof() {}

  /**
   * Says whether a program has no solution beyond the cut either, or none better than {@code best}.
   * That is so if such a solution would lie within the cut, or if the constraints that the cut does
   * not touch rule it out by themselves.
   *
   * @param doubts the variables that were cut
   */
  static boolean holdsBeyondTheCut(
      Program program,
      BitSet doubts,
      OptionalInt best,
      Pruners pruners,
      Supplier<Duration> timeLeft) {
    List<Program.Call> calls = new ArrayList<>(program.constraints());
    Program.Goal goal = program.goal();
    if (goal.objective() != null && best.isPresent()) {
      List<Term> arguments = List.of(goal.objective(), new Term.Constant(best.getAsInt()));
      calls.add(new Program.Call(goal.maximize() ? "int_gt" : "int_lt", arguments, goal.line()));
    }
    WideRanges better = new WideRanges(program.with(program.variables(), calls));
    if (better.narrows(doubts)) {
      return true;
    }
    Model model = new Model();
    WideRanges relaxed = new WideRanges(better.relaxation());
    relaxed.translate(model, pruners);
    Solver solver = new Solver(model, relaxed.with(pruners)).timeLimit(timeLeft.get());
    return solver.solve().status() == Status.IMPOSSIBLE;
  }

  /** What to tell the user if it does not. */
  static String warning(Program program, BitSet doubts) {
    List<String> names =
        doubts.stream().limit(3).mapToObj(x -> program.variables().get(x).name()).toList();
    int more = doubts.cardinality() - names.size();
    return "gleis: %s: warning: nothing is proved, because %s%s had to be cut to %d..%d; declare bounds"
        .formatted(
            program.file(),
            String.join(", ", names),
            more > 0 ? " and " + more + " more" : "",
            ValueSet.MIN_VALUE,
            ValueSet.MAX_VALUE);
  }
}
