package org.gleis.propagators.scheduling.edgefinding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Task;
import org.gleis.kernel.Model;
import org.gleis.kernel.Result;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.gleis.kernel.Sum;
import org.gleis.kernel.config.Pruners;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobShopTest {
  /** Each job is pairs of a machine and a length. */
  private static int optimum(int[][] jobs, Pruners pruners, boolean learning) {
    int horizon = Arrays.stream(jobs).flatMapToInt(Arrays::stream).sum();
    Model model = new Model();
    IntVar makespan = model.intVar("makespan", 0, horizon);
    Map<Integer, List<Task>> machines = new TreeMap<>();
    for (int[] job : jobs) {
      List<IntVar> starts = new ArrayList<>(model.intVars("start", job.length / 2, 0, horizon));
      starts.add(makespan);
      for (int step = 0; step < job.length / 2; step++) {
        int length = job[2 * step + 1];
        machines
            .computeIfAbsent(job[2 * step], machine -> new ArrayList<>())
            .add(model.task(starts.get(step), length));
        model.post(Sum.of(starts.get(step + 1)).minus(starts.get(step)).ge(length));
      }
    }
    machines.values().forEach(tasks -> model.post(new Disjunctive(tasks)));
    Result result = new Solver(model, pruners).learning(learning).minimize(makespan);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result.solution().orElseThrow().value(makespan);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void edgeFindingKeepsTheOptimumOfAGeneratedShop(int seed) {
    Random random = new Random(seed);
    int[][] jobs = new int[6][];
    for (int job = 0; job < jobs.length; job++) {
      List<Integer> route = new ArrayList<>(List.of(0, 1, 2, 3));
      Collections.shuffle(route, random);
      jobs[job] =
          route.stream()
              .flatMapToInt(machine -> IntStream.of(machine, 1 + random.nextInt(9)))
              .toArray();
    }
    int expected = optimum(jobs, Pruners.defaults().without("edge-finding.*"), true);
    assertThat(optimum(jobs, Pruners.defaults(), true)).isEqualTo(expected);
    assertThat(optimum(jobs, Pruners.defaults(), false)).isEqualTo(expected);
    assertThat(optimum(jobs, Pruners.defaults().without("basic.disjunctive"), true))
        .isEqualTo(expected);
  }

  @Test
  @Tag("outside")
  void ft10HasItsPublishedOptimum() throws IOException {
    String data = System.getProperty("gleis.data", "");
    assumeTrue(!data.isEmpty(), "the property gleis.data names no folder");
    int[][] jobs =
        Files.readAllLines(Path.of(data, "jobshop", "ft10")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .skip(1)
            .map(
                line ->
                    Arrays.stream(line.trim().split("\\s+")).mapToInt(Integer::parseInt).toArray())
            .toArray(int[][]::new);
    assertThat(optimum(jobs, Pruners.defaults(), true)).isEqualTo(930);
  }
}
