package org.gleis.timetabling.rule.staff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Watcher;

/** Counts the resources beyond the first that hold any of some slots. */
final class HoldersWatcher implements Watcher {
  private record OpenSlot(int lesson, int slot, IntSupplier holder) {}

  private final OpenSlot[][] slots;

  /** The holders that each member had when it was counted in. */
  private final int[][] holders;

  private final int[] visits;
  private int distinct;

  HoldersWatcher(List<Staffing.Post> posts, Members members) {
    SchoolView school = members.school();
    List<Course.Slot> all =
        posts.stream()
            .map(post -> school.courses().get(post.course()).slots().get(post.slot()))
            .toList();
    int last = 0;
    for (Course.Slot slot : all) {
      last = Math.max(last, slot.candidates().stream().reduce(slot.resource(), Math::max));
    }
    visits = new int[last + 1];
    all.forEach(slot -> count(slot.resource(), 1));
    slots = new OpenSlot[members.size()][];
    holders = new int[members.size()][];
    for (int member = 0; member < slots.length; member++) {
      List<OpenSlot> own = new ArrayList<>();
      for (int lesson : members.lessonsOf(member)) {
        for (Staffing.Post post : posts) {
          if (post.course() == school.courseOf(lesson)
              && school.slotsOf(lesson).get(post.slot()).isOpen()) {
            own.add(new OpenSlot(lesson, post.slot(), members.choice(lesson, post.slot())));
          }
        }
      }
      slots[member] = own.toArray(new OpenSlot[0]);
      holders[member] = new int[own.size()];
    }
  }

  private void count(int holder, int sign) {
    if (holder >= 0) {
      visits[holder] += sign;
      distinct += visits[holder] == (sign > 0 ? 1 : 0) ? sign : 0;
    }
  }

  @Override
  public void update(int member, int start, int sign) {
    for (int i = 0; i < slots[member].length; i++) {
      if (sign > 0) {
        holders[member][i] = slots[member][i].holder.getAsInt();
      }
      count(holders[member][i], sign);
    }
  }

  @Override
  public long value() {
    return Math.max(0, distinct - 1);
  }

  @Override
  public boolean mindsChoices(int member) {
    return true;
  }

  @Override
  public boolean minds(int member, int lesson, int slot, int choice) {
    for (OpenSlot own : slots[member]) {
      if (own.lesson == lesson && own.slot == slot) {
        return choice >= 0;
      }
    }
    return false;
  }

  @Override
  public long riseFor(int member, int lesson, int slot, int choice, int start) {
    return distinct > 0 && visits[choice] == 0 ? 1 : 0;
  }

  @Override
  public int groupOf(int member, int day) {
    return holders[member].length == 0 ? 0 : holders[member][0] + 1;
  }
}
