package org.gleis.timetabling.rule.count;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Encoding;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.spi.Words;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on how many meetings of some courses start in each of some sets of periods. Each too many
 * or too few deviates.
 *
 * @param courses the courses, whose meetings count together
 * @param lessons their lessons
 * @param quotas the sets with their bounds
 */
public record Spread(List<Integer> courses, List<Integer> lessons, List<Quota> quotas)
    implements Condition {
  /** Bounds on the meetings that start in some periods. */
  public record Quota(Periods periods, int min, int max) {}

  public static Spread of(List<Course> all, List<Integer> courses, List<Quota> quotas) {
    return new Spread(List.copyOf(courses), Course.lessonsOf(all, courses), List.copyOf(quotas));
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    List<Integer> firsts = new ArrayList<>();
    courses.forEach(
        course -> timetable.meetings(course).forEach(meeting -> firsts.add(meeting.get(0))));
    List<Integer> placed = timetable.placed(firsts);
    for (Quota quota : quotas) {
      int count =
          (int)
              placed.stream()
                  .filter(first -> quota.periods.contains(timetable.start(first)))
                  .count();
      findings.add(
          count < quota.min ? quota.min - count : count - quota.max,
          lessons,
          () ->
              "%s: %s in %s, not %s"
                  .formatted(
                      Course.idsOf(timetable.school().courses(), courses),
                      Words.count(count, "meeting"),
                      timetable.school().week().nameOf(quota.periods),
                      Words.range(quota.min, quota.max)));
    }
  }

  @Override
  public String sentence(Words words) {
    return "meetings of "
        + Course.idsOf(words.school().courses(), courses)
        + ": "
        + quotas.stream()
            .map(it -> Words.range(it.min, it.max) + " on " + words.periods(it.periods))
            .collect(Collectors.joining("; "));
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    return Map.of();
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.BY_MEETINGS, Trait.IGNORES_ROOMS);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(new Spread(courses, renumbering.apply(lessons), quotas));
  }

  @Override
  public void shape(Structure structure) {
    List<Count> counts = structure.isAdditive() ? asCounts(structure.school()) : null;
    if (counts != null) {
      counts.forEach(count -> count.shape(structure));
    } else {
      quotas.forEach(
          quota -> structure.meetingCount(courses, 0, quota.periods, quota.min, quota.max));
    }
  }

  @Override
  public boolean encode(Encoding encoding) {
    List<Count> counts = asCounts(encoding.school());
    if (counts != null) {
      counts.forEach(count -> count.encode(encoding));
    }
    return counts != null;
  }

  /** Counts of lessons that say the same, if each lesson is a meeting; otherwise null. */
  private @Nullable List<Count> asCounts(SchoolView school) {
    Map<List<Integer>, List<Periods>> byBounds = new LinkedHashMap<>();
    boolean allSingle = lessons.stream().allMatch(lesson -> school.lengthOf(lesson) == 1);
    for (Quota quota : quotas) {
      if (quota.min > quota.max || !(allSingle || consistsOfDays(quota.periods, school.week()))) {
        return null;
      } else if (quota.min > 0 || quota.max < lessons.size()) {
        byBounds
            .computeIfAbsent(List.of(quota.min, quota.max), key -> new ArrayList<>())
            .add(quota.periods);
      }
    }
    if (!courses.stream().allMatch(course -> school.courses().get(course).isSplit())
        || Set.copyOf(courses).size() < courses.size()) {
      return null;
    }
    List<Count> counts = new ArrayList<>();
    byBounds.forEach(
        (bounds, bins) ->
            counts.add(new Count(lessons, bins, bounds.get(0), bounds.get(1), false)));
    return counts;
  }

  /** Whether a lesson touches the periods only if it starts in them. */
  private static boolean consistsOfDays(Periods periods, Week week) {
    Periods others = week.open().without(periods);
    return week.eachDay().stream()
        .allMatch(day -> day.intersection(periods).isEmpty() || day.intersection(others).isEmpty());
  }
}
