package org.gleis.timetabling.bound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Derived;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Subschool;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.search.part.LessonTerm;
import org.gleis.timetabling.search.part.RuleIndex;
import org.gleis.timetabling.spi.Periods;

/**
 * Makes small schools of some lessons and wishes. What a valid timetable does with those lessons is
 * valid there too, and the wishes cost the same.
 */
final class PartSchools {
  private static final Rule.Source REST = new Rule.Source("the rest of the school", 0);

  final RuleIndex hard;

  private final School school;
  private final List<Periods> starts;
  private final Blocks blocks;

  /** {@code starts} has, for each lesson, those of all valid timetables. */
  PartSchools(School school, List<Periods> starts) {
    this.school = school;
    this.starts = starts;
    blocks = new Blocks(school);
    hard = new RuleIndex(school, school.rules().stream().filter(Rule::isHard).toList());
  }

  /** Adds the lessons that start with some, or are of their courses. */
  void close(BitSet lessons) {
    for (int before = -1; before < lessons.cardinality(); ) {
      before = lessons.cardinality();
      for (int lesson : school.withCourseMates(lessons.stream().boxed().toList())) {
        blocks.lessons(blocks.of(lesson)).forEach(lessons::set);
      }
    }
  }

  /** The hard rules that bind some lessons even if all others are left out. */
  List<Rule> hardRules(BitSet lessons) {
    return hard.touching(lessons).stream()
        .filter(
            it -> hard.liesWithin(it, lessons) || Subschool.holdsInPart(hard.rule(it).condition()))
        .mapToObj(hard::rule)
        .toList();
  }

  /** The lessons that have fewer starts than their own rules allow. */
  List<Integer> narrowed(BitSet lessons) {
    List<Choices> choices = Choices.of(school);
    return lessons.stream()
        .filter(it -> !starts.get(it).equals(choices.get(it).starts()))
        .boxed()
        .toList();
  }

  /** The lessons are {@linkplain #close closed}, and have those of the wishes among them. */
  School of(BitSet lessons, List<Rule> wishes) {
    List<Rule> rules = new ArrayList<>(hardRules(lessons));
    rules.addAll(wishes);
    group(lessons, starts::get)
        .forEach(
            (open, own) ->
                rules.add(new Rule(REST, new Derived.StartsIn(own, open, false), Rule.HARD)));
    // A room is open to a lesson only if a rule names it, and that rule may have been left out.
    group(lessons, lesson -> Choices.of(school).get(lesson).rooms())
        .forEach(
            (rooms, own) ->
                rules.add(
                    new Rule(REST, LessonTerm.of(new Term.InRooms(own, rooms, List.of())), 0)));
    Subschool part = new Subschool(school, lessons.stream().boxed().toList());
    rules.replaceAll(rule -> rule.on(part.renumber(rule.condition())));
    return part.school(school.resources(), school.rooms(), rules);
  }

  private static <T> Map<T, List<Integer>> group(BitSet lessons, IntFunction<T> key) {
    Map<T, List<Integer>> groups = new LinkedHashMap<>();
    lessons.stream()
        .forEach(it -> groups.computeIfAbsent(key.apply(it), unused -> new ArrayList<>()).add(it));
    return groups;
  }
}
