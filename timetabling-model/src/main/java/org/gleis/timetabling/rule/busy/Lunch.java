package org.gleis.timetabling.rule.busy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.gleis.timetabling.spi.Bounds;
import org.gleis.timetabling.spi.Condition;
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
 * On each whole day, one period of a window is free. Each day without one deviates. That the period
 * is no gap is for the resource's {@linkplain Load#lunch loads} to say.
 *
 * @param lessons the lessons that make a period busy
 * @param resource whose lessons they are, or {@link SchoolView#NOBODY}
 * @param lunchWindow the periods in which the break may lie
 */
public record Lunch(List<Integer> lessons, int resource, Periods lunchWindow) implements Condition {
  static final String KEY = "lunch";

  public Lunch {
    lessons = List.copyOf(lessons);
  }

  /** The same demand as limits on the busy periods in the window, one for each size that it has. */
  public List<Load> loads(Week week) {
    List<Periods> days = week.parts(Partition.WHOLE_DAY);
    Map<Integer, Periods> bySize = new TreeMap<>();
    for (Periods day : days) {
      Periods window = day.intersection(lunchWindow);
      bySize.merge(window.size(), window, Periods::union);
    }
    bySize.remove(0);
    List<Load> loads = new ArrayList<>();
    bySize.forEach(
        (size, window) ->
            loads.add(Limit.MAX_HOURS_DAILY.on(days, lessons, resource, window, size - 1)));
    return loads;
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    for (Load load : loads(timetable.school().week())) {
      new LoadCheck(load, timetable, findings).runAsLunch();
    }
  }

  @Override
  public String sentence(Words words) {
    return "a lunch break for "
        + (resource == SchoolView.NOBODY ? words.ids(lessons) : words.resources(List.of(resource)));
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    return Map.of(KEY, lunchWindow);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MONOTONE, Trait.SYMMETRIC, Trait.BY_MEETINGS, Trait.IGNORES_ROOMS);
  }

  @Override
  public Object meaning(SchoolView school) {
    return loads(school.week()).stream().map(load -> load.meaning(school)).toList();
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(new Lunch(renumbering.apply(lessons), resource, lunchWindow));
  }

  @Override
  public void shape(Structure structure) {
    List<Load> loads = loads(structure.school().week());
    if (loads.size() > 1 && !structure.isAdditive()) {
      structure.recompute();
    } else {
      loads.forEach(load -> load.shape(structure));
    }
  }

  @Override
  public boolean encode(Encoding encoding) {
    loads(encoding.school().week()).forEach(load -> load.encode(encoding));
    return true;
  }

  @Override
  public void bound(Bounds bounds) {
    SchoolView school = bounds.school();
    if (lessons.isEmpty() || !isStaffed(school) || !bounds.shareResource(lessons)) {
      return;
    }
    Periods reach = bounds.reach(lessons);
    int periods = bounds.representatives(lessons).stream().mapToInt(school::lengthOf).sum();
    int fitting = reach.size();
    for (Periods day : school.week().parts(Partition.WHOLE_DAY)) {
      fitting -= takesFrom(reach, day) ? 1 : 0;
    }
    if (fitting < periods && periods <= reach.size()) {
      bounds.atLeast(periods - fitting);
      bounds.refute(
          "With %s, only %s of the %s fit"
              .formatted(sentence(bounds.words()), fitting, Words.count(periods, "period")),
          "Open another period, or drop a lesson");
    }
  }

  /** Whether no open slot decides which of its lessons count. */
  boolean isStaffed(SchoolView school) {
    return loads(school.week()).stream().allMatch(load -> load.isStaffed(school));
  }

  /** Whether the break of a day takes one of the periods that the lessons can reach. */
  boolean takesFrom(Periods reach, Periods day) {
    Periods window = day.intersection(lunchWindow);
    return !window.isEmpty() && window.without(reach).isEmpty();
  }
}
