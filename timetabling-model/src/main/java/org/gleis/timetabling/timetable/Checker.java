package org.gleis.timetabling.timetable;

import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;

/**
 * Judges a timetable from scratch, sharing no state with any search. Rules are measured on the
 * lessons that are placed.
 */
public final class Checker {
  private Checker() {}

  public static Verdict check(School school, Timetable timetable) {
    if (timetable.placements().size() != school.lessons().size()) {
      throw new IllegalArgumentException("the timetable is for another number of lessons");
    }
    List<Violation> violations =
        new ArrayList<>(school.hasCourses() ? List.of() : new BasicCheck(school, timetable).run());
    for (Rule rule : school.rules()) {
      violations.addAll(check(school, timetable, rule));
    }
    return new Verdict(violations);
  }

  /** The violations of one rule. */
  public static List<Violation> check(School school, Timetable timetable, Rule rule) {
    Findings findings = new Findings(school, timetable, rule);
    RuleCheck.run(rule.condition(), findings);
    return findings.violations();
  }
}
