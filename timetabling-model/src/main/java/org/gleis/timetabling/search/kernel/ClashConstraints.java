package org.gleis.timetabling.search.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Task;
import org.gleis.api.constraint.Track;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.tracks.Booking;
import org.gleis.timetabling.tracks.Cohort;
import org.gleis.timetabling.tracks.InferredTrack;
import org.gleis.timetabling.tracks.Occupancy;
import org.gleis.timetabling.tracks.Tracks;

/** Keeps the lessons of each teacher and class apart, and posts the tracks that follow. */
final class ClashConstraints {
  // Tracks are redundant, so a school with thousands of subgroups gets only its shortest ones.
  private static final int TRACK_TASKS_PER_BLOCK = 20;

  private final Logic logic;
  private final StartVariables times;
  private final Occupancy occupancy;
  private final boolean asTasks;

  /** With {@code asTasks}, a set with a longer lesson is a scheduling problem too. */
  ClashConstraints(Logic logic, StartVariables times, Occupancy occupancy, boolean asTasks) {
    this.logic = logic;
    this.times = times;
    this.occupancy = occupancy;
    this.asTasks = asTasks;
  }

  /** A cohort whose bookings are all among another's needs no constraint of its own. */
  void postResources() {
    if (!occupancy.clashes().isEmpty()) {
      logic.clause();
    }
    List<Cohort> cohorts = new ArrayList<>(occupancy.cohorts());
    cohorts.sort(Comparator.comparingInt(cohort -> -cohort.bookings().size()));
    Map<Booking, List<Set<Booking>>> postedWith = new HashMap<>();
    for (Cohort cohort : cohorts) {
      List<Booking> bookings = cohort.bookings();
      if (postedWith.getOrDefault(bookings.get(0), List.of()).stream()
          .noneMatch(larger -> larger.containsAll(bookings))) {
        keepApart(bookings);
        Set<Booking> posted = new HashSet<>(bookings);
        bookings.forEach(
            booking -> postedWith.computeIfAbsent(booking, key -> new ArrayList<>()).add(posted));
      }
    }
  }

  /** No two of the bookings overlap. */
  void keepApart(List<Booking> bookings) {
    if (bookings.size() > 1) {
      logic.post(new AllDifferent(times.periods(bookings)));
      // Among single lessons, edge finding removes nothing that the matching leaves.
      if (asTasks && bookings.stream().anyMatch(booking -> booking.length() > 1)) {
        logic.post(new Disjunctive(tasks(bookings)));
      }
    }
  }

  void postTracks() {
    long budget = (long) TRACK_TASKS_PER_BLOCK * occupancy.blocks().count();
    for (InferredTrack track : Tracks.of(occupancy.school()).all()) {
      long size = track.rails().stream().mapToLong(rail -> rail.bookings().size()).sum();
      if (size <= budget) {
        budget -= size;
        List<Track.Rail> rails =
            track.rails().stream()
                .map(rail -> new Track.Rail(tasks(rail.bookings()), true))
                .toList();
        logic.post(new Track(rails, teachersIn(track)));
      }
    }
  }

  /** For each teacher with several, the rails' tasks that the teacher attends from end to end. */
  private List<List<Task>> teachersIn(InferredTrack track) {
    School school = occupancy.school();
    Map<Integer, Set<Booking>> byTeacher = new TreeMap<>();
    track
        .periodsByBlock()
        .forEach(
            (block, length) -> {
              for (int lesson : occupancy.blocks().lessons(block)) {
                if (school.lengthOf(lesson) >= length) {
                  for (int teacher : school.teachersOf(lesson)) {
                    byTeacher
                        .computeIfAbsent(teacher, key -> new LinkedHashSet<>())
                        .add(new Booking(block, length));
                  }
                }
              }
            });
    return byTeacher.values().stream()
        .filter(bookings -> bookings.size() > 1)
        .map(bookings -> tasks(List.copyOf(bookings)))
        .toList();
  }

  private List<Task> tasks(List<Booking> bookings) {
    return bookings.stream().map(times::task).toList();
  }
}
