package org.gleis.timetabling.rule.edge;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Statement;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;

/**
 * Lessons are the first or the last of the day in each of some timetables. Each lesson that starts
 * between two lessons of one timetable on its day deviates once.
 *
 * @param bound the lessons that belong at either end
 * @param among the lessons of each timetable
 */
public record FirstOrLast(List<Integer> bound, List<List<Integer>> among) implements Condition {
  public FirstOrLast {
    bound = List.copyOf(bound);
    among = among.stream().map(List::copyOf).distinct().toList();
  }

  @Override
  public List<Integer> lessons() {
    return Stream.concat(bound.stream(), among.stream().flatMap(List::stream)).distinct().toList();
  }

  @Override
  public List<Integer> selection() {
    return bound;
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    for (int lesson : timetable.placed(bound)) {
      among.stream()
          .map(others -> around(lesson, others, timetable))
          .filter(around -> around.size() == 2)
          .findFirst()
          .ifPresent(
              around ->
                  findings.add(
                      1,
                      List.of(lesson, around.get(0), around.get(1)),
                      () ->
                          "%s comes between %s and %s, not first or last"
                              .formatted(
                                  timetable.describe(lesson),
                                  timetable.describe(around.get(0)),
                                  timetable.describe(around.get(1)))));
    }
  }

  /** An earlier and a later lesson of the same day, as far as there are any. */
  private static List<Integer> around(int lesson, List<Integer> others, TimetableView timetable) {
    List<Integer> sameDay = timetable.placed(others);
    sameDay.removeIf(other -> timetable.day(other) != timetable.day(lesson));
    int start = timetable.start(lesson);
    return Stream.concat(
            sameDay.stream().filter(other -> timetable.start(other) < start).limit(1),
            sameDay.stream().filter(other -> timetable.start(other) > start).limit(1))
        .toList();
  }

  @Override
  public String sentence(Words words) {
    return words.ids(bound) + " first or last of the day";
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    return Map.of(
        EdgeFamily.KEY,
        true,
        EdgeFamily.AMONG,
        among.stream().map(others -> Statement.selecting(others, school)).toList());
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MONOTONE, Trait.IGNORES_ROOMS);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(
        new FirstOrLast(renumbering.apply(bound), among.stream().map(renumbering).toList()));
  }

  @Override
  public void shape(Structure structure) {
    structure.watch(lessons(), members -> new EdgeWatcher(this, members));
  }
}
