package org.gleis.timetabling.rule.cover;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gleis.timetabling.spi.Bounds;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;

/**
 * Of each of some sets of rooms, one holds a lesson in each of the set's periods. Each period in
 * which none does deviates. A room that is made of others counts as itself.
 *
 * @param lessons the lessons that count
 * @param needs the sets of rooms, with their periods
 */
public record Cover(List<Integer> lessons, List<Need> needs) implements Condition {
  /** Rooms of which one has to be in use in each of these periods. */
  public record Need(List<Integer> rooms, Periods periods) {
    public Need {
      rooms = List.copyOf(rooms);
    }

    private List<String> names(SchoolView school) {
      return rooms.stream().map(school::roomName).toList();
    }
  }

  public Cover {
    lessons = List.copyOf(lessons);
    needs = List.copyOf(needs);
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    SchoolView school = timetable.school();
    List<Integer> placed = timetable.placed(lessons);
    for (Need need : needs) {
      Periods used =
          Periods.of(
              placed.stream()
                  .filter(lesson -> need.rooms.contains(timetable.room(lesson)))
                  .flatMapToInt(it -> IntStream.range(timetable.start(it), timetable.end(it))));
      Periods idle = need.periods.without(used);
      findings.add(
          idle.size(),
          List.of(),
          () ->
              "room %s has no lesson on %s"
                  .formatted(String.join(" or ", need.names(school)), school.week().nameOf(idle)));
    }
  }

  @Override
  public String sentence(Words words) {
    return needs.size() == 1
        ? "one of %s in use on %s"
            .formatted(words.rooms(needs.get(0).rooms), words.periods(needs.get(0).periods))
        : "a room in use in each of " + Words.count(needs.size(), "set") + " of rooms";
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    return Map.of(
        CoverFamily.KEY,
        needs.stream().map(it -> Map.of("rooms", it.names(school), "within", it.periods)).toList());
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.SYMMETRIC);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(new Cover(renumbering.apply(lessons), needs));
  }

  @Override
  public void shape(Structure structure) {
    structure.watch(lessons, members -> new CoverWatcher(this, members));
  }

  @Override
  public void bound(Bounds bounds) {
    List<Integer> rooms = needs.stream().flatMap(need -> need.rooms.stream()).toList();
    long needed = needs.stream().mapToLong(need -> need.periods.size()).sum();
    long taught = lessons.stream().mapToLong(bounds.school()::lengthOf).sum();
    // A room in two sets would serve both at once.
    if (needed > taught && Set.copyOf(rooms).size() == rooms.size()) {
      bounds.atLeast(needed - taught);
      bounds.refute(
          "Keeping %s in use takes %s, but the lessons have only %s"
              .formatted(bounds.words().rooms(rooms), Words.count(needed, "period"), taught),
          "Ask for fewer rooms or periods, or add lessons");
    }
  }
}
