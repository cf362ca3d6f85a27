package org.gleis.timetabling.search.allocation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.School;

/** States the choice of weeks: each has to hold everyone's lessons, and both should be alike. */
final class WeekChoice {
  /** A class with unequal weeks has uneven days or gaps, which weigh more than a teacher's. */
  private static final double CLASS_WEIGHT = 4;

  private final School school;
  private final ChoiceModel model;

  private WeekChoice(School school, ChoiceModel model) {
    this.school = school;
    this.model = model;
  }

  static void state(School byWeek, ChoiceModel model) {
    WeekChoice choice = new WeekChoice(byWeek.folded(), model);
    choice.statePersons();
    choice.stateRooms();
  }

  private void statePersons() {
    Capacity capacity = new Capacity(school, model);
    for (int person = 0; person < school.resources().size(); person++) {
      Resource resource = school.resources().get(person);
      boolean arePupils = resource.kind() == Resource.Kind.PUPILS;
      if (school.lessonsOf(person).stream().noneMatch(model::decides)) {
        continue;
      }
      List<List<Integer>> byWeek = new ArrayList<>();
      for (int week : List.of(0, 1)) {
        byWeek.add(lessonsIn(week, school.lessonsOf(person), arePupils));
        capacity.limit(
            resource.name() + school.inWeek(week),
            resource.unavailable(),
            byWeek.get(week),
            (sum, lesson, amount) -> add(sum, lesson, week, amount));
      }
      balance(byWeek, arePupils ? CLASS_WEIGHT : 1);
    }
  }

  private void stateRooms() {
    Map<List<Integer>, List<Integer>> byRooms =
        IntStream.range(0, school.lessons().size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    it -> Choices.of(school).get(it).rooms(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    byRooms.remove(List.of());
    byRooms
        .values()
        .forEach(all -> balance(List.of(lessonsIn(0, all, false), lessonsIn(1, all, false)), 1));
  }

  /** Those that run in a week, or may. Pupils divide among coupled lessons, so one is enough. */
  private List<Integer> lessonsIn(int week, List<Integer> lessons, boolean arePupils) {
    Set<String> couplings = new HashSet<>();
    return Stream.concat(
            lessons.stream().filter(it -> school.lessons().get(it).runsIn(week)),
            lessons.stream().filter(model::decides))
        .filter(
            it -> {
              String label = school.lessons().get(it).coupling();
              return !arePupils || label.isEmpty() || couplings.add(label);
            })
        .toList();
  }

  /** Lessons take turns in one slot best if they are equally long, so each length counts too. */
  private void balance(List<List<Integer>> byWeek, double weight) {
    ChoiceModel.Sum periods = new ChoiceModel.Sum();
    Map<Integer, ChoiceModel.Sum> byLength = new TreeMap<>();
    for (int week = 0; week < 2; week++) {
      int sign = week == 0 ? 1 : -1;
      for (int lesson : byWeek.get(week)) {
        int length = school.lengthOf(lesson);
        add(periods, lesson, week, sign * length);
        add(byLength.computeIfAbsent(length, key -> new ChoiceModel.Sum()), lesson, week, sign);
      }
    }
    model.balance(periods, weight);
    byLength.values().forEach(sum -> model.balance(sum, weight));
  }

  private void add(ChoiceModel.Sum sum, int lesson, int week, int amount) {
    if (model.decides(lesson)) {
      model.add(sum, lesson, week, amount);
    } else {
      sum.constant += amount;
    }
  }
}
