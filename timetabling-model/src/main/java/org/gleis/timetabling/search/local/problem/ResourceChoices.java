package org.gleis.timetabling.search.local.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.search.local.support.RandomSource;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Watcher;
import org.gleis.timetabling.timetable.Placement;

/** An option for each resource slot, and a column for each part of that option. Mutable. */
public final class ResourceChoices {
  private final ResourceSlots slots;
  private final int[] entries;

  public ResourceChoices(ResourceSlots slots) {
    this.slots = slots;
    entries = new int[slots.firstEntry[slots.firstEntry.length - 1]];
  }

  public int option(ResourceSlot slot) {
    return entries[slot.offset];
  }

  public void setOption(ResourceSlot slot, int option) {
    entries[slot.offset] = option;
  }

  public int column(ResourceSlot slot) {
    return slot.columns[entries[slot.offset]];
  }

  /** The room or the resource, or -1. */
  public int value(ResourceSlot slot) {
    return slot.values[entries[slot.offset]];
  }

  public int partCount(ResourceSlot slot) {
    return slot.parts[entries[slot.offset]].length;
  }

  public int part(ResourceSlot slot, int part) {
    return entries[slot.offset + 1 + part];
  }

  public void setPart(ResourceSlot slot, int part, int column) {
    entries[slot.offset + 1 + part] = column;
  }

  public void copySlot(ResourceSlot slot, ResourceChoices from) {
    System.arraycopy(from.entries, slot.offset, entries, slot.offset, slot.width);
  }

  public void copyBlock(int block, ResourceChoices from) {
    for (int at = slots.firstEntry[block]; at < slots.firstEntry[block + 1]; at++) {
      entries[at] = from.entries[at];
    }
  }

  public void copyAll(ResourceChoices from) {
    System.arraycopy(from.entries, 0, entries, 0, entries.length);
  }

  /** A hash of what a slot has, mixed into that of others. */
  public long hash(ResourceSlot slot, long others) {
    long hash = RandomSource.scramble(others + option(slot) + 1);
    for (int part = 0; slot.width > 2 && part < partCount(slot); part++) {
      hash = RandomSource.scramble(hash + part(slot, part));
    }
    return hash;
  }

  /** A lesson at a start, or at none, with what its slots have. */
  public Placement placement(int lesson, int start, boolean continues) {
    if (start < 0) {
      return Placement.UNPLACED;
    }
    int room = Room.NONE;
    List<Integer> parts = new ArrayList<>();
    List<Integer> staff = new ArrayList<>();
    for (ResourceSlot slot : slots.ofLesson(lesson)) {
      if (slot.slot != Watcher.ROOM) {
        staff.addAll(Collections.nCopies(slot.slot - staff.size(), SchoolView.NOBODY));
        staff.add(value(slot));
        continue;
      }
      room = value(slot);
      for (int part = 0; room >= 0 && slots.isVirtual[room] && part < partCount(slot); part++) {
        parts.add(part(slot, part));
      }
    }
    return new Placement(start, room, parts, staff, continues);
  }
}
