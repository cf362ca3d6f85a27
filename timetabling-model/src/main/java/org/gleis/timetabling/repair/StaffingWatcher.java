package org.gleis.timetabling.repair;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Arrays;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.Staffing;

/** Measures {@link Staffing} from the holders that its members had when they were added. */
final class StaffingWatcher extends Watcher {
  private final Staffing staffing;
  private final int[] seats;
  private final RoomNeed[][] needs;
  private final int[][] holders;
  private final int[] visits;
  private int sum;

  StaffingWatcher(Rule rule, Units grid, RoomNeeds all, int[] seats) {
    super(rule, grid.select(rule.condition().lessons()).units());
    this.seats = seats;
    staffing = (Staffing) rule.condition();
    visits = new int[staffing.measure() == Staffing.Measure.STEADY ? grid.rooms.size() : 0];
    ListMultimap<Integer, RoomNeed> byUnit = ArrayListMultimap.create();
    for (Staffing.Post post : staffing.posts()) {
      Course course = grid.school.courses().get(post.course());
      Course.Slot slot = course.slots().get(post.slot());
      for (int lesson : course.lessons()) {
        RoomNeed need = slot.isOpen() ? all.ofSlot(lesson, post.slot()) : null;
        if (need == null) {
          count(slot.resource(), grid.lessonLength[lesson], 1);
        } else {
          byUnit.put(grid.unitOf[lesson], need);
        }
      }
    }
    needs = new RoomNeed[units.length][];
    holders = new int[units.length][];
    for (int member = 0; member < units.length; member++) {
      needs[member] = byUnit.get(units[member]).toArray(new RoomNeed[0]);
      holders[member] = new int[needs[member].length];
    }
  }

  private void count(int holder, int length, int sign) {
    if (visits.length == 0) {
      sum += sign * length * staffing.deviationOf(holder);
    } else if (holder >= 0) {
      visits[holder] += sign;
      sum += visits[holder] == (sign > 0 ? 1 : 0) ? sign : 0;
    }
  }

  @Override
  void update(int member, int start, int sign) {
    for (int i = 0; i < needs[member].length; i++) {
      RoomNeed need = needs[member][i];
      if (sign > 0) {
        holders[member][i] = need.rooms[seats[need.seat]];
      }
      count(holders[member][i], need.length, sign);
    }
  }

  @Override
  int value() {
    return charged(visits.length == 0 ? sum : Math.max(0, sum - 1));
  }

  @Override
  boolean mindsRooms() {
    return true;
  }

  @Override
  boolean minds(int member, RoomNeed need, int room) {
    return Arrays.asList(needs[member]).contains(need);
  }

  @Override
  int riseFor(int member, RoomNeed need, int start, int room) {
    int before = value();
    count(room, need.length, 1);
    int rise = value() - before;
    count(room, need.length, -1);
    return rise;
  }

  @Override
  int groupOf(int member, int[] dayOf) {
    return holders[member].length == 0 ? 0 : holders[member][0] + 1;
  }
}
