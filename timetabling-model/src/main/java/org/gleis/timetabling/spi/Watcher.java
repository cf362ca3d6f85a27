package org.gleis.timetabling.spi;

import org.gleis.api.Stability;

/**
 * The incremental form of a condition. It begins with no member placed, and is used by one thread.
 * Its methods run millions of times a second, and should allocate nothing.
 */
@Stability(Stability.Level.STABLE)
public interface Watcher {
  /** Stands for a lesson's room where the number of a slot is expected. */
  int ROOM = -1;

  /**
   * Counts a member in at its start if {@code sign} is 1, and out if it is -1. Its rooms and staff
   * can be read only while it is counted in.
   */
  void update(int member, int start, int sign);

  /**
   * For a soft rule, the deviation of the placed members. For a hard rule, it is positive only if
   * the members still to come cannot mend the rule, and with all members placed it is 0 only if the
   * rule holds. So a partial timetable sees a dead end early, and a whole one is judged exactly.
   */
  long value();

  /** Whether only members in the group of the last one added can be to blame for the value. */
  default boolean isBrokenLocally() {
    return false;
  }

  /** Placed members with one key, from 0 on, tend to help only if they leave together. */
  default int groupOf(int member, int day) {
    return day;
  }

  /**
   * The share of its usual price that it costs to eject a member for this watcher, from 0.1 to 1. A
   * small share lets a group move on that would otherwise hold its members where they are.
   */
  default double ejectionShare() {
    return 1;
  }

  /** Whether the removal of a placed member could lower the value. */
  default boolean mayBeToBlame(int member) {
    return true;
  }

  /** Whether the value depends on the rooms or the staff of a member. */
  default boolean mindsChoices(int member) {
    return false;
  }

  /** If so, whether it can matter that a slot of one of its lessons, or the room, is this one. */
  default boolean minds(int member, int lesson, int slot, int choice) {
    return true;
  }

  /** An estimate of how far a choice that it minds would raise the value, for an absent member. */
  default long riseFor(int member, int lesson, int slot, int choice, int start) {
    return 0;
  }
}
