package org.gleis.timetabling.school;

import java.util.Comparator;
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
 * Conditions that Gleis adds to a school by itself, such as staying near an earlier timetable. Each
 * is one plain term, belongs to no family, and stands in no file.
 */
public sealed interface Derived extends Condition {
  @Override
  default Map<String, Object> keys(SchoolView school) {
    return Map.of();
  }

  @Override
  default Set<Trait> traits() {
    return Set.of(Trait.values());
  }

  /** Each start elsewhere deviates or, {@code byPeriod}, each period that is covered elsewhere. */
  record StartsIn(List<Integer> lessons, Periods periods, boolean byPeriod) implements Derived {
    private int deviation(int start, int length) {
      int bound = byPeriod ? length : 1;
      return bound - periods.countIn(start, bound);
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
      return words.ids(lessons) + " only on " + words.periods(periods);
    }

    @Override
    public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
      return Optional.of(new StartsIn(renumbering.apply(lessons), periods, byPeriod));
    }

    @Override
    public void shape(Structure structure) {
      structure.starts(lessons, this::deviation);
    }
  }

  /** Each lesson in another room deviates. */
  record InRoom(List<Integer> lessons, int room) implements Derived {
    @Override
    public void check(TimetableView timetable, Findings findings) {
      for (int lesson : timetable.placed(lessons)) {
        findings.add(
            timetable.room(lesson) == room ? 0 : 1,
            List.of(lesson),
            () -> timetable.describe(lesson) + " has left its room");
      }
    }

    @Override
    public String sentence(Words words) {
      return words.ids(lessons) + " only in " + words.rooms(List.of(room));
    }

    @Override
    public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
      return Optional.of(new InRoom(renumbering.apply(lessons), room));
    }

    @Override
    public void shape(Structure structure) {
      structure.rooms(lessons, List.of(room), List.of());
    }
  }

  /** Each period of a course in which someone else holds a slot deviates. */
  record HeldBy(List<Integer> lessons, int slot, List<Integer> holders) implements Derived {
    private int deviation(int holder) {
      return holder == SchoolView.NOBODY || holders.contains(holder) ? 0 : 1;
    }

    @Override
    public void check(TimetableView timetable, Findings findings) {
      for (int lesson : lessons) {
        findings.add(
            timetable.school().lengthOf(lesson) * deviation(timetable.holder(lesson, slot)),
            List.of(lesson),
            () -> timetable.school().describe(lesson) + " has changed hands");
      }
    }

    @Override
    public String sentence(Words words) {
      return words.ids(lessons) + " only with " + words.resources(holders);
    }

    @Override
    public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
      return Optional.of(new HeldBy(renumbering.apply(lessons), slot, holders));
    }

    @Override
    public void shape(Structure structure) {
      if (!lessons.isEmpty()) {
        structure.holders(structure.school().courseOf(lessons.get(0)), slot, this::deviation);
      }
    }
  }

  /** In a hard rule, the lessons start together or, if not {@code together}, never overlap. */
  record Joined(List<Integer> lessons, boolean together) implements Derived {
    @Override
    public void check(TimetableView timetable, Findings findings) {
      List<Integer> placed = timetable.placed(lessons);
      placed.sort(Comparator.comparingInt(timetable::start));
      for (int i = 1; i < placed.size(); i++) {
        int one = placed.get(i - 1);
        int other = placed.get(i);
        int start = timetable.start(other);
        boolean kept = together ? start == timetable.start(one) : start >= timetable.end(one);
        findings.add(
            kept ? 0 : 1,
            List.of(one, other),
            () ->
                timetable.describe(one)
                    + " and "
                    + timetable.describe(other)
                    + (together ? " do not start together" : " overlap"));
      }
    }

    @Override
    public String sentence(Words words) {
      return words.ids(lessons) + (together ? " starting together" : " not overlapping");
    }

    @Override
    public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
      return Optional.of(new Joined(renumbering.apply(lessons), together));
    }

    @Override
    public void shape(Structure structure) {
      if (together) {
        structure.together(lessons);
      } else {
        structure.apart(lessons);
      }
    }
  }
}
