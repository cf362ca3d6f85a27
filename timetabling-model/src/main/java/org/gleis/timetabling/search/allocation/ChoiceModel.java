package org.gleis.timetabling.search.allocation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gleis.timetabling.school.OpenChoice;

/** Some open choices, with limits on sums over their options, and sums that should be small. */
final class ChoiceModel {
  /** What a choice adds to a sum if it takes an option. Both are indices. */
  record Addend(int choice, int option, int amount) {}

  /** A constant and some addends. */
  static final class Sum {
    final List<Addend> addends = new ArrayList<>();
    int constant;
  }

  /** A sum that no valid timetable lets pass {@code most}, and that in the school's words. */
  record Limit(Sum sum, int most, Supplier<String> text) {}

  /** A sum whose square costs {@code weight}. */
  record Balance(Sum sum, double weight) {}

  final List<OpenChoice> choices;
  final List<Limit> limits = new ArrayList<>();
  final List<Balance> balances = new ArrayList<>();

  /** What each option of each choice costs by itself. */
  final double[][] costs;

  private final Map<Integer, Integer> choiceOf = new HashMap<>();

  ChoiceModel(List<OpenChoice> choices) {
    this.choices = choices;
    costs = new double[choices.size()][];
    for (int choice = 0; choice < costs.length; choice++) {
      costs[choice] = new double[choices.get(choice).options().size()];
      for (int lesson : choices.get(choice).lessons()) {
        choiceOf.put(lesson, choice);
      }
    }
  }

  boolean decides(int lesson) {
    return choiceOf.containsKey(lesson);
  }

  /** Adds an amount to a sum in case the choice of a lesson takes a value. */
  void add(Sum sum, int lesson, int value, int amount) {
    int choice = requireNonNull(choiceOf.get(lesson));
    sum.addends.add(new Addend(choice, choices.get(choice).options().indexOf(value), amount));
  }

  /** A limit that no choice touches is left to the search, which explains it better. */
  void limit(Sum sum, int most, Supplier<String> text) {
    int highest = sum.constant + sum.addends.stream().mapToInt(Addend::amount).sum();
    if (!sum.addends.isEmpty() && highest > most) {
      limits.add(new Limit(sum, most, text));
    }
  }

  void balance(Sum sum, double weight) {
    if (!sum.addends.isEmpty()) {
      balances.add(new Balance(sum, weight));
    }
  }

  /** The lessons whose choices a limit restricts. */
  Stream<Integer> lessonsIn(Limit limit) {
    return limit.sum.addends.stream().flatMap(it -> choices.get(it.choice).lessons().stream());
  }
}
