package org.gleis.timetabling.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.gleis.timetabling.generator.Generator;
import org.gleis.timetabling.generator.Profile;
import org.gleis.timetabling.school.School;

/**
 * Runs rows on generated schools (Marte, "A Global Constraint for Parallelizing the Execution of
 * Task Sets in Non-Preemptive Scheduling", 2001, section 7). Problem n of a school is its seed n.
 */
public final class Study {
  /** Of every {@code count} problems in a row, the one at {@code index}, counted from 1. */
  public record Shard(int index, int count) {}

  /** The paper's Table 4 by row id, for the schools A to D. */
  private static final Map<String, List<Double>> PUBLISHED =
      Map.of(
          "ignored", List.of(98.2, 43.7, 49.6, 60.1),
          "allocation", List.of(98.6, 64.1, 68.2, 77.0),
          "track.supply", List.of(98.6, 81.1, 65.0, 77.7));

  private static final String BASELINE = "allocation";

  private final List<Row> rows;
  private final List<Profile> schools;
  private final int problems;
  private final long deadEnds;
  private final Journal journal;
  private final Map<List<Object>, String> setups = new HashMap<>();

  /** The paper's search gives up at {@code deadEnds}. */
  public Study(
      List<Row> rows, List<Profile> schools, int problems, long deadEnds, Journal journal) {
    this.rows = rows;
    this.schools = schools;
    this.problems = problems;
    this.deadEnds = deadEnds;
    this.journal = journal;
    for (Row row : rows) {
      for (Profile school : schools) {
        String setup = row.settings() + "\n" + deadEnds + "\n" + school.definition();
        setups.put(
            List.of(row.id(), school), "s" + Hashing.murmur3_32_fixed().hashString(setup, UTF_8));
      }
    }
  }

  private Run.Key key(Row row, Profile school, int problem) {
    // The setup tells profiles apart, so the name only has to be harmless in a CSV file.
    String name = school.name().replaceAll("[^\\p{L}\\p{N}]", "_");
    return new Run.Key(row.id(), name, problem, setups.getOrDefault(List.of(row.id(), school), ""));
  }

  private long problemCount(Shard shard) {
    return ((long) problems - shard.index + shard.count) / shard.count;
  }

  private static int problem(Shard shard, long position) {
    return (int) (shard.index + position * shard.count);
  }

  /** The runs of a shard that the journal does not have. */
  public long missing(Shard shard) {
    long missing = 0;
    for (long position = 0; position < problemCount(shard); position++) {
      for (Profile school : schools) {
        missing += missingRows(school, problem(shard, position)).size();
      }
    }
    return missing;
  }

  private List<Row> missingRows(Profile school, int problem) {
    return rows.stream().filter(row -> journal.find(key(row, school, problem)).isEmpty()).toList();
  }

  /**
   * Does the missing runs of a shard, all cells growing at the same pace.
   *
   * @param stop once it is true, no further problem is begun
   * @param progress hears the number of runs done by this call, from any thread
   */
  public void run(Shard shard, int threads, BooleanSupplier stop, LongConsumer progress)
      throws IOException {
    AtomicLong next = new AtomicLong();
    AtomicLong done = new AtomicLong();
    long total = problemCount(shard) * schools.size();
    Callable<Boolean> worker =
        () -> {
          try {
            for (long at = next.getAndIncrement();
                at < total && !stop.getAsBoolean();
                at = next.getAndIncrement()) {
              int ran =
                  runProblem(
                      schools.get((int) (at % schools.size())),
                      problem(shard, at / schools.size()));
              progress.accept(done.addAndGet(ran));
            }
            return true;
          } finally {
            // After a fault the other threads end too.
            next.set(total);
          }
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Boolean> result : pool.invokeAll(Collections.nCopies(threads, worker))) {
        result.get();
      }
    } catch (InterruptedException e) {
      next.set(total);
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNull(e.getCause());
      Throwables.throwIfInstanceOf(cause, IOException.class);
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(e);
    } finally {
      pool.shutdown();
    }
  }

  private int runProblem(Profile profile, int problem) throws IOException {
    Map<Boolean, School> allocations = new HashMap<>();
    Map<List<Object>, Run> done = new HashMap<>();
    List<Row> missing = missingRows(profile, problem);
    for (Row row : missing) {
      School school =
          allocations.computeIfAbsent(
              row.heedTracks(), heed -> Generator.generate(profile, problem, heed));
      Run.Key key = key(row, profile, problem);
      // Where heeding tracks moves no teacher, two rows have the same run, which is done once.
      Run run =
          done.computeIfAbsent(
              List.of(row.method(), row.enabledPruners(), school.lessons()),
              same -> Trial.run(key, row, school, deadEnds));
      journal.add(new Run(key, run.outcome(), run.overloaded(), run.deadEnds(), run.millis()));
    }
    return missing.size();
  }

  /** What the journal holds of this study, row by row. */
  public List<Cell> cells() {
    return rows.stream().flatMap(row -> schools.stream().map(school -> cell(row, school))).toList();
  }

  private Cell cell(Row row, Profile school) {
    Optional<Row> baseline = rows.stream().filter(other -> other.id().equals(BASELINE)).findFirst();
    List<Run> runs = new ArrayList<>();
    int gained = 0;
    int lost = 0;
    for (int index = 0; index < problems; index++) {
      int problem = index + 1;
      Optional<Run> run = journal.find(key(row, school, problem));
      Optional<Run> base = baseline.flatMap(other -> journal.find(key(other, school, problem)));
      run.ifPresent(runs::add);
      if (run.isPresent() && base.isPresent()) {
        boolean solved = run.get().outcome() == Run.Outcome.SOLVED;
        boolean solvedBefore = base.get().outcome() == Run.Outcome.SOLVED;
        gained += solved && !solvedBefore ? 1 : 0;
        lost += solvedBefore && !solved ? 1 : 0;
      }
    }
    List<Double> published = PUBLISHED.get(row.id());
    return new Cell(
        row,
        school,
        count(runs, Run.Outcome.SOLVED),
        count(runs, Run.Outcome.IMPOSSIBLE),
        count(runs, Run.Outcome.GAVE_UP),
        (int) runs.stream().filter(Run::overloaded).count(),
        gained,
        lost,
        runs.stream().mapToLong(Run::deadEnds).average().orElse(0),
        runs.stream().mapToDouble(Run::millis).average().orElse(0),
        published != null && school.isBuiltIn()
            ? OptionalDouble.of(published.get(Profile.BUILT_IN.indexOf(school.name())))
            : OptionalDouble.empty());
  }

  private static int count(List<Run> runs, Run.Outcome outcome) {
    return (int) runs.stream().filter(run -> run.outcome() == outcome).count();
  }
}
