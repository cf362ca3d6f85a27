package org.gleis.timetabling.format.yaml;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.rule.RuleFamilies;

/** The keys of format 1. They are public for good: add to them, and never rename one. */
public final class Keys {
  public static final List<String> WEEK =
      List.of(
          "days",
          "periods",
          "breaks",
          "last_period",
          "bells",
          "recess_after",
          "whole_days",
          "whole_day_periods",
          "terms",
          "weeks");
  public static final List<String> ROOM =
      List.of("size", "building", "equipment", "available", "unavailable", "made_of");
  static final List<String> TOP =
      List.of(
          "format",
          "name",
          "language",
          "week",
          "classes",
          "teachers",
          "rooms",
          "subjects",
          "lessons",
          "rules",
          "wishes");
  static final List<String> SELECTION =
      List.of("class", "teacher", "subject", "tag", "lesson", "length");

  private final RuleFamilies families;

  /** The file's own keys, and those of the families that come with these pruners. */
  public Keys(Pruners plugins) {
    families = RuleFamilies.of(plugins);
  }

  public Set<String> ofClass() {
    return withConditions(
        List.of("size", "parts", "divisions", "available", "unavailable", "home_room"));
  }

  public Set<String> ofTeacher() {
    return withConditions(List.of("available", "unavailable", "load"));
  }

  public Set<String> ofSubject() {
    return withConditions(List.of("equipment", "tags"));
  }

  public Set<String> ofCourse() {
    return withConditions(
        List.of(
            "class",
            "subject",
            "teacher",
            "periods",
            "doubles",
            "split",
            "group",
            "teacher_from",
            "week",
            "at",
            "coupling",
            "couplings",
            "pupils",
            "equipment",
            "tags",
            "id",
            "ids"));
  }

  public Set<String> ofRule() {
    Set<String> keys =
        withConditions(Stream.concat(Stream.of("name", "each"), SELECTION.stream()).toList());
    keys.addAll(List.of("weight", "once"));
    return keys;
  }

  private Set<String> withConditions(List<String> own) {
    Set<String> all = new LinkedHashSet<>(own);
    all.addAll(families.keys().keySet());
    all.addAll(families.details());
    return all;
  }
}
