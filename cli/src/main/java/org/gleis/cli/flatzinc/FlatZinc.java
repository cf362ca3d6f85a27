package org.gleis.cli.flatzinc;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.gleis.api.IntVar;
import org.gleis.kernel.Model;
import org.gleis.kernel.Result;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.text.ByteOrderMark;
import org.gleis.timetabling.input.InputException;

/** Solves one FlatZinc file, and prints what MiniZinc expects. */
public final class FlatZinc {
  private final long start = System.nanoTime();
  private final Model model = new Model();
  private final List<Solver> solvers = new ArrayList<>();
  private final Flags flags;
  private final Pruners pruners;
  private final Consumer<String> log;

  private FlatZinc(Flags flags, Pruners pruners, PrintWriter err) {
    this.flags = flags;
    this.pruners = pruners;
    log =
        flags.verbose()
            ? step -> err.println("% " + elapsed().toMillis() + " ms: " + step)
            : step -> {};
  }

  /** Solutions and the status go to {@code out}, and warnings to {@code err}. */
  public static void solve(
      Path file, Flags flags, Pruners pruners, PrintWriter out, PrintWriter err)
      throws IOException {
    new FlatZinc(flags, pruners, err).solve(Parser.parse(file.toString(), read(file)), out, err);
  }

  private static String read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), 0, "is a folder, not a FlatZinc file");
    }
    byte[] bytes = Files.readAllBytes(file);
    return new String(bytes, ByteOrderMark.charsetOf(bytes));
  }

  private void solve(Program program, PrintWriter out, PrintWriter err) {
    Variables variables = Translator.translate(program, model, pruners);
    SearchPlan plan = SearchPlan.of(program, flags.free(), variables, err::println);
    IntVar objective = plan.objective();
    Printer printer =
        new Printer(program.outputs(), variables, objective == null || flags.intermediate(), out);
    Duration setUp = elapsed();
    log.accept(
        "read %d variables and %d constraints"
            .formatted(program.variables().size(), program.constraints().size()));
    // MiniZinc ends a solver by a signal when its own time is up, or the user interrupts.
    Thread onSignal = new Thread(printer::printHeldSolution);
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      printer.finish(search(program, variables, plan, printer));
    } finally {
      printer.printHeldSolution();
      removeShutdownHook(onSignal);
    }
    solvers.forEach(solver -> log.accept(solver.statistics().toString()));
    if (flags.statistics()) {
      printer.printStatistics(model, solvers, setUp, elapsed().minus(setUp), objective);
    }
  }

  /** Searches, and says whether the search was complete. */
  private boolean search(Program program, Variables variables, SearchPlan plan, Printer printer) {
    IntVar objective = plan.objective();
    if (objective == null && flags.enumerate()) {
      return new Enumeration(program, variables, model, printer, flags.mostSolutions())
          .run(() -> plan.applyTo(newSolver()), this::timeLeft);
    }
    Solver solver = plan.applyTo(newSolver()).timeLimit(timeLeft());
    if (flags.threads() > 1) {
      solver.threads(flags.threads());
    }
    AtomicBoolean unread = new AtomicBoolean();
    solver.stopWhen(unread::get);
    solver.onSolution(
        solution -> {
          unread.set(!printer.accept(solution, Long.MAX_VALUE));
          log.accept(objective == null ? "a solution" : "objective " + solution.value(objective));
        });
    Result result =
        objective == null
            ? solver.solve()
            : program.goal().maximize() ? solver.maximize(objective) : solver.minimize(objective);
    result.bound().ifPresent(printer::noteBound);
    Status status = result.status();
    return status == Status.OPTIMAL || status == Status.IMPOSSIBLE;
  }

  private Solver newSolver() {
    Solver solver = new Solver(model, pruners).seed(flags.seed() + solvers.size());
    solvers.add(solver);
    return solver;
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  private Duration timeLeft() {
    return flags.timeLimit().minus(elapsed());
  }

  private static void removeShutdownHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyShuttingDown) {
      // The hook then runs, and finds nothing left to print.
    }
  }
}
