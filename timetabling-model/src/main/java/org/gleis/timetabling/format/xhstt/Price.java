package org.gleis.timetabling.format.xhstt;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Locale;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.spi.Condition;

/**
 * What a constraint costs.
 *
 * @param byPart whether the cost function applies to each time group, or each time, by itself, as
 *     two of the functions from before 2014 do
 */
record Price(Rule.Source source, boolean required, int weight, Rule.Growth growth, boolean byPart) {
  static Price of(Element constraint) {
    Element weight = constraint.get("Weight");
    if (weight.count() > Rule.MAX_WEIGHT) {
      throw weight.invalid("a weight of at most 1000000");
    }
    Element function = constraint.get("CostFunction");
    String name = function.text().strip().toLowerCase(Locale.ROOT);
    Rule.Growth growth =
        switch (name) {
          case "linear", "sum" -> Rule.Growth.LINEAR;
          case "quadratic", "squaresum", "sumsquares" -> Rule.Growth.SQUARED;
          case "step", "stepsum", "sumsteps" -> Rule.Growth.ONCE;
          default -> throw function.invalid("Linear, Quadratic or Step");
        };
    Element required = constraint.get("Required");
    if (required.text().isBlank()) {
      throw required.invalid("true or false");
    }
    return new Price(
        new Rule.Source(Directory.idOf(constraint), constraint.line()),
        constraint.flagOf(false, "Required"),
        weight.count(),
        growth,
        name.equals("sumsquares") || name.equals("sumsteps"));
  }

  /** The weight has to be positive. */
  Rule on(Condition condition) {
    return new Rule(
        source, condition, required ? Rule.HARD : weight, growth, required ? weight : 1);
  }

  /** The sets of parts that are priced together. */
  <T> List<List<T>> portions(List<T> parts) {
    return byPart ? Lists.partition(parts, 1) : List.of(parts);
  }
}
