package org.gleis.timetabling.rule.change;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Encoding;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;
import org.jspecify.annotations.Nullable;

/**
 * A limit on moving between places. Lessons that have no room, or whose room has no building when
 * buildings are meant, are passed over.
 *
 * @param lessons the lessons looked at
 * @param resource whose lessons they are, or {@link SchoolView#NOBODY}
 * @param place what counts as a place
 * @param measure what is limited
 * @param limit the limit
 * @param window a lesson that touches none of these periods is passed over; null for all periods
 * @param by what counts as a day
 */
public record Moves(
    List<Integer> lessons,
    int resource,
    Place place,
    Measure measure,
    int limit,
    @Nullable Periods window,
    Partition by)
    implements Condition {
  /** What counts as a place. */
  public enum Place {
    ROOM,
    BUILDING;

    String noun() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The name of a room's place, or empty if it is at none. */
    String of(int room, SchoolView school) {
      return room == SchoolView.NO_ROOM
          ? ""
          : this == ROOM ? school.roomName(room) : school.buildingOf(room);
    }
  }

  /** What is limited, and what counts as one unit of deviation. */
  public enum Measure {
    /** Changes of place from one lesson to the next of its day; each one above, on each day. */
    MAX_CHANGES_DAILY,
    /** Such changes in all; each one above. */
    MAX_CHANGES,
    /** Periods between a lesson and a later one of its day elsewhere; each pair with fewer. */
    MIN_GAP_AT_CHANGE,
    /** Different places; each one above. */
    MAX_PLACES;

    String key(Place place) {
      return switch (this) {
        case MAX_CHANGES_DAILY -> "max_" + place.noun() + "_changes_per_day";
        case MAX_CHANGES -> "max_" + place.noun() + "_changes_per_week";
        case MIN_GAP_AT_CHANGE -> "min_periods_to_change_" + place.noun();
        case MAX_PLACES -> "max_" + place.noun() + "s";
      };
    }
  }

  public Moves {
    lessons = List.copyOf(lessons);
  }

  /** A limit at all times, on the days as the week lists them. */
  public Moves(List<Integer> lessons, int resource, Place place, Measure measure, int limit) {
    this(lessons, resource, place, measure, limit, null, Partition.DAY);
  }

  /** Whether it holds at all times, on the days as the week lists them. */
  public boolean isPlain() {
    return by == Partition.DAY && window == null;
  }

  boolean sees(int start, int length) {
    return window == null || window.countIn(start, length) > 0;
  }

  /** A limit on lessons that are nobody's in particular. */
  public Moves(List<Integer> lessons, Place place, Measure measure, int limit) {
    this(lessons, SchoolView.NOBODY, place, measure, limit);
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    new MovesCheck(this, timetable, findings).run();
  }

  @Override
  public String sentence(Words words) {
    String demand =
        switch (measure) {
          case MAX_CHANGES_DAILY ->
              "at most "
                  + Words.count(limit, place.noun() + " change")
                  + " a "
                  + by.noun(words.school().week());
          case MAX_CHANGES -> "at most " + Words.count(limit, place.noun() + " change");
          case MIN_GAP_AT_CHANGE -> Words.count(limit, "period") + " to change the " + place.noun();
          case MAX_PLACES -> "at most " + Words.count(limit, place.noun());
        };
    return demand
        + (window == null ? "" : " within " + words.periods(window))
        + " for "
        + words.ids(lessons);
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    String key = measure.key(place);
    return by.addTo(window == null ? Map.of(key, limit) : Map.of(key, limit, "within", window));
  }

  /** It is not symmetric, since lessons that start together are taken in their order. */
  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MONOTONE);
  }

  @Override
  public Object meaning(SchoolView school) {
    return Arrays.asList(lessons, place, measure, limit, window, by);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(
        new Moves(renumbering.apply(lessons), resource, place, measure, limit, window, by));
  }

  @Override
  public void shape(Structure structure) {
    structure.watch(lessons, members -> new MovesWatcher(this, members));
  }

  @Override
  public boolean encode(Encoding encoding) {
    new MovesEncoder(this, encoding).post();
    return true;
  }
}
