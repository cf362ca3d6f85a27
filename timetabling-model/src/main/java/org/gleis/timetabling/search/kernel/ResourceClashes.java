package org.gleis.timetabling.search.kernel;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Cardinality;
import org.gleis.api.constraint.Rectangles;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Staff;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.tracks.Booking;
import org.gleis.timetabling.tracks.Occupancy;

/**
 * Keeps each room, and each resource that may fill a slot, to one lesson at a time: lessons are
 * rectangles over periods and columns. It covers one week of the cycle.
 */
final class ResourceClashes {
  private record Stay(Booking booking, IntVar room) {}

  // Pools are redundant, so where room sets nest in many ways only the smallest are posted.
  private static final int POOLS_PER_STAY = 5;

  private final Logic logic;
  private final StartVariables times;
  private final ResourceVariables resources;
  private final ClashConstraints clashes;
  private final School school;
  private final List<Stay> allStays = new ArrayList<>();
  private final Map<ValueSet, List<Stay>> byOptions = new LinkedHashMap<>();

  ResourceClashes(
      Logic logic,
      StartVariables times,
      ResourceVariables resources,
      ClashConstraints clashes,
      Occupancy occupancy,
      int week) {
    this.logic = logic;
    this.times = times;
    this.resources = resources;
    this.clashes = clashes;
    school = occupancy.school();
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      for (IntVar room : resources.variablesOf(lesson)) {
        if (school.lessons().get(lesson).runsIn(week)) {
          add(occupancy.bookingOf(lesson), room);
        }
      }
    }
    for (int block = 0; block < occupancy.blocks().count(); block++) {
      Staff.of(school)
          .bookedBy(occupancy.blocks().lessons(block))
          .forEach(
              (resource, lesson) -> add(occupancy.bookingOf(lesson), resources.columnOf(resource)));
    }
  }

  private void add(Booking booking, IntVar room) {
    allStays.add(new Stay(booking, room));
    IntVar real = resources.realColumn(room);
    byOptions
        .computeIfAbsent(real.declared(), key -> new ArrayList<>())
        .add(new Stay(booking, real));
  }

  /** One plane for each set of rooms that lessons connect, so that a change wakes little. */
  void postRectangles() {
    allStays.forEach(this::avoidClosedRooms);
    int[] plane = IntStream.range(0, resources.columnCount()).toArray();
    for (ValueSet options : byOptions.keySet()) {
      rooms(options).forEach(room -> plane[root(plane, room)] = root(plane, options.min()));
    }
    Map<Integer, List<Stay>> planes = new LinkedHashMap<>();
    byOptions.forEach(
        (options, stays) -> {
          if (resources.isColumn(options.min())) {
            planes
                .computeIfAbsent(root(plane, options.min()), key -> new ArrayList<>())
                .addAll(stays);
          }
        });
    for (List<Stay> stays : planes.values()) {
      if (stays.stream().allMatch(stay -> stay.room.declared().size() == 1)) {
        clashes.keepApart(bookings(stays));
      } else {
        logic.post(new Rectangles(stays.stream().map(this::rectangle).toList()));
      }
    }
  }

  private static int root(int[] parent, int room) {
    int at = room;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private Rectangles.Rectangle rectangle(Stay stay) {
    return new Rectangles.Rectangle(times.task(stay.booking), logic.model.task(stay.room, 1));
  }

  private void avoidClosedRooms(Stay stay) {
    for (int room : rooms(stay.room.declared()).toArray()) {
      Periods closed = resources.closedOf(room);
      if (!closed.isEmpty()) {
        Bit then =
            times.startsWhere(
                stay.booking.block(), start -> closed.countIn(start, stay.booking.length()) > 0);
        logic.clause(then.not(), logic.member(stay.room, ValueSet.of(room)).not());
      }
    }
  }

  /** No period has more lessons that are bound to a set of rooms than the set has open rooms. */
  void postPools() {
    long budget = (long) POOLS_PER_STAY * byOptions.values().stream().mapToInt(List::size).sum();
    List<ValueSet> pools =
        byOptions.keySet().stream()
            .filter(options -> resources.isColumn(options.max()))
            .sorted(Comparator.comparingLong(ValueSet::size))
            .toList();
    ListMultimap<Integer, ValueSet> byFirstRoom = ArrayListMultimap.create();
    BitSet amongOthers = new BitSet();
    for (ValueSet options : byOptions.keySet()) {
      byFirstRoom.put(options.min(), options);
      rooms(options).filter(room -> options.size() > 1).forEach(amongOthers::set);
    }
    for (ValueSet pool : pools) {
      List<Stay> bound = new ArrayList<>();
      for (int room : pool.stream().toArray()) {
        for (ValueSet options : byFirstRoom.get(room)) {
          if (pool.union(options).equals(pool)) {
            bound.addAll(byOptions.getOrDefault(options, List.of()));
          }
        }
      }
      boolean alone = !amongOthers.get(pool.min());
      // A room that is a plane by itself has its constraint already.
      if (!alone && bound.size() > pool.size() && bound.size() <= budget) {
        budget -= bound.size();
        logic.post(new Cardinality(times.periods(bookings(bound)), openRooms(pool)));
      }
    }
  }

  private List<Cardinality.Count> openRooms(ValueSet pool) {
    List<Cardinality.Count> counts = new ArrayList<>();
    school.week().all().stream()
        .forEach(
            period -> {
              long open =
                  rooms(pool).filter(room -> !resources.closedOf(room).contains(period)).count();
              counts.add(new Cardinality.Count(period, 0, (int) open));
            });
    return counts;
  }

  private IntStream rooms(ValueSet options) {
    return options.stream().filter(resources::isColumn);
  }

  private static List<Booking> bookings(List<Stay> stays) {
    return stays.stream().map(Stay::booking).toList();
  }
}
