package org.gleis.timetabling.repair;

/**
 * Finds cheap victims that mend a hard watcher. It tries single members and, because a gap or a
 * working day only goes with all that lies beyond it, the beginnings and ends of days.
 */
final class Relief {
  private final int[] dayOf;
  private final Victims victims;
  private final Dice dice;

  // Placed members, sorted by group and start, each packed as group, start and member.
  private final long[] placed;
  private int count;

  private double bestRatio;
  private int bestFrom;
  private int bestTo;

  Relief(State state, Victims victims, Dice dice) {
    this.victims = victims;
    this.dice = dice;
    dayOf = state.problem.units.dayOf;
    placed = new long[state.start.length];
  }

  /** Adds victims until the watcher holds, and fails if that costs {@code budget} in all. */
  boolean mend(Watcher watcher, int newcomer, double budget) {
    for (int value = watcher.value(); value > 0; value = watcher.value()) {
      int home = watcher.groupOf(newcomer, dayOf);
      bestRatio = Victims.NEVER;
      if (watcher.isBrokenLocally()) {
        search(watcher, newcomer, home, true, value, budget - victims.price);
      }
      if (bestRatio == Victims.NEVER) {
        search(watcher, newcomer, home, false, value, budget - victims.price);
      }
      if (bestRatio == Victims.NEVER) {
        // No affordable group helps. With no bound to meet, any victim brings relief nearer.
        if (count == 0 || budget < Victims.NEVER) {
          return false;
        }
        bestFrom = dice.below(count);
        bestTo = bestFrom + 1;
      }
      for (int i = bestFrom; i < bestTo; i++) {
        victims.add(watcher.units[member(i)]);
      }
      if (victims.price >= budget) {
        return false;
      }
    }
    return true;
  }

  private void search(
      Watcher watcher, int newcomer, int home, boolean homeOnly, int value, double budget) {
    count = 0;
    for (int member = 0; member < watcher.at.length; member++) {
      if (watcher.at[member] >= 0 && member != newcomer && watcher.mayBeToBlame(member)) {
        int group = watcher.groupOf(member, dayOf);
        if (!homeOnly || group == home) {
          insert((long) group << 42 | (long) watcher.at[member] << 24 | member);
        }
      }
    }
    for (int from = 0, to = 0; from < count; from = to) {
      while (to < count && group(to) == group(from)) {
        to++;
      }
      peel(watcher, from, to, 1, value, budget);
      if (to - from > 1) {
        peel(watcher, to - 1, from - 1, -1, value, budget);
      }
      for (int single = from + 1; group(from) == home && single < to - 1; single++) {
        peel(watcher, single, single + 1, 1, value, budget);
      }
    }
  }

  /** Tries taking members away one after the other, from {@code first} up to {@code stop}. */
  private void peel(Watcher watcher, int first, int stop, int step, int value, double budget) {
    double price = 0;
    int i = first;
    for (int left = value; i != stop && left > 0; i += step) {
      price += victims.weight[watcher.units[member(i)]];
      if (price >= budget || price >= bestRatio * value) {
        break;
      }
      watcher.remove(member(i));
      left = watcher.value();
      if (left < value) {
        double ratio = price * (1 + 1e-3 * dice.fraction()) / (value - left);
        if (ratio < bestRatio) {
          bestRatio = ratio;
          bestFrom = Math.min(first, i);
          bestTo = Math.max(first, i) + 1;
        }
      }
    }
    for (int back = first; back != i; back += step) {
      watcher.add(member(back), (int) (placed[back] >> 24) & ((1 << 18) - 1));
    }
  }

  private void insert(long key) {
    int at = count++;
    for (; at > 0 && placed[at - 1] > key; at--) {
      placed[at] = placed[at - 1];
    }
    placed[at] = key;
  }

  private int member(int index) {
    return (int) placed[index] & ((1 << 24) - 1);
  }

  private int group(int index) {
    return (int) (placed[index] >> 42);
  }
}
