package org.gleis.kernel.basic;

import java.util.List;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Ordering;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedLongs;

/**
 * The precedences of an {@link Ordering}, as bit sets of each task's successors and predecessors.
 */
final class PairOrders implements Propagator, Explainer {
  // A cue is a pair of tasks and what was inferred about "the first runs before the second".
  private static final int DELAYS_SECOND = 0;
  private static final int HURRIES_FIRST = 1;
  private static final int IS_IMPOSSIBLE = 2;

  private final IntVar[] starts;
  private final IntVar[] lengths;
  private final IntVar[] booleans;
  private final int[] secondOfPair;
  private final int words;
  private final TrailedLongs successors;
  private final TrailedLongs predecessors;
  private final Changes decided;
  private final Changes risen;
  private final Changes fallen;
  private final Changes grown;
  private final int[] batch;

  PairOrders(Ordering constraint, Setup setup) {
    List<IntVar> startList = constraint.tasks().stream().map(Task::start).toList();
    List<IntVar> lengthList = constraint.tasks().stream().map(Task::length).toList();
    starts = BasicPruner.array(startList);
    lengths = BasicPruner.array(lengthList);
    booleans = BasicPruner.array(constraint.firstIsEarlier());
    secondOfPair =
        IntStream.range(0, starts.length).flatMap(j -> IntStream.range(0, j).map(i -> j)).toArray();
    batch = new int[starts.length];
    words = (starts.length + 63) / 64;
    successors = setup.trailedLongs(starts.length * words, 0);
    predecessors = setup.trailedLongs(starts.length * words, 0);
    decided = setup.watch(constraint.firstIsEarlier(), Event.FIXED);
    risen = setup.watch(startList, Event.MIN);
    fallen = setup.watch(startList, Event.MAX);
    grown = setup.watch(lengthList, Event.MIN);
  }

  private static int pair(int first, int second) {
    return (int) (second * (second - 1L) / 2) + first;
  }

  private static long cue(int first, int second, int inference) {
    return (long) first << 32 | (long) second << 2 | inference;
  }

  // One round only: a cycle of precedences may take very many, and the solver has limits to poll.
  @Override
  public Outcome propagate(Domains domains) {
    for (int pair = decided.poll(); pair >= 0; pair = decided.poll()) {
      if (domains.isFixed(booleans[pair]) && !link(domains, pair)) {
        return Outcome.FAILED;
      }
    }
    for (int task = grown.poll(); task >= 0; task = grown.poll()) {
      if (!afterGrowth(domains, task)) {
        return Outcome.FAILED;
      }
    }
    return follow(domains, risen, true) && follow(domains, fallen, false)
        ? Outcome.DONE
        : Outcome.FAILED;
  }

  private boolean follow(Domains domains, Changes changes, boolean forwards) {
    int count = 0;
    for (int task = changes.poll(); task >= 0; task = changes.poll()) {
      batch[count++] = task;
    }
    while (count > 0) {
      int task = batch[--count];
      if (forwards ? !afterRise(domains, task) : !afterFall(domains, task)) {
        return false;
      }
    }
    return true;
  }

  private boolean link(Domains domains, int pair) {
    int second = secondOfPair[pair];
    int first = pair - pair(0, second);
    boolean inOrder = domains.min(booleans[pair]) == 1;
    int earlier = inOrder ? first : second;
    int later = inOrder ? second : first;
    add(successors, earlier, later);
    add(predecessors, later, earlier);
    return delay(domains, earlier, later, earliestEnd(domains, earlier))
        && hurry(domains, earlier, later);
  }

  private void add(TrailedLongs sets, int owner, int member) {
    int word = owner * words + (member >> 6);
    sets.set(word, sets.get(word) | 1L << member);
  }

  /** One word of the tasks whose order with {@code task} has not been linked. */
  private long unordered(int task, int word) {
    long all = word < words - 1 ? -1L : -1L >>> -starts.length;
    long itself = task >> 6 == word ? 1L << task : 0;
    return all
        & ~(itself | successors.get(task * words + word) | predecessors.get(task * words + word));
  }

  private long earliestEnd(DomainView domains, int task) {
    return (long) domains.min(starts[task]) + domains.min(lengths[task]);
  }

  private boolean afterRise(Domains domains, int task) {
    long end = earliestEnd(domains, task);
    for (int word = 0; word < words; word++) {
      for (long rest = successors.get(task * words + word); rest != 0; rest &= rest - 1) {
        if (!delay(domains, task, 64 * word + Long.numberOfTrailingZeros(rest), end)) {
          return false;
        }
      }
      for (long rest = unordered(task, word); rest != 0; rest &= rest - 1) {
        int other = 64 * word + Long.numberOfTrailingZeros(rest);
        if (end > domains.max(starts[other]) && !ruleOut(domains, task, other)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean afterFall(Domains domains, int task) {
    int latest = domains.max(starts[task]);
    for (int word = 0; word < words; word++) {
      for (long rest = predecessors.get(task * words + word); rest != 0; rest &= rest - 1) {
        if (!hurry(domains, 64 * word + Long.numberOfTrailingZeros(rest), task)) {
          return false;
        }
      }
      for (long rest = unordered(task, word); rest != 0; rest &= rest - 1) {
        int other = 64 * word + Long.numberOfTrailingZeros(rest);
        if (earliestEnd(domains, other) > latest && !ruleOut(domains, other, task)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean afterGrowth(Domains domains, int task) {
    for (int word = 0; word < words; word++) {
      for (long rest = successors.get(task * words + word); rest != 0; rest &= rest - 1) {
        if (!hurry(domains, task, 64 * word + Long.numberOfTrailingZeros(rest))) {
          return false;
        }
      }
    }
    return afterRise(domains, task);
  }

  private boolean delay(Domains domains, int earlier, int later, long end) {
    if (end <= domains.min(starts[later])) {
      return true;
    }
    domains.because(this, cue(earlier, later, DELAYS_SECOND));
    return domains.setMin(starts[later], end);
  }

  private boolean hurry(Domains domains, int earlier, int later) {
    long latest = (long) domains.max(starts[later]) - domains.min(lengths[earlier]);
    if (latest >= domains.max(starts[earlier])) {
      return true;
    }
    domains.because(this, cue(earlier, later, HURRIES_FIRST));
    return domains.setMax(starts[earlier], latest);
  }

  private IntVar booleanOf(int one, int other) {
    return booleans[pair(Math.min(one, other), Math.max(one, other))];
  }

  private boolean ruleOut(Domains domains, int earlier, int later) {
    domains.because(this, cue(earlier, later, IS_IMPOSSIBLE));
    return domains.fix(booleanOf(earlier, later), earlier < later ? 0 : 1);
  }

  @Override
  public void explain(long cue, Explanation explanation) {
    int earlier = (int) (cue >> 32);
    int later = (int) cue >>> 2;
    DomainView before = explanation.before();
    long length = before.min(lengths[earlier]);
    explanation.atLeast(lengths[earlier], length);
    if ((cue & 3) == IS_IMPOSSIBLE) {
      // Both bounds share the slack.
      long slot = (earliestEnd(before, earlier) - 1 + before.max(starts[later])) >> 1;
      explanation.atLeast(starts[earlier], slot + 1 - length).atMost(starts[later], slot);
      return;
    }
    explanation.equal(booleanOf(earlier, later), earlier < later ? 1 : 0);
    if ((cue & 3) == DELAYS_SECOND) {
      explanation.atLeast(starts[earlier], explanation.value() - length);
    } else {
      explanation.atMost(starts[later], explanation.value() + length);
    }
  }
}
