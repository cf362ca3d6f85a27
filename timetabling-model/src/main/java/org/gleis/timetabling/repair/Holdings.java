package org.gleis.timetabling.repair;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import java.util.Arrays;
import java.util.List;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.Duty;

/** The slots that one resource holds, or may hold, in each of some units. */
final class Holdings {
  /** One unit of workload. Shares of it are rounded, so sums are compared with {@link #SLACK}. */
  static final long WORK_UNIT = 1L << 30;

  static final long SLACK = 1L << 14;

  final int resource;
  final int[] units;
  final int[] lengths;

  /** The workload of the slots that it always holds. */
  long certainWork;

  private final int[] certain;
  private final RoomNeed[][] open;
  private final long[][] openWork;

  /** If {@code openOnly}, the units in which it has no open slot to take are left out. */
  Holdings(Duty duty, Units grid, RoomNeeds needs, boolean openOnly) {
    resource = duty.resource();
    Multiset<Integer> always = HashMultiset.create();
    ListMultimap<Integer, RoomNeed> perhaps = ArrayListMultimap.create();
    for (int lesson : duty.lessons()) {
      List<Course.Slot> slots = grid.courseOf(lesson).slots();
      for (int slot = 0; slot < slots.size(); slot++) {
        if (slots.get(slot).resource() == resource) {
          always.add(grid.unitOf[lesson]);
          certainWork += work(grid, lesson, slot);
        } else if (slots.get(slot).candidates().contains(resource)) {
          perhaps.put(grid.unitOf[lesson], requireNonNull(needs.ofSlot(lesson, slot)));
        }
      }
    }
    units =
        Arrays.stream(grid.select(duty.lessons()).units())
            .filter(unit -> !openOnly || perhaps.containsKey(unit))
            .toArray();
    lengths = Arrays.stream(units).map(unit -> grid.length[unit]).toArray();
    certain = Arrays.stream(units).map(always::count).toArray();
    open = new RoomNeed[units.length][];
    openWork = new long[units.length][];
    for (int member = 0; member < units.length; member++) {
      open[member] = perhaps.get(units[member]).toArray(new RoomNeed[0]);
      openWork[member] =
          Arrays.stream(open[member])
              .mapToLong(need -> work(grid, need.lesson, need.slot))
              .toArray();
    }
  }

  private static long work(Units grid, int lesson, int slot) {
    Course course = grid.courseOf(lesson);
    double share = (double) grid.lessonLength[lesson] / grid.school.durationOf(course);
    return Math.round(share * course.slots().get(slot).workload() * WORK_UNIT);
  }

  boolean hasOpenSlots() {
    return Arrays.stream(open).anyMatch(needs -> needs.length > 0);
  }

  /** The number of slots that it holds in a member under these seats. */
  int count(int member, int[] seats) {
    int count = certain[member];
    for (RoomNeed need : open[member]) {
      count += need.rooms[seats[need.seat]] == resource ? 1 : 0;
    }
    return count;
  }

  /** The workload of the open slots that it holds in a member. */
  long work(int member, int[] seats) {
    long work = 0;
    for (int i = 0; i < open[member].length; i++) {
      RoomNeed need = open[member][i];
      work += need.rooms[seats[need.seat]] == resource ? openWork[member][i] : 0;
    }
    return work;
  }

  /** The workload of one open slot of a member, which is 0 if it may not take it. */
  long work(int member, RoomNeed need) {
    for (int i = 0; i < open[member].length; i++) {
      if (open[member][i].equals(need)) {
        return openWork[member][i];
      }
    }
    return 0;
  }

  long mostWork(int member) {
    return Arrays.stream(openWork[member]).max().orElse(0);
  }
}
