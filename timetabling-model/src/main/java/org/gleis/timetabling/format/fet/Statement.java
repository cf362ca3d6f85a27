package org.gleis.timetabling.format.fet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.school.Condition;
import org.gleis.timetabling.school.Rule;

/**
 * One active constraint of a FET file.
 *
 * @param element its element
 * @param type its tag in today's spelling, without the leading "Constraint"
 * @param weight its weight as a rule
 */
record Statement(Element element, String type, double weight) {
  private static final String PREFIX = "Constraint";

  private static final Map<String, String> RENAMED =
      Map.of(
          "2ActivitiesConsecutive", "TwoActivitiesConsecutive",
          "2ActivitiesGrouped", "TwoActivitiesGrouped",
          "2ActivitiesOrdered", "TwoActivitiesOrdered",
          "3ActivitiesGrouped", "ThreeActivitiesGrouped",
          "ActivityPreferredTime", "ActivityPreferredStartingTime",
          "ActivityPreferredTimes", "ActivityPreferredStartingTimes",
          "ActivitiesPreferredTimes", "ActivitiesPreferredStartingTimes",
          "MinNDaysBetweenActivities", "MinDaysBetweenActivities");

  static List<Statement> allIn(Element root) {
    List<Statement> statements = new ArrayList<>();
    for (Element list : root.all("Time_Constraints_List", "Space_Constraints_List")) {
      for (Element element : list.children()) {
        String tag = element.name();
        // Anything else is a count or another tool's note, unless it carries a weight.
        boolean prefixed = tag.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
        if ((prefixed || element.find("Weight_Percentage") != null)
            && element.flagOf(true, "Active")) {
          String type = prefixed ? tag.substring(PREFIX.length()) : tag;
          statements.add(
              new Statement(element, RENAMED.getOrDefault(type, type), weightOf(element)));
        }
      }
    }
    return statements;
  }

  private static double weightOf(Element element) {
    Element percentage = element.find("Weight_Percentage");
    if (percentage == null) {
      return element.flagOf(true, "Compulsory") ? Rule.HARD : 0;
    }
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
