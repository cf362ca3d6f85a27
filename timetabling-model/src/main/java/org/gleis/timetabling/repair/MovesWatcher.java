package org.gleis.timetabling.repair;

import java.util.Arrays;
import org.gleis.timetabling.school.Moves;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;

/** Measures {@link Moves} on a list for each day of the lessons that have a place, by start. */
final class MovesWatcher extends Watcher {
  private static final int END = -1;

  private final Moves.Measure measure;
  private final int limit;
  private final int[] dayOf;
  private final RoomNeeds needs;
  private final int[] seats;
  private final int[] placeOfRoom;

  // An entry is one lesson; a member's entries run from its first up to the next member's.
  private final int[] firstEntry;
  private final int[] lesson;
  private final int[] length;
  private final int[] start;
  private final int[] place;
  private final int[] next;

  private final int[] head;
  private final int[] figure;
  private final int[] visits;
  private int sum;

  /**
   * Watches the moves.
   *
   * @param seats the state's choice of rooms, read when a member is added
   * @param placeOfRoom each room's place as a small number, or {@link Room#NONE}
   */
  MovesWatcher(
      Rule rule,
      Units grid,
      Units.Selection members,
      RoomNeeds needs,
      int[] seats,
      int[] placeOfRoom) {
    super(rule, members.units());
    Moves moves = (Moves) rule.condition();
    measure = moves.measure();
    limit = moves.limit();
    dayOf = grid.dayOf;
    this.needs = needs;
    this.seats = seats;
    this.placeOfRoom = placeOfRoom;
    firstEntry = new int[units.length + 1];
    for (int member = 0; member < units.length; member++) {
      firstEntry[member + 1] = firstEntry[member] + members.lessons()[member].length;
    }
    int entries = firstEntry[units.length];
    lesson = new int[entries];
    length = new int[entries];
    for (int member = 0, entry = 0; member < units.length; member++) {
      for (int own : members.lessons()[member]) {
        lesson[entry] = own;
        length[entry++] = grid.lessonLength[own];
      }
    }
    start = new int[entries];
    place = new int[entries];
    next = new int[entries];
    head = new int[grid.days];
    Arrays.fill(head, END);
    figure = new int[grid.days];
    visits = new int[measure == Moves.Measure.MAX_PLACES ? placeOfRoom.length : 0];
  }

  @Override
  void update(int member, int at, int sign) {
    for (int entry = firstEntry[member]; entry < firstEntry[member + 1]; entry++) {
      if (sign > 0) {
        enter(entry, at, needs.roomOf(lesson[entry], seats));
      } else {
        leave(entry);
      }
    }
  }

  @Override
  boolean mindsRooms() {
    return true;
  }

  @Override
  int riseFor(int member, RoomNeed need, int at, int room) {
    for (int entry = firstEntry[member]; entry < firstEntry[member + 1]; entry++) {
      if (lesson[entry] == need.lesson) {
        int before = value();
        enter(entry, at, room);
        int rise = value() - before;
        leave(entry);
        return rise;
      }
    }
    return 0;
  }

  private void enter(int entry, int at, int room) {
    start[entry] = at;
    place[entry] = room == Room.NONE ? Room.NONE : placeOfRoom[room];
    if (place[entry] == Room.NONE) {
      return;
    }
    if (visits.length > 0) {
      sum += visits[place[entry]]++ == 0 ? 1 : 0;
      return;
    }
    int day = dayOf[at];
    int previous = END;
    int following = head[day];
    while (following != END
        && (start[following] < at
            || (start[following] == at && lesson[following] < lesson[entry]))) {
      previous = following;
      following = next[following];
    }
    next[entry] = following;
    link(day, previous, entry);
  }

  private void leave(int entry) {
    if (place[entry] == Room.NONE) {
      return;
    }
    if (visits.length > 0) {
      sum -= --visits[place[entry]] == 0 ? 1 : 0;
      return;
    }
    int day = dayOf[start[entry]];
    int previous = END;
    for (int other = head[day]; other != entry; other = next[other]) {
      previous = other;
    }
    link(day, previous, next[entry]);
  }

  private void link(int day, int previous, int entry) {
    if (previous == END) {
      head[day] = entry;
    } else {
      next[previous] = entry;
    }
    int count = measure == Moves.Measure.MIN_GAP_AT_CHANGE ? hurries(day) : changes(day);
    sum -= figure[day];
    figure[day] = measure == Moves.Measure.MAX_CHANGES_DAILY ? Math.max(0, count - limit) : count;
    sum += figure[day];
  }

  private int changes(int day) {
    int changes = 0;
    for (int entry = head[day]; entry != END && next[entry] != END; entry = next[entry]) {
      changes += place[entry] == place[next[entry]] ? 0 : 1;
    }
    return changes;
  }

  private int hurries(int day) {
    int hurries = 0;
    for (int from = head[day]; from != END; from = next[from]) {
      int end = start[from] + length[from];
      for (int to = next[from]; to != END && start[to] - end < limit; to = next[to]) {
        hurries += start[to] >= end && place[to] != place[from] ? 1 : 0;
      }
    }
    return hurries;
  }

  private boolean isDaily() {
    return measure == Moves.Measure.MAX_CHANGES_DAILY || measure == Moves.Measure.MIN_GAP_AT_CHANGE;
  }

  @Override
  int value() {
    return charged(isDaily() ? sum : Math.max(0, sum - limit));
  }

  @Override
  boolean isBrokenLocally() {
    return isDaily();
  }

  @Override
  int groupOf(int member, int[] days) {
    return visits.length > 0 ? place[firstEntry[member]] + 1 : super.groupOf(member, days);
  }
}
