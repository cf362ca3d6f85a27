package org.gleis.timetabling.rule.quota;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Watcher;

/** Keeps the figure of each cell of a {@link Quota}, and for different things a count of each. */
final class QuotaWatcher implements Watcher {
  private static final int NOWHERE = -1;

  /** One lesson that can count, and where it does while it is placed. */
  private static final class Entry {
    final int lesson;
    final IntSupplier choice;
    final int[][] partsByStart;
    final int[] kinds;
    final int amount;
    int room;
    int start;

    Entry(int lesson, IntSupplier choice, int[][] partsByStart, int[] kinds, int amount) {
      this.lesson = lesson;
      this.choice = choice;
      this.partsByStart = partsByStart;
      this.kinds = kinds;
      this.amount = amount;
    }
  }

  private final Quota.Measure measure;
  private final int limit;
  private final boolean mindsRooms;
  private final Entry[][] entries;

  // By room plus one, so that having none comes first.
  private final int[] placeOfRoom;
  private final int[] rankOfRoom;
  private final boolean[] binds;

  private final int cellsPerPlace;
  private final int thingsPerCell;
  private final long[] figure;
  private final int[] binding;
  private final int[] present;
  private long sum;

  QuotaWatcher(Quota quota, Members members) {
    measure = quota.measure();
    limit = quota.limit();
    mindsRooms = quota.mindsRooms();
    BitSet rooms = new BitSet();
    entries = new Entry[members.size()][];
    for (int member = 0; member < entries.length; member++) {
      List<Entry> own = new ArrayList<>();
      for (int lesson : members.lessonsOf(member)) {
        List<Integer> options = mindsRooms ? members.options(lesson, ROOM) : List.of();
        options.forEach(rooms::set);
        if (!mindsRooms
            || options.stream().anyMatch(room -> quota.placeOf(room, members.school()) != null)) {
          own.add(entry(lesson, quota, members));
        }
      }
      entries[member] = own.toArray(Entry[]::new);
    }
    placeOfRoom = new int[rooms.length() + 1];
    rankOfRoom = new int[placeOfRoom.length];
    binds = new boolean[placeOfRoom.length];
    Map<String, Integer> numbers = new HashMap<>();
    int[] sizes = new int[placeOfRoom.length];
    for (int at = 0; at < placeOfRoom.length; at++) {
      String place = quota.placeOf(at - 1, members.school());
      placeOfRoom[at] =
          place == null ? NOWHERE : numbers.computeIfAbsent(place, it -> numbers.size());
      rankOfRoom[at] = place == null ? 0 : sizes[placeOfRoom[at]]++;
      binds[at] = quota.binds(at - 1);
    }
    cellsPerPlace = measure == Quota.Measure.TIME_SETS ? 1 : quota.parts().size();
    thingsPerCell =
        switch (measure) {
          case LESSONS_PER_ROOM, PUPILS -> 0;
          case ROOMS_PER_BUILDING -> IntStream.of(sizes).max().orElse(0);
          case KINDS -> quota.kinds().size();
          case TIME_SETS -> quota.parts().size();
        };
    figure = new long[numbers.size() * cellsPerPlace];
    binding = new int[figure.length];
    present = new int[figure.length * thingsPerCell];
  }

  private Entry entry(int lesson, Quota quota, Members members) {
    SchoolView school = members.school();
    int length = school.lengthOf(lesson);
    int[][] partsByStart =
        members.shared(
            int[][].class,
            List.of(Quota.class, quota.parts(), length),
            () ->
                school.week().all().stream()
                    .mapToObj(start -> quota.partsTouched(start, length))
                    .toArray(int[][]::new));
    return new Entry(
        lesson,
        mindsRooms ? members.choice(lesson, ROOM) : () -> SchoolView.NO_ROOM,
        partsByStart,
        quota.kindsOf(lesson),
        measure == Quota.Measure.PUPILS ? school.pupilsOf(lesson) : 1);
  }

  @Override
  public void update(int member, int start, int sign) {
    for (Entry entry : entries[member]) {
      if (sign > 0) {
        entry.room = entry.choice.getAsInt();
        entry.start = start;
      }
      count(entry, entry.room, start, sign);
    }
  }

  private void count(Entry entry, int room, int start, int sign) {
    if (placeOfRoom[room + 1] == NOWHERE) {
      return;
    }
    int[] parts = entry.partsByStart[start];
    sum += measure == Quota.Measure.TIME_SETS && parts.length > 1 ? sign : 0;
    for (int part : parts) {
      int cell = cellOf(room, part);
      sum -= excess(cell);
      binding[cell] += binds[room + 1] ? sign : 0;
      switch (measure) {
        case LESSONS_PER_ROOM, PUPILS -> figure[cell] += (long) sign * entry.amount;
        case ROOMS_PER_BUILDING -> countThing(cell, rankOfRoom[room + 1], sign);
        case TIME_SETS -> countThing(cell, part, sign);
        case KINDS -> {
          for (int kind : entry.kinds) {
            countThing(cell, kind, sign);
          }
        }
      }
      sum += excess(cell);
    }
  }

  private int cellOf(int room, int part) {
    return placeOfRoom[room + 1] * cellsPerPlace + (cellsPerPlace == 1 ? 0 : part);
  }

  private void countThing(int cell, int thing, int sign) {
    int index = cell * thingsPerCell + thing;
    present[index] += sign;
    figure[cell] += present[index] == (sign > 0 ? 1 : 0) ? sign : 0;
  }

  private long excess(int cell) {
    return binding[cell] == 0 ? 0 : Math.max(0, figure[cell] - limit);
  }

  @Override
  public long value() {
    return sum;
  }

  @Override
  public boolean mayBeToBlame(int member) {
    for (Entry entry : entries[member]) {
      int[] parts = entry.partsByStart[entry.start];
      for (int i = 0; i < parts.length && placeOfRoom[entry.room + 1] != NOWHERE; i++) {
        if (excess(cellOf(entry.room, parts[i])) > 0
            || (i > 0 && measure == Quota.Measure.TIME_SETS)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A room, a kind or a time set is only given up when all its lessons leave. */
  @Override
  public int groupOf(int member, int day) {
    if (entries[member].length == 0) {
      return 0;
    }
    Entry entry = entries[member][0];
    int[] things = measure == Quota.Measure.KINDS ? entry.kinds : entry.partsByStart[entry.start];
    return measure.isOnRooms() ? entry.room + 1 : things.length == 0 ? 0 : things[0];
  }

  @Override
  public boolean mindsChoices(int member) {
    return mindsRooms && entries[member].length > 0;
  }

  @Override
  public boolean minds(int member, int lesson, int slot, int choice) {
    return slot == ROOM && choice + 1 < placeOfRoom.length && placeOfRoom[choice + 1] != NOWHERE;
  }

  @Override
  public long riseFor(int member, int lesson, int slot, int choice, int start) {
    for (Entry entry : entries[member]) {
      if (entry.lesson == lesson) {
        long before = sum;
        count(entry, choice, start, 1);
        long rise = sum - before;
        count(entry, choice, start, -1);
        return rise;
      }
    }
    return 0;
  }
}
