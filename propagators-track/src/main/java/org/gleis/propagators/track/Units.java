package org.gleis.propagators.track;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.DomainView;

/**
 * The tasks of a track, cut into units of one slot, and the slots that each unit can take. A set of
 * slots is {@link #words} words, counted from the track's first slot.
 */
final class Units {
  /** Enough words for the span and one bit more. */
  final int words;

  /** The sets of all units, one after another, as {@link #read} last saw them. */
  final long[] slots;

  private final Layout layout;
  private final int[] firstOfTask;
  private final int[] taskOf;

  Units(Layout layout) {
    this.layout = layout;
    words = (int) layout.span / Long.SIZE + 1;
    firstOfTask = new int[layout.size() + 1];
    for (int task = 0; task < layout.size(); task++) {
      firstOfTask[task + 1] = firstOfTask[task] + layout.lengths[task].declared().min();
    }
    taskOf = new int[firstOfTask[layout.size()]];
    for (int task = 0; task < layout.size(); task++) {
      Arrays.fill(taskOf, firstOfTask[task], firstOfTask[task + 1], task);
    }
    slots = new long[taskOf.length * words];
  }

  /** The units of those {@code tasks} that are not among the {@code excluded}. */
  int[] of(int[] tasks, int[] excluded) {
    return Arrays.stream(tasks)
        .filter(task -> Arrays.stream(excluded).noneMatch(other -> other == task))
        .flatMap(task -> IntStream.range(firstOfTask[task], firstOfTask[task + 1]))
        .toArray();
  }

  int task(int unit) {
    return taskOf[unit];
  }

  IntVar start(int unit) {
    return layout.starts[taskOf[unit]];
  }

  /** The start of its task that puts a unit in a slot. */
  long startFor(int unit, int slot) {
    return (long) layout.firstSlot + slot - (unit - firstOfTask[taskOf[unit]]);
  }

  void read(DomainView domains) {
    for (int unit = 0; unit < taskOf.length; unit++) {
      for (int word = 0; word < words; word++) {
        slots[unit * words + word] = word(domains, unit, word);
      }
    }
  }

  /** One word of the slots that a unit has in {@code domains}. */
  long word(DomainView domains, int unit, int word) {
    long from = startFor(unit, word * Long.SIZE);
    long skipped = Math.max(0, layout.firstSlot - from);
    return from > ValueSet.MAX_VALUE || skipped >= Long.SIZE
        ? 0
        : domains.bits(start(unit), (int) (from + skipped)) << skipped;
  }

  boolean has(int unit, int slot) {
    return (slots[unit * words + slot / Long.SIZE] >>> slot & 1) != 0;
  }
}
