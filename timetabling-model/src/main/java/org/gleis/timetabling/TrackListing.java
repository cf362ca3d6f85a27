package org.gleis.timetabling;

import static org.gleis.timetabling.tracks.Names.count;

import java.util.ArrayList;
import java.util.List;
import org.gleis.api.Stability;
import org.gleis.timetabling.search.allocation.Relaxation;
import org.gleis.timetabling.search.presolve.Presolved;
import org.gleis.timetabling.tracks.Cohort;
import org.gleis.timetabling.tracks.InferredTrack;
import org.gleis.timetabling.tracks.Names;
import org.gleis.timetabling.tracks.Occupancy;
import org.gleis.timetabling.tracks.Tracks;

/**
 * The tracks that a school's couplings imply: rails of lessons that have to fill the same periods.
 */
@Stability(Stability.Level.STABLE)
public final class TrackListing {
  /** One track. */
  @Stability(Stability.Level.STABLE_FOR_CALLERS)
  public interface Track {
    /** The classes whose pupils it binds. */
    List<String> classes();

    /** The periods that each of its rails fills. */
    int length();

    /** The subjects that all of its pupils take together, which are left out of the rails. */
    List<String> without();

    /** Its rails. */
    List<Rail> rails();
  }

  /** The lessons of a track that some of its pupils attend. */
  @Stability(Stability.Level.STABLE_FOR_CALLERS)
  public interface Rail {
    /** Those pupils. */
    List<String> classes();

    /** Their lessons. */
    List<Lesson> lessons();
  }

  /** Pupils who are coupled, but have no track. */
  @Stability(Stability.Level.STABLE_FOR_CALLERS)
  public interface Trackless {
    /** Their classes. */
    List<String> classes();

    /** Why they have none. */
    String reason();
  }

  /** A teacher who has more periods in a track than it is long, so that no timetable exists. */
  @Stability(Stability.Level.STABLE_FOR_CALLERS)
  public interface Overload {
    /** The teacher. */
    String teacher();

    /** The teacher's periods in the track. */
    int periods();

    /** The track. */
    Track track();
  }

  private record NamedTrack(
      List<String> classes, int length, List<String> without, List<Rail> rails) implements Track {}

  private record NamedRail(List<String> classes, List<Lesson> lessons) implements Rail {}

  private record NamedTrackless(List<String> classes, String reason) implements Trackless {}

  private record NamedOverload(String teacher, int periods, Track track) implements Overload {}

  private final Occupancy occupancy;
  private final Names names;
  private final Tracks tracks;
  private final List<org.gleis.timetabling.tracks.Overload> overloads;

  private TrackListing(School school) {
    occupancy =
        Occupancy.of(
            school.model.openChoices().isEmpty()
                ? Presolved.of(school.model).school()
                : new Relaxation(school.model).school());
    names = new Names(occupancy);
    tracks = new Tracks(occupancy);
    overloads = tracks.overloads();
  }

  /** Infers the tracks of a school. */
  public static TrackListing of(School school) {
    return new TrackListing(school);
  }

  /** The tracks, the shortest first. */
  public List<Track> tracks() {
    return tracks.all().stream().map(this::named).toList();
  }

  /** The couplings that give no track. */
  public List<Trackless> trackless() {
    return tracks.trackless().stream()
        .<Trackless>map(it -> new NamedTrackless(names.of(pupils(it)), names.whyNoTrack(it)))
        .toList();
  }

  /** The teachers who cannot fit into a track. */
  public List<Overload> overloads() {
    return overloads.stream()
        .<Overload>map(
            it ->
                new NamedOverload(
                    occupancy.school().resources().get(it.teacher()).name(),
                    it.periods(),
                    named(it.track())))
        .toList();
  }

  private Track named(InferredTrack track) {
    return new NamedTrack(
        names.of(track.pupils()),
        track.length(),
        names.subjects(track.joined()),
        track.rails().stream().map(this::named).toList());
  }

  private Rail named(InferredTrack.Rail rail) {
    return new NamedRail(
        names.of(rail.pupils()),
        rail.bookings().stream()
            .flatMap(booking -> occupancy.blocks().lessons(booking.block()).stream())
            .map(lesson -> new Lesson(occupancy.school(), lesson))
            .toList());
  }

  private static List<Integer> pupils(List<Cohort> cohorts) {
    return cohorts.stream().flatMap(cohort -> cohort.resources().stream()).toList();
  }

  /** All of it as text for people. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        count(tracks.all().size(), "track")
            + (tracks.all().isEmpty() && tracks.trackless().isEmpty()
                ? ": no lesson joins pupils who differ in other lessons"
                : ""));
    for (InferredTrack track : tracks.all()) {
      lines.addAll(List.of("", heading(named(track))));
      for (InferredTrack.Rail rail : track.rails()) {
        String subjects = String.join(", ", names.subjects(rail.bookings()));
        lines.add("  " + names.phrase(rail.pupils()) + ": " + subjects);
      }
    }
    if (!tracks.trackless().isEmpty()) {
      lines.addAll(List.of("", "Coupled, but with no track:"));
      for (List<Cohort> coupled : tracks.trackless()) {
        lines.add("  " + names.phrase(pupils(coupled)) + ": " + names.whyNoTrack(coupled));
      }
    }
    if (!overloads.isEmpty()) {
      lines.addAll(List.of("", "No timetable exists:"));
      overloads.forEach(overload -> lines.add("  " + names.describe(overload)));
    }
    return lines;
  }

  private static String heading(Track track) {
    return "Track of "
        + Names.list(track.classes())
        + ": "
        + count(track.rails().size(), "rail")
        + " of "
        + count(track.length(), "period")
        + (track.without().isEmpty() ? "" : ", without " + Names.list(track.without()));
  }
}
