package org.gleis.propagators.track;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Task;
import org.gleis.api.constraint.Track;
import org.gleis.api.constraint.Track.Rail;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Outcome;

/** The paper's definitions and propositions, read word for word on sets of slots. */
final class Propositions {
  private Propositions() {}

  private static Set<Integer> slots(int first, int last) {
    return IntStream.rangeClosed(first, last).boxed().collect(Collectors.toSet());
  }

  private static Set<Integer> cover(List<Task> tasks, Domains d) {
    Set<Integer> cover = new HashSet<>();
    tasks.forEach(
        t -> cover.addAll(slots(d.max(t.start()), d.min(t.start()) + d.min(t.length()) - 1)));
    return cover;
  }

  private static Set<Integer> supply(List<Task> tasks, Domains d) {
    Set<Integer> supply = new HashSet<>();
    for (Task t : tasks) {
      d.values(t.start()).stream().forEach(s -> supply.addAll(slots(s, s + d.max(t.length()) - 1)));
    }
    return supply;
  }

  private static Set<Integer> trackSupply(Track track, Domains d) {
    Set<Integer> supply = supply(tasks(track), d);
    track.rails().forEach(rail -> supply.retainAll(supply(rail.tasks(), d)));
    return supply;
  }

  private static List<Task> tasks(Track track) {
    return track.rails().stream().flatMap(rail -> rail.tasks().stream()).toList();
  }

  /** Keeps the starts and the lengths that belong to an allowed pair. */
  private static void keep(Task task, Domains d, BiFunction<Integer, Integer, Boolean> allowed) {
    ValueSet starts = d.values(task.start());
    ValueSet lengths = d.values(task.length());
    starts.stream()
        .filter(s -> lengths.stream().noneMatch(p -> allowed.apply(s, p)))
        .forEach(s -> d.remove(task.start(), s));
    lengths.stream()
        .filter(p -> starts.stream().noneMatch(s -> allowed.apply(s, p)))
        .forEach(p -> d.remove(task.length(), p));
  }

  static Outcome first(Track track, Domains d) {
    int est = Integer.MIN_VALUE;
    int lct = Integer.MAX_VALUE;
    for (Rail rail : track.rails()) {
      est =
          Math.max(est, rail.tasks().stream().mapToInt(t -> d.min(t.start())).min().orElseThrow());
      lct =
          Math.min(
              lct,
              rail.tasks().stream()
                  .mapToInt(t -> d.max(t.start()) + d.max(t.length()) - 1)
                  .max()
                  .orElseThrow());
    }
    for (Task t : tasks(track)) {
      d.setMin(t.start(), est);
      d.setMax(t.start(), lct - d.min(t.length()) + 1L);
      d.setMax(t.length(), lct - Math.max(d.min(t.start()), est) + 1L);
    }
    return Outcome.DONE;
  }

  static Outcome second(Track track, Domains d) {
    Set<Integer> supply = trackSupply(track, d);
    tasks(track).forEach(t -> keep(t, d, (s, p) -> supply.containsAll(slots(s, s + p - 1))));
    return Outcome.DONE;
  }

  /** The paper leaves the bounds open; these are the ones that the pruner documents. */
  static Outcome third(Track track, Domains d) {
    int lower = cover(tasks(track), d).size();
    int upper = trackSupply(track, d).size();
    for (Rail rail : track.rails()) {
      IntStream shortest = rail.tasks().stream().mapToInt(t -> d.min(t.length()));
      lower = Math.max(lower, rail.disjoint() ? shortest.sum() : shortest.max().orElseThrow());
      upper = Math.min(upper, rail.tasks().stream().mapToInt(t -> d.max(t.length())).sum());
    }
    return upper < lower ? Outcome.FAILED : Outcome.DONE;
  }

  /** With one addition: a slot that no task of a rail supplies is a failure. */
  static Outcome fourth(Track track, Domains d) {
    for (Rail rail : track.rails()) {
      for (int a : cover(tasks(track), d)) {
        List<Task> suppliers =
            rail.tasks().stream().filter(t -> supply(List.of(t), d).contains(a)).toList();
        if (suppliers.isEmpty()) {
          return Outcome.FAILED;
        }
        if (suppliers.size() == 1 && !cover(rail.tasks(), d).contains(a)) {
          keep(suppliers.get(0), d, (s, p) -> s <= a && a <= s + p - 1);
        }
      }
    }
    return Outcome.DONE;
  }
}
