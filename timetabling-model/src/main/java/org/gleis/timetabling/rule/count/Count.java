package org.gleis.timetabling.rule.count;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Cardinality;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Bounds;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Encoding;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.PairMeasure;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Statement;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.Tally;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.spi.Words;

/**
 * Bounds on how many of the lessons touch each of some sets of periods, such as each day. Each
 * lesson too many or too few in a set is a deviation.
 *
 * @param lessons the lessons counted
 * @param bins the sets of periods
 * @param min the fewest lessons in a set
 * @param max the most lessons in a set
 * @param allowEmpty whether a set with no lesson is exempt from the minimum
 */
public record Count(List<Integer> lessons, List<Periods> bins, int min, int max, boolean allowEmpty)
    implements Condition {
  /** Up to this many lessons, a term for each pair is quicker to judge than one count. */
  private static final int MOST_PAIRED = 8;

  private record OtherDays(int hours) implements PairMeasure {
    @Override
    public int deviation(int start1, int length1, int start2, int length2) {
      return start1 / hours == start2 / hours ? 1 : 0;
    }

    @Override
    public boolean dependsOnDaysOnly() {
      return true;
    }
  }

  public Count {
    lessons = List.copyOf(lessons);
    bins = List.copyOf(bins);
  }

  /** At most {@code max} of the lessons on each day. */
  public static Count maxDaily(List<Integer> lessons, Week week, int max) {
    return new Count(lessons, week.eachDay(), 0, max, true);
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    SchoolView school = timetable.school();
    List<Integer> placed = timetable.placed(lessons);
    for (Periods bin : bins) {
      List<Integer> inside = new ArrayList<>();
      for (Integer lesson : placed) {
        if (bin.countIn(timetable.start(lesson), school.lengthOf(lesson)) > 0) {
          inside.add(lesson);
        }
      }
      int count = inside.size();
      int deviation = count == 0 && allowEmpty ? 0 : Math.max(min - count, count - max);
      findings.add(deviation, inside, () -> complaint(school, bin, count));
    }
  }

  private String complaint(SchoolView school, Periods bin, int count) {
    return school.week().nameOf(bin)
        + " has "
        + Words.count(count, "lesson")
        + (lessons.isEmpty() ? "" : " like " + school.describe(lessons.get(0)))
        + (count > max ? ", not at most " + max : ", not at least " + min);
  }

  private boolean isDaily(Week week) {
    return bins.equals(week.eachDay())
        || (!week.breaks().isEmpty() && bins.equals(week.eachOpenDay()));
  }

  @Override
  public String sentence(Words words) {
    return (min > 0 ? min + " to " : "at most ")
        + Math.min(max, Math.max(min, lessons.size()))
        + " of "
        + words.ids(lessons)
        + (isDaily(words.school().week())
            ? " a day"
            : " in each of " + Words.count(bins.size(), "set") + " of periods");
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    Periods covered = bins.stream().reduce(Periods.NONE, Periods::union);
    Optional<Partition> by = school.week().partitionOf(bins);
    boolean daily = by.isPresent();
    boolean atOnce = !daily && bins.equals(covered.stream().mapToObj(Periods::of).toList());
    String key = daily ? "_lessons_per_day" : atOnce ? "_lessons_at_once" : "_lessons";
    Map<String, Object> keys = new LinkedHashMap<>();
    boolean bounded = max <= Statement.Value.MAX_LIMIT;
    if (bounded) {
      keys.put("max" + key, max);
    }
    if (min > 0 || !bounded) {
      keys.put("min" + key, min);
    }
    if (!daily) {
      keys.put(atOnce ? "within" : "in_each", atOnce ? covered : bins);
    }
    if (allowEmpty != (min == 0)) {
      keys.put("allow_empty", allowEmpty);
    }
    return by.orElse(Partition.DAY).addTo(keys);
  }

  @Override
  public Set<Trait> traits() {
    return min > 0
        ? Set.of(Trait.SYMMETRIC, Trait.IGNORES_ROOMS)
        : Set.of(Trait.SYMMETRIC, Trait.IGNORES_ROOMS, Trait.MONOTONE);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(new Count(renumbering.apply(lessons), bins, min, max, allowEmpty));
  }

  @Override
  public void shape(Structure structure) {
    Week week = structure.school().week();
    if (min > max) {
      structure.recompute();
    } else if (structure.isHard()
        && min == 0
        && max == 1
        && lessons.size() <= MOST_PAIRED
        && isDaily(week)) {
      structure.pairs(lessons, List.of(), new OtherDays(week.hoursPerDay()));
    } else {
      structure.watch(lessons, members -> new CountWatcher(this, members));
    }
  }

  @Override
  public boolean encode(Encoding encoding) {
    if (min <= 0 && max >= lessons.size()) {
      return true;
    }
    SchoolView school = encoding.school();
    boolean daily = isDaily(school.week());
    if (daily && encoding.isStrict() && (!allowEmpty || min <= 1) && min <= max) {
      List<IntVar> days = lessons.stream().map(encoding::day).toList();
      int least = allowEmpty ? 0 : min;
      encoding.post(
          least == 0 && max == 1
              ? new AllDifferent(days)
              : new Cardinality(
                  days,
                  IntStream.range(0, bins.size())
                      .mapToObj(day -> new Cardinality.Count(day, least, max))
                      .toList()));
      return true;
    }
    for (int index = 0; index < bins.size(); index++) {
      Periods bin = bins.get(index);
      List<Bit> touching = new ArrayList<>();
      for (int lesson : lessons) {
        touching.add(
            daily
                ? encoding.onDay(lesson, index)
                : encoding.startsWhere(
                    lesson, start -> bin.countIn(start, school.lengthOf(lesson)) > 0));
      }
      Bit bound = allowEmpty && min > 0 ? encoding.or(touching) : encoding.and();
      encoding.countExcess(Tally.above(touching, max), Tally.below(touching, 0).add(min, bound));
    }
    return true;
  }

  @Override
  public void bound(Bounds bounds) {
    Week week = bounds.school().week();
    if (lessons.isEmpty()) {
      return;
    } else if (!isDaily(week)) {
      boundOnAnyBins(bounds);
      return;
    }
    List<String> days =
        bounds.reach(lessons).stream()
            .map(week::dayOf)
            .distinct()
            .mapToObj(week.days()::get)
            .toList();
    long fitting = (long) max * days.size();
    long needed = (long) min * (allowEmpty ? 1 : week.dayCount());
    bounds.atLeast(Math.max(lessons.size() - fitting, needed - lessons.size()));
    if (fitting < lessons.size()) {
      bounds.refute(
          "%s may be at most %s a day, but only %s of the %s fit into the days open to them: %s"
              .formatted(
                  bounds.words().lessons(lessons),
                  max,
                  fitting,
                  lessons.size(),
                  String.join(", ", days)),
          "Relax the rule, open another day, or drop a lesson");
    } else if (needed > lessons.size()) {
      bounds.refute(
          "%s: %s cannot make %s a day"
              .formatted(
                  bounds.words().lessons(lessons), Words.count(lessons.size(), "lesson"), min),
          "Lower the minimum");
    }
  }

  /** If the lessons cannot avoid the sets, each counts in one at least. */
  private void boundOnAnyBins(Bounds bounds) {
    if (lessons.size() <= max) {
      return;
    }
    Periods reach = bounds.reach(lessons);
    List<Periods> open = bins.stream().filter(bin -> !bin.intersection(reach).isEmpty()).toList();
    long fitting = (long) max * open.size();
    if (fitting < lessons.size()
        && reach.without(open.stream().reduce(Periods.NONE, Periods::union)).isEmpty()) {
      Week week = bounds.school().week();
      bounds.atLeast(lessons.size() - fitting);
      bounds.refute(
          "%s may be at most %s in each %s, so only %s of the %s fit"
              .formatted(
                  bounds.words().lessons(lessons),
                  max,
                  week.partitionOf(bins).map(by -> by.noun(week)).orElse("set of periods"),
                  fitting,
                  lessons.size()),
          "Relax the rule, open more periods, or drop a lesson");
    }
  }
}
