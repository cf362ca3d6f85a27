package org.gleis.timetabling.format.yaml;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gleis.timetabling.rule.RuleFamilies;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.SchoolView;
import org.jspecify.annotations.Nullable;

/**
 * Turns one condition of a statement into rules. It holds in each week on that week's lessons, and
 * for each combination of a class's groups. A wish costs the average over those, so that neither
 * weeks nor divisions multiply its weight.
 */
final class WeeklyShares {
  /** These relate slots of the grid, so they also tie a lesson of one week to one of the other. */
  private static final Set<String> ACROSS_WEEKS =
      Set.of("same_start", "same_day", "same_period", "same_sections_as");

  /** Weights are divided into so many whole parts, which keeps their sum exact. */
  private static final int WHOLE = Divisions.MAX_COMBINATIONS;

  private final School school;
  private final List<Integer> weeks;
  private final Map<Integer, Integer> partOf = new HashMap<>();

  WeeklyShares(School school) {
    this.school = school;
    weeks = school.weeks();
    for (Group group : school.groups()) {
      int count = group.divisions().isEmpty() ? 0 : group.members().size();
      for (int k = 0; k < count; k++) {
        partOf.put(group.members().get(k), (k + 1) * WHOLE / count - k * WHOLE / count);
      }
    }
  }

  /**
   * The different conditions that {@code reader} gives for the shares, each with its part of the
   * weight. The parts of a class share lessons, and two of those on one day are one fault.
   */
  Map<Condition, Double> read(
      RuleFamilies.Key key,
      List<Selector.Share> shares,
      Function<Selector.Share, @Nullable Condition> reader) {
    boolean once = key.judgesLessonsAlone() || ACROSS_WEEKS.contains(key.name());
    List<Integer> judged = once ? List.of(Lesson.EVERY_WEEK) : weeks;
    Map<Condition, int[]> parts = new LinkedHashMap<>();
    for (Selector.Share share : shares) {
      for (int week : judged) {
        Selector.Share own = inWeek(share, week);
        // A course of one week is not short of lessons in the other.
        Condition condition =
            own.lessons().isEmpty() && !share.lessons().isEmpty() ? null : reader.apply(own);
        if (condition != null) {
          int[] byWeek = parts.computeIfAbsent(condition, unused -> new int[judged.size()]);
          int at = Math.max(0, week);
          byWeek[at] = Math.min(WHOLE, byWeek[at] + partOf.getOrDefault(share.resource(), WHOLE));
        }
      }
    }
    return Maps.transformValues(parts, it -> IntStream.of(it).sum() / (double) (WHOLE * it.length));
  }

  private Selector.Share inWeek(Selector.Share share, int week) {
    if (week == Lesson.EVERY_WEEK) {
      return share;
    }
    return new Selector.Share(
        share.resource() == SchoolView.NOBODY
            ? SchoolView.NOBODY
            : school.resourceIn(share.resource(), week),
        share.lessons().stream().filter(it -> school.lessons().get(it).runsIn(week)).toList(),
        week);
  }
}
