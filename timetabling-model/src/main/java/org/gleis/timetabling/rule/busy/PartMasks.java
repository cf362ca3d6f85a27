package org.gleis.timetabling.rule.busy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Watcher;
import org.gleis.timetabling.spi.Week;

/** A watcher that keeps the busy periods as one bit mask for each part of a partition. */
abstract class PartMasks implements Watcher {
  /** Where the periods lie in the parts. */
  private static final class Layout {
    final int[] partOf;
    final int[] first;
    final int[] size;

    Layout(List<Periods> parts) {
      partOf = new int[parts.get(parts.size() - 1).last() + 1];
      first = new int[parts.size()];
      size = new int[parts.size()];
      for (int part = 0; part < first.length; part++) {
        first[part] = parts.get(part).first();
        size[part] = parts.get(part).size();
        Arrays.fill(partOf, first[part], first[part] + size[part], part);
      }
    }
  }

  final long[] busy;

  /** By part, the periods that are gaps when idle. */
  final long[] open;

  final long[] window;
  final long[] lunch;

  /** Whether the members cannot overlap. */
  final boolean areApart;

  /** The periods of the members that are not placed. */
  int remaining;

  /** Whether each member, where it was last placed, touches the window. */
  final boolean[] isInWindow;

  private final int hours;
  private final int[] partOf;
  private final int[] first;
  private final int[] size;
  private final int[] lengths;

  /** How many members cover each period; empty if that is never more than one. */
  private final int[] cover;

  /** The parts have to pass {@link #canHold}. */
  PartMasks(Members members, Load load) {
    this(members, load.parts(), load.resource(), load.window(), load.lunch());
  }

  PartMasks(
      Members members, List<Periods> parts, int resource, Periods looked, Periods lunchWindow) {
    SchoolView school = members.school();
    Layout layout =
        members.shared(Layout.class, List.of(Layout.class, parts), () -> new Layout(parts));
    hours = school.week().hoursPerDay();
    partOf = layout.partOf;
    first = layout.first;
    size = layout.size;
    busy = new long[parts.size()];
    window = masks(looked);
    lunch = masks(lunchWindow);
    open = masks(school.week().all().without(school.closedTo(resource)));
    lengths = new int[members.size()];
    isInWindow = new boolean[lengths.length];
    boolean apart = resource != SchoolView.NOBODY;
    for (int member = 0; member < lengths.length; member++) {
      lengths[member] = members.lengthOf(member);
      remaining += lengths[member];
      for (int lesson : members.lessonsOf(member)) {
        apart &= Collections.binarySearch(school.resourcesOf(lesson), resource) >= 0;
      }
    }
    areApart = apart;
    cover = new int[apart ? 0 : partOf.length];
  }

  /** Whether the parts divide the week, in order, into runs of whole days that fit a mask. */
  static boolean canHold(List<Periods> parts, Week week) {
    int next = 0;
    for (Periods part : parts) {
      int size = part.size();
      if (size == 0
          || size > Week.MAX_HOURS
          || size % week.hoursPerDay() != 0
          || part.first() != next
          || part.last() != next + size - 1) {
        return false;
      }
      next += size;
    }
    return next == week.periodCount();
  }

  final long[] masks(Periods periods) {
    long[] masks = new long[first.length];
    for (int at = periods.first(); at >= 0 && at < partOf.length; at = periods.next(at + 1)) {
      masks[partOf[at]] |= 1L << (at - first[partOf[at]]);
    }
    return masks;
  }

  @Override
  public final void update(int member, int start, int sign) {
    int length = lengths[member];
    int part = partOf[start];
    int place = start - first[part];
    remaining -= sign * length;
    long flipped = ((1L << length) - 1) << place;
    isInWindow[member] = (flipped & window[part]) != 0;
    if (cover.length > 0) {
      for (int i = 0; i < length; i++) {
        cover[start + i] += sign;
        flipped &= cover[start + i] == (sign > 0 ? 1 : 0) ? -1L : ~(1L << (place + i));
      }
    }
    flipped &= window[part];
    if (flipped != 0) {
      busy[part] ^= flipped;
      changed(part);
    }
  }

  abstract void changed(int part);

  @Override
  public final int groupOf(int member, int day) {
    return partOf[day * hours];
  }

  final int gaps(int part, long mask) {
    return gaps(mask, open[part], lunch[part]);
  }

  /** The open places that are idle between busy ones, less one for lunch. */
  static int gaps(long mask, long open, long lunch) {
    long idle = span(mask) & open & ~mask;
    return Long.bitCount(idle) - ((idle & lunch) == 0 ? 0 : 1);
  }

  /** The free periods after a part's last busy one. */
  final int freeAtEnd(int part) {
    return size[part] - Long.SIZE + Long.numberOfLeadingZeros(busy[part]);
  }

  /** The free periods before a part's first busy one. */
  final int freeAtStart(int part) {
    return Math.min(size[part], Long.numberOfTrailingZeros(busy[part]));
  }

  /** The places from the first of a mask's to its last. */
  static long span(long mask) {
    return (Long.highestOneBit(mask) << 1) - Long.lowestOneBit(mask);
  }

  /** The places that begin a stretch of more than {@code limit} busy ones. */
  static long overlong(long mask, int limit) {
    long begins = mask;
    for (int i = 0; i < limit && begins != 0; i++) {
      begins &= begins >>> 1;
    }
    return begins;
  }

  /** The free periods from a part to the next; more than any limit if either is free. */
  final int rest(int part) {
    long next = busy[part + 1 == busy.length ? 0 : part + 1];
    return busy[part] == 0 || next == 0
        ? Integer.MAX_VALUE
        : freeAtEnd(part) + Long.numberOfTrailingZeros(next);
  }
}
