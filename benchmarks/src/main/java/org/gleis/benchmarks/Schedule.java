package org.gleis.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Relation;
import org.gleis.api.constraint.Task;
import org.gleis.kernel.Model;

/** The plain model of a scheduling problem: starts, precedences, resources and a makespan. */
record Schedule(Model model, IntVar makespan) {
  /** The best makespan that a solver found, and whether it finished its search. */
  record Answer(int makespan, boolean proved, long deadEnds) {
    static final int NONE = Integer.MAX_VALUE;
  }

  /** Reads a PSPLIB file if the name ends in {@code .sm}, and otherwise a JSPLIB job shop. */
  static Schedule read(Path file) throws IOException {
    // Only comments can be other than ASCII, so their encoding does not matter.
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    List<String> lines = text.replace("\uFEFF", "").lines().map(String::strip).toList();
    try {
      return file.toString().endsWith(".sm") ? project(lines) : jobShop(lines);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IOException(file + ": not a scheduling problem: " + e.getMessage(), e);
    }
  }

  private static List<int[]> rows(Stream<String> lines) {
    return lines
        .map(line -> Arrays.stream(line.split("\\s+")).mapToInt(Integer::parseInt).toArray())
        .toList();
  }

  private static Schedule jobShop(List<String> lines) {
    List<int[]> rows =
        rows(lines.stream().filter(line -> !line.isEmpty() && !line.startsWith("#")));
    List<int[]> jobs = rows.subList(1, 1 + rows.get(0)[0]);
    int machineCount = rows.get(0)[1];
    int horizon =
        jobs.stream()
            .mapToInt(job -> IntStream.range(0, machineCount).map(i -> job[2 * i + 1]).sum())
            .sum();
    Model model = new Model();
    IntVar makespan = model.intVar("makespan", 0, horizon);
    List<List<Task>> machines =
        Stream.<List<Task>>generate(ArrayList::new).limit(machineCount).toList();
    for (int[] job : jobs) {
      List<IntVar> starts = model.intVars("start", machineCount, 0, horizon);
      for (int i = 0; i < machineCount; i++) {
        int length = job[2 * i + 1];
        model.post(
            new Comparison(
                i + 1 < machineCount ? starts.get(i + 1) : makespan,
                Relation.GE,
                starts.get(i),
                length));
        if (length > 0) {
          machines.get(job[2 * i]).add(model.task(starts.get(i), length));
        }
      }
    }
    machines.forEach(tasks -> model.post(new Disjunctive(tasks)));
    return new Schedule(model, makespan);
  }

  private static List<int[]> section(List<String> lines, String title) {
    return rows(
        lines.stream()
            .dropWhile(line -> !line.startsWith(title))
            .takeWhile(line -> !line.startsWith("*"))
            .filter(line -> line.matches("\\d.*")));
  }

  // The last job is a sink of length 0, so its start is the makespan.
  private static Schedule project(List<String> lines) {
    List<int[]> precedences = section(lines, "PRECEDENCE RELATIONS");
    List<int[]> jobs = section(lines, "REQUESTS/DURATIONS");
    int[] capacities = section(lines, "RESOURCEAVAILABILITIES").get(0);
    Model model = new Model();
    List<IntVar> starts =
        model.intVars("start", jobs.size(), 0, jobs.stream().mapToInt(job -> job[2]).sum());
    for (int j = 0; j < jobs.size(); j++) {
      int[] row = precedences.get(j);
      for (int at = 3; at < 3 + row[2]; at++) {
        model.post(
            new Comparison(starts.get(row[at] - 1), Relation.GE, starts.get(j), jobs.get(j)[2]));
      }
    }
    for (int resource = 0; resource < capacities.length; resource++) {
      List<Task> tasks = new ArrayList<>();
      List<IntVar> demands = new ArrayList<>();
      for (int j = 0; j < jobs.size(); j++) {
        if (jobs.get(j)[3 + resource] > 0) {
          tasks.add(model.task(starts.get(j), jobs.get(j)[2]));
          demands.add(model.constant(jobs.get(j)[3 + resource]));
        }
      }
      model.post(new Cumulative(tasks, demands, model.constant(capacities[resource])));
    }
    return new Schedule(model, starts.get(jobs.size() - 1));
  }
}
