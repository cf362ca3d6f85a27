package org.gleis.timetabling.rule.staff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Encoding;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.Tally;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Watcher;
import org.gleis.timetabling.spi.Words;

/**
 * A resource holds one slot at a time. In each of some periods, each further one deviates.
 *
 * @param resource the resource
 * @param lessons the lessons in which it holds a slot or may
 * @param periods the periods looked at
 */
public record Clashes(int resource, List<Integer> lessons, Periods periods) implements Condition {
  public Clashes {
    lessons = List.copyOf(lessons);
  }

  /** The slots that it always holds in a lesson, or 1 if the lesson has it without a slot. */
  private int certainBookings(int lesson, SchoolView school) {
    int slots = 0;
    for (Course.Slot slot : school.slotsOf(lesson)) {
      slots += slot.resource() == resource ? 1 : 0;
    }
    return slots == 0 && school.resourcesOf(lesson).contains(resource) ? 1 : slots;
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    SchoolView school = timetable.school();
    int[] held = new int[school.week().periodCount()];
    List<Integer> own = new ArrayList<>();
    for (int lesson : timetable.placed(lessons)) {
      int bookings = certainBookings(lesson, school);
      List<Course.Slot> slots = school.slotsOf(lesson);
      for (int slot = 0; slot < slots.size(); slot++) {
        bookings += slots.get(slot).isOpen() && timetable.holder(lesson, slot) == resource ? 1 : 0;
      }
      if (bookings > 0) {
        own.add(lesson);
        for (int period = timetable.start(lesson); period < timetable.end(lesson); period++) {
          held[period] += periods.contains(period) ? bookings : 0;
        }
      }
    }
    int clashes = Arrays.stream(held).map(count -> Math.max(0, count - 1)).sum();
    if (clashes > 0) {
      own.removeIf(
          lesson ->
              IntStream.range(timetable.start(lesson), timetable.end(lesson))
                  .allMatch(period -> held[period] < 2));
      findings.add(
          clashes,
          own,
          () ->
              school.resourceName(resource)
                  + " has "
                  + Words.count(clashes, "double booking")
                  + ", not 0");
    }
  }

  @Override
  public String sentence(Words words) {
    return "one lesson at a time for " + words.resources(List.of(resource));
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    return Map.of();
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.values());
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(new Clashes(resource, renumbering.apply(lessons), periods));
  }

  /** Only a resource that may clash is ever watched, and such a one fills no open slot. */
  @Override
  public void shape(Structure structure) {
    structure.holdsIfExclusive(resource, periods);
    structure.watch(lessons, members -> new ClashWatcher(this, members));
  }

  @Override
  public boolean encode(Encoding encoding) {
    List<List<Bit>> held = new ArrayList<>();
    for (int lesson : lessons) {
      held.addAll(
          Collections.nCopies(
              certainBookings(lesson, encoding.school()), encoding.busy(List.of(lesson))));
    }
    periods.stream()
        .forEach(
            period ->
                encoding.countExcess(
                    Tally.above(held.stream().map(busy -> busy.get(period)).toList(), 1)));
    return true;
  }

  private static final class ClashWatcher implements Watcher {
    private final Periods periods;

    /** By member, the length of the lesson of each slot that the resource holds. */
    private final int[][] lengths;

    private final int[] held;
    private int clashes;

    ClashWatcher(Clashes rule, Members members) {
      SchoolView school = members.school();
      periods = rule.periods;
      held = new int[school.week().periodCount()];
      lengths = new int[members.size()][];
      for (int member = 0; member < lengths.length; member++) {
        lengths[member] =
            members.lessonsOf(member).stream()
                .flatMapToInt(
                    lesson ->
                        IntStream.range(0, rule.certainBookings(lesson, school))
                            .map(each -> school.lengthOf(lesson)))
                .toArray();
      }
    }

    @Override
    public void update(int member, int start, int sign) {
      for (int length : lengths[member]) {
        for (int period = start; period < start + length; period++) {
          held[period] += sign;
          clashes += held[period] > (sign > 0 ? 1 : 0) && periods.contains(period) ? sign : 0;
        }
      }
    }

    @Override
    public long value() {
      return clashes;
    }
  }
}
