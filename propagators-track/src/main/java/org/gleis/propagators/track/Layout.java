package org.gleis.propagators.track;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Task;
import org.gleis.api.constraint.Track;
import org.gleis.api.constraint.Track.Rail;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Setup;

/** A track as arrays. Its tasks are numbered, and one that lies on several rails counts once. */
final class Layout {
  private static final int ELASTIC = -1;

  final IntVar[] starts;
  final IntVar[] lengths;
  final int[][] rails;
  final int[][] exclusive;

  /** The disjoint rails and the exclusive groups. */
  final int[][] disjoint;

  /** The first slot that a task could cover, and the number of slots from there to the last. */
  final int firstSlot;

  final long span;

  // Most lengths are constants, which saves half of all reads.
  private final int[] constantLength;

  Layout(Track track) {
    Map<Task, Integer> numbers = new LinkedHashMap<>();
    Function<List<Task>, int[]> number =
        tasks ->
            tasks.stream()
                .distinct()
                .mapToInt(task -> numbers.computeIfAbsent(task, unused -> numbers.size()))
                .toArray();
    rails = track.rails().stream().map(Rail::tasks).map(number).toArray(int[][]::new);
    exclusive = track.exclusive().stream().map(number).toArray(int[][]::new);
    disjoint =
        Stream.concat(
                track.rails().stream().filter(Rail::disjoint).map(Rail::tasks).map(number),
                Arrays.stream(exclusive))
            .toArray(int[][]::new);
    starts = numbers.keySet().stream().map(Task::start).toArray(IntVar[]::new);
    lengths = numbers.keySet().stream().map(Task::length).toArray(IntVar[]::new);
    constantLength =
        Arrays.stream(lengths)
            .map(IntVar::declared)
            .mapToInt(values -> values.size() == 1 ? values.min() : ELASTIC)
            .toArray();
    firstSlot = Arrays.stream(starts).mapToInt(start -> start.declared().min()).min().orElse(0);
    long end = firstSlot;
    for (int task = 0; task < starts.length; task++) {
      end = Math.max(end, (long) starts[task].declared().max() + lengths[task].declared().max());
    }
    span = end - firstSlot;
  }

  int size() {
    return starts.length;
  }

  boolean hasConstantLengths() {
    return IntStream.range(0, size()).noneMatch(this::isElastic);
  }

  /** Whether the task was declared with more than one length. */
  boolean isElastic(int task) {
    return constantLength[task] == ELASTIC;
  }

  int shortest(DomainView domains, int task) {
    return isElastic(task) ? domains.min(lengths[task]) : constantLength[task];
  }

  int longest(DomainView domains, int task) {
    return isElastic(task) ? domains.max(lengths[task]) : constantLength[task];
  }

  boolean fitsWord() {
    return span <= Long.SIZE;
  }

  Slots newSlots() {
    return fitsWord() ? new WordSlots(firstSlot) : new RangeSlots();
  }

  void subscribe(Setup setup, Event onStarts) {
    setup.subscribe(List.of(starts), onStarts);
    setup.subscribe(List.of(lengths), Event.BOUNDS);
  }

  /** The first remaining start of a task from {@code slot} on, or {@link Slots#NEVER}. */
  long startFrom(DomainView domains, int task, long slot) {
    if (slot > domains.max(starts[task])) {
      return Slots.NEVER;
    }
    return domains.next(starts[task], (int) Math.max(slot - 1, Integer.MIN_VALUE));
  }

  /** Adds the slots that the tasks of a rail cover wherever they start. */
  void addCover(DomainView domains, int[] rail, Slots slots) {
    for (int task : rail) {
      long last = (long) domains.min(starts[task]) + shortest(domains, task) - 1;
      slots.add(domains.max(starts[task]), last);
    }
  }

  /** States that a task covers no slot of a range. */
  void stateAvoids(DomainView domains, int task, long from, long to, Reason reason) {
    IntVar start = starts[task];
    int longest = longest(domains, task);
    if (longest == 0) {
      reason.atMost(lengths[task], 0);
    } else if (domains.min(start) > to) {
      reason.atLeast(start, to + 1);
    } else {
      reason.atMost(lengths[task], longest);
      // A single hole is the weaker fact, but for a longer range one bound is the shorter.
      if (from - longest + 1 < to && domains.max(start) <= from - longest) {
        reason.atMost(start, from - longest);
      } else {
        reason.notIn(start, from - longest + 1, to);
      }
    }
  }

  /** States that a task covers a range of slots wherever it starts. */
  void stateCovers(DomainView domains, int task, long from, long to, Reason reason) {
    int shortest = shortest(domains, task);
    reason.atLeast(lengths[task], shortest);
    if (to - shortest + 1 == from) {
      reason.equal(starts[task], from);
    } else {
      reason.atLeast(starts[task], to - shortest + 1).atMost(starts[task], from);
    }
  }
}
