package org.gleis.kernel;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Element;
import org.gleis.api.constraint.Ordering;
import org.gleis.api.constraint.Rectangles;
import org.gleis.api.constraint.Reified;
import org.gleis.api.constraint.Task;

/** An optional task is a task whose length is 0 while it is absent. */
final class OptionalTasks {
  private OptionalTasks() {}

  /** Says that {@code length} is the task's if it is present, and otherwise {@code zero}. */
  static Constraint tie(Task task, IntVar present, IntVar length, IntVar zero) {
    if (present.declared().min() < 0 || present.declared().max() > 1) {
      throw new IllegalArgumentException(
          "%s is not a Boolean: %s".formatted(present.name(), present.declared()));
    }
    return new Element(present, List.of(zero, task.length()), length);
  }

  /** Refuses a constraint that would restrict the start of an absent task. */
  static void requireNonePlaced(Constraint constraint, Set<IntVar> optionalLengths) {
    if (optionalLengths.isEmpty()) {
      return;
    }
    for (Task task : placedEvenIfEmpty(constraint)) {
      if (optionalLengths.contains(task.length())) {
        throw new IllegalArgumentException(
            "the optional task that starts at "
                + task.start().name()
                + " is in a strict form or an Ordering, which would place it even if it is absent");
      }
    }
  }

  private static List<Task> placedEvenIfEmpty(Constraint constraint) {
    if (constraint instanceof Reified reified) {
      return placedEvenIfEmpty(reified.constraint());
    } else if (constraint instanceof Disjunctive disjunctive && disjunctive.strict()) {
      return disjunctive.tasks();
    } else if (constraint instanceof Rectangles plane && plane.strict()) {
      return plane.rectangles().stream().flatMap(r -> Stream.of(r.x(), r.y())).toList();
    }
    return constraint instanceof Ordering ordering ? ordering.tasks() : List.of();
  }
}
