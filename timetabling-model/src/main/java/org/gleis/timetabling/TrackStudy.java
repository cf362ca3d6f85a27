package org.gleis.timetabling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.gleis.api.Stability;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.study.Journal;
import org.gleis.timetabling.study.Plot;
import org.gleis.timetabling.study.Row;
import org.gleis.timetabling.study.Study;

/**
 * Measures what tracks are worth on generated schools: the paper's Table 4, and more. Each run is
 * added to a CSV file, so that a study can be resumed, or divided among machines.
 */
@Stability(Stability.Level.STABLE)
public final class TrackStudy implements Closeable {
  /** Says what to measure. By default that is Table 4, with 1,000 problems of each school. */
  public static final class Builder {
    private final Pruners pruners;
    private final List<SchoolProfile> schools;
    private int problems = 1000;
    private long deadEnds = 1000;
    private boolean ablation;
    private boolean auto;
    private Study.Shard shard = new Study.Shard(1, 1);

    private Builder(Pruners pruners, List<SchoolProfile> schools) {
      this.pruners = pruners;
      this.schools = List.copyOf(schools);
    }

    /** The problems of each school, and the dead end at which the paper's search gives up. */
    public Builder size(int problemCount, long deadEndLimit) {
      if (problemCount < 1 || deadEndLimit < 1) {
        throw new IllegalArgumentException("a study needs a problem and a dead end at least");
      }
      problems = problemCount;
      deadEnds = deadEndLimit;
      return this;
    }

    /** Whether the rows switch pruners on and off, in place of Table 4. */
    public Builder ablation(boolean wanted) {
      ablation = wanted;
      return this;
    }

    /** Whether to add a row for the default search, with 10 s a problem. */
    public Builder auto(boolean wanted) {
      auto = wanted;
      return this;
    }

    /** Runs only the problem at {@code index}, from 1, of every {@code count}. */
    public Builder shard(int index, int count) {
      if (index < 1 || index > count) {
        throw new IllegalArgumentException("there is no shard " + index + " of " + count);
      }
      shard = new Study.Shard(index, count);
      return this;
    }

    /** Opens the file that runs are added to, and counts the runs in the others too. */
    public TrackStudy open(Path csv, List<Path> others) throws IOException {
      List<Row> rows = new ArrayList<>(ablation ? Row.ablation(pruners) : Row.table4(pruners));
      if (auto) {
        rows.add(Row.auto(pruners));
      }
      return new TrackStudy(this, rows, Journal.open(csv, others));
    }
  }

  private final Journal journal;
  private final Study study;
  private final Study.Shard shard;
  private final Pruners pruners;

  private TrackStudy(Builder builder, List<Row> rows, Journal journal) {
    this.journal = journal;
    shard = builder.shard;
    pruners = builder.pruners;
    study =
        new Study(
            rows,
            builder.schools.stream().map(school -> school.profile).toList(),
            builder.problems,
            builder.deadEnds,
            journal);
  }

  /** Begins a study of these schools, whose names have to differ. */
  public static Builder builder(Pruners pruners, List<SchoolProfile> schools) {
    return new Builder(pruners, schools);
  }

  /** The runs of the shard that no file has yet. */
  public long runsLeft() {
    return study.missing(shard);
  }

  /**
   * Does those runs, all cells growing at the same pace.
   *
   * @param time after this, no further problem is begun
   * @param progress hears the number of runs done by this call, from any thread
   */
  public void run(int threads, Duration time, LongConsumer progress) throws IOException {
    study.run(shard, threads, Effort.of(pruners).withTime(time).start(), progress);
  }

  /** What the files hold of this study, row by row. */
  public List<StudyCell> cells() {
    return study.cells().stream().map(StudyCell::new).toList();
  }

  /** Draws the solved shares as SVG, and keeps a copy of any earlier file. */
  public WrittenFile writePlot(Path file) throws IOException {
    return WrittenFile.write(
        file, out -> out.write(Plot.of(study.cells()).getBytes(UTF_8)), List.of());
  }

  @Override
  public void close() throws IOException {
    journal.close();
  }
}
