package org.gleis.timetabling.repair;

import org.gleis.timetabling.school.Rule;

/** All hard, or all soft, rules on the meetings of one uncut course alone. */
final class OwnRulesWatcher extends Watcher {
  /**
   * The values for sets of periods that were seen lately. Annealing tries the same few again and
   * again, and a course's two watchers ask for the same ones.
   */
  static final class Memory {
    private static final int SIZE = 128;

    // Pairs of a key, complemented so that an empty entry matches no sighting, and both values.
    private final long[] entries = new long[2 * SIZE];
  }

  private final Sighting sighting;
  private final long[] entries;

  OwnRulesWatcher(Rule rule, int[] units, Sighting sighting, Memory memory) {
    super(rule, units);
    this.sighting = sighting;
    entries = memory.entries;
    weight = hard ? 0 : sighting.joiner.softStep;
  }

  @Override
  void update(int member, int start, int sign) {
    sighting.see(member, sign > 0 ? start : Units.NONE);
  }

  @Override
  int value() {
    int entry = 2 * ((int) sighting.key & (Memory.SIZE - 1));
    if (entries[entry] != ~sighting.key) {
      Joiner joiner = sighting.joiner;
      joiner.join(sighting.at, sighting.staff, sighting.layout);
      entries[entry] = ~sighting.key;
      entries[entry + 1] = (long) joiner.hard << 32 | joiner.soft;
    }
    return (int) (hard ? entries[entry + 1] >> 32 : entries[entry + 1]);
  }
}
