package org.gleis.timetabling.explain;

import static org.gleis.timetabling.tracks.Names.count;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.tracks.Booking;
import org.gleis.timetabling.tracks.Cohort;
import org.gleis.timetabling.tracks.InferredTrack;
import org.gleis.timetabling.tracks.Occupancy;
import org.gleis.timetabling.tracks.Tracks;

/**
 * Finds the shortages that no single count shows, each as the minimum cut of a flow. This takes
 * longer than {@link Counting}, so it waits until a school has proved hard.
 */
final class FlowCounting {
  /** One period of a teacher, a room or a set of rooms. */
  private record Cell(Object owner, int period) {}

  /** Lessons that may take the same rooms in the same periods. */
  private record Need(List<Integer> rooms, BitSet reach) {}

  private final CountingContext context;
  private final School school;
  private final Occupancy occupancy;

  private FlowCounting(CountingContext context) {
    this.context = context;
    school = context.school;
    occupancy = context.occupancy;
  }

  static List<Finding> find(School school, BooleanSupplier stop) {
    CountingContext context = new CountingContext(school, stop);
    FlowCounting flows = new FlowCounting(context);
    context.checkEach(context.occupancy.cohorts(), flows::checkPeriods);
    context.checkEach(school.weeks(), flows::checkRooms);
    context.checkEach(
        IntStream.range(0, school.week().dayCount()).boxed().toList(), flows::checkDay);
    return context.found;
  }

  /** Matches the lessons of a teacher or class with periods. */
  private void checkPeriods(Cohort cohort) {
    FlowNetwork network = new FlowNetwork();
    cohort.timeframe().stream().forEach(period -> network.supply(period, 1));
    for (Booking booking : cohort.bookings()) {
      BitSet reach = occupancy.reach(booking);
      if (!network.has(reach)) {
        reach.stream().forEach(period -> network.connect(reach, period, FlowNetwork.UNLIMITED));
      }
      network.demand(reach, booking.length());
    }
    if (network.shortage() > 0) {
      BitSet window = new BitSet();
      cohort.timeframe().stream().filter(network::isShort).forEach(window::set);
      new Counting(context)
          .reportCrowded(
              cohort,
              cohort.bookings().stream()
                  .filter(it -> network.isShort(occupancy.reach(it)))
                  .toList(),
              window);
    }
  }

  private void checkRooms(int week) {
    List<Integer> lessons =
        IntStream.range(0, school.lessons().size())
            .filter(it -> school.lessons().get(it).runsIn(week) && needsRealRoom(it))
            .boxed()
            .toList();
    if (matchRooms(lessons, week)) {
      context.checkEach(Tracks.of(school).all(), track -> checkRooms(track, lessons, week));
    }
  }

  private boolean needsRealRoom(int lesson) {
    Choices choices = occupancy.choicesOf(lesson);
    return choices.needsRoom()
        && choices.rooms().stream().noneMatch(room -> school.rooms().get(room).isVirtual());
  }

  private Need needOf(int lesson) {
    return new Need(occupancy.choicesOf(lesson).rooms(), context.reach(List.of(lesson)));
  }

  /** Matches lessons with the periods of rooms, and says whether all have enough. */
  private boolean matchRooms(List<Integer> lessons, int week) {
    FlowNetwork network = new FlowNetwork();
    for (int lesson : lessons) {
      Need need = needOf(lesson);
      for (int period : network.has(need) ? new int[0] : need.reach.stream().toArray()) {
        Cell ofPool = new Cell(need.rooms, period);
        for (int room : network.has(ofPool) ? List.<Integer>of() : need.rooms) {
          Cell cell = new Cell(room, period);
          if (!network.has(cell)) {
            network.supply(cell, school.rooms().get(room).unavailable().contains(period) ? 0 : 1);
          }
          network.connect(ofPool, cell, FlowNetwork.UNLIMITED);
        }
        network.connect(need, ofPool, FlowNetwork.UNLIMITED);
      }
      network.demand(need, school.lengthOf(lesson));
    }
    int shortage = network.shortage();
    if (shortage > 0) {
      List<Integer> crowded = lessons.stream().filter(it -> network.isShort(needOf(it))).toList();
      int needed = crowded.stream().mapToInt(school::lengthOf).sum();
      context.add(
          "Lessons need %s for %s, but only %s can be had in the rooms and at the times open to them"
              .formatted(
                  roomsOf(crowded),
                  count(needed, "period") + school.inWeek(week),
                  needed - shortage),
          "Allow other rooms or other times for " + count(shortage, "period"),
          crowded);
    }
    return shortage == 0;
  }

  /** Wherever a track lies, each room is to be had for no more periods than it is long. */
  private void checkRooms(InferredTrack track, List<Integer> inRooms, int week) {
    Map<Integer, Integer> periods = new TreeMap<>(track.periodsByLesson(occupancy));
    periods.keySet().retainAll(Set.copyOf(inRooms));
    FlowNetwork network = new FlowNetwork();
    periods.forEach(
        (lesson, length) -> {
          List<Integer> rooms = occupancy.choicesOf(lesson).rooms();
          for (int room : network.has(rooms) ? List.<Integer>of() : rooms) {
            if (!network.has(room)) {
              network.supply(room, track.length());
            }
            network.connect(rooms, room, FlowNetwork.UNLIMITED);
          }
          network.demand(rooms, length);
        });
    int shortage = network.shortage();
    if (shortage > 0) {
      periods.keySet().removeIf(lesson -> !network.isShort(occupancy.choicesOf(lesson).rooms()));
      List<Integer> crowded = List.copyOf(periods.keySet());
      String text =
          "Lessons need %s for %s in the track of %s, which is only %s long"
              .formatted(
                  roomsOf(crowded),
                  count(periods.values().stream().mapToInt(it -> it).sum(), "period")
                      + school.inWeek(week),
                  context.names.phrase(track.pupils()),
                  count(track.length(), "period"));
      String advice =
          "These classes are full and share their other lessons, so these run side by side. Allow other rooms for "
              + count(shortage, "period");
      context.found.add(
          new Finding(text, text, advice, crowded, lessonsOf(track.pupils()), List.of()));
    }
  }

  private String roomsOf(List<Integer> lessons) {
    Set<Integer> rooms = new TreeSet<>();
    lessons.forEach(lesson -> rooms.addAll(occupancy.choicesOf(lesson).rooms()));
    return (rooms.size() == 1 ? "room " : "rooms ") + context.wording.rooms(rooms);
  }

  private List<Integer> lessonsOf(List<Integer> resources) {
    return resources.stream()
        .flatMap(it -> school.lessonsOf(it).stream())
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Matches the periods that classes have to have on a day, since the other days cannot hold them,
   * with the periods of teachers. A lesson of several classes needs a teacher for the first only.
   */
  private void checkDay(int day) {
    Periods ofDay = school.week().eachDay().get(day);
    FlowNetwork network = new FlowNetwork();
    BitSet seen = new BitSet();
    Map<Cohort, Integer> needs = new LinkedHashMap<>();
    for (Cohort cohort : occupancy.cohorts()) {
      int need = cohort.load() - cohort.timeframe().without(ofDay).size();
      if (cohort.kind() == Resource.Kind.PUPILS && need > 0) {
        Integer pupils = cohort.resources().get(0);
        needs.put(cohort, need);
        network.demand(pupils, need);
        for (Booking booking : cohort.bookings()) {
          Periods reach = Periods.of(occupancy.reach(booking).stream()).intersection(ofDay);
          Optional<Integer> teacher = teacherOf(booking).filter(it -> !seen.get(booking.block()));
          seen.set(booking.block());
          if (teacher.isPresent()) {
            network.connect(pupils, booking, booking.length());
            reach.stream()
                .forEach(period -> offer(network, booking, new Cell(teacher.get(), period)));
          } else if (!reach.isEmpty()) {
            network.supply(pupils, booking.length());
          }
        }
      }
    }
    int shortage = network.shortage();
    if (shortage > 0) {
      needs.keySet().removeIf(cohort -> !network.isShort(cohort.resources().get(0)));
      List<Integer> classes =
          needs.keySet().stream().flatMap(it -> it.resources().stream()).toList();
      int needed = needs.values().stream().mapToInt(it -> it).sum();
      context.add(
          "On %s, %s must have %s that the other days cannot hold, but their teachers can give only %s then"
              .formatted(
                  school.week().days().get(day),
                  context.names.phrase(classes),
                  count(needed, "period"),
                  needed - shortage),
          "Make their teachers available for " + count(shortage, "more period") + " on that day",
          lessonsOf(classes));
    }
  }

  private static void offer(FlowNetwork network, Booking booking, Cell cell) {
    if (!network.has(cell)) {
      network.supply(cell, 1);
    }
    network.connect(booking, cell, 1);
  }

  /** A teacher who is busy from its start to its end. */
  private Optional<Integer> teacherOf(Booking booking) {
    return occupancy.blocks().lessons(booking.block()).stream()
        .filter(lesson -> school.lengthOf(lesson) >= booking.length())
        .flatMap(lesson -> school.teachersOf(lesson).stream())
        .findFirst();
  }
}
