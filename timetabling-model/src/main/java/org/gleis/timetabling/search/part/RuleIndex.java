package org.gleis.timetabling.search.part;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;

/** Numbered rules, to be looked up by their lessons. */
public final class RuleIndex {
  private final List<Rule> rules;
  private final List<List<Integer>> lessons = new ArrayList<>();
  private final List<BitSet> byLesson = new ArrayList<>();

  public RuleIndex(School school, List<Rule> rules) {
    this.rules = rules;
    school.lessons().forEach(lesson -> byLesson.add(new BitSet()));
    for (Rule rule : rules) {
      List<Integer> own = rule.condition().lessons();
      own.forEach(lesson -> byLesson.get(lesson).set(lessons.size()));
      lessons.add(own);
    }
  }

  public Rule rule(int number) {
    return rules.get(number);
  }

  public List<Integer> lessons(int number) {
    return lessons.get(number);
  }

  public boolean liesWithin(int number, BitSet some) {
    return lessons(number).stream().allMatch(some::get);
  }

  /** The rules on any of some lessons. */
  public BitSet touching(BitSet some) {
    BitSet found = new BitSet();
    some.stream().forEach(lesson -> found.or(byLesson.get(lesson)));
    return found;
  }
}
