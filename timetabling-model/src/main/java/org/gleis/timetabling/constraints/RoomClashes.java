package org.gleis.timetabling.constraints;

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
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.tracks.Booking;
import org.gleis.timetabling.tracks.Occupancy;

/** Keeps each room to one lesson at a time: lessons are rectangles over periods and rooms. */
final class RoomClashes {
  private record Stay(Booking booking, IntVar room) {}

  // Pools are redundant, so where room sets nest in many ways only the smallest are posted.
  private static final int POOLS_PER_STAY = 5;

  private final Logic logic;
  private final Clock clock;
  private final RoomPlan plan;
  private final Clashes clashes;
  private final School school;
  private final List<Stay> allStays = new ArrayList<>();
  private final Map<ValueSet, List<Stay>> byOptions = new LinkedHashMap<>();

  RoomClashes(Logic logic, Clock clock, RoomPlan plan, Clashes clashes, Occupancy occupancy) {
    this.logic = logic;
    this.clock = clock;
    this.plan = plan;
    this.clashes = clashes;
    school = occupancy.school();
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      for (IntVar room : plan.variablesOf(lesson)) {
        Booking booking = occupancy.bookingOf(lesson);
        allStays.add(new Stay(booking, room));
        IntVar real = plan.realRoom(room);
        byOptions
            .computeIfAbsent(real.declared(), key -> new ArrayList<>())
            .add(new Stay(booking, real));
      }
    }
  }

  /** One plane for each set of rooms that lessons connect, so that a change wakes little. */
  void postRectangles() {
    allStays.forEach(this::avoidClosedRooms);
    int[] plane = IntStream.range(0, school.rooms().size()).toArray();
    for (ValueSet options : byOptions.keySet()) {
      rooms(options).forEach(room -> plane[root(plane, room)] = root(plane, options.min()));
    }
    Map<Integer, List<Stay>> planes = new LinkedHashMap<>();
    byOptions.forEach(
        (options, stays) -> {
          if (plan.isRoom(options.min())) {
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
    return new Rectangles.Rectangle(clock.task(stay.booking), logic.model.task(stay.room, 1));
  }

  private void avoidClosedRooms(Stay stay) {
    for (int room : rooms(stay.room.declared()).toArray()) {
      Periods closed = school.rooms().get(room).unavailable();
      if (!closed.isEmpty()) {
        Bit then =
            clock.startsWhere(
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
            .filter(options -> plan.isRoom(options.max()))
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
        logic.post(new Cardinality(clock.periods(bookings(bound)), openRooms(pool)));
      }
    }
  }

  private List<Cardinality.Count> openRooms(ValueSet pool) {
    List<Cardinality.Count> counts = new ArrayList<>();
    school.week().all().stream()
        .forEach(
            period -> {
              long open =
                  rooms(pool)
                      .filter(room -> !school.rooms().get(room).unavailable().contains(period))
                      .count();
              counts.add(new Cardinality.Count(period, 0, (int) open));
            });
    return counts;
  }

  private IntStream rooms(ValueSet options) {
    return options.stream().filter(plan::isRoom);
  }

  private static List<Booking> bookings(List<Stay> stays) {
    return stays.stream().map(Stay::booking).toList();
  }
}
