package org.gleis.timetabling.rule.sequence;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Statement;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;

/**
 * An upper limit on something that shows when lessons are taken in the order of their times.
 *
 * @param lessons the lessons looked at
 * @param resource whose lessons they are, or {@link SchoolView#NOBODY}. What is closed to it is no
 *     gap.
 * @param measure what is limited
 * @param limit the limit
 * @param window the periods in which a gap counts
 * @param by what counts as a day
 * @param kinds for the changes of kind, the lessons of each kind
 */
public record Sequence(
    List<Integer> lessons,
    int resource,
    Measure measure,
    int limit,
    Periods window,
    Partition by,
    List<List<Integer>> kinds)
    implements Condition {
  /** What is limited. Unless stated, each one too many deviates. */
  public enum Measure {
    /** The times that exactly one open period is free between two lessons of a day. */
    SINGLE_GAPS("single gap", ""),
    /** The days that begin at exactly their second open period. */
    SINGLE_EARLY_GAPS("single gap", " before the first lesson"),
    /** The single gaps between a morning and its afternoon. */
    SINGLE_GAPS_AT_NOON("single gap", " at noon"),
    /** Lessons of a day with no kind in common, and none of any kind between them; on each day. */
    KIND_CHANGES_PER_DAY("change", " of kind in a day"),
    /** Such changes in all. */
    KIND_CHANGES_PER_WEEK("change", " of kind"),
    /** The periods from the earliest start to the latest end, whatever the days. */
    SPAN_OF_HOURS("period", " from the earliest start to the latest end"),
    /** The days from each lesson to the next. Each that are too far apart deviate once. */
    DAYS_TO_NEXT("day", " to the next lesson"),
    /** The same, and the first follows the last. */
    DAYS_TO_NEXT_CIRCULAR("day", " to the next lesson");

    private final String noun;
    private final String qualifier;

    Measure(String noun, String qualifier) {
      this.noun = noun;
      this.qualifier = qualifier;
    }

    String key() {
      return "max_" + name().toLowerCase(Locale.ROOT);
    }

    String counting(long number) {
      return Words.count(number, noun) + qualifier;
    }

    boolean isOnGaps() {
      return this == SINGLE_GAPS || this == SINGLE_EARLY_GAPS || this == SINGLE_GAPS_AT_NOON;
    }

    public boolean isOnKinds() {
      return this == KIND_CHANGES_PER_DAY || this == KIND_CHANGES_PER_WEEK;
    }
  }

  public Sequence {
    lessons = List.copyOf(lessons);
    kinds = kinds.stream().map(List::copyOf).toList();
  }

  /** The same, where a single gap in a lunch window is the lunch break. */
  public Sequence withLunch(Periods lunch) {
    return measure == Measure.SINGLE_GAPS || measure == Measure.SINGLE_GAPS_AT_NOON
        ? new Sequence(lessons, resource, measure, limit, window.without(lunch), by, kinds)
        : this;
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    new SequenceCheck(this, timetable, findings).run();
  }

  @Override
  public String sentence(Words words) {
    return "at most "
        + measure.counting(limit)
        + (window.equals(words.school().week().all()) ? "" : " within " + words.periods(window))
        + " for "
        + (resource == SchoolView.NOBODY ? words.ids(lessons) : words.resources(List.of(resource)));
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    Map<String, Object> keys = new LinkedHashMap<>(Map.of(measure.key(), limit));
    if (!window.equals(school.week().all())) {
      keys.put("within", window);
    }
    if (measure.isOnKinds()) {
      keys.put("kinds", kinds.stream().map(kind -> Statement.selecting(kind, school)).toList());
    }
    return by.addTo(keys);
  }

  @Override
  public Set<Trait> traits() {
    if (measure.isOnKinds()) {
      // Without a lesson of two kinds, its neighbours may have none in common.
      List<Integer> all = kinds.stream().flatMap(List::stream).toList();
      return Set.copyOf(all).size() == all.size()
          ? Set.of(Trait.IGNORES_ROOMS, Trait.MONOTONE)
          : Set.of(Trait.IGNORES_ROOMS, Trait.IGNORES_UNAVAILABILITY);
    }
    return measure.isOnGaps()
        ? Set.of(Trait.IGNORES_ROOMS, Trait.SYMMETRIC)
        : Set.of(
            Trait.IGNORES_ROOMS,
            Trait.SYMMETRIC,
            measure == Measure.SPAN_OF_HOURS ? Trait.MONOTONE : Trait.IGNORES_UNAVAILABILITY);
  }

  @Override
  public Object meaning(SchoolView school) {
    return List.of(lessons, school.closedTo(resource), measure, limit, window, by, kinds);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    List<List<Integer>> renumbered = kinds.stream().map(renumbering).toList();
    return Optional.of(
        new Sequence(renumbering.apply(lessons), resource, measure, limit, window, by, renumbered));
  }
}
