package org.gleis.timetabling.constraints;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Relation;
import org.gleis.timetabling.constraints.Spaced.Distance;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Spacing;
import org.gleis.timetabling.school.Week;
import org.gleis.timetabling.tracks.Booking;
import org.gleis.timetabling.tracks.Occupancy;

/** Translates {@link Pairs}. */
final class PairRules {
  private final Logic logic;
  private final Clock clock;
  private final Clashes clashes;
  private final Occupancy occupancy;
  private final Week week;
  // With one period a day, day variables can stand in for starts.
  private final Week daysOnly;
  private final Map<Distance, List<Integer>> deviations = new HashMap<>();

  PairRules(Logic logic, Clock clock, Clashes clashes, Occupancy occupancy) {
    this.logic = logic;
    this.clock = clock;
    this.clashes = clashes;
    this.occupancy = occupancy;
    week = occupancy.school().week();
    daysOnly = new Week(week.days(), week.hours().subList(0, 1), Periods.NONE);
  }

  void post(Pairs pairs, Leeway leeway) {
    if (!(leeway.isNone() && pairs.second().isEmpty() && postAsWhole(pairs))) {
      pairs.forEachPair((first, second) -> post(first, second, pairs, leeway));
    }
  }

  /** Posts a hard rule among all its lessons in linear size, if that can be done. */
  private boolean postAsWhole(Pairs pairs) {
    List<Booking> bookings = pairs.lessons().stream().map(occupancy::bookingOf).toList();
    if (pairs.relation() == Spacing.NO_OVERLAP) {
      clashes.keepApart(bookings);
      return true;
    } else if (pairs.relation() == Spacing.MIN_DAYS && pairs.amount() > 0) {
      List<IntVar> days = bookings.stream().map(booking -> clock.day(booking.block())).toList();
      logic.post(new AllDifferent(days));
      if (pairs.amount() > 1 && days.size() > 2) {
        logic.post(
            new Disjunctive(
                days.stream().map(day -> logic.model.task(day, pairs.amount())).toList()));
      }
      return pairs.amount() == 1;
    } else if (pairs.relation() == Spacing.SAME_DAY || pairs.relation() == Spacing.SAME_HOUR) {
      // Sameness is transitive.
      pairs.first().stream()
          .skip(1)
          .forEach(lesson -> post(pairs.first().get(0), lesson, pairs, Leeway.none(logic)));
      return true;
    }
    return false;
  }

  /** Each size of deviation has its own excuse, priced by the step up from the size before. */
  private void post(int first, int second, Pairs pairs, Leeway leeway) {
    Distance distance = distance(first, second, pairs.relation(), pairs.amount());
    int tolerance = 0;
    for (int size :
        leeway.isPriced()
            ? deviations.computeIfAbsent(distance, this::possibleDeviations)
            : List.of(1)) {
      keep(first, second, distance.tolerating(tolerance), leeway.excuse((long) size - tolerance));
      tolerance = size;
    }
  }

  Distance distance(int first, int second, Spacing relation, int amount) {
    return new Distance(
        week,
        relation,
        amount,
        occupancy.school().lengthOf(first),
        occupancy.school().lengthOf(second),
        0);
  }

  /** Deviations above 1 depend on the hours and on the days between, but not on the first day. */
  private List<Integer> possibleDeviations(Distance distance) {
    TreeSet<Integer> sizes = new TreeSet<>(List.of(1));
    for (int first = 0; first < week.hoursPerDay(); first++) {
      for (int second = 0; second < week.periodCount(); second++) {
        sizes.add(distance.deviation(first, second));
      }
    }
    return List.copyOf(sizes.tailSet(1));
  }

  /** The two lessons keep the distance, or the excuse is true. */
  void keep(int first, int second, Distance distance, Bit excuse) {
    int one = occupancy.blocks().of(first);
    int other = occupancy.blocks().of(second);
    Spacing relation = distance.relation();
    if (one == other) {
      logic.clause(clock.startsWhere(one, start -> distance.allows(start, start)), excuse);
    } else if (relation == Spacing.MIN_DAYS
        || relation == Spacing.MAX_DAYS
        || relation == Spacing.SAME_DAY) {
      keepDays(one, other, distance, excuse);
    } else if (relation == Spacing.BEFORE && excuse.isFalse()) {
      logic.post(
          new Comparison(
              clock.start(other), Relation.GE, clock.start(one), distance.firstLength()));
    } else if (!excuse.isTrue()) {
      logic.post(
          new Spaced(clock.start(one), clock.start(other), distance, logic.variable(excuse)));
    }
  }

  private void keepDays(int one, int other, Distance distance, Bit excuse) {
    Distance inDays =
        new Distance(daysOnly, distance.relation(), distance.amount(), 1, 1, distance.tolerance());
    logic.post(new Spaced(clock.day(one), clock.day(other), inDays, logic.variable(excuse)));
  }
}
