package org.gleis.timetabling.format.fet;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.gleis.timetabling.format.xml.Element;

/** Fills in what FET 7 assumes where a tag is missing or a truth value is spelt oddly. */
final class Defaults {
  /** The types for which FET takes a weight below 100%. */
  private static final Pattern WEIGHTED =
      Pattern.compile(
          "(Suba|A)ctivit(y|ies)(Preferred|SameStarting|NotOverlapping|End|Begin|Tag).*"
              + "|(Two|Three).*|.*BetweenActivities|.*MaxHours(Daily|Continuously)(RealDays)?"
              + "|.*(Preferred|Home)Rooms?|.*RoomNotAvailableTimes");

  /** The limits without which a rule binds nothing, with the types of which that is true. */
  private static final Map<String, Pattern> OPTIONAL_LIMITS =
      Map.of(
          "Max_Days_Per_Week", Pattern.compile("(Students(Set)?|.*Interval)MaxDaysPerWeek"),
          "Maximum_Hours_Daily", Pattern.compile(".*MaxHoursDailyInInterval"),
          "Minimum_Hours_Daily", Pattern.compile(".*ActivityTagMinHoursDaily"),
          "Minimum_Resting_Hours", Pattern.compile(".*MinRestingHours"),
          "MinGaps", Pattern.compile("MinGapsBetweenActivities"));

  private static final Set<String> TRUTH_VALUES = Set.of("true", "yes", "1", "false", "no", "0");

  private final Remarks remarks;
  private final Map<String, Set<String>> limitsByType = new HashMap<>();

  private Defaults(Remarks remarks) {
    this.remarks = remarks;
  }

  static void fillIn(Element root, Remarks remarks) {
    Defaults defaults = new Defaults(remarks);
    defaults.times(root, "Day", 5);
    defaults.times(root, "Hour", 12);
    for (Element activity : Catalogue.entries(root, "Activities_List", "Activity")) {
      defaults.falseUnlessClear(activity, "Active");
    }
    Statement.removeFrom(root, defaults::lacksLimit);
    Statement.elementsIn(root).forEach(defaults::complete);
  }

  private void times(Element root, String unit, int count) {
    String tag = unit + "s_List";
    if (root.find(tag) == null) {
      Element list = root.addChild(tag);
      String letter = unit.substring(0, 1);
      for (int number = 1; number <= count; number++) {
        list.with("Name", letter + number);
      }
      remarks.add(
          root,
          "<%s> is missing; it is %s1 to %s%d, as in FET".formatted(tag, letter, letter, count));
    }
  }

  private boolean lacksLimit(Element constraint) {
    String type = Statement.typeOf(constraint);
    for (String limit : limitsByType.computeIfAbsent(type, Defaults::optionalLimitsOf)) {
      if (constraint.find(limit) == null) {
        remarks.add(
            constraint, constraint.name() + " lacks <" + limit + "> and binds nothing, as in FET");
        return true;
      }
    }
    return false;
  }

  private static Set<String> optionalLimitsOf(String type) {
    return Set.copyOf(
        Maps.filterValues(OPTIONAL_LIMITS, it -> it.matcher(type).matches()).keySet());
  }

  private void complete(Element constraint) {
    String type = Statement.typeOf(constraint);
    Element active = constraint.find("Active");
    if (active != null && !active.text().strip().equals("true")) {
      remarks.add(
          active,
          "<Active> holds \"%s\", but as in FET only \"false\" switches a rule off"
              .formatted(active.text()));
    }
    if (constraint.find("Weight_Percentage") == null) {
      assume(constraint, WEIGHTED.matcher(type).matches() ? 0 : 100, "Weight_Percentage");
    }
    if (type.equals("MinDaysBetweenActivities") || type.equals("MinHalfDaysBetweenActivities")) {
      assume(constraint, true, Statement.CONSECUTIVE);
      falseUnlessClear(constraint, Statement.CONSECUTIVE);
    } else if (type.endsWith("ActivityTagMinHoursDaily")) {
      assume(constraint, 0, "Minimum_Days_With_Tag", "Allow_Empty_Days");
    }
    // In a filter this stands for any duration.
    constraint.removeIf(child -> child.isNamed("Duration") && child.text().strip().equals("-1"));
  }

  private void assume(Element constraint, Object value, String... spellings) {
    if (constraint.find(spellings) == null) {
      constraint.with(spellings[0], value);
      remarks.add(
          constraint,
          constraint.name() + " lacks <" + spellings[0] + ">, which is read as " + value);
    }
  }

  private void falseUnlessClear(Element parent, String... spellings) {
    Element flag = parent.find(spellings);
    if (flag != null && !TRUTH_VALUES.contains(flag.text().strip().toLowerCase(Locale.ROOT))) {
      parent.removeIf(child -> child.isNamed(spellings));
      parent.with(spellings[0], false);
      remarks.add(
          flag, "<" + flag.name() + "> holds \"" + flag.text() + "\", which FET reads as false");
    }
  }
}
