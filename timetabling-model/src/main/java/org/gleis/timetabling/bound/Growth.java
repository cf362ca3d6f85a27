package org.gleis.timetabling.bound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.part.RuleIndex;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.timetable.Checker;

/**
 * Chooses the lessons that a part takes in next. Its cheapest timetable is laid over the school's
 * best, and whatever objects to that is the likeliest reason why the best is dearer: a teacher, a
 * class, a pool of rooms or a rule.
 */
final class Growth {
  /** Each step adds at least this share, so that all searches cost a multiple of the last. */
  private static final double LEAST_GROWTH = 0.4;

  /** The votes for a lesson that a part shares with a teacher or class; an objection has 1. */
  private static final double ACQUAINTANCE = 0.1;

  private final School school;
  private final BitSet lessons;
  private final TimetableView best;
  private final TimetableView overlaid;
  private final BitSet moved = new BitSet();

  /** By the lessons that would be new. */
  private final Map<BitSet, Double> votes = new LinkedHashMap<>();

  Growth(School school, BitSet lessons, TimetableView best, TimetableView overlaid) {
    this.school = school;
    this.lessons = lessons;
    this.best = best;
    this.overlaid = overlaid;
    lessons.stream()
        .filter(it -> best.start(it) != overlaid.start(it) || best.room(it) != overlaid.room(it))
        .forEach(moved::set);
  }

  /** The lessons to add, which are none if nothing links the part to the rest. */
  BitSet choose(List<RuleIndex> rules) {
    askResources();
    askRooms();
    rules.forEach(this::askRules);
    List<Map.Entry<BitSet, Double>> ranked = new ArrayList<>(votes.entrySet());
    ranked.sort(Comparator.comparingDouble(it -> -it.getValue() / it.getKey().cardinality()));
    BitSet added = new BitSet();
    for (Map.Entry<BitSet, Double> candidate : ranked) {
      if (added.cardinality() <= LEAST_GROWTH * lessons.cardinality()) {
        added.or(candidate.getKey());
      }
    }
    return added;
  }

  private void vote(List<Integer> some, double weight) {
    BitSet others = new BitSet();
    some.forEach(others::set);
    others.andNot(lessons);
    if (!others.isEmpty()) {
      // The subgroups of a class often have the same lessons, and object as one.
      votes.merge(others, weight, Math::max);
    }
  }

  private void askResources() {
    BitSet resources = new BitSet();
    lessons.stream().forEach(lesson -> school.certainResourcesOf(lesson).forEach(resources::set));
    for (int resource : resources.stream().toArray()) {
      List<Integer> own = school.certainLessonsOf(resource);
      double weight = 0;
      for (int lesson : own) {
        weight += lessons.get(lesson) ? ACQUAINTANCE : 0;
        weight += moved.get(lesson) && own.stream().anyMatch(it -> meet(lesson, it)) ? 1 : 0;
      }
      vote(own, weight);
    }
  }

  /** A room objects with the lessons in it, and a pool with those that have no room outside it. */
  private void askRooms() {
    List<Choices> choices = Choices.of(school);
    Map<List<Integer>, Integer> clashesInPool = new LinkedHashMap<>();
    for (int lesson : moved.stream().toArray()) {
      int room = overlaid.room(lesson);
      if (room != Room.NONE && all().anyMatch(it -> best.room(it) == room && meet(lesson, it))) {
        clashesInPool.merge(choices.get(lesson).rooms(), 1, Integer::sum);
        vote(all().filter(it -> best.room(it) == room).boxed().toList(), 1);
      }
    }
    clashesInPool.forEach(
        (rooms, clashes) -> {
          Set<Integer> pool = Set.copyOf(rooms);
          IntStream bound =
              all()
                  .filter(
                      it ->
                          pool.contains(best.room(it))
                              && pool.containsAll(choices.get(it).rooms()));
          vote(bound.boxed().toList(), clashes);
        });
  }

  private IntStream all() {
    return IntStream.range(0, school.lessons().size());
  }

  private void askRules(RuleIndex index) {
    for (int number : index.touching(lessons).stream().toArray()) {
      if (!index.liesWithin(number, lessons)) {
        var condition = index.rule(number).condition();
        long deviation = Checker.deviation(condition, overlaid);
        boolean objects = deviation > 0 && deviation > Checker.deviation(condition, best);
        vote(index.lessons(number), objects ? 1 : ACQUAINTANCE * ACQUAINTANCE);
      }
    }
  }

  private boolean meet(int own, int other) {
    return !lessons.get(other)
        && overlaid.start(own) < overlaid.end(other)
        && overlaid.start(other) < overlaid.end(own);
  }
}
