package org.gleis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gleis.kernel.Result;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.config.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Minimises makespans with one thread, and checks every answer against the published optimum. */
@Command(name = "schedules", description = "Optima proved on job shops or PSPLIB projects.")
final class ScheduleRace implements Callable<Integer> {
  enum Entrant {
    GLEIS,
    CHOCO,
    CHOCO_LCG,
    CPSAT,
    CPSAT_NO_LP
  }

  @Parameters(description = "A folder with optima.tsv, and the instances in or below it.")
  private Path folder = Path.of(".");

  @Option(names = "--seconds", description = "The limit for each instance and solver.")
  private double seconds = 10;

  @Option(names = "--solvers", split = ",", description = "Any of: ${COMPLETION-CANDIDATES}.")
  private List<Entrant> entrants = List.of(Entrant.GLEIS, Entrant.CHOCO_LCG, Entrant.CPSAT);

  @Option(names = "--only", description = "A pattern for the names of the instances.")
  private String only = ".*";

  @Option(names = "--seed", description = "The seed of Gleis.")
  private long seed;

  @Option(names = "--pruner-table", description = "Time the pruners of Gleis, and print them.")
  private boolean prunerTable;

  @Option(names = "-D", description = "A property of Gleis.")
  private Map<String, String> properties = new LinkedHashMap<>();

  @Override
  public Integer call() throws IOException {
    Pruners pruners = Pruners.defaults().with(Settings.defaults().with(properties));
    Map<Entrant, Integer> proved = new EnumMap<>(Entrant.class);
    Map<Entrant, Double> spent = new EnumMap<>(Entrant.class);
    Map<String, Integer> optima = optima();
    boolean allRight = true;
    for (Map.Entry<String, Integer> instance : optima.entrySet()) {
      Schedule schedule = Schedule.read(find(instance.getKey()));
      int optimum = instance.getValue();
      System.out.printf(Locale.ROOT, "%-9s %5d", instance.getKey(), optimum);
      for (Entrant entrant : entrants) {
        long start = System.nanoTime();
        Schedule.Answer answer = solve(entrant, schedule, pruners);
        double took = (double) (System.nanoTime() - start) / 1e9;
        boolean right =
            answer.proved() ? answer.makespan() == optimum : answer.makespan() >= optimum;
        allRight &= right;
        proved.merge(entrant, right && answer.proved() ? 1 : 0, Integer::sum);
        spent.merge(entrant, took, Double::sum);
        System.out.printf(
            Locale.ROOT,
            " | %s %5s %-6s %5.2f s %7d dead ends",
            entrant,
            answer.makespan() == Schedule.Answer.NONE ? "-" : answer.makespan(),
            !right ? "WRONG" : answer.proved() ? "proved" : "",
            took,
            answer.deadEnds());
      }
      System.out.println();
    }
    proved.forEach(
        (entrant, count) ->
            System.out.printf(
                Locale.ROOT,
                "%s proved %d of %d in %.1f s%n",
                entrant,
                count,
                optima.size(),
                spent.get(entrant)));
    return allRight ? 0 : 1;
  }

  /** The first and last column of each chosen row of {@code optima.tsv}. */
  private Map<String, Integer> optima() throws IOException {
    Map<String, Integer> optima = new LinkedHashMap<>();
    for (String line : Files.readAllLines(folder.resolve("optima.tsv")).stream().skip(1).toList()) {
      String[] columns = line.strip().split("\t", -1);
      if (columns.length > 1 && columns[0].matches(only)) {
        optima.put(columns[0], Integer.parseInt(columns[columns.length - 1]));
      }
    }
    if (optima.isEmpty()) {
      throw new IOException("no instance in " + folder + " matches " + only);
    }
    return optima;
  }

  private Path find(String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.endsWith(name) || file.endsWith(name + ".sm"))
          .findFirst()
          .orElseThrow(() -> new IOException(folder + " has no instance " + name));
    }
  }

  private Schedule.Answer solve(Entrant entrant, Schedule schedule, Pruners pruners) {
    Duration limit = Duration.ofMillis((long) (1000 * seconds));
    return switch (entrant) {
      case GLEIS -> solveWithGleis(schedule, pruners, limit);
      case CHOCO, CHOCO_LCG ->
          new ChocoModel(schedule.model(), entrant == Entrant.CHOCO_LCG, false)
              .minimize(schedule.makespan(), limit);
      case CPSAT, CPSAT_NO_LP ->
          new CpSatModel(schedule.model())
              .minimize(schedule.makespan(), limit, entrant == Entrant.CPSAT);
    };
  }

  private Schedule.Answer solveWithGleis(Schedule schedule, Pruners pruners, Duration limit) {
    Result result =
        new Solver(schedule.model(), pruners)
            .seed(seed)
            .timePruners(prunerTable)
            .timeLimit(limit)
            .minimize(schedule.makespan());
    if (prunerTable) {
      System.out.printf("%n%s%n%s", result, result.statistics().prunerTable());
    }
    return new Schedule.Answer(
        result
            .solution()
            .map(solution -> solution.value(schedule.makespan()))
            .orElse(Schedule.Answer.NONE),
        result.status() == Status.OPTIMAL || result.status() == Status.IMPOSSIBLE,
        result.statistics().deadEnds());
  }
}
