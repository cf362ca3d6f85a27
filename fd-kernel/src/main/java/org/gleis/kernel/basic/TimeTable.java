package org.gleis.kernel.basic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Reason;

/**
 * Keeps each task out of the slots where the others' compulsory parts leave no room for it, with
 * the pointwise reasons of Schutt, Feydy, Stuckey and Wallace, "Explaining the Cumulative
 * Propagator", 2011.
 */
final class TimeTable implements Propagator, Explainer {
  // A cue is a slot, a task and one of these rules.
  private static final int PEAK = 0;
  private static final int LATER = 1;
  private static final int EARLIER = 2;
  private static final int SMALLER = 3;
  // A task steps over a segment one length at a time, unless that takes more steps than this.
  private static final int MOST_STEPS = 8;

  private final Task[] tasks;
  private final IntVar[] demands;
  private final IntVar capacity;
  private final Profile profile;
  private final boolean[] takesHoles;
  private final boolean[] demandVaries;

  TimeTable(Cumulative constraint) {
    // The heaviest first, so that a reason names few tasks.
    int[] order =
        IntStream.range(0, constraint.tasks().size())
            .filter(i -> constraint.demands().get(i).declared().max() > 0)
            .boxed()
            .sorted(Comparator.comparingInt(i -> -constraint.demands().get(i).declared().max()))
            .mapToInt(i -> i)
            .toArray();
    tasks = Arrays.stream(order).mapToObj(constraint.tasks()::get).toArray(Task[]::new);
    demands = Arrays.stream(order).mapToObj(constraint.demands()::get).toArray(IntVar[]::new);
    capacity = constraint.capacity();
    profile = new Profile(tasks, demands);
    takesHoles = new boolean[tasks.length];
    demandVaries = new boolean[tasks.length];
    for (int i = 0; i < tasks.length; i++) {
      takesHoles[i] = Separation.takesHoles(tasks[i].start());
      demandVaries[i] = demands[i].declared().size() > 1;
    }
  }

  private static long cue(long slot, int task, int rule) {
    return slot << 30 | (long) task << 2 | rule;
  }

  @Override
  public Outcome propagate(Domains domains) {
    profile.build(domains);
    long highest = 0;
    if (profile.peak >= 0) {
      highest = profile.load[profile.peak];
      long middle = (profile.start[profile.peak] + profile.end[profile.peak] - 1) >> 1;
      domains.because(this, cue(middle, 0, PEAK));
      if (!domains.setMin(capacity, highest)) {
        return Outcome.FAILED;
      }
    }
    int limit = domains.max(capacity);
    for (int i = 0; i < tasks.length; i++) {
      if (!fitAlone(domains, i, limit)) {
        return Outcome.FAILED;
      }
      long room = (long) limit - profile.demand[i];
      boolean mayMove =
          profile.length[i] > 0 && profile.earliest[i] < profile.latest[i] && highest > room;
      if (mayMove
          && !(takesHoles[i]
              ? punch(domains, i, room)
              : delay(domains, i, room) && advance(domains, i, room))) {
        return Outcome.FAILED;
      }
      if (demandVaries[i] && !shrinkDemand(domains, i, limit)) {
        return Outcome.FAILED;
      }
    }
    return Outcome.DONE;
  }

  private boolean fitAlone(Domains domains, int i, int limit) {
    if (profile.demand[i] > limit) {
      domains.because().atMost(capacity, limit).atLeast(demands[i], limit + 1L);
      return domains.setMax(tasks[i].length(), 0);
    }
    if (profile.length[i] > 0 && demandVaries[i]) {
      domains.because().atMost(capacity, limit).atLeast(tasks[i].length(), 1);
      return domains.setMax(demands[i], limit);
    }
    return true;
  }

  private boolean blocks(int segment, int i, long room) {
    return profile.load[segment] > room && !profile.isCompulsory(segment, i);
  }

  private boolean delay(Domains domains, int i, long room) {
    IntVar start = tasks[i].start();
    long length = profile.length[i];
    long earliest = domains.min(start);
    for (int s = profile.firstEndingAfter(earliest);
        s < profile.segments && profile.start[s] < earliest + length;
        s++) {
      while (earliest < profile.end[s] && blocks(s, i, room)) {
        boolean steps = domains.explains() && profile.end[s] - earliest <= MOST_STEPS * length;
        domains.because(this, cue(profile.start[s], i, LATER));
        if (!domains.setMin(
            start, steps ? Math.min(profile.end[s], earliest + length) : profile.end[s])) {
          return false;
        }
        earliest = domains.min(start);
      }
    }
    return true;
  }

  private boolean advance(Domains domains, int i, long room) {
    IntVar start = tasks[i].start();
    long length = profile.length[i];
    long latest = domains.max(start);
    for (int s = Math.min(profile.segments - 1, profile.firstEndingAfter(latest + length - 1));
        s >= 0 && profile.end[s] > latest;
        s--) {
      while (latest + length > profile.start[s] && blocks(s, i, room)) {
        boolean steps = domains.explains() && latest - profile.start[s] < MOST_STEPS * length;
        domains.because(this, cue(profile.end[s] - 1, i, EARLIER));
        if (!domains.setMax(
            start, (steps ? Math.max(profile.start[s], latest) : profile.start[s]) - length)) {
          return false;
        }
        latest = domains.max(start);
      }
    }
    return true;
  }

  private boolean punch(Domains domains, int i, long room) {
    IntVar start = tasks[i].start();
    long latestEnd = (long) profile.latest[i] + profile.length[i];
    for (int s = profile.firstEndingAfter(profile.earliest[i]);
        s < profile.segments && profile.start[s] < latestEnd;
        s++) {
      long from = Math.max(profile.start[s] - profile.length[i] + 1, profile.earliest[i]);
      if (blocks(s, i, room) && domains.next(start, (int) from - 1) < profile.end[s]) {
        if (domains.explains()) {
          stateNoRoom(domains.because(), domains, i, profile.start[s], profile.end[s] - 1);
        }
        if (!domains.removeRange(start, from, profile.end[s] - 1)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean shrinkDemand(Domains domains, int i, int limit) {
    for (int s = profile.firstEndingAfter(profile.latest[i]); s < profile.segments; s++) {
      if (profile.start[s] >= (long) profile.earliest[i] + profile.length[i]
          || profile.latest[i] >= (long) profile.earliest[i] + profile.length[i]) {
        break;
      }
      domains.because(this, cue(Math.max(profile.start[s], profile.latest[i]), i, SMALLER));
      if (!domains.setMax(demands[i], limit - profile.load[s] + profile.demand[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void explain(long cue, Explanation explanation) {
    DomainView before = explanation.before();
    long slot = cue >> 30;
    int i = (int) (cue >> 2) & ((1 << 28) - 1);
    long value = explanation.value();
    long length = before.min(tasks[i].length());
    switch ((int) cue & 3) {
      case PEAK -> stateLoad(explanation, before, -1, slot, slot, value);
      case LATER -> {
        long last = Math.max(slot, value - 1);
        long first = Math.min(last, before.min(tasks[i].start()) + length - 1);
        stateNoRoom(
            explanation.atLeast(tasks[i].start(), first + 1 - length), before, i, first, last);
      }
      case EARLIER -> {
        long first = Math.min(slot, value + length);
        long last = Math.max(first, before.max(tasks[i].start()));
        stateNoRoom(explanation.atMost(tasks[i].start(), last), before, i, first, last);
      }
      default -> {
        stateCover(explanation.atMost(capacity, before.max(capacity)), before, i, slot, slot);
        stateLoad(explanation, before, i, slot, slot, before.max(capacity) - value);
      }
    }
  }

  /** States that the other tasks leave no room for task {@code i} at any of some slots. */
  private void stateNoRoom(Reason reason, DomainView domains, int i, long first, long last) {
    int limit = domains.max(capacity);
    int demand = domains.min(demands[i]);
    reason
        .atMost(capacity, limit)
        .atLeast(demands[i], demand)
        .atLeast(tasks[i].length(), domains.min(tasks[i].length()));
    stateLoad(reason, domains, i, first, last, limit + 1L - demand);
  }

  /** States that tasks other than {@code skipped} put a load of {@code needed} on some slots. */
  private void stateLoad(
      Reason reason, DomainView domains, int skipped, long first, long last, long needed) {
    long missing = needed;
    for (int j = 0; j < tasks.length && missing > 0; j++) {
      IntVar start = tasks[j].start();
      if (j != skipped
          && domains.max(start) <= first
          && (long) domains.min(start) + domains.min(tasks[j].length()) > last
          && domains.min(demands[j]) > 0) {
        stateCover(
            reason.atLeast(demands[j], Math.min(missing, domains.min(demands[j]))),
            domains,
            j,
            first,
            last);
        missing -= domains.min(demands[j]);
      }
    }
  }

  private void stateCover(Reason reason, DomainView domains, int j, long first, long last) {
    int length = domains.min(tasks[j].length());
    reason.atLeast(tasks[j].length(), length);
    if (first == last + 1 - length) {
      reason.equal(tasks[j].start(), first);
    } else {
      reason.atMost(tasks[j].start(), first).atLeast(tasks[j].start(), last + 1 - length);
    }
  }
}
