package org.gleis.timetabling.tracks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.School;

/** Words sets of resources, tracks and their absence in the school's own names. */
public final class Names {
  private static final int MOST_LISTED = 8;

  private final School school;
  private final Occupancy occupancy;
  private final List<List<Integer>> groupsByResource = new ArrayList<>();

  public Names(Occupancy occupancy) {
    this.occupancy = occupancy;
    school = occupancy.school();
    school.resources().forEach(resource -> groupsByResource.add(new ArrayList<>()));
    for (int group = 0; group < school.groups().size(); group++) {
      for (int member : Set.copyOf(school.groups().get(group).members())) {
        groupsByResource.get(member).add(group);
      }
    }
  }

  /** The resources by name, a whole class or year standing for its members. */
  public List<String> of(Collection<Integer> resources) {
    Set<Integer> all = new HashSet<>(resources);
    Map<Integer, List<Integer>> byWeek = new TreeMap<>();
    for (int resource : resources) {
      int person = school.personOf(resource);
      boolean always = all.contains(person) && all.contains(school.resourceIn(person, 1));
      byWeek
          .computeIfAbsent(
              always ? Lesson.EVERY_WEEK : school.resources().get(resource).week(),
              key -> new ArrayList<>())
          .add(person);
    }
    List<String> names = new ArrayList<>();
    byWeek.forEach(
        (week, persons) ->
            ofPersons(persons).forEach(name -> names.add(name + school.inWeek(week))));
    return names;
  }

  private List<String> ofPersons(List<Integer> resources) {
    Set<Integer> unnamed = new HashSet<>(resources);
    Map<Integer, Integer> present = new TreeMap<>();
    unnamed.forEach(
        resource ->
            groupsByResource.get(resource).forEach(group -> present.merge(group, 1, Integer::sum)));
    List<Group> whole = new ArrayList<>();
    present.forEach(
        (index, count) -> {
          Group group = school.groups().get(index);
          if (count == group.members().size()) {
            whole.add(group);
          }
        });
    whole.sort(Comparator.comparingInt(group -> -group.members().size()));
    Map<Integer, String> byFirstMember = new TreeMap<>();
    for (Group group : whole) {
      group.members().stream()
          .filter(unnamed::contains)
          .findFirst()
          .ifPresent(member -> byFirstMember.put(member, group.name()));
      group.members().forEach(unnamed::remove);
    }
    unnamed.forEach(
        resource -> byFirstMember.put(resource, school.resources().get(resource).name()));
    return List.copyOf(byFirstMember.values());
  }

  /** The same as one phrase. */
  public String phrase(Collection<Integer> resources) {
    return list(of(resources));
  }

  /** Joins words with commas, and only counts those beyond the first few. */
  public static String list(List<String> words) {
    return words.size() <= MOST_LISTED
        ? String.join(", ", words)
        : String.join(", ", words.subList(0, MOST_LISTED - 1))
            + " and "
            + (words.size() - MOST_LISTED + 1)
            + " more";
  }

  /** A number with its noun, such as "1 period" or "2 periods". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The subjects of all lessons in the bookings' blocks, each once. */
  public List<String> subjects(List<Booking> bookings) {
    return bookings.stream()
        .flatMap(booking -> occupancy.blocks().lessons(booking.block()).stream())
        .map(lesson -> school.lessons().get(lesson).subject())
        .distinct()
        .toList();
  }

  /** Says who has too many lessons in which track. */
  public String describe(Overload overload) {
    return "%s teaches %s in the track of %s, which is only %s long"
        .formatted(
            school.resourceName(overload.teacher()),
            count(overload.periods(), "period"),
            phrase(overload.track().pupils()),
            count(overload.track().length(), "period"));
  }

  /** Says why coupled cohorts gave no track. */
  public String whyNoTrack(List<Cohort> coupled) {
    Map<List<Integer>, List<Integer>> byFigures = new HashMap<>();
    List<Integer> full = new ArrayList<>();
    for (Cohort cohort : coupled) {
      List<Integer> figures = List.of(cohort.load(), cohort.timeframe().size());
      (cohort.isFull() ? full : byFigures.computeIfAbsent(figures, key -> new ArrayList<>()))
          .addAll(cohort.resources());
    }
    List<String> reasons =
        byFigures.entrySet().stream()
            .sorted(Comparator.comparing(entry -> entry.getValue().get(0)))
            .map(entry -> notFull(entry.getValue(), entry.getKey().get(0), entry.getKey().get(1)))
            .collect(Collectors.toCollection(ArrayList::new));
    if (coupled.stream().filter(Cohort::isFull).count() > 1) {
      reasons.add(0, "different timeframes: " + phrase(full));
    }
    return String.join("; ", reasons);
  }

  private String notFull(List<Integer> pupils, int load, int periods) {
    return "%s: %s (lessons for %s of %s)"
        .formatted(
            load < periods ? "not full" : "overfull",
            phrase(pupils),
            load,
            count(periods, "period"));
  }
}
