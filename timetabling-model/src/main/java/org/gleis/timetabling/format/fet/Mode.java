package org.gleis.timetabling.format.fet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Week;

/** FET's modes, in which the same tags may mean other things. */
public enum Mode {
  OFFICIAL("Official"),
  MORNINGS_AFTERNOONS("Mornings_Afternoons"),
  BLOCK_PLANNING("Block_Planning"),
  TERMS("Terms");

  /** A mark is a whole word that follows the version number at once. */
  private static final Pattern MARK =
      Pattern.compile("5[0-9.]*-(mathmake|bp|ma|morocco|algeria)(?![A-Za-z])");

  /** The number of terms, and of days in each, where a file gives none. */
  private static final int USUAL_TERM = 5;

  private final String word;

  Mode(String word) {
    this.word = word;
  }

  /** What a file calls it. */
  public String word() {
    return word;
  }

  /** The mode that can hold a school, whose hard conditions are given. */
  public static Mode of(School school, Set<Condition> hard) {
    Week week = school.week();
    if (week.hasHalfDays() || week.hasTerms()) {
      return week.hasHalfDays() ? MORNINGS_AFTERNOONS : TERMS;
    }
    Set<Condition> clashes = BlockPlanning.clashes(school);
    return !clashes.isEmpty() && hard.containsAll(clashes) ? BLOCK_PLANNING : OFFICIAL;
  }

  static Mode of(Element root) {
    String stated = root.textOf("Mode").strip();
    if (stated.isEmpty()) {
      return switch (buildOf(root)) {
        case "" -> OFFICIAL;
        case "mathmake" -> TERMS;
        case "bp" -> BLOCK_PLANNING;
        default -> MORNINGS_AFTERNOONS;
      };
    }
    for (Mode mode : values()) {
      if (mode.word.equalsIgnoreCase(stated)) {
        return mode;
      }
    }
    throw root.get("Mode").error("FET's mode " + stated + " is not supported");
  }

  /** Before FET 6 the modes were custom builds, which marked their version number. */
  static String buildOf(Element root) {
    Matcher mark = MARK.matcher(root.attribute("version"));
    return mark.lookingAt() ? mark.group(1) : "";
  }

  /** The file's days, paired into whole days or divided into terms as this mode has them. */
  Week divide(Week week, Element root) {
    try {
      return switch (this) {
        case MORNINGS_AFTERNOONS ->
            week.withWholeDays(wholeDays(week, root), wholeDayHours(week, root));
        case TERMS -> inTerms(week, root);
        case OFFICIAL, BLOCK_PLANNING -> week;
      };
    } catch (IllegalArgumentException e) {
      throw root.get("Days_List").error(String.valueOf(e.getMessage()));
    }
  }

  private static Week inTerms(Week week, Element root) {
    int terms = root.countOf("Number_of_Terms", USUAL_TERM);
    int days = root.countOf("Number_of_Days_Per_Term", USUAL_TERM);
    if ((long) terms * days != week.dayCount()) {
      throw new IllegalArgumentException(
          "%s terms of %s days are not the %s days listed".formatted(terms, days, week.dayCount()));
    }
    return week.withTerms(terms);
  }

  /** Older files name only the halves, whose common words then name the day. */
  private static List<String> wholeDays(Week week, Element root) {
    List<String> common = new ArrayList<>();
    List<String> joined = new ArrayList<>();
    for (int day = 0; day + 1 < week.dayCount(); day += 2) {
      List<String> words = wordsOf(week.days().get(day));
      words.retainAll(wordsOf(week.days().get(day + 1)));
      common.add(String.join(" ", words));
      joined.add(week.days().get(day) + " / " + week.days().get(day + 1));
    }
    return firstFitting(joined, labels(root, "Real_Day"), common);
  }

  private static List<String> wordsOf(String name) {
    return new ArrayList<>(List.of(name.strip().split("[\\s_-]+|(?<=\\p{L})(?=\\d)", -1)));
  }

  private static List<String> wholeDayHours(Week week, Element root) {
    List<String> numbers =
        IntStream.rangeClosed(1, 2 * week.hoursPerDay()).mapToObj(Integer::toString).toList();
    return firstFitting(numbers, labels(root, "Real_Hour"), numbers);
  }

  private static List<String> labels(Element root, String tag) {
    return Catalogue.entries(root, tag + "s_List", tag).stream()
        .map(it -> it.textOf("Name"))
        .toList();
  }

  /**
   * These names are mere labels, so any that cannot tell the days or hours apart are passed over.
   */
  private static List<String> firstFitting(
      List<String> fallback, List<String> first, List<String> second) {
    return Stream.of(first, second)
        .filter(
            names -> names.size() == fallback.size() && Set.copyOf(names).size() == names.size())
        .filter(names -> names.stream().noneMatch(String::isBlank))
        .findFirst()
        .orElse(fallback);
  }
}
