package org.gleis.timetabling.search.local.problem;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Staff;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Watcher;
import org.jspecify.annotations.Nullable;

/** The resource slots of all blocks, and the columns that fill them. */
public final class ResourceSlots {
  /** Each block's slots, those with the fewest options first. */
  public final ResourceSlot[][] of;

  /** By column: whether it is a room that is made of others, and when it is closed. */
  public final boolean[] isVirtual;

  public final Periods[] closed;

  /** The number of weeks that differ. */
  public final int weeks;

  /** In {@link ResourceChoices}, a block's entries run from its own up to the next block's. */
  final int[] firstEntry;

  private final School school;
  private final Staff staff;
  private final ResourceSlot[][] byLesson;
  private final int[][][] partsByColumn;
  private int entries;

  ResourceSlots(BlockTable blocks, List<Choices> choices) {
    school = blocks.school;
    staff = Staff.of(school);
    weeks = school.weeks().size();
    int rooms = school.rooms().size();
    int columns = rooms + staff.assignableBound();
    isVirtual = new boolean[columns];
    closed = new Periods[columns];
    partsByColumn = new int[columns][][];
    for (int column = 0; column < columns; column++) {
      Room room = column < rooms ? school.rooms().get(column) : null;
      isVirtual[column] = room != null && room.isVirtual();
      closed[column] = room != null ? room.unavailable() : staff.closedTo(column - rooms);
      partsByColumn[column] =
          room != null && room.isVirtual() ? sorted(room.parts()) : new int[][] {{column}};
    }
    of = new ResourceSlot[blocks.count][];
    firstEntry = new int[blocks.count + 1];
    byLesson = new ResourceSlot[blocks.blockOf.length][];
    for (int block = 0; block < blocks.count; block++) {
      List<ResourceSlot> slots = new ArrayList<>();
      for (int lesson : blocks.lessonsOf[block]) {
        byLesson[lesson] = slotsOf(lesson, choices.get(lesson)).toArray(new ResourceSlot[0]);
        Collections.addAll(slots, byLesson[lesson]);
      }
      staff
          .bookedBy(Ints.asList(blocks.lessonsOf[block]))
          .forEach(
              (resource, lesson) ->
                  slots.add(staffSlot(lesson, ResourceSlot.FIXED, List.of(resource), true)));
      if (slots.size() > 1) {
        slots.sort(
            Comparator.comparingInt(
                slot -> slot.required ? slot.columns.length : Integer.MAX_VALUE));
      }
      of[block] = slots.toArray(new ResourceSlot[0]);
      firstEntry[block + 1] = entries;
    }
  }

  private List<ResourceSlot> slotsOf(int lesson, Choices own) {
    List<ResourceSlot> slots = new ArrayList<>(1);
    if (own.needsRoom() || !own.rooms().isEmpty()) {
      IntFunction<int[][]> parts =
          room ->
              own.parts().isEmpty()
                  ? partsByColumn[room]
                  : pinned(school.rooms().get(room), own.parts());
      slots.add(
          add(
              new ResourceSlot(
                  lesson,
                  Watcher.ROOM,
                  school.lessons().get(lesson),
                  weeks,
                  own.rooms(),
                  own.needsRoom(),
                  0,
                  parts,
                  entries)));
    }
    for (int slot = 0; slot < school.slotsOf(lesson).size(); slot++) {
      Staff.Options options = staff.of(school.courseOf(lesson), slot);
      boolean isOpen = school.slotsOf(lesson).get(slot).isOpen();
      if (options.holders().isEmpty() ? options.isRequired() : isOpen) {
        slots.add(staffSlot(lesson, slot, options.holders(), options.isRequired()));
      }
    }
    return slots;
  }

  private ResourceSlot staffSlot(int lesson, int slot, List<Integer> options, boolean required) {
    int shift = school.rooms().size();
    return add(
        new ResourceSlot(
            lesson,
            slot,
            school.lessons().get(lesson),
            weeks,
            options,
            required,
            shift,
            column -> partsByColumn[column],
            entries));
  }

  private ResourceSlot add(ResourceSlot slot) {
    entries += slot.width;
    return slot;
  }

  private static int[][] pinned(Room room, List<Integer> pinned) {
    List<List<Integer>> parts = new ArrayList<>();
    for (List<Integer> part : room.parts()) {
      parts.add(part.stream().filter(pinned::contains).toList());
    }
    return parts.size() == pinned.size() ? sorted(parts) : new int[][] {{}};
  }

  /** The parts with the fewest real rooms come first. */
  private static int[][] sorted(List<List<Integer>> parts) {
    return parts.stream()
        .sorted(Comparator.comparingInt(List::size))
        .map(Ints::toArray)
        .toArray(int[][]::new);
  }

  /** A lesson's slots for its room and its open staff, in their order. */
  public ResourceSlot[] ofLesson(int lesson) {
    return byLesson[lesson];
  }

  /** A lesson's slot by its number, or null if there is nothing to choose for it. */
  public @Nullable ResourceSlot find(int lesson, int slot) {
    for (ResourceSlot own : byLesson[lesson]) {
      if (own.slot == slot) {
        return own;
      }
    }
    return null;
  }

  public boolean hasChoice(int block) {
    for (ResourceSlot slot : of[block]) {
      if (!slot.isFixed()) {
        return true;
      }
    }
    return false;
  }
}
