package org.gleis.timetabling.repair;

import java.util.Arrays;
import org.gleis.timetabling.school.Rule;

/**
 * The incremental form of a rule over many units, its members.
 *
 * <p>A soft watcher's value is its rule's deviation. A hard watcher's value is positive only if the
 * members still to come cannot mend the rule, and is 0 with all members placed only if the rule
 * holds. So a partial timetable sees a dead end early, and a whole one is judged exactly.
 */
abstract class Watcher {
  /** Values are capped here, so that their sums and costs cannot overflow. */
  static final int MOST = 1 << 22;

  final Rule rule;
  final boolean hard;
  final int[] units;

  /** The start of each member, or {@link Units#NONE}. */
  final int[] at;

  /** What one unit of value costs: the soft rule's cost, or the hard rule's current penalty. */
  long weight;

  /** The value that the state's totals include. */
  int settled;

  boolean dirty;

  Watcher(Rule rule, int[] units) {
    this.rule = rule;
    this.units = units;
    hard = rule.isHard();
    at = new int[units.length];
    Arrays.fill(at, Units.NONE);
  }

  final void add(int member, int start) {
    at[member] = start;
    update(member, start, 1);
  }

  final void remove(int member) {
    int start = at[member];
    at[member] = Units.NONE;
    update(member, start, -1);
  }

  /** Counts a member in at its start if {@code sign} is 1, and out if it is -1. */
  abstract void update(int member, int start, int sign);

  abstract int value();

  /** Whether only members on the day last added to can be to blame for the value. */
  boolean isBrokenLocally() {
    return false;
  }

  /** Members with one key tend to help only if they leave together. */
  int groupOf(int member, int[] dayOf) {
    return dayOf[at[member]];
  }

  /** The value of a soft rule with this deviation. */
  final int charged(int deviation) {
    return hard ? deviation : units(rule, deviation);
  }

  static int units(Rule rule, int deviation) {
    return (int) Math.min(MOST, rule.growth().units(deviation));
  }

  /** Whether the removal of a placed member could lower the value. */
  boolean mayBeToBlame(int member) {
    return true;
  }

  /** Whether the value depends on rooms, which it reads from the seats as a member is added. */
  boolean mindsRooms() {
    return false;
  }

  /** Whether it can matter that one slot of a member is filled from this room. */
  boolean minds(int member, RoomNeed need, int room) {
    return true;
  }

  /** How much the value would rise if a need that it minds took this start and room. */
  int riseFor(int member, RoomNeed need, int start, int room) {
    return 0;
  }
}
