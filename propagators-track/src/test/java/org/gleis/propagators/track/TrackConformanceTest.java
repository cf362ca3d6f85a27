package org.gleis.propagators.track;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Task;
import org.gleis.api.constraint.Track;
import org.gleis.api.constraint.Track.Rail;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.kernel.conformance.Conformance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TrackConformanceTest {
  private static final int INSTANCES = 120;

  static List<PropagatorProvider<Track>> pruners() {
    return List.of(
        new BoundsPruner(),
        new SupplyPruner(),
        new LoadPruner(),
        new CoverPruner(),
        new MatchingPruner());
  }

  @ParameterizedTest
  @MethodSource("pruners")
  void conformsAndExplainsItself(PropagatorProvider<Track> pruner) {
    assertThat(Conformance.of(pruner).instances(INSTANCES).verify().reasons()).isPositive();
  }

  @Test
  void boundsIsProposition1() {
    assertReads(new BoundsPruner(), Propositions::first);
  }

  @Test
  void supplyIsProposition2() {
    assertReads(new SupplyPruner(), Propositions::second);
  }

  @Test
  void loadIsProposition3() {
    assertReads(new LoadPruner(), Propositions::third);
  }

  @Test
  void coverIsProposition4() {
    assertReads(new CoverPruner(), Propositions::fourth);
  }

  private static void assertReads(
      PropagatorProvider<Track> pruner, BiFunction<Track, Domains, Outcome> proposition) {
    Conformance.of(pruner)
        .samples(TrackConformanceTest::asInThePaper)
        .exactlyAsStrongAs(proposition)
        .instances(INSTANCES)
        .verify();
  }

  /** Rails with tasks and lengths from 1 on; half of the tracks are too wide for one word. */
  private static Track asInThePaper(Sampler sampler) {
    ValueSet outlier = sampler.flip() ? ValueSet.of(100) : ValueSet.of();
    List<Rail> rails = new ArrayList<>();
    for (int rail = sampler.between(2, 3); rail > 0; rail--) {
      List<Task> tasks = new ArrayList<>();
      for (int task = sampler.between(1, 2); task > 0; task--) {
        ValueSet starts = sampler.variable(-1, 3).declared();
        ValueSet lengths = sampler.flip() ? sampler.variable(1, 3).declared() : ValueSet.of(1);
        tasks.add(
            new Task(
                sampler.variable(task == 2 ? starts.union(outlier) : starts),
                sampler.variable(lengths)));
      }
      rails.add(new Rail(tasks, sampler.flip()));
    }
    return new Track(rails);
  }

  @Test
  void matchingIsDomainConsistentOnTwoRailsOfSingleSlots() {
    Conformance.of(new MatchingPruner())
        .samples(s -> new Track(List.of(singleSlots(s), singleSlots(s))))
        .exactlyAsStrongAs(TrackConformanceTest::keepSupported)
        .instances(40)
        .verify();
  }

  private static Rail singleSlots(Sampler sampler) {
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      ValueSet starts =
          ValueSet.of(sampler.variable(0, 4).declared().stream().map(v -> 30 * v).toArray());
      tasks.add(new Task(sampler.variable(starts), sampler.variable(ValueSet.of(1))));
    }
    return new Rail(tasks, true);
  }

  private static Outcome keepSupported(Track track, Domains domains) {
    List<List<List<Integer>>> schedules =
        track.rails().stream().map(rail -> schedules(rail.tasks(), domains)).toList();
    for (int rail = 0; rail < 2; rail++) {
      Set<Set<Integer>> covers =
          schedules.get(1 - rail).stream().map(Set::copyOf).collect(Collectors.toSet());
      List<List<Integer>> kept =
          schedules.get(rail).stream().filter(s -> covers.contains(Set.copyOf(s))).toList();
      for (int i = 0; i < 3; i++) {
        int task = i;
        IntVar start = track.rails().get(rail).tasks().get(task).start();
        domains.values(start).stream()
            .filter(value -> kept.stream().noneMatch(s -> s.get(task) == value))
            .forEach(value -> domains.remove(start, value));
      }
    }
    return Outcome.DONE;
  }

  private static List<List<Integer>> schedules(List<Task> tasks, Domains domains) {
    List<List<Integer>> schedules = List.of(List.of());
    for (Task task : tasks) {
      schedules =
          schedules.stream()
              .flatMap(
                  begun ->
                      domains.values(task.start()).stream()
                          .boxed()
                          .filter(slot -> !begun.contains(slot))
                          .map(slot -> Stream.concat(begun.stream(), Stream.of(slot)).toList()))
              .toList();
    }
    return schedules;
  }
}
