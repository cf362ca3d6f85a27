package org.gleis.timetabling.rule.time;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;

/**
 * Lessons keep to some periods.
 *
 * @param lessons the lessons bound
 * @param allowed the periods wanted
 * @param everyHour whether each period covered elsewhere is a deviation, or each start elsewhere
 */
public record Times(List<Integer> lessons, Periods allowed, boolean everyHour)
    implements Condition {
  public Times {
    lessons = List.copyOf(lessons);
  }

  /** The deviation of one lesson. */
  public int deviation(int start, int length) {
    int bound = everyHour ? length : 1;
    return bound - allowed.countIn(start, bound);
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    for (int lesson : timetable.placed(lessons)) {
      findings.add(
          deviation(timetable.start(lesson), timetable.school().lengthOf(lesson)),
          List.of(lesson),
          () -> timetable.describe(lesson) + " is outside its times");
    }
  }

  @Override
  public String sentence(Words words) {
    return words.ids(lessons)
        + (everyHour ? " only on " : " starting only on ")
        + words.periods(allowed);
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    Periods barred = school.week().all().without(allowed);
    if (everyHour && !barred.isEmpty() && barred.size() < allowed.size()) {
      return Map.of("not_during", barred);
    }
    return Map.of(everyHour ? "during" : "starts_at", allowed);
  }

  @Override
  public Set<Trait> traits() {
    return everyHour
        ? Set.of(Trait.MONOTONE, Trait.SYMMETRIC, Trait.IGNORES_ROOMS, Trait.BY_MEETINGS)
        : Set.of(Trait.MONOTONE, Trait.SYMMETRIC, Trait.IGNORES_ROOMS);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(new Times(renumbering.apply(lessons), allowed, everyHour));
  }

  @Override
  public void shape(Structure structure) {
    structure.starts(lessons, this::deviation);
  }
}
