package org.gleis.api.constraint;

import java.util.ArrayList;
import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * A half-open interval: it covers {@code start} to {@code start + length - 1}, and nothing if its
 * length is 0. Its end may exceed an {@code int}, so compute it as a {@code long}.
 *
 * @param start the first slot covered
 * @param length the processing time, never negative
 */
@Stability(Stability.Level.STABLE)
public record Task(IntVar start, IntVar length) {
  /** Refuses a length that may be negative. */
  public Task {
    Arguments.requireNonNegative(length, "length");
  }

  /** The first slot after the task. */
  public long end(Assignment values) {
    return (long) values.value(start) + values.value(length);
  }

  /** Whether the task covers {@code slot}. */
  public boolean covers(long slot, Assignment values) {
    return values.value(start) <= slot && slot < end(values);
  }

  /** Whether one of the two ends by the other's start or, unless strict, covers nothing. */
  boolean avoids(Task other, boolean strict, Assignment values) {
    return end(values) <= values.value(other.start)
        || other.end(values) <= values.value(start)
        || (!strict && (values.value(length) == 0 || values.value(other.length) == 0));
  }

  static List<IntVar> variablesOf(List<Task> tasks) {
    List<IntVar> variables = new ArrayList<>(2 * tasks.size());
    for (Task task : tasks) {
      variables.add(task.start);
      variables.add(task.length);
    }
    return variables;
  }
}
