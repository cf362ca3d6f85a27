package org.gleis.timetabling.rule.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Watcher;

/**
 * Counts the lessons that serve each need of a {@link Cover} in each period. A hard rule is broken
 * once more periods are idle than the lessons to come can serve.
 */
final class CoverWatcher implements Watcher {
  private static final int[] NONE = {};

  /** One lesson that can serve a need, and where it is while it is placed. */
  private static final class Entry {
    final int lesson;
    final IntSupplier choice;
    final int length;

    /** The most that it can serve. */
    final int reach;

    int room;
    int start;

    Entry(int lesson, IntSupplier choice, int length, int reach) {
      this.lesson = lesson;
      this.choice = choice;
      this.length = length;
      this.reach = reach;
    }
  }

  private final boolean isHard;
  private final int[][] needsOfRoom;

  /** By need and period. One that is not asked for counts as served from the start. */
  private final int[][] serving;

  private final Entry[][] entries;
  private long idle;
  private long remaining;

  CoverWatcher(Cover cover, Members members) {
    List<Cover.Need> needs = cover.needs();
    isHard = members.isHard();
    int rooms = needs.stream().flatMap(it -> it.rooms().stream()).reduce(-1, Math::max) + 1;
    needsOfRoom = new int[rooms][];
    Arrays.setAll(
        needsOfRoom,
        room ->
            IntStream.range(0, needs.size())
                .filter(need -> needs.get(need).rooms().contains(room))
                .toArray());
    serving = new int[needs.size()][members.school().week().periodCount()];
    for (int need = 0; need < serving.length; need++) {
      Periods periods = needs.get(need).periods();
      Arrays.setAll(serving[need], period -> periods.contains(period) ? 0 : 1);
      idle += periods.size();
    }
    entries = new Entry[members.size()][];
    for (int member = 0; member < entries.length; member++) {
      List<Entry> own = new ArrayList<>();
      for (int lesson : members.lessonsOf(member)) {
        int most =
            members.options(lesson, ROOM).stream()
                .mapToInt(it -> needsOf(it).length)
                .max()
                .orElse(0);
        int length = members.school().lengthOf(lesson);
        if (most > 0) {
          own.add(new Entry(lesson, members.choice(lesson, ROOM), length, most * length));
          remaining += (long) most * length;
        }
      }
      entries[member] = own.toArray(Entry[]::new);
    }
  }

  private int[] needsOf(int room) {
    return room < 0 || room >= needsOfRoom.length ? NONE : needsOfRoom[room];
  }

  @Override
  public void update(int member, int start, int sign) {
    for (Entry entry : entries[member]) {
      if (sign > 0) {
        entry.room = entry.choice.getAsInt();
        entry.start = start;
      }
      remaining -= (long) sign * entry.reach;
      for (int need : needsOf(entry.room)) {
        int[] counts = serving[need];
        for (int period = start; period < start + entry.length; period++) {
          counts[period] += sign;
          idle -= counts[period] == (sign > 0 ? 1 : 0) ? sign : 0;
        }
      }
    }
  }

  /** In how many of its periods in a room a lesson meets a need with this many serving it. */
  private int meeting(Entry entry, int room, int start, int count) {
    int periods = 0;
    for (int need : needsOf(room)) {
      for (int period = start; period < start + entry.length; period++) {
        periods += serving[need][period] == count ? 1 : 0;
      }
    }
    return periods;
  }

  @Override
  public long value() {
    return isHard ? Math.max(0, idle - remaining) : idle;
  }

  /** A lesson is to blame if it serves less by itself than it could elsewhere. */
  @Override
  public boolean mayBeToBlame(int member) {
    for (Entry entry : entries[member]) {
      if (meeting(entry, entry.room, entry.start, 1) < entry.reach) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int groupOf(int member, int day) {
    return member;
  }

  @Override
  public boolean mindsChoices(int member) {
    return entries[member].length > 0;
  }

  @Override
  public boolean minds(int member, int lesson, int slot, int choice) {
    return slot == ROOM;
  }

  /** Even while a hard rule has lessons to spare, those are best kept for the end. */
  @Override
  public long riseFor(int member, int lesson, int slot, int choice, int start) {
    for (Entry entry : entries[member]) {
      if (entry.lesson == lesson) {
        return (long) entry.reach - meeting(entry, choice, start, 0);
      }
    }
    return 0;
  }
}
