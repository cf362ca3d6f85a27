package org.gleis.api.constraint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * All rails cover the same slots (Marte, "A Global Constraint for Parallelizing the Execution of
 * Task Sets in Non-Preemptive Scheduling", 2001).
 *
 * @param rails the rails; a task may lie on several
 * @param exclusive groups of the rails' tasks that do not overlap either, such as one teacher's
 */
@Stability(Stability.Level.STABLE)
public record Track(List<Rail> rails, List<List<Task>> exclusive) implements Constraint {
  /**
   * A set of tasks, which covers the slots that any of them covers.
   *
   * @param tasks the tasks
   * @param disjoint whether the track also demands that they do not overlap
   */
  public record Rail(List<Task> tasks, boolean disjoint) {
    /** Copies the list. */
    public Rail {
      tasks = List.copyOf(tasks);
    }

    /** A rail whose tasks may overlap, as in the paper. */
    public Rail(List<Task> tasks) {
      this(tasks, false);
    }
  }

  /** Copies the lists, and refuses an exclusive task that lies on no rail. */
  public Track {
    rails = List.copyOf(rails);
    exclusive = exclusive.stream().map(List::copyOf).toList();
    for (List<Task> group : exclusive) {
      for (Task task : group) {
        if (rails.stream().noneMatch(rail -> rail.tasks.contains(task))) {
          throw new IllegalArgumentException(
              "the exclusive task that starts at " + task.start().name() + " lies on no rail");
        }
      }
    }
  }

  /** A track with no exclusive groups, as in the paper. */
  public Track(List<Rail> rails) {
    this(rails, List.of());
  }

  @Override
  public List<IntVar> scope() {
    return Task.variablesOf(rails.stream().flatMap(rail -> rail.tasks.stream()).toList());
  }

  @Override
  public boolean holds(Assignment values) {
    return rails.stream().map(rail -> cover(rail, values)).distinct().count() <= 1
        && rails.stream()
            .allMatch(rail -> !rail.disjoint || new Disjunctive(rail.tasks).holds(values))
        && exclusive.stream().allMatch(group -> new Disjunctive(group).holds(values));
  }

  /** The starts and ends of the maximal covered intervals, ascending. */
  private static List<Long> cover(Rail rail, Assignment values) {
    List<Task> byStart = new ArrayList<>(rail.tasks);
    byStart.removeIf(task -> values.value(task.length()) == 0);
    byStart.sort(Comparator.comparingInt(task -> values.value(task.start())));
    List<Long> edges = new ArrayList<>();
    for (Task task : byStart) {
      long start = values.value(task.start());
      int last = edges.size() - 1;
      if (last > 0 && start <= edges.get(last)) {
        edges.set(last, Math.max(edges.get(last), task.end(values)));
      } else {
        edges.add(start);
        edges.add(task.end(values));
      }
    }
    return edges;
  }
}
