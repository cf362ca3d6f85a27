package org.gleis.timetabling.rule.pair;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Relation;
import org.gleis.api.constraint.Task;
import org.gleis.timetabling.spi.Bounds;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Encoding;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.spi.Words;

/**
 * A relation holds between the times of pairs of lessons. The pairs' deviations add up.
 *
 * @param first lessons that take the first place in the relation
 * @param second lessons that take the second place; if empty, each two of {@code first} are paired
 *     in their order. No lesson is paired with itself.
 * @param relation the relation
 * @param amount its number, where it has one
 * @param by what the relation takes for a day
 */
public record Pairs(
    List<Integer> first, List<Integer> second, Spacing relation, int amount, Partition by)
    implements Condition {
  /** Receives pairs of lessons. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int first, int second);
  }

  public Pairs {
    first = List.copyOf(first);
    second = List.copyOf(second);
  }

  /** A relation on the days as the week lists them. */
  public Pairs(List<Integer> first, List<Integer> second, Spacing relation, int amount) {
    this(first, second, relation, amount, Partition.DAY);
  }

  /** The same relation, with the parts of a partition for days. */
  public Pairs by(Partition partition) {
    return new Pairs(first, second, relation, amount, partition);
  }

  private Distance distance(Week week) {
    return new Distance(week, week.periodsPer(by), relation, amount);
  }

  /** The relation between each two of {@code lessons}. */
  public static Pairs among(List<Integer> lessons, Spacing relation, int amount) {
    return new Pairs(lessons, List.of(), relation, amount);
  }

  @Override
  public List<Integer> lessons() {
    Set<Integer> all = new LinkedHashSet<>(first);
    all.addAll(second);
    return List.copyOf(all);
  }

  @Override
  public List<Integer> selection() {
    return first;
  }

  public void forEachPair(Visitor visitor) {
    for (int i = 0; i < first.size(); i++) {
      int one = first.get(i);
      for (int other : second.isEmpty() ? first.subList(i + 1, first.size()) : second) {
        if (one != other) {
          visitor.visit(one, other);
        }
      }
    }
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    forEachPair((one, other) -> check(one, other, timetable, findings));
  }

  private void check(int one, int other, TimetableView timetable, Findings findings) {
    if (timetable.start(one) < 0 || timetable.start(other) < 0) {
      return;
    }
    SchoolView school = timetable.school();
    int deviation =
        relation.deviation(
            school.week(),
            school.week().periodsPer(by),
            amount,
            timetable.start(one),
            school.lengthOf(one),
            timetable.start(other),
            school.lengthOf(other));
    if (deviation > 0) {
      findings.add(
          deviation,
          List.of(one, other),
          () ->
              timetable.describe(one)
                  + " and "
                  + timetable.describe(other)
                  + " "
                  + relation.complaint(amount, by.noun(school.week())));
    }
  }

  @Override
  public String sentence(Words words) {
    return words.ids(lessons()) + " " + relation.demand(amount, by.noun(words.school().week()));
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    Object value = relation.takesNumber() ? (Object) amount : (Object) true;
    return by.addTo(
        second.isEmpty()
            ? Map.of(relation.key(), value)
            : Map.of(
                relation.key(),
                value,
                "other",
                Map.of("lesson", second.stream().map(school::idOf).toList())));
  }

  @Override
  public Set<Trait> traits() {
    return relation.isOrdered() || !second.isEmpty()
        ? Set.of(Trait.MONOTONE, Trait.IGNORES_ROOMS)
        : Set.of(Trait.MONOTONE, Trait.IGNORES_ROOMS, Trait.SYMMETRIC);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    List<Integer> firsts = renumbering.apply(first);
    List<Integer> seconds = renumbering.apply(second);
    boolean hasPairs = second.isEmpty() || !(firsts.isEmpty() || seconds.isEmpty());
    return Optional.of(
        hasPairs
            ? new Pairs(firsts, seconds, relation, amount, by)
            : among(List.of(), relation, amount));
  }

  @Override
  public void shape(Structure structure) {
    if (structure.isHard() && relation == Spacing.SAME_START && !first.isEmpty()) {
      structure.together(lessons());
    } else if (structure.isHard() && relation == Spacing.NO_OVERLAP && second.isEmpty()) {
      structure.apart(first);
    } else {
      structure.pairs(first, second, distance(structure.school().week()));
    }
  }

  /** Some strict relations have forms that are smaller, or prune more, than their pairs. */
  @Override
  public boolean encode(Encoding encoding) {
    if (!encoding.isStrict()) {
      return false;
    } else if (relation == Spacing.BEFORE) {
      forEachPair(
          (one, other) ->
              encoding.post(
                  new Comparison(
                      encoding.start(other),
                      Relation.GE,
                      encoding.start(one),
                      encoding.school().lengthOf(one))));
      return true;
    } else if (second.isEmpty()
        && (relation == Spacing.SAME_DAY || relation == Spacing.SAME_HOUR)) {
      // Sameness is transitive.
      Distance distance = distance(encoding.school().week());
      first.stream()
          .skip(1)
          .forEach(lesson -> encoding.keep(first.get(0), lesson, distance, encoding.excuse(1)));
      return true;
    } else if (second.isEmpty()
        && relation == Spacing.MIN_DAYS
        && amount > 0
        && by == Partition.DAY) {
      List<IntVar> days = first.stream().map(encoding::day).toList();
      encoding.post(new AllDifferent(days));
      if (amount > 1 && days.size() > 2) {
        encoding.post(
            new Disjunctive(
                days.stream().map(day -> new Task(day, encoding.constant(amount))).toList()));
      }
      return amount == 1;
    }
    return false;
  }

  @Override
  public void bound(Bounds bounds) {
    if (relation != Spacing.MIN_DAYS || amount <= 0 || !second.isEmpty() || first.size() < 2) {
      return;
    }
    Week week = bounds.school().week();
    BitSet days = new BitSet();
    bounds.reach(first).stream().forEach(period -> days.set(period / week.periodsPer(by)));
    // Even if they are spread evenly over the days open to them, some pairs share a day.
    int open = Math.max(1, days.cardinality());
    int count = bounds.representatives(first).size();
    long each = count / open;
    bounds.atLeast(amount * (open * each * (each - 1) / 2 + (count % open) * each));

    int fitting = 0;
    for (int day = days.nextSetBit(0);
        day >= 0;
        day = days.nextSetBit(day + Math.min(amount, week.dayCount()))) {
      fitting++;
    }
    if (fitting < first.size()) {
      bounds.refute(
          "%s have to be %s, but only %s of the %s fit into the days open to them: %s"
              .formatted(
                  bounds.words().lessons(first),
                  relation.demand(amount, by.noun(week)),
                  fitting,
                  first.size(),
                  String.join(
                      ", ",
                      days.stream().mapToObj(week.parts(by)::get).map(week::nameOf).toList())),
          "Relax the rule, open another day, or drop a lesson");
    }
  }
}
