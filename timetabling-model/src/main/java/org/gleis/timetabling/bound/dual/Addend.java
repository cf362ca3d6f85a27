package org.gleis.timetabling.bound.dual;

import java.util.List;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;

/**
 * A rule as the relaxation takes it.
 *
 * @param wish its number, or -1 if it is hard
 * @param terms addends of its deviation
 */
record Addend(Rule rule, int wish, List<Term> terms) {
  static Addend of(School school, Rule rule, int wish) {
    Shape shape = Shape.of(school, rule);
    // Beside a definition, terms on rooms only open those rooms.
    return new Addend(rule, wish, shape.has(Term.Recomputed.class) ? List.of() : shape.terms());
  }

  /** A square is no less than the deviation, so it may be priced by the unit too. */
  static boolean suits(Rule rule) {
    return rule.isHard() || rule.growth() != Rule.Growth.ONCE;
  }

  double cost(long deviation) {
    return deviation <= 0 ? 0 : rule.weight() * (double) deviation;
  }

  /** Whether none of its terms is priced, so that it may be priced as a whole. */
  boolean isOpaque() {
    return terms.stream()
        .allMatch(
            term ->
                term instanceof Term.Watched
                    || term instanceof Term.JointlyWatched
                    || term instanceof Term.Hint);
  }
}
