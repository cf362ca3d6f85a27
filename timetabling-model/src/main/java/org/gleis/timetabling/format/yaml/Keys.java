package org.gleis.timetabling.format.yaml;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.gleis.timetabling.school.Load;
import org.gleis.timetabling.school.Moves;
import org.gleis.timetabling.school.Spacing;

/** The keys of format 1. They are public for good: add to them, and never rename one. */
public final class Keys {
  public static final List<String> WEEK = List.of("days", "periods", "breaks");
  public static final List<String> ROOM =
      List.of("size", "building", "equipment", "available", "unavailable", "made_of");

  static final List<String> TOP =
      List.of(
          "format", "name", "week", "classes", "teachers", "rooms", "subjects", "lessons", "rules");
  static final List<String> SELECTION =
      List.of("class", "teacher", "subject", "tag", "lesson", "length");
  static final Map<String, Spacing> SPACINGS = index(Spacing.values(), Keys::of);
  static final Map<String, Load.Measure> LOADS = index(Load.Measure.values(), Keys::of);
  static final Map<String, Moves.Measure> ROOM_MOVES =
      index(Moves.Measure.values(), measure -> of(Moves.Place.ROOM, measure));
  static final Map<String, Moves.Measure> BUILDING_MOVES =
      index(Moves.Measure.values(), measure -> of(Moves.Place.BUILDING, measure));
  static final List<String> COUNTS =
      List.of(
          "max_lessons",
          "min_lessons",
          "max_lessons_per_day",
          "min_lessons_per_day",
          "max_lessons_at_once",
          "min_lessons_at_once");

  /** The conditions that judge each lesson alone. */
  static final List<String> SINGLES =
      List.of("during", "not_during", "starts_at", "room", "avoid_room");

  static final Set<String> CONDITIONS =
      union(
          List.of(
              SINGLES,
              SPACINGS.keySet(),
              LOADS.keySet(),
              COUNTS,
              ROOM_MOVES.keySet(),
              BUILDING_MOVES.keySet(),
              List.of("constraint")));

  /** The keys that refine a condition. */
  static final List<String> DETAILS =
      List.of("within", "in_each", "allow_empty", "other", "real_rooms", "arguments");

  public static final Set<String> CLASS =
      withConditions("size", "parts", "available", "unavailable", "home_room");
  public static final Set<String> TEACHER = withConditions("available", "unavailable");
  public static final Set<String> SUBJECT = withConditions("equipment", "tags");
  public static final Set<String> COURSE =
      withConditions(
          "class",
          "subject",
          "teacher",
          "periods",
          "doubles",
          "split",
          "coupling",
          "couplings",
          "pupils",
          "equipment",
          "tags",
          "id",
          "ids");
  public static final Set<String> RULE =
      union(
          List.of(
              List.of("name", "each"), SELECTION, CONDITIONS, DETAILS, List.of("weight", "once")));

  private Keys() {}

  private static Set<String> withConditions(String... own) {
    return union(List.of(List.of(own), CONDITIONS, DETAILS));
  }

  private static Set<String> union(List<Collection<String>> parts) {
    Set<String> all = new LinkedHashSet<>();
    parts.forEach(all::addAll);
    return Collections.unmodifiableSet(all);
  }

  private static <T> Map<String, T> index(T[] values, Function<T, String> key) {
    Map<String, T> index = new LinkedHashMap<>();
    for (T value : values) {
      index.put(key.apply(value), value);
    }
    return Collections.unmodifiableMap(index);
  }

  static String of(Spacing relation) {
    return switch (relation) {
      case SAME_START -> "same_start";
      case SAME_DAY -> "same_day";
      case SAME_HOUR -> "same_period";
      case NO_OVERLAP -> "no_overlap";
      case MIN_DAYS -> "min_days_apart";
      case MAX_DAYS -> "max_days_apart";
      case MIN_GAP -> "min_periods_between";
      case MAX_GAP -> "max_periods_between";
      case MIN_GAP_AFTER -> "min_periods_after";
      case ADJACENT_IF_SAME_DAY -> "adjacent_if_same_day";
      case BEFORE -> "in_order";
      case BEFORE_IF_SAME_DAY -> "in_order_if_same_day";
      case CONSECUTIVE -> "consecutive";
      case WITHIN -> "grouped_within";
    };
  }

  static boolean takesNumber(Spacing relation) {
    return relation == Spacing.WITHIN
        || of(relation).startsWith("min_")
        || of(relation).startsWith("max_");
  }

  static String of(Load.Measure measure) {
    return switch (measure) {
      case MAX_HOURS_DAILY -> "max_periods_per_day";
      case MIN_HOURS_DAILY -> "min_periods_per_day";
      case MAX_HOURS -> "max_periods_per_week";
      case MIN_HOURS -> "min_periods_per_week";
      case MAX_DAYS -> "max_days_per_week";
      case MIN_DAYS -> "min_days_per_week";
      case MAX_GAPS_DAILY -> "max_gaps_per_day";
      case MAX_GAPS -> "max_gaps_per_week";
      case MAX_RUN -> "max_periods_in_a_row";
      case MAX_SPAN -> "max_span_per_day";
      case MAX_SPAN_BUT_ONE -> "max_span_but_one_day";
      case MAX_LATE_STARTS -> "max_late_starts";
      case MIN_REST -> "min_rest";
      case MIN_REST_CIRCULAR -> "min_rest_circular";
    };
  }

  static String of(Moves.Place place, Moves.Measure measure) {
    String noun = place == Moves.Place.ROOM ? "room" : "building";
    return switch (measure) {
      case MAX_CHANGES_DAILY -> "max_" + noun + "_changes_per_day";
      case MAX_CHANGES -> "max_" + noun + "_changes_per_week";
      case MIN_GAP_AT_CHANGE -> "min_periods_to_change_" + noun;
      case MAX_PLACES -> "max_" + noun + "s";
    };
  }
}
