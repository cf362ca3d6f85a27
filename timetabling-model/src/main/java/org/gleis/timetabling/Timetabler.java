package org.gleis.timetabling;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.gleis.api.Stability;
import org.gleis.kernel.Tracer;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.explain.Impossibility;
import org.gleis.timetabling.results.Autosave;
import org.gleis.timetabling.search.kernel.CheckedSearch;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.presolve.Presolved;
import org.gleis.timetabling.solve.SolveOptions;
import org.gleis.timetabling.solve.SolveResult;
import org.gleis.timetabling.timetable.Checker;
import org.jspecify.annotations.Nullable;

/**
 * Finds a timetable for a school, or the reason why there is none. It is immutable, so one can
 * serve many schools and threads. Interrupting the calling thread cancels a search.
 */
@Stability(Stability.Level.STABLE)
public final class Timetabler {
  /** The time limit unless one is set, or a limit on dead ends. */
  public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);

  private static final int DEFAULT_MOST_THREADS = 4;

  /** Changed only before a timetabler gets it. */
  private static final class Settings implements Cloneable {
    Search search = Search.AUTO;
    @Nullable Pruners pruners;
    @Nullable Duration time;
    @Nullable Long deadEnds;
    @Nullable Integer threads;
    long seed;
    boolean first;
    @Nullable Timetable start;
    BooleanSupplier cancelled = () -> false;
    Consumer<Progress> progress = unheard -> {};
    @Nullable ResultFolder folder;
    @Nullable Tracer tracer;
    boolean timesPruners;

    Settings copy() {
      try {
        return (Settings) super.clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private final Settings settings;

  private Timetabler(Settings settings) {
    this.settings = settings;
  }

  /** The search {@code AUTO} with seed 0, for 30 seconds. */
  public static Timetabler defaults() {
    return new Timetabler(new Settings());
  }

  private Timetabler with(Consumer<Settings> change) {
    Settings changed = settings.copy();
    change.accept(changed);
    return new Timetabler(changed);
  }

  /** Chooses the method. */
  public Timetabler withSearch(Search search) {
    return with(it -> it.search = search);
  }

  /** Uses these pruners, and not those of the school's {@link SchoolReader}. */
  public Timetabler withPruners(Pruners pruners) {
    return with(it -> it.pruners = pruners);
  }

  /** Limits the time of each call. A negative limit counts as 0. */
  public Timetabler withTimeLimit(Duration limit) {
    return with(it -> it.time = limit);
  }

  /** Limits the work. With one thread and one seed, it gives the same result on every machine. */
  public Timetabler withDeadEndLimit(long deadEnds) {
    if (deadEnds < 0) {
      throw new IllegalArgumentException("a limit on dead ends cannot be " + deadEnds);
    }
    return with(it -> it.deadEnds = deadEnds);
  }

  /**
   * By default there is a thread for each core, up to 4; or 1 with a tracer or a dead-end limit.
   */
  public Timetabler withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("a search needs a thread, not " + threads);
    }
    return with(it -> it.threads = threads);
  }

  /** Seeds all random choices. */
  public Timetabler withSeed(long seed) {
    return with(it -> it.seed = seed);
  }

  /** Whether to stop at the first valid timetable, and not to lower its soft cost. */
  public Timetabler withStopAtFirst(boolean first) {
    return with(it -> it.first = first);
  }

  /**
   * Moves as few lessons of an earlier timetable as it can. That may be partial, and is {@linkplain
   * Timetable#carriedOverTo carried over} if the school has changed.
   */
  public Timetabler withStart(Timetable earlier) {
    return with(it -> it.start = earlier);
  }

  /** Ends the search, with its best result, once this is true. Any thread may ask, and often. */
  public Timetabler withCancellation(BooleanSupplier cancelled) {
    return with(it -> it.cancelled = cancelled);
  }

  /**
   * Hears of each better timetable and each higher lower bound, from any of the search's threads
   * but one at a time. The search waits for the listener, and ends with whatever that throws.
   */
  public Timetabler withProgress(Consumer<Progress> listener) {
    return with(it -> it.progress = listener);
  }

  /**
   * Saves the best timetable from time to time in a search that lasts over a second. The final
   * result is still for the caller to {@linkplain ResultFolder#write write}.
   */
  public Timetabler withAutosave(ResultFolder folder) {
    return with(it -> it.folder = folder);
  }

  /** Hears of each step of the kernel's solvers. */
  public Timetabler withTracer(Tracer tracer) {
    return with(it -> it.tracer = tracer);
  }

  /** Whether {@link Result#pruners} has times, which cost some speed. */
  public Timetabler withPrunerTimes(boolean timed) {
    return with(it -> it.timesPruners = timed);
  }

  /**
   * Searches until it is done, meets a limit or is cancelled.
   *
   * @throws org.gleis.kernel.config.PrunerFault if a plugin fails
   */
  public Result solve(School school) {

    Timetable earlier = settings.start == null ? null : settings.start.carriedOverTo(school);
    Effort effort = effort(school);
    SolveResult result;
    try (Autosave saver = settings.folder == null ? null : settings.folder.autosave(school)) {
      SolveOptions options =
          new SolveOptions(
              search(),
              saver == null
                  ? effort
                  : effort.withCancelled(
                      () -> saver.hasFailed() || effort.cancelled().getAsBoolean()),
              settings.first,
              threads(),
              earlier == null ? null : earlier.model);
      result =
          org.gleis.timetabling.solve.Timetabler.solve(
              school.model,
              options,
              incumbent -> {
                if (saver != null) {
                  saver.offer(incumbent);
                }
                settings.progress.accept(new Progress(school, incumbent));
              });
    }
    return new Result(school, result, earlier, effort.cancelled().getAsBoolean());
  }

  /**
   * Why a school has no timetable. {@link #solve} gives the same reasons once it has a proof; this
   * spends all of the limits on them.
   *
   * @return nothing if there is a timetable, or the school was not proved impossible in time
   */
  public List<Reason> explain(School school) {
    if (!school.model.openChoices().isEmpty()) {
      return with(it -> {
            it.first = true;
            it.start = null;
            it.folder = null;
            it.progress = unheard -> {};
          })
          .solve(school)
          .reasons();
    }
    return Reason.of(school, Impossibility.explain(school.model, effort(school)));
  }

  /**
   * Searches with every enabled pruner watched, to find one that rules out a valid timetable.
   *
   * @return false if a limit came before the pruners could be watched, or the searches pass over
   *     some valid timetables of this school
   * @throws org.gleis.kernel.config.PrunerFault for the first pruner that rules it out
   * @throws IllegalArgumentException if it is invalid
   */
  public boolean checkPruners(Timetable valid) {
    School school = valid.school();
    if (!valid.check().isValid()) {
      throw new IllegalArgumentException("pruners are checked against a valid timetable ");
    }
    Presolved presolved = Presolved.of(valid.model.schoolOf(school.model));
    var known = presolved.fromWhole(valid.model);
    // Presolving may have passed over this timetable.
    return Checker.check(presolved.school(), known).isValid()
        && known.unplaced().isEmpty()
        && presolved.isExact()
        && CheckedSearch.run(presolved.school(), known, effort(school));
  }

  private org.gleis.timetabling.solve.Search search() {
    return org.gleis.timetabling.solve.Search.valueOf(settings.search.name());
  }

  private int threads() {
    if (settings.threads != null) {
      return settings.threads;
    }
    return settings.deadEnds != null || settings.tracer != null
        ? 1
        : Math.min(DEFAULT_MOST_THREADS, Runtime.getRuntime().availableProcessors());
  }

  /** The limits of a call from this thread. */
  Effort effort(School school) {
    Thread caller = Thread.currentThread();
    Effort effort =
        Effort.of(settings.pruners == null ? school.reader.pruners() : settings.pruners)
            .withSeed(settings.seed)
            .withCancelled(() -> caller.isInterrupted() || settings.cancelled.getAsBoolean())
            .withSetUp(
                solver -> {
                  solver.timePruners(settings.timesPruners);
                  if (settings.tracer != null) {
                    solver.trace(settings.tracer);
                  }
                });
    if (settings.deadEnds == null) {
      return effort.withTime(Objects.requireNonNullElse(settings.time, DEFAULT_TIME_LIMIT));
    }
    effort = effort.withDeadEnds(settings.deadEnds);
    return settings.time == null ? effort : effort.withTime(settings.time);
  }
}
