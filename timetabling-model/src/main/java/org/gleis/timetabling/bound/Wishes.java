package org.gleis.timetabling.bound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Subschool;
import org.gleis.timetabling.search.part.LessonTerm;
import org.gleis.timetabling.search.part.RuleIndex;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.timetable.Checker;

/**
 * The addends of a school's soft cost, by number. A wish is a soft rule, or one lesson's share of a
 * rule that prices each lesson by itself, since such a rule may span the school.
 */
final class Wishes {
  final RuleIndex index;

  /** For each wish, the school's rule that it comes from. */
  private final List<Rule> origins = new ArrayList<>();

  Wishes(School school) {
    List<Rule> wishes = new ArrayList<>();
    for (Shape shape : Shape.of(school)) {
      if (!shape.rule().isHard() && shape.rule().weight() > 0) {
        for (Rule wish : divide(school, shape)) {
          wishes.add(wish);
          origins.add(shape.rule());
        }
      }
    }
    index = new RuleIndex(school, wishes);
  }

  private static List<Rule> divide(School school, Shape shape) {
    Rule rule = shape.rule();
    if (rule.growth() != Rule.Growth.LINEAR
        || shape.terms().size() != 1
        || !LessonTerm.isByLesson(shape.terms().get(0))) {
      return List.of(rule);
    }
    LessonTerm all = LessonTerm.of(shape.terms().get(0));
    // The searches put the periods of a course in different orders, so those stay together.
    Map<Integer, List<Integer>> shares = new LinkedHashMap<>();
    for (int lesson : all.lessons()) {
      int course = school.courseOf(lesson);
      int first = course == Course.NONE ? lesson : school.courses().get(course).lessons().get(0);
      shares.computeIfAbsent(first, key -> new ArrayList<>()).add(lesson);
    }
    return shares.values().stream().map(own -> rule.on(new LessonTerm(all.term(), own))).toList();
  }

  int count() {
    return origins.size();
  }

  double[] weights() {
    return origins.stream().mapToDouble(Rule::weight).toArray();
  }

  double cost(int wish, TimetableView timetable) {
    Rule rule = index.rule(wish);
    long deviation = Checker.deviation(rule.condition(), timetable);
    return rule.weight() * (double) rule.growth().units(deviation);
  }

  double cost(BitSet some, TimetableView timetable) {
    return some.stream().mapToDouble(wish -> cost(wish, timetable)).sum();
  }

  /** Some wishes as rules. The shares of one are joined again, which keeps like lessons alike. */
  List<Rule> rules(BitSet some) {
    return byOrigin(some).stream().map(this::join).toList();
  }

  /** The same as the school states them. */
  List<Rule> stated(BitSet some) {
    List<Rule> rules = new ArrayList<>();
    for (List<Integer> shares : byOrigin(some)) {
      Rule origin = origins.get(shares.get(0));
      List<Integer> lessons = join(shares).condition().lessons();
      rules.add(origin.on(Subschool.restrict(origin.condition(), lessons::contains)));
    }
    return rules;
  }

  private List<List<Integer>> byOrigin(BitSet some) {
    List<List<Integer>> groups = new ArrayList<>();
    int last = -1;
    for (int wish : some.stream().toArray()) {
      if (last < 0 || !shareTerm(last, wish)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(wish);
      last = wish;
    }
    return groups;
  }

  @SuppressWarnings("ReferenceEquality") // A rule that is stated twice costs twice.
  private boolean shareTerm(int one, int other) {
    return index.rule(one).condition() instanceof LessonTerm first
        && index.rule(other).condition() instanceof LessonTerm second
        && first.term() == second.term();
  }

  private Rule join(List<Integer> shares) {
    Rule first = index.rule(shares.get(0));
    if (first.condition() instanceof LessonTerm share) {
      List<Integer> lessons = shares.stream().flatMap(it -> index.lessons(it).stream()).toList();
      return first.on(new LessonTerm(share.term(), lessons));
    }
    return first;
  }
}
