package org.gleis.timetabling.tracks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;

/**
 * Infers tracks from couplings (Marte, "A Global Constraint for Parallelizing the Execution of Task
 * Sets in Non-Preemptive Scheduling", 2001, section 6). Pupils who fill the same timeframe and
 * share some lessons have their other lessons in the same periods.
 *
 * <p>The paper's class is a {@link Cohort} here, so the parts of a divided class are rails too.
 */
public final class Tracks {
  private final Occupancy occupancy;
  private final List<Cohort> cohorts;
  private final List<InferredTrack> tracks = new ArrayList<>();
  private final List<List<Cohort>> trackless = new ArrayList<>();

  public Tracks(Occupancy occupancy) {
    this.occupancy = occupancy;
    cohorts = occupancy.cohorts();
    boolean[] full = new boolean[cohorts.size()];
    IntStream.range(0, full.length).forEach(index -> full[index] = cohorts.get(index).isFull());
    Set<List<Integer>> parallel = new LinkedHashSet<>();
    for (List<Integer> coupled : coupledCohorts()) {
      Map<Periods, List<Integer>> byTimeframe = new LinkedHashMap<>();
      for (int index : coupled) {
        if (full[index]) {
          byTimeframe
              .computeIfAbsent(cohorts.get(index).timeframe(), key -> new ArrayList<>())
              .add(index);
        }
      }
      byTimeframe.values().removeIf(alike -> alike.size() < 2);
      parallel.addAll(byTimeframe.values());
      if (byTimeframe.isEmpty()) {
        trackless.add(coupled.stream().map(cohorts::get).toList());
      }
    }
    link(parallel);
    tracks.sort(Comparator.comparingInt(InferredTrack::length));
  }

  /** The school's own, which are inferred once. */
  public static Tracks of(School school) {
    return school.derived(Tracks.class, unused -> new Tracks(Occupancy.of(school)));
  }

  /** The different sets of two or more cohorts of pupils that some block joins. */
  private Set<List<Integer>> coupledCohorts() {
    List<List<Integer>> byBlock = new ArrayList<>();
    IntStream.range(0, occupancy.blocks().count()).forEach(block -> byBlock.add(new ArrayList<>()));
    for (int index = 0; index < cohorts.size(); index++) {
      if (cohorts.get(index).kind() == Resource.Kind.PUPILS) {
        for (Booking booking : cohorts.get(index).bookings()) {
          byBlock.get(booking.block()).add(index);
        }
      }
    }
    byBlock.removeIf(coupled -> coupled.size() < 2);
    return new LinkedHashSet<>(byBlock);
  }

  /** Makes a track of each set. Tracks with a rail in common run in the same periods and merge. */
  private void link(Set<List<Integer>> parallel) {
    Map<List<Booking>, Siding> sidings = new LinkedHashMap<>();
    for (List<Integer> indices : parallel) {
      Set<Booking> joined = new HashSet<>(sharedBy(indices));
      Siding first = null;
      for (int index : indices) {
        List<Booking> rest = new ArrayList<>(cohorts.get(index).bookings());
        rest.removeAll(joined);
        Siding siding = sidings.computeIfAbsent(rest, key -> new Siding());
        siding.cohorts.add(index);
        first = first == null ? siding : first;
        siding.root().parent = first.root();
      }
    }
    Map<Siding, List<InferredTrack.Rail>> rails = new LinkedHashMap<>();
    Map<Siding, Set<Integer>> members = new HashMap<>();
    sidings.forEach(
        (bookings, siding) -> {
          List<Integer> pupils =
              siding.cohorts.stream()
                  .flatMap(index -> cohorts.get(index).resources().stream())
                  .sorted()
                  .toList();
          rails
              .computeIfAbsent(siding.root(), key -> new ArrayList<>())
              .add(new InferredTrack.Rail(pupils, List.copyOf(bookings)));
          members.computeIfAbsent(siding.root(), key -> new TreeSet<>()).addAll(siding.cohorts);
        });
    rails.forEach(
        (root, linked) -> {
          int length = linked.get(0).bookings().stream().mapToInt(Booking::length).sum();
          List<Booking> joined = sharedBy(List.copyOf(members.getOrDefault(root, Set.of())));
          tracks.add(new InferredTrack(List.copyOf(linked), length, joined));
        });
  }

  private List<Booking> sharedBy(List<Integer> indices) {
    List<Booking> shared = new ArrayList<>(cohorts.get(indices.get(0)).bookings());
    for (int index : indices) {
      shared.retainAll(new HashSet<>(cohorts.get(index).bookings()));
    }
    return List.copyOf(shared);
  }

  /** A rail in the making, and its link towards the others of its track. */
  private static final class Siding {
    final Set<Integer> cohorts = new TreeSet<>();
    Siding parent = this;

    Siding root() {
      Siding at = this;
      while (at.parent != at) {
        at.parent = at.parent.parent;
        at = at.parent;
      }
      return at;
    }
  }

  /** The tracks, shortest first. */
  public List<InferredTrack> all() {
    return tracks;
  }

  /** The sets of cohorts that a block joins, but of which no two give a track. */
  public List<List<Cohort>> trackless() {
    return trackless;
  }

  /** Every teacher who has more periods in a track than its rails are long. */
  public List<Overload> overloads() {
    List<Overload> overloads = new ArrayList<>();
    for (InferredTrack track : tracks) {
      Map<Integer, Integer> periodsByLesson = track.periodsByLesson(occupancy);
      Map<Integer, List<Integer>> byTeacher = new TreeMap<>();
      for (int lesson : periodsByLesson.keySet()) {
        for (int teacher : teachersOf(lesson)) {
          byTeacher.computeIfAbsent(teacher, key -> new ArrayList<>()).add(lesson);
        }
      }
      byTeacher.forEach(
          (teacher, lessons) -> {
            int taught = lessons.stream().mapToInt(it -> periodsByLesson.getOrDefault(it, 0)).sum();
            if (taught > track.length()) {
              overloads.add(new Overload(track, teacher, taught, List.copyOf(lessons)));
            }
          });
    }
    return overloads;
  }

  private Set<Integer> teachersOf(int lesson) {
    return Set.copyOf(occupancy.school().teachersOf(lesson));
  }
}
