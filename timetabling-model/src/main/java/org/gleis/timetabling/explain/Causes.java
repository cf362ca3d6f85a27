package org.gleis.timetabling.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gleis.timetabling.explain.Excerpt.Kind;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.tracks.Names;
import org.gleis.timetabling.tracks.Occupancy;

/**
 * Traces what counting found to its causes. It takes all that bears on a finding's lessons as a
 * school of its own, and leaves out whatever the same count can do without.
 */
final class Causes {
  /** Nobody reads further, so later findings keep all that bears on them. */
  private static final int MOST_SHRUNK = 100;

  /** The blocks that a finding counts, and the statements and unavailabilities behind it. */
  private record Cause(Set<Integer> blocks, Set<Object> limits) {
    /** Whether the other finding is about the same lessons and follows from the same limits. */
    boolean covers(Cause other) {
      return limits.isEmpty()
          ? equals(other)
          : blocks.containsAll(other.blocks) && other.limits.containsAll(limits);
    }
  }

  private final School school;
  private final Occupancy occupancy;
  private final Blocks blocks;
  private final Function<School, List<Finding>> finder;
  private final BooleanSupplier stop;
  private final List<List<Integer>> rulesByLesson = new ArrayList<>();
  private final IdentityHashMap<Rule, Integer> ruleIndex = new IdentityHashMap<>();
  private final Map<Integer, List<Cause>> toldByBlock = new HashMap<>();

  private Causes(School school, Function<School, List<Finding>> finder, BooleanSupplier stop) {
    this.finder = finder;
    this.school = school;
    this.stop = stop;
    occupancy = Occupancy.of(school);
    blocks = occupancy.blocks();
    school.lessons().forEach(lesson -> rulesByLesson.add(new ArrayList<>()));
    for (int index = 0; index < school.rules().size(); index++) {
      Rule rule = school.rules().get(index);
      ruleIndex.put(rule, index);
      for (int lesson : rule.isHard() ? rule.condition().lessons() : List.<Integer>of()) {
        rulesByLesson.get(lesson).add(index);
      }
    }
  }

  /** One obstacle for each cause, and at least one however early it is stopped. */
  static List<Obstacle> of(
      School school, Function<School, List<Finding>> finder, BooleanSupplier stop) {
    List<Finding> findings = finder.apply(school);
    if (findings.isEmpty()) {
      return List.of();
    }
    Causes causes = new Causes(school, finder, stop);
    List<Obstacle> obstacles = new ArrayList<>();
    for (int i = 0; i < findings.size() && (i == 0 || !stop.getAsBoolean()); i++) {
      causes.trace(findings.get(i), i < MOST_SHRUNK, obstacles);
    }
    return List.copyOf(obstacles);
  }

  private void trace(Finding finding, boolean shrink, List<Obstacle> obstacles) {
    Predicate<School> holds =
        part ->
            finder.apply(part).stream().anyMatch(found -> found.claim().equals(finding.claim()));
    Predicate<Excerpt> bearsOut =
        part ->
            finding.lessons().stream().allMatch(lesson -> part.has(Kind.LESSON, lesson))
                && holds.test(part.school());
    Excerpt around = around(finding);
    Excerpt excerpt = shrink ? Shrinking.shrink(around, bearsOut, stop) : around;
    if (isNew(cause(finding, excerpt))) {
      Grounds grounds = new Grounds(excerpt, holds);
      List<String> unnamed =
          grounds.courses().stream().filter(course -> !finding.text().contains(course)).toList();
      obstacles.add(
          new Obstacle(
              finding.text() + ".",
              grounds.details(unnamed.isEmpty() ? unnamed : List.of(Names.list(unnamed))),
              finding.advice() + ".",
              excerpt.items(Kind.LESSON)));
    }
  }

  /** The finding's lessons with those that start with them, and every limit on any of these. */
  private Excerpt around(Finding finding) {
    List<Integer> lessons =
        Stream.concat(finding.lessons().stream(), finding.support().stream())
            .map(blocks::of)
            .distinct()
            .flatMap(block -> blocks.lessons(block).stream())
            .toList();
    Set<Integer> rules = new HashSet<>();
    Set<Integer> resources = new HashSet<>();
    Set<Integer> rooms = new HashSet<>();
    finding.rules().forEach(rule -> rules.add(ruleIndex.get(rule)));
    for (int lesson : lessons) {
      rules.addAll(rulesByLesson.get(lesson));
      resources.addAll(school.resourcesOf(lesson));
      for (int room : occupancy.choicesOf(lesson).rooms()) {
        rooms.add(room);
        school.rooms().get(room).parts().forEach(rooms::addAll);
      }
    }
    return Excerpt.of(
        school,
        Map.of(
            Kind.LESSON,
            lessons,
            Kind.RULE,
            rules,
            Kind.ABSENCE,
            resources,
            Kind.CLOSED_ROOM,
            rooms));
  }

  private Cause cause(Finding finding, Excerpt excerpt) {
    Cause cause = new Cause(new HashSet<>(), new HashSet<>());
    finding.lessons().forEach(lesson -> cause.blocks.add(blocks.of(lesson)));
    excerpt.items(Kind.RULE).forEach(rule -> cause.limits.add(school.rules().get(rule).source()));
    excerpt.items(Kind.ABSENCE).forEach(who -> cause.limits.add(school.resources().get(who)));
    excerpt.items(Kind.CLOSED_ROOM).forEach(room -> cause.limits.add(school.rooms().get(room)));
    return cause;
  }

  private boolean isNew(Cause cause) {
    boolean told =
        cause.blocks.stream()
            .limit(1)
            .flatMap(block -> toldByBlock.getOrDefault(block, List.of()).stream())
            .anyMatch(earlier -> earlier.covers(cause));
    if (!told) {
      cause.blocks.forEach(
          block -> toldByBlock.computeIfAbsent(block, key -> new ArrayList<>()).add(cause));
    }
    return !told;
  }
}
