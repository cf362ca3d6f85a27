package org.gleis.timetabling.rule.change;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Watcher;

/** Measures {@link Moves} on a list for each day of the lessons that have a place, by start. */
final class MovesWatcher implements Watcher {
  private static final int END = -1;
  private static final int NOWHERE = -1;

  /** A place is only given up when all its lessons leave. */
  private static final double SHARE_ON_PLACES = 0.3;

  private final Moves moves;
  private final Moves.Measure measure;
  private final int limit;
  private final int hoursPerDay;

  /** The periods of what the rule takes for a day. */
  private final int hours;

  /** The place of each room that a lesson may take, as a small number. */
  private final int[] placeOfRoom;

  // An entry is one lesson; a member's entries run from its first up to the next member's.
  private final int[] firstEntry;
  private final int[] lesson;
  private final IntSupplier[] room;
  private final int[] length;
  private final int[] start;
  private final int[] place;
  private final int[] next;

  private final int[] head;
  private final int[] figure;
  private final int[] visits;
  private int sum;

  MovesWatcher(Moves moves, Members members) {
    SchoolView school = members.school();
    this.moves = moves;
    measure = moves.measure();
    limit = moves.limit();
    hoursPerDay = school.week().hoursPerDay();
    hours = school.week().periodsPer(moves.by());
    List<Integer> roomed = new ArrayList<>();
    BitSet rooms = new BitSet();
    firstEntry = new int[members.size() + 1];
    for (int member = 0; member < members.size(); member++) {
      for (int own : members.lessonsOf(member)) {
        if (!members.options(own, ROOM).isEmpty()) {
          roomed.add(own);
          members.options(own, ROOM).forEach(rooms::set);
        }
      }
      firstEntry[member + 1] = roomed.size();
    }
    Map<String, Integer> numbers = new HashMap<>(Map.of("", NOWHERE));
    placeOfRoom = new int[rooms.length()];
    rooms.stream()
        .forEach(
            it ->
                placeOfRoom[it] =
                    numbers.computeIfAbsent(moves.place().of(it, school), name -> it));
    lesson = roomed.stream().mapToInt(own -> own).toArray();
    room = roomed.stream().map(own -> members.choice(own, ROOM)).toArray(IntSupplier[]::new);
    length = roomed.stream().mapToInt(school::lengthOf).toArray();
    start = new int[lesson.length];
    place = new int[lesson.length];
    next = new int[lesson.length];
    head = new int[school.week().dayCount()];
    Arrays.fill(head, END);
    figure = new int[head.length];
    visits = new int[measure == Moves.Measure.MAX_PLACES ? placeOfRoom.length : 0];
  }

  @Override
  public void update(int member, int at, int sign) {
    for (int entry = firstEntry[member]; entry < firstEntry[member + 1]; entry++) {
      if (sign > 0) {
        enter(entry, at, room[entry].getAsInt());
      } else {
        leave(entry);
      }
    }
  }

  @Override
  public boolean mindsChoices(int member) {
    return mayBeToBlame(member);
  }

  @Override
  public boolean minds(int member, int own, int slot, int choice) {
    return slot == ROOM;
  }

  @Override
  public long riseFor(int member, int own, int slot, int choice, int at) {
    for (int entry = firstEntry[member]; entry < firstEntry[member + 1]; entry++) {
      if (lesson[entry] == own) {
        long before = value();
        enter(entry, at, choice);
        long rise = value() - before;
        leave(entry);
        return rise;
      }
    }
    return 0;
  }

  private void enter(int entry, int at, int choice) {
    start[entry] = at;
    place[entry] = choice < 0 || !moves.sees(at, length[entry]) ? NOWHERE : placeOfRoom[choice];
    if (place[entry] == NOWHERE) {
      return;
    }
    if (visits.length > 0) {
      sum += visits[place[entry]]++ == 0 ? 1 : 0;
      return;
    }
    int day = at / hours;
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
    if (place[entry] == NOWHERE) {
      return;
    }
    if (visits.length > 0) {
      sum -= --visits[place[entry]] == 0 ? 1 : 0;
      return;
    }
    int day = start[entry] / hours;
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
  public long value() {
    return isDaily() ? sum : Math.max(0, sum - limit);
  }

  @Override
  public double ejectionShare() {
    return visits.length > 0 ? SHARE_ON_PLACES : 1;
  }

  @Override
  public boolean isBrokenLocally() {
    return isDaily();
  }

  @Override
  public boolean mayBeToBlame(int member) {
    return firstEntry[member] < firstEntry[member + 1];
  }

  @Override
  public int groupOf(int member, int day) {
    return visits.length > 0 && mayBeToBlame(member)
        ? place[firstEntry[member]] + 1
        : day * hoursPerDay / hours;
  }
}
