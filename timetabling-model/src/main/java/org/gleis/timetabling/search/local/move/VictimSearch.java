package org.gleis.timetabling.search.local.move;

import java.util.Arrays;
import org.gleis.timetabling.search.local.state.Monitor;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;

/**
 * Finds cheap victims that mend a hard watcher. It tries single members and, because a gap or a
 * working day only goes with all that lies beyond it, the beginnings and ends of groups.
 */
final class VictimSearch {
  /** The random part of a ratio, which only breaks ties. */
  private static final double TIE_NOISE = 1e-3;

  // A placed member is packed as its group, its start and its number, so that it sorts that way.
  private static final int START_SHIFT = 24;
  private static final int GROUP_SHIFT = 42;

  private final Victims victims;
  private final RandomSource random;
  private final long[] placed;
  private int count;

  // The run of members that mends most for its price.
  private double bestRatio;
  private int bestFrom;
  private int bestTo;

  VictimSearch(State state, Victims victims, RandomSource random) {
    this.victims = victims;
    this.random = random;
    placed = new long[state.blockCount()];
  }

  /** Adds victims until the watcher holds, and fails if that costs {@code budget} in all. */
  boolean mend(Monitor monitor, int newcomer, double budget) {
    for (long value = monitor.value(); value > 0; value = monitor.value()) {
      if (victims.price() + monitor.ejectionShare * Inserter.LEAST_WEIGHT >= budget) {
        return false;
      }
      int home = monitor.groupOf(newcomer);
      bestRatio = Inserter.NEVER;
      if (monitor.watcher().isBrokenLocally()) {
        search(monitor, newcomer, home, true, value, budget - victims.price());
      }
      if (bestRatio == Inserter.NEVER) {
        search(monitor, newcomer, home, false, value, budget - victims.price());
      }
      if (bestRatio == Inserter.NEVER) {
        // No affordable group helps. With no bound to meet, any victim brings relief nearer.
        if (count == 0 || budget < Inserter.NEVER) {
          return false;
        }
        bestFrom = random.below(count);
        bestTo = bestFrom + 1;
      }
      for (int i = bestFrom; i < bestTo; i++) {
        int block = monitor.blocks[member(i)];
        victims.add(block, monitor.ejectionShare * victims.weightOf(block));
      }
      if (victims.price() >= budget) {
        return false;
      }
    }
    return true;
  }

  private void search(
      Monitor monitor, int newcomer, int home, boolean homeOnly, long value, double budget) {
    count = 0;
    for (int member = 0; member < monitor.blocks.length; member++) {
      int start = monitor.startOf(member);
      if (start >= 0 && member != newcomer && monitor.watcher().mayBeToBlame(member)) {
        int group = monitor.groupOf(member);
        if (!homeOnly || group == home) {
          placed[count++] = (long) group << GROUP_SHIFT | (long) start << START_SHIFT | member;
        }
      }
    }
    Arrays.sort(placed, 0, count);
    for (int from = 0, to = 0; from < count; from = to) {
      while (to < count && group(to) == group(from)) {
        to++;
      }
      peel(monitor, from, to, 1, value, budget);
      if (to - from > 1) {
        peel(monitor, to - 1, from - 1, -1, value, budget);
      }
      for (int single = from + 1; group(from) == home && single < to - 1; single++) {
        peel(monitor, single, single + 1, 1, value, budget);
      }
    }
  }

  /** Tries taking members away one after the other, from {@code first} up to {@code stop}. */
  private void peel(Monitor monitor, int first, int stop, int step, long value, double budget) {
    double price = 0;
    int i = first;
    for (long left = value; i != stop && left > 0; i += step) {
      price += monitor.ejectionShare * victims.weightOf(monitor.blocks[member(i)]);
      if (price >= budget || price >= bestRatio * value) {
        break;
      }
      monitor.remove(member(i));
      left = monitor.value();
      if (left < value) {
        double ratio = price * (1 + TIE_NOISE * random.fraction()) / (value - left);
        if (ratio < bestRatio) {
          bestRatio = ratio;
          bestFrom = Math.min(first, i);
          bestTo = Math.max(first, i) + 1;
        }
      }
    }
    for (int back = first; back != i; back += step) {
      monitor.add(member(back), start(back));
    }
  }

  private int member(int index) {
    return (int) placed[index] & ((1 << START_SHIFT) - 1);
  }

  private int start(int index) {
    return (int) (placed[index] >> START_SHIFT) & ((1 << (GROUP_SHIFT - START_SHIFT)) - 1);
  }

  private int group(int index) {
    return (int) (placed[index] >> GROUP_SHIFT);
  }
}
