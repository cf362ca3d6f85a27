package org.gleis.timetabling;

import java.util.List;
import java.util.Optional;
import org.gleis.api.Stability;
import org.gleis.timetabling.report.Outcome;
import org.gleis.timetabling.school.Rule;

/** One thing that is wrong with a timetable. */
@Stability(Stability.Level.STABLE)
public final class Violation {
  private final School school;
  private final org.gleis.timetabling.timetable.Violation violation;

  Violation(School school, org.gleis.timetabling.timetable.Violation violation) {
    this.school = school;
    this.violation = violation;
  }

  /** Whether it makes the timetable invalid. */
  public boolean isHard() {
    return violation.isHard();
  }

  /** What it adds to the hard cost if it is hard, and else to the soft cost. */
  public double cost() {
    return isHard() ? (double) violation.hardCost() : violation.cost();
  }

  /** What is wrong, in the school's own names. */
  public String text() {
    return violation.text();
  }

  /** The lessons to look at. */
  public List<Lesson> lessons() {
    return school.lessons(violation.lessons());
  }

  /** The name of the broken rule; none for what holds in every school, such as having no clash. */
  public Optional<String> rule() {
    return source().map(Rule.Source::name);
  }

  /** The line on which that rule stands, or 0. */
  public int line() {
    return source().map(Rule.Source::line).orElse(0);
  }

  /** The file of that line, if the rule was added with {@link School#withRules} or its kin. */
  public Optional<String> file() {
    return source().map(Rule.Source::file).filter(file -> !file.isEmpty());
  }

  private Optional<Rule.Source> source() {
    return Optional.ofNullable(violation.rule()).map(Rule::source);
  }

  /** Its cost, its text and its rule, in one line. */
  @Override
  public String toString() {
    return (isHard()
            ? "hard" + (violation.hardCost() > 1 ? " " + violation.hardCost() : "")
            : "soft " + Outcome.number(cost()))
        + ": "
        + text()
        + source()
            .map(it -> " [" + it.name() + (it.place().isEmpty() ? "" : ", " + it.place()) + "]")
            .orElse("");
  }
}
