package org.gleis.kernel.basic;

import org.gleis.api.IntVar;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Reason;

/** Keeps one task from overlapping another, by the bounds of the other alone. */
abstract class Separation {
  // Holes pay in a week of periods. Over a long horizon they cost more than they save.
  private static final int WIDEST_WITH_HOLES = 128;

  private final boolean strict;

  Separation(boolean strict) {
    this.strict = strict;
  }

  /** Starts a reason with whatever else keeps the two tasks apart. */
  abstract Reason because(Domains domains);

  static boolean takesHoles(IntVar start) {
    return (long) start.declared().max() - start.declared().min() < WIDEST_WITH_HOLES;
  }

  /** Removes the starts and lengths of {@code task} that overlap {@code other} wherever it lies. */
  final boolean keepOff(Domains domains, Task task, Task other) {
    int length = domains.min(task.length());
    int otherLength = domains.min(other.length());
    if (!strict && otherLength == 0) {
      return true;
    }
    long latestStart = domains.max(other.start());
    long earliestEnd = (long) domains.min(other.start()) + otherLength;
    long from = latestStart - length + 1;
    if (from < earliestEnd
        && (strict || length > 0)
        && !forbid(domains, task, other, from, earliestEnd - 1)) {
      return false;
    }
    if (domains.isFixed(task.length()) || domains.max(task.start()) >= earliestEnd) {
      return true;
    }
    // The task cannot come second, so it ends by the other's start.
    long room = latestStart - domains.min(task.start());
    because(domains)
        .domain(task.start())
        .domain(other.start())
        .atLeast(other.length(), otherLength);
    return domains.setMax(task.length(), strict ? room : Math.max(0, room));
  }

  private boolean forbid(Domains domains, Task task, Task other, long from, long to) {
    IntVar start = task.start();
    int min = domains.min(start);
    int max = domains.max(start);
    boolean holes = takesHoles(start);
    if (from > max || to < min || (!holes && from > min && to < max)) {
      return true;
    }
    if (domains.explains()) {
      Reason reason =
          because(domains)
              .atLeast(task.length(), domains.min(task.length()))
              .atLeast(other.length(), domains.min(other.length()));
      stateBounds(domains, reason, other.start());
      if (!holes && from <= min) {
        reason.atLeast(start, from);
      } else if (!holes) {
        reason.atMost(start, to);
      }
    }
    if (holes) {
      return domains.removeRange(start, from, to);
    }
    return from <= min ? domains.setMin(start, to + 1) : domains.setMax(start, from - 1);
  }

  static void stateBounds(DomainView domains, Reason reason, IntVar x) {
    if (domains.isFixed(x)) {
      reason.equal(x, domains.min(x));
    } else {
      reason.atLeast(x, domains.min(x)).atMost(x, domains.max(x));
    }
  }
}
