package org.gleis.cli.flatzinc;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.gleis.api.IntVar;
import org.gleis.kernel.Model;
import org.gleis.kernel.Result;
import org.gleis.kernel.Solution;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.text.ByteOrderMark;
import org.gleis.timetabling.input.InputException;
import org.jspecify.annotations.Nullable;

/** Solves one FlatZinc file, and prints what MiniZinc expects. */
public final class FlatZinc {
  // Long enough for the kernel to name a pruner that does not return.
  private static final long SECONDS_TO_END = 5;
  private static final long MILLIS_TO_REPORT_A_FAULT = 1000;

  private final long start;
  private final Model model = new Model();
  private final List<Solver> solvers = new CopyOnWriteArrayList<>();
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile boolean faulted;
  private final Flags flags;
  private final Pruners pruners;
  private final Program program;
  private final WideRanges ranges;
  private final Consumer<String> log;

  private FlatZinc(long start, Program program, Flags flags, Pruners pruners, PrintWriter err) {
    this.start = start;
    this.flags = flags;
    this.pruners = pruners;
    this.program = program;
    ranges = new WideRanges(program);
    log =
        flags.verbose()
            ? step -> err.println("% " + elapsed().toMillis() + " ms: " + step)
            : step -> {};
  }

  /** Solutions and the status go to {@code out}, and warnings to {@code err}. */
  public static void solve(
      Path file, Flags flags, Pruners pruners, PrintWriter out, PrintWriter err)
      throws IOException {
    long start = System.nanoTime();
    Program program = Parser.parse(file.toString(), read(file));
    new FlatZinc(start, program, flags, pruners, err).solve(out, err);
  }

  private static String read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), 0, "is a folder, not a FlatZinc file");
    }
    byte[] bytes = Files.readAllBytes(file);
    return new String(bytes, ByteOrderMark.charsetOf(bytes));
  }

  private void solve(PrintWriter out, PrintWriter err) {
    Variables variables = ranges.translate(model, pruners);
    SearchPlan plan = SearchPlan.of(program, flags.free(), variables, err::println);
    IntVar objective = plan.objective();
    Printer printer =
        new Printer(program.outputs(), variables, objective == null || flags.intermediate(), out);
    Duration setUp = elapsed();
    log.accept(
        "read %d variables and %d constraints"
            .formatted(program.variables().size(), program.constraints().size()));
    // MiniZinc ends a solver by a signal when its own time is up, or the user interrupts.
    Thread onSignal = new Thread(() -> stop(printer));
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      if (isUnbounded()) {
        out.println("=====UNBOUNDED=====");
      } else {
        printer.finish(search(variables, plan, printer) && isProof(printer, objective, err));
      }
    } catch (PrunerFault fault) {
      faulted = true;
      throw fault;
    } finally {
      printer.printHeldSolution();
      ended.countDown();
      removeShutdownHook(onSignal);
    }
    solvers.forEach(solver -> log.accept(solver.statistics().toString()));
    if (flags.statistics()) {
      printer.printStatistics(model, solvers, setUp, elapsed().minus(setUp), objective);
    }
  }

  private void stop(Printer printer) {
    printer.printHeldSolution();
    solvers.forEach(Solver::cancel);
    try {
      if (!solvers.isEmpty() && ended.await(SECONDS_TO_END, TimeUnit.SECONDS) && faulted) {
        Thread.sleep(MILLIS_TO_REPORT_A_FAULT);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean isUnbounded() {
    return Ray.improves(program)
        && newSolver().timeLimit(timeLeft()).solve().solution().isPresent();
  }

  /** Whether a complete search proves its answer for the variables' declared ranges. */
  private boolean isProof(Printer printer, @Nullable IntVar objective, PrintWriter err) {
    Solution last = printer.last();
    boolean listsAll = objective == null && last != null;
    BitSet doubts = ranges.doubts(listsAll);
    OptionalInt best =
        objective == null || last == null
            ? OptionalInt.empty()
            : OptionalInt.of(last.value(objective));
    if (doubts.isEmpty()
        || (!listsAll && Proof.holdsBeyondTheCut(program, doubts, best, pruners, this::timeLeft))) {
      return true;
    }
    err.println(Proof.warning(program, doubts));
    return false;
  }

  /** Searches, and says whether the search was complete. */
  private boolean search(Variables variables, SearchPlan plan, Printer printer) {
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
    if (ranges.doubts(false).isEmpty()) {
      result.bound().ifPresent(printer::noteBound);
    }
    Status status = result.status();
    return status == Status.OPTIMAL || status == Status.IMPOSSIBLE;
  }

  private Solver newSolver() {
    Solver solver = new Solver(model, ranges.with(pruners)).seed(flags.seed() + solvers.size());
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
