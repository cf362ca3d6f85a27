package org.gleis.timetabling.tracks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.rule.time.Times;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.testing.AllTimetables;
import org.gleis.timetabling.testing.FullSchools;
import org.gleis.timetabling.testing.Schools;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Test;

class TracksTest {
  private final Schools builder = new Schools(1, 4);

  private Tracks tracks() {
    return new Tracks(new Occupancy(builder.build()));
  }

  private Names names() {
    return new Names(new Occupancy(builder.build()));
  }

  @Test
  void neverRemovesATimetable() {
    int checked = 0;
    int overloaded = 0;
    for (int seed = 0; seed < 120; seed++) {
      School school = FullSchools.tiny(seed);
      Occupancy occupancy = new Occupancy(school);
      Tracks tracks = new Tracks(occupancy);
      List<Timetable> valid = tracks.all().isEmpty() ? List.of() : AllTimetables.valid(school);
      if (!tracks.overloads().isEmpty()) {
        overloaded++;
        assertThat(valid).as("seed %s", seed).isEmpty();
      }
      for (Timetable timetable : valid) {
        for (InferredTrack track : tracks.all()) {
          List<BitSet> covers =
              track.rails().stream()
                  .map(rail -> cover(rail, occupancy, timetable))
                  .distinct()
                  .toList();
          assertThat(covers).as("seed %s", seed).hasSize(1);
          assertThat(covers.get(0).cardinality()).isEqualTo(track.length());
        }
      }
      checked += valid.isEmpty() ? 0 : 1;
    }
    assertThat(checked).isGreaterThan(20);
    assertThat(overloaded).isGreaterThan(3);
  }

  private static BitSet cover(InferredTrack.Rail rail, Occupancy occupancy, Timetable timetable) {
    BitSet periods = new BitSet();
    for (Booking booking : rail.bookings()) {
      int start = timetable.startOf(occupancy.blocks().lessons(booking.block()).get(0));
      periods.set(start, start + booking.length());
    }
    return periods;
  }

  @Test
  void countsACouplingOnceAndADoubleLessonTwice() {
    builder.lesson("Boys", "1a 1b P", 2, "sport");
    builder.lesson("Girls", "1a 1b Q", 2, "sport");
    builder.lessons(2, "Maths", "1a M");
    builder.lesson("Art", "1b A", 2, "");

    InferredTrack track = Iterables.getOnlyElement(tracks().all());
    assertThat(track.length()).isEqualTo(2);
    assertThat(names().subjects(track.joined())).containsExactly("Boys", "Girls");
    assertThat(track.rails())
        .map(rail -> names().subjects(rail.bookings()))
        .containsExactly(List.of("Maths"), List.of("Art"));
  }

  @Test
  void takesCouplingsAndTimeframesFromRules() {
    List<Integer> all = new ArrayList<>(builder.lessons(3, "Maths", "1a M"));
    all.addAll(builder.lessons(3, "Art", "1b A"));
    builder.hard("together", Pairs.among(List.of(0, 3), Spacing.SAME_START, 0));
    assertThat(tracks().all()).isEmpty();

    builder.hard("mornings", new Times(all, Periods.range(0, 3), true));
    assertThat(tracks().all()).map(InferredTrack::length).containsExactly(2);
  }

  @Test
  void saysWhyThereIsNoTrack() {
    builder.lessons(1, "Choir", "1a 1b 1c C");
    builder.lessons(2, "Maths", "1a M");
    builder.lessons(2, "Art", "1b A");
    builder.lessons(2, "Latin", "1c L");
    builder.absent("1a", 0).absent("1b", 3);

    assertThat(tracks().all()).isEmpty();
    assertThat(tracks().trackless())
        .map(names()::whyNoTrack)
        .containsExactly("different timeframes: 1a, 1b; not full: 1c (lessons for 3 of 4 periods)");
  }

  @Test
  void findsAnOverloadThroughARailThatTwoTracksShare() {
    // 1a and 1c share no lesson, but each has its last one beside Latin.
    builder.lessons(3, "Maths", "1a 1b M");
    builder.lessons(3, "Art", "1c 1d A");
    builder.lessons(1, "Latin", "1b 1d L");
    builder.lessons(1, "French", "1a Keller");
    builder.lessons(1, "Greek", "1c Keller");

    assertThat(tracks().overloads())
        .map(names()::describe)
        .containsExactly(
            "Keller teaches 2 periods in the track of 1a, 1b, 1c, 1d, which is only 1 period long");
  }
}
