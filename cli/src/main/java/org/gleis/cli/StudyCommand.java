package org.gleis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gleis.timetabling.SchoolProfile;
import org.gleis.timetabling.StudyCell;
import org.gleis.timetabling.TrackStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code gleis study}. */
@Command(
    name = "study",
    description = "Measure what tracks are worth: the paper's Table 4, and more.",
    subcommands = SurveyCommand.class)
final class StudyCommand extends Subcommand {
  private static final Duration PROGRESS_EVERY = Duration.ofSeconds(5);
  private static final int MAX_PROBLEMS = 1_000_000;
  private static final int MAX_THREADS = 1024;

  private record Shard(int index, int count) {}

  @Option(
      names = "--problems",
      paramLabel = "N",
      description = "Problems in each cell (default: 1000).")
  private int problems = 1000;

  @Option(
      names = "--profile",
      paramLabel = "NAME|FILE",
      description = "A school to study; may be repeated (default: A, B, C and D).")
  private List<String> profiles = new ArrayList<>();

  @Option(
      names = "--vary",
      split = ",",
      paramLabel = "ASSUMPTION",
      converter = AssumptionNames.class,
      completionCandidates = AssumptionNames.class,
      description = "Study each school without and with each of these: ${COMPLETION-CANDIDATES}.")
  private Set<String> varied = new LinkedHashSet<>();

  @Option(names = "--ablation", description = "Switch pruners on and off, in place of Table 4.")
  private boolean ablation;

  @Option(names = "--auto", description = "Add a row for --search auto, with 10 s a problem.")
  private boolean auto;

  @Option(
      names = "--dead-ends",
      paramLabel = "N",
      description = "Where the paper's search gives up (default: 1000).")
  private long deadEnds = 1000;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description =
          "Add a line for each run to this file, and skip the runs that it has (default: gleis-study.csv).")
  private @Nullable Path csv;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only the I-th of every N problems, from 1/N to N/N.")
  private String shard = "1/1";

  @Option(
      names = "--merge",
      paramLabel = "FILE",
      arity = "1..*",
      description = "Count the runs in these files too, such as those of shards.")
  private List<Path> merged = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs at a time (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Begin no problem after this time; the same command resumes.")
  private @Nullable Duration timeLimit;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw the solved shares as SVG.")
  private @Nullable Path plot;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  ExitCode run() throws IOException {
    requireBetween("--problems", problems, MAX_PROBLEMS);
    requireBetween("--threads", threads, MAX_THREADS);
    requireBetween("--dead-ends", deadEnds, Long.MAX_VALUE);
    Shard part = shard();
    TrackStudy.Builder plan =
        TrackStudy.builder(pruners(), schools())
            .size(problems, deadEnds)
            .ablation(ablation)
            .auto(auto)
            .shard(part.index(), part.count());
    String suffix = part.count() == 1 ? "" : "-" + part.index() + "-of-" + part.count();
    Path file = csv != null ? csv : Path.of("gleis-study" + suffix + ".csv");
    try (TrackStudy study = plan.open(file, merged)) {
      long missing = study.runsLeft();
      err().println(missing + " runs to do; each is added to " + file);
      study.run(
          threads,
          timeLimit == null ? ChronoUnit.FOREVER.getDuration() : timeLimit,
          progress(missing));
      long left = study.runsLeft();
      print(study, left);
      return left == 0 ? ExitCode.OK : ExitCode.LIMIT;
    }
  }

  private void requireBetween(String option, long value, long most) {
    if (value < 1 || value > most) {
      throw badUsage(option + " takes a number from 1 to " + most + ", not " + value);
    }
  }

  private Shard shard() {
    Matcher parts = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(shard);
    int index = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
    if (index < 1 || index > Integer.parseInt(parts.group(2))) {
      throw badUsage("--shard takes I/N with I from 1 to N, such as 2/8, not " + shard);
    }
    return new Shard(index, Integer.parseInt(parts.group(2)));
  }

  private List<SchoolProfile> schools() throws IOException {
    List<SchoolProfile> schools = new ArrayList<>();
    for (String name : profiles.isEmpty() ? SchoolProfile.BUILT_IN : profiles) {
      SchoolProfile profile = SchoolProfile.load(name);
      if (schools.stream().anyMatch(other -> other.name().equals(profile.name()))) {
        throw badUsage("two profiles are called " + profile.name());
      }
      schools.add(profile);
    }
    for (String assumption : varied) {
      schools.addAll(schools.stream().map(school -> school.assuming(assumption)).toList());
    }
    return schools;
  }

  private LongConsumer progress(long total) {
    long began = System.nanoTime();
    AtomicLong reported = new AtomicLong();
    return done -> {
      long elapsed = System.nanoTime() - began;
      long tick = elapsed / PROGRESS_EVERY.toNanos();
      if (done > 0 && reported.getAndAccumulate(tick, Math::max) < tick) {
        long seconds = Math.round((double) elapsed / 1e9 * (double) (total - done) / (double) done);
        err()
            .println(
                done
                    + " of "
                    + total
                    + " runs, about "
                    + seconds / 60
                    + " min "
                    + seconds % 60
                    + " s left");
      }
    };
  }

  private void print(TrackStudy study, long left) throws IOException {
    List<StudyCell> cells = study.cells();
    if (json) {
      StudyTables.printJson(out(), cells, problems, left);
    } else {
      StudyTables.print(out(), cells);
    }
    if (left > 0) {
      err().println(left + " runs are left; the same command resumes");
    }
    if (plot != null) {
      report(study.writePlot(plot));
    }
  }
}
