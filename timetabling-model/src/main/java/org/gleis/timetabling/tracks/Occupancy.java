package org.gleis.timetabling.tracks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;

/** A school seen block by block: when each block may start, and whom it keeps busy. */
public final class Occupancy {
  /**
   * Two lessons that have to start together although a resource cannot attend both.
   *
   * @param resource the teacher or pupils
   * @param one a lesson
   * @param other another lesson of its block
   */
  public record Clash(int resource, int one, int other) {}

  private record Diary(Resource.Kind kind, List<Booking> bookings) {}

  /** Most bookings have one of a few shapes. */
  private record Shape(Periods starts, int length) {
    BitSet reach() {
      BitSet periods = new BitSet();
      starts.stream().forEach(start -> periods.set(start, start + length));
      return periods;
    }
  }

  private final Map<Shape, BitSet> reaches = new ConcurrentHashMap<>();
  private final School school;
  private final Blocks blocks;
  private final List<Choices> choices;
  private final List<Periods> starts = new ArrayList<>();
  private final List<Cohort> cohorts = new ArrayList<>();
  private final List<Clash> clashes = new ArrayList<>();

  public Occupancy(School school) {
    this.school = school;
    blocks = new Blocks(school);
    choices = Choices.of(school);
    for (int block = 0; block < blocks.count(); block++) {
      starts.add(
          blocks.lessons(block).stream()
              .map(lesson -> choices.get(lesson).starts())
              .reduce(Periods::intersection)
              .orElseThrow());
    }
    Map<Diary, List<Integer>> alike = new LinkedHashMap<>();
    for (int resource = 0; resource < school.resources().size(); resource++) {
      if (!school.lessonsOf(resource).isEmpty()) {
        Diary diary = new Diary(school.resources().get(resource).kind(), bookingsOf(resource));
        alike.computeIfAbsent(diary, key -> new ArrayList<>()).add(resource);
        findClashes(resource, diary);
      }
    }
    alike.forEach(
        (diary, resources) -> {
          BitSet timeframe = new BitSet();
          diary.bookings.forEach(booking -> timeframe.or(reach(booking)));
          cohorts.add(
              new Cohort(
                  diary.kind,
                  List.copyOf(resources),
                  diary.bookings,
                  Periods.of(timeframe.stream())));
        });
  }

  /** The school's own, which is worked out once. */
  public static Occupancy of(School school) {
    return school.derived(Occupancy.class, Occupancy::new);
  }

  private List<Booking> bookingsOf(int resource) {
    return bookingsFor(school.lessonsOf(resource));
  }

  /** One booking for each block among the lessons, as long as its longest, ascending by block. */
  public List<Booking> bookingsFor(List<Integer> lessons) {
    Map<Integer, Integer> longest = new TreeMap<>();
    for (int lesson : lessons) {
      longest.merge(blocks.of(lesson), school.lengthOf(lesson), Math::max);
    }
    List<Booking> bookings = new ArrayList<>(longest.size());
    longest.forEach((block, length) -> bookings.add(new Booking(block, length)));
    return List.copyOf(bookings);
  }

  /** Of each block among the lessons, the longest of them, ascending by block. */
  public List<Integer> representatives(List<Integer> lessons) {
    Map<Integer, Integer> longest = new TreeMap<>();
    for (int lesson : lessons) {
      longest.merge(
          blocks.of(lesson),
          lesson,
          (old, next) -> school.lengthOf(next) > school.lengthOf(old) ? next : old);
    }
    return List.copyOf(longest.values());
  }

  private void findClashes(int resource, Diary diary) {
    if (diary.bookings.size() == school.lessonsOf(resource).size()) {
      return;
    }
    Map<Integer, Integer> firstOfBlock = new HashMap<>();
    for (int lesson : school.lessonsOf(resource)) {
      Integer first = firstOfBlock.putIfAbsent(blocks.of(lesson), lesson);
      if (first != null
          && !(diary.kind == Resource.Kind.PUPILS
              && school.lessons().get(first).isCoupledWith(school.lessons().get(lesson)))) {
        clashes.add(new Clash(resource, first, lesson));
      }
    }
  }

  /** The periods that a booking can cover. */
  public BitSet reach(Booking booking) {
    Shape shape = new Shape(startsOf(booking.block()), booking.length());
    return (BitSet) reaches.computeIfAbsent(shape, Shape::reach).clone();
  }

  /** Whether someone attends all the lessons, so that those of different blocks cannot overlap. */
  public boolean shareResource(List<Integer> lessons) {
    return !lessons.isEmpty()
        && school.resourcesOf(lessons.get(0)).stream()
            .anyMatch(
                resource ->
                    lessons.stream()
                        .allMatch(
                            lesson ->
                                Collections.binarySearch(school.resourcesOf(lesson), resource)
                                    >= 0));
  }

  public School school() {
    return school;
  }

  public Blocks blocks() {
    return blocks;
  }

  public Choices choicesOf(int lesson) {
    return choices.get(lesson);
  }

  /** The starts that all lessons of a block may take. */
  public Periods startsOf(int block) {
    return starts.get(block);
  }

  /** The time that one lesson takes. */
  public Booking bookingOf(int lesson) {
    return new Booking(blocks.of(lesson), school.lengthOf(lesson));
  }

  /** Every resource that has a lesson, those with the same bookings joined. */
  public List<Cohort> cohorts() {
    return cohorts;
  }

  /** If there is any, the school has no timetable. */
  public List<Clash> clashes() {
    return clashes;
  }
}
