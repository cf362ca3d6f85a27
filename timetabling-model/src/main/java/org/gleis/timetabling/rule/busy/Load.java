package org.gleis.timetabling.rule.busy;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gleis.timetabling.spi.Bounds;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Encoding;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.spi.Words;

/**
 * Bounds on the pattern of busy periods, measured over parts of the calendar such as its days.
 *
 * <p>A period is busy if it lies in the window and one of the lessons covers it. A lesson of a
 * course counts only if the resource attends it. A gap is a period between two busy ones of a part
 * that is not busy, no break, and not unavailable to the resource. The first such period of a part
 * within the lunch window is none.
 *
 * @param lessons the lessons that make a period busy
 * @param resource whose lessons they are, or {@link SchoolView#NOBODY}
 * @param window the periods looked at
 * @param parts the parts, each taken in the order of its periods; they may overlap
 * @param measure what is bounded
 * @param min the lower bound, or 0
 * @param max the upper bound, or {@link #NO_MAX}
 * @param lunch the lunch window. It is kept here, so that the load means the same without the rule
 *     that demands the break.
 */
public record Load(
    List<Integer> lessons,
    int resource,
    Periods window,
    List<Periods> parts,
    Measure measure,
    int min,
    int max,
    Periods lunch)
    implements Condition {
  /** The upper bound of a load that has none. */
  public static final int NO_MAX = Integer.MAX_VALUE;

  public Load {
    lessons = List.copyOf(lessons);
    parts = List.copyOf(parts);
  }

  /** A load of someone without a lunch break. */
  public Load(
      List<Integer> lessons,
      int resource,
      Periods window,
      List<Periods> parts,
      Measure measure,
      int min,
      int max) {
    this(lessons, resource, window, parts, measure, min, max, Periods.NONE);
  }

  /** The same load of someone with this lunch window. */
  public Load withLunch(Periods other) {
    return new Load(lessons, resource, window, parts, measure, min, max, other);
  }

  /** Whether its lunch window makes a difference. */
  public boolean excusesLunch() {
    return !lunch.isEmpty() && measure.countsGaps();
  }

  /** The key that states it, if it has one bound only. */
  public Optional<Limit> kind() {
    return Arrays.stream(Limit.values())
        .filter(limit -> limit.measure == measure && (limit.isMinimum() ? max == NO_MAX : min == 0))
        .reduce((first, second) -> second);
  }

  /** The one bound of its {@link #kind}. */
  public int limit() {
    return kind().orElseThrow().isMinimum() ? min : max;
  }

  /** How far a number lies outside the bounds. */
  int outside(int number) {
    return number < min ? min - number : Math.max(0, number - max);
  }

  /** Whether one of its lessons counts whoever holds the open slots. */
  boolean surelyCounts(int lesson, SchoolView school) {
    if (resource == SchoolView.NOBODY
        || school.courseOf(lesson) == Course.NONE
        || Collections.binarySearch(school.resourcesOf(lesson), resource) >= 0) {
      return true;
    }
    return school.slotsOf(lesson).stream().anyMatch(slot -> slot.resource() == resource);
  }

  /** Whether no open slot decides which of its lessons count. */
  boolean isStaffed(SchoolView school) {
    for (int lesson : lessons) {
      if (!surelyCounts(lesson, school)) {
        return false;
      }
    }
    return true;
  }

  /** The same load without the lessons that can never count. */
  Load narrowed(SchoolView school) {
    if (isStaffed(school)) {
      return this;
    }
    List<Integer> possible = school.possibleLessonsOf(resource);
    return over(
        lessons.stream()
            .filter(it -> surelyCounts(it, school) || Collections.binarySearch(possible, it) >= 0)
            .toList());
  }

  private Load over(List<Integer> other) {
    return new Load(other, resource, window, parts, measure, min, max, lunch);
  }

  /** What messages call a part. */
  String partNoun(Week week) {
    Optional<Partition> by = week.partitionOf(parts);
    if (by.isPresent()) {
      return by.get().noun(week);
    }
    return week.eachOpenDay().containsAll(parts) ? "day" : "time group";
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    new LoadCheck(this, timetable, findings).run();
  }

  @Override
  public String sentence(Words words) {
    Week week = words.school().week();
    String part = partNoun(week);
    String demand =
        switch (measure) {
          case PERIODS_OF_PART, PERIODS_OF_PART_BY_PERIOD ->
              max == 0 && min == 0 && parts.size() == 1
                  ? "no lesson on " + words.periods(parts.get(0))
                  : bounded("period")
                      + (min > 0 ? " on a " + part + " with lessons" : " a " + part);
          case PERIODS -> bounded("period");
          case USED_PARTS -> bounded(part);
          case GAPS_OF_PART -> bounded("gap") + " a " + part;
          case GAPS_OF_PART_BUT_ONE -> bounded("gap") + " a " + part + ", but for one";
          case GAPS -> bounded("gap");
          case RUN -> bounded("period") + " in a row";
          case SPAN -> part + "s of " + bounded("period");
          case SPAN_BUT_ONE -> part + "s of " + bounded("period") + ", but for one";
          case LATE_STARTS -> bounded("late start");
          case REST, CIRCULAR_REST -> "a rest of " + bounded("period") + " overnight";
          case PARTS_IN_A_ROW -> bounded(part) + " in a row";
          case PARTS_IN_A_ROW_FROM_MORNING -> bounded(part) + " in a row from a morning on";
          case BOTH_HALVES -> bounded("day") + " with lessons in both halves";
          case NOON_REST -> "a rest of " + bounded("period") + " at noon";
        };
    return demand
        + (window.equals(week.all()) ? "" : " within " + windowIn(words))
        + " for "
        + (resource == SchoolView.NOBODY ? words.ids(lessons) : words.resources(List.of(resource)));
  }

  private String windowIn(Words words) {
    Week week = words.school().week();
    if (week.hasHalfDays() && window.equals(week.mornings())) {
      return "the mornings";
    }
    return week.hasHalfDays() && window.equals(week.afternoons())
        ? "the afternoons"
        : words.periods(window);
  }

  private String bounded(String noun) {
    if (max == NO_MAX) {
      return "at least " + Words.count(min, noun);
    }
    return (min == 0 ? "at most " : min + " to ") + Words.count(max, noun);
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    Optional<Partition> by = school.week().partitionOf(parts);
    boolean halves = school.week().hasHalfDays() && parts.equals(school.week().eachDay());
    if (kind().isEmpty() || excusesLunch() || by.isEmpty() || (measure.needsHalves() && !halves)) {
      return Map.of();
    }
    String key = kind().orElseThrow().key;
    return by.get()
        .addTo(
            window.equals(school.week().all())
                ? Map.of(key, limit())
                : Map.of(key, limit(), "within", window));
  }

  @Override
  public Set<Trait> traits() {
    boolean rests =
        measure == Measure.REST || measure == Measure.CIRCULAR_REST || measure == Measure.NOON_REST;
    Set<Trait> traits = EnumSet.of(Trait.SYMMETRIC, Trait.BY_MEETINGS, Trait.IGNORES_ROOMS);
    if (!measure.seesClosedPeriods()) {
      traits.add(min == 0 || rests ? Trait.MONOTONE : Trait.IGNORES_UNAVAILABILITY);
    }
    return traits;
  }

  /** The subgroups of a class often differ in name only. */
  @Override
  public Object meaning(SchoolView school) {
    return isStaffed(school)
        ? List.of(lessons, school.closedTo(resource), window, parts, measure, min, max, lunch)
        : this;
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(over(renumbering.apply(lessons)));
  }

  @Override
  public void shape(Structure structure) {
    new LoadTerms(narrowed(structure.school()), structure).state();
  }

  @Override
  public boolean encode(Encoding encoding) {
    new LoadEncoder(narrowed(encoding.school()), encoding).post();
    return true;
  }

  @Override
  public void bound(Bounds bounds) {
    LoadCounting.run(this, bounds);
    PartCounting.run(this, bounds);
    LoadBounds.run(this, bounds);
  }
}
