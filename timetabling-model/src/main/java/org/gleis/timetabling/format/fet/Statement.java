package org.gleis.timetabling.format.fet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.spi.Condition;

/**
 * One active constraint of a FET file.
 *
 * @param element its element
 * @param type its tag in today's spelling, without the leading "Constraint"
 * @param weight its weight as a rule
 */
record Statement(Element element, String type, double weight) {
  private static final String PREFIX = "Constraint";

  static final String[] LISTS = {"Time_Constraints_List", "Space_Constraints_List"};
  static final String[] CONSECUTIVE = {"Consecutive_If_Same_Day", "Adjacent_If_Broken"};

  static List<Statement> allIn(Element root) {
    List<Statement> statements = new ArrayList<>();
    for (Element element : elementsIn(root)) {
      statements.add(new Statement(element, typeOf(element), weightOf(element)));
    }
    return statements;
  }

  /** The elements of the active constraints. */
  static List<Element> elementsIn(Element root) {
    List<Element> elements = new ArrayList<>();
    for (Element list : root.all(LISTS)) {
      list.children().stream().filter(Statement::isActiveConstraint).forEach(elements::add);
    }
    return elements;
  }

  /** Removes the active constraints that pass the test. */
  static void removeFrom(Element root, Predicate<Element> test) {
    for (Element list : root.all(LISTS)) {
      list.removeIf(element -> isActiveConstraint(element) && test.test(element));
    }
  }

  // Anything else is a count or another tool's note, unless it carries a weight.
  private static boolean isActiveConstraint(Element element) {
    return (isPrefixed(element) || element.find("Weight_Percentage") != null)
        && !isSwitchedOff(element);
  }

  static boolean isSwitchedOff(Element constraint) {
    return constraint.textOf("Active").strip().equals("false");
  }

  private static boolean isPrefixed(Element element) {
    return element.name().regionMatches(true, 0, PREFIX, 0, PREFIX.length());
  }

  static String typeOf(Element constraint) {
    return constraint.name().substring(isPrefixed(constraint) ? PREFIX.length() : 0);
  }

  private static double weightOf(Element element) {
    Element percentage = element.get("Weight_Percentage");
    double percent;
    try {
      percent = Double.parseDouble(percentage.text().strip().replace(',', '.'));
    } catch (NumberFormatException e) {
      percent = Double.NaN;
    }
    if (!(percent >= 0 && percent <= 100)) {
      throw percentage.invalid("a number from 0 to 100");
    }
    return percent == 100 ? Rule.HARD : percent / 100;
  }

  boolean isHard() {
    return weight == Rule.HARD;
  }

  int count(String... tags) {
    // No limit of a week can reach this, and sums of limits cannot overflow.
    return Math.min(element.get(tags).count(), 1_000_000);
  }

  Rule.Source source() {
    return new Rule.Source(element.name(), element.line());
  }

  Rule rule(Condition condition) {
    return new Rule(source(), condition, weight);
  }

  /** The rule that costs its weight once, however far it is broken. */
  Rule ruleOnce(Condition condition) {
    return new Rule(source(), condition, weight, true);
  }

  Rule hardRule(Condition condition) {
    return new Rule(source(), condition, Rule.HARD);
  }
}
