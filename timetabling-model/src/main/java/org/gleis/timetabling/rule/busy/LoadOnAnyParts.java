package org.gleis.timetabling.rule.busy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Watcher;

/** Judges a load whose parts overlap or are long, or whose lessons depend on open slots. */
final class LoadOnAnyParts implements Watcher {
  /** For each period, the parts that hold it, and its place in each. */
  private static final class Index {
    final int[][] partsAt;
    final int[][] placesAt;

    Index(List<Periods> parts, int periods) {
      partsAt = new int[periods][];
      placesAt = new int[periods][];
      int[] seen = new int[parts.size()];
      for (int period = 0; period < periods; period++) {
        int at = period;
        partsAt[period] =
            IntStream.range(0, seen.length).filter(part -> parts.get(part).contains(at)).toArray();
        placesAt[period] = Arrays.stream(partsAt[period]).map(part -> seen[part]++).toArray();
      }
    }
  }

  private record OpenSlot(int length, IntSupplier holder) {}

  private final Load load;
  private final Measure measure;
  private final SchoolView school;
  private final boolean isHard;
  private final int[][] partsAt;
  private final int[][] placesAt;

  // By member: its length, the periods that surely count, its open slots, and what counts now.
  private final int[] lengths;
  private final int[] certain;
  private final OpenSlot[][] slots;
  private final int[] held;

  private final int[] cover;
  private final int[] busy;

  // For gaps: each part's busy places and its open ones, in so many words a part, and its gaps.
  private final long[] masks;
  private final long[] open;
  private final long[] lunch;
  private final int words;
  private final int[] gaps;

  /** The most parts that one period lies in, which is the most that it can mend. */
  private final int depth;

  // The bounded total; for periods of a part, those above the maximum, and beside it those missing.
  private int sum;
  private long missing;
  private int remaining;

  LoadOnAnyParts(Load load, Members members) {
    this.load = load;
    measure = load.measure();
    school = members.school();
    isHard = members.isHard();
    int periods = school.week().periodCount();
    Index index =
        members.shared(
            Index.class,
            List.of(Index.class, load.parts()),
            () -> new Index(load.parts(), periods));
    partsAt = new int[periods][];
    Arrays.setAll(
        partsAt, period -> load.window().contains(period) ? index.partsAt[period] : new int[0]);
    placesAt = index.placesAt;
    depth = Arrays.stream(partsAt).mapToInt(own -> own.length).max().orElse(0);
    lengths = IntStream.range(0, members.size()).map(members::lengthOf).toArray();
    remaining = Arrays.stream(lengths).sum();
    certain = new int[lengths.length];
    slots = new OpenSlot[lengths.length][];
    held = new int[lengths.length];
    Arrays.setAll(slots, member -> openSlots(member, members));
    cover = new int[periods];
    busy = new int[load.parts().size()];
    gaps = new int[busy.length];
    int widest = load.parts().stream().mapToInt(Periods::size).max().orElse(0);
    words = measure == Measure.GAPS ? widest / Long.SIZE + 1 : 0;
    masks = new long[words * busy.length];
    open = new long[masks.length];
    lunch = new long[masks.length];
    Periods closed = school.closedTo(load.resource());
    for (int period = 0; period < periods && words > 0; period++) {
      for (int i = 0; i < placesAt[period].length && !closed.contains(period); i++) {
        int word = index.partsAt[period][i] * words + (placesAt[period][i] >> 6);
        open[word] |= 1L << placesAt[period][i];
        lunch[word] |= load.lunch().contains(period) ? 1L << placesAt[period][i] : 0;
      }
    }
  }

  static boolean canJudge(Load load) {
    return switch (load.measure()) {
      case PERIODS_OF_PART, PERIODS_OF_PART_BY_PERIOD, PERIODS, USED_PARTS, GAPS -> true;
      default -> false;
    };
  }

  private OpenSlot[] openSlots(int member, Members members) {
    List<OpenSlot> found = new ArrayList<>();
    for (int lesson : members.lessonsOf(member)) {
      if (load.surelyCounts(lesson, school)) {
        certain[member] = Math.max(certain[member], school.lengthOf(lesson));
        continue;
      }
      for (int slot = 0; slot < school.slotsOf(lesson).size(); slot++) {
        if (members.options(lesson, slot).contains(load.resource())) {
          found.add(new OpenSlot(school.lengthOf(lesson), members.choice(lesson, slot)));
        }
      }
    }
    return found.toArray(new OpenSlot[0]);
  }

  @Override
  public void update(int member, int start, int sign) {
    if (sign > 0) {
      int length = certain[member];
      for (OpenSlot slot : slots[member]) {
        length = slot.holder.getAsInt() == load.resource() ? Math.max(length, slot.length) : length;
      }
      held[member] = length;
    }
    remaining -= sign * lengths[member];
    hold(start, held[member], sign);
  }

  private void hold(int start, int length, int sign) {
    for (int period = start; period < start + length; period++) {
      cover[period] += sign;
      if (cover[period] == (sign > 0 ? 1 : 0)) {
        int[] parts = partsAt[period];
        for (int i = 0; i < parts.length; i++) {
          flip(parts[i], placesAt[period][i], sign);
        }
      }
    }
  }

  private void flip(int part, int place, int sign) {
    int old = busy[part];
    int now = old + sign;
    busy[part] = now;
    if (measure == Measure.GAPS) {
      masks[part * words + (place >> 6)] ^= 1L << place;
      sum -= gaps[part];
      gaps[part] = now == 0 ? 0 : gapsFrom(part * words);
      sum += gaps[part];
    } else if (measure == Measure.USED_PARTS) {
      sum += old == 0 || now == 0 ? sign : 0;
    } else if (measure == Measure.PERIODS) {
      sum += sign;
    } else {
      sum += above(now) - above(old);
      missing += below(now) - below(old);
    }
  }

  private int above(int count) {
    return count < load.min() ? 0 : units(count - load.max());
  }

  private int below(int count) {
    return count == 0 ? 0 : units(load.min() - count);
  }

  private int units(int off) {
    return off <= 0 ? 0 : measure == Measure.PERIODS_OF_PART && !isHard ? 1 : off;
  }

  private int gapsFrom(int from) {
    int first = from;
    int last = from + words - 1;
    while (masks[first] == 0) {
      first++;
    }
    while (masks[last] == 0) {
      last--;
    }
    int count = 0;
    long atLunch = 0;
    for (int word = first; word <= last; word++) {
      long idle = open[word] & ~masks[word];
      idle &= word == first ? -Long.lowestOneBit(masks[word]) : -1L;
      idle &= word == last ? Long.highestOneBit(masks[word]) - 1 : -1L;
      count += Long.bitCount(idle);
      atLunch |= idle & lunch[word];
    }
    return atLunch == 0 ? count : count - 1;
  }

  @Override
  public long value() {
    long toCome = isHard ? (long) remaining * depth : 0;
    if (measure == Measure.PERIODS_OF_PART || measure == Measure.PERIODS_OF_PART_BY_PERIOD) {
      return sum + Math.max(0, missing - toCome);
    } else if (measure == Measure.GAPS && toCome > 0) {
      // A period fills one gap of each of its parts, but can open any number.
      return Math.max(0, sum - toCome - load.max());
    }
    return sum < load.min()
        ? Math.max(0, load.min() - sum - toCome)
        : Math.max(0, sum - load.max());
  }

  @Override
  public boolean mindsChoices(int member) {
    return slots[member].length > 0;
  }

  @Override
  public boolean minds(int member, int lesson, int slot, int choice) {
    return slot != ROOM && choice == load.resource();
  }

  @Override
  public long riseFor(int member, int lesson, int slot, int choice, int start) {
    int length = slots[member].length == 1 ? slots[member][0].length : school.lengthOf(lesson);
    long before = value();
    hold(start, length, 1);
    long rise = value() - before;
    hold(start, length, -1);
    return Math.max(0, rise);
  }

  @Override
  public boolean mayBeToBlame(int member) {
    return held[member] > 0 || load.min() > 0;
  }
}
