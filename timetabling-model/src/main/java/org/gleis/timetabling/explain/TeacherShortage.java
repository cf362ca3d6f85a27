package org.gleis.timetabling.explain;

import static org.gleis.timetabling.tracks.Names.count;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gleis.kernel.Status;
import org.gleis.timetabling.explain.Excerpt.Kind;
import org.gleis.timetabling.explain.PeriodMatching.Shortage;
import org.gleis.timetabling.school.Derived;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Attempt;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.kernel.KernelSearch;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.tracks.Names;
import org.gleis.timetabling.tracks.Occupancy;

/**
 * Looks for a period in which more classes have to be taught than teachers can teach them. A class
 * has to be taught if its own lessons and rules are impossible with that period left free.
 */
public final class TeacherShortage {
  private static final long DEAD_ENDS_A_PROBE = 200;

  /** Most shortages are harmless, so it gives up after so many classes that can stay free. */
  private static final int MOST_VAIN_PROBES = 12;

  private final School school;
  private final Effort effort;
  private final BooleanSupplier stop;
  private final Occupancy occupancy;
  private final Map<Integer, Periods> mayBeFree = new HashMap<>();
  private int vainProbes;

  private TeacherShortage(School school, Effort effort) {
    this.school = school;
    stop = effort.start();
    this.effort = effort.withCancelled(stop).withDeadEnds(DEAD_ENDS_A_PROBE);
    occupancy = Occupancy.of(school);
  }

  /** The first such period that is found within the limits. */
  public static Optional<Obstacle> find(School school, Effort effort) {
    return new TeacherShortage(school, effort).find(school.week().hoursPerDay(), MOST_VAIN_PROBES);
  }

  /** The same in the first period of each day, and only until a class can stay free. */
  public static Optional<Obstacle> findQuickly(School school, Effort effort) {
    return new TeacherShortage(school, effort).find(1, 1);
  }

  private Optional<Obstacle> find(int hours, int mostVainProbes) {
    PeriodMatching matching = new PeriodMatching(school);
    List<Integer> classes =
        occupancy.cohorts().stream()
            .filter(cohort -> cohort.kind() == Resource.Kind.PUPILS)
            .map(cohort -> cohort.resources().get(0))
            .toList();
    // A day's first periods are the likeliest to be compulsory.
    for (int hour = 0; hour < hours; hour++) {
      for (int day = 0; day < school.week().dayCount(); day++) {
        int period = school.week().period(day, hour);
        while (vainProbes < mostVainProbes && !stop.getAsBoolean()) {
          Shortage shortage =
              matching.shortage(
                  period, classes.stream().filter(pupils -> !mayBeFree(pupils, period)).toList());
          if (shortage.classes().isEmpty()) {
            break;
          } else if (shortage.classes().stream().allMatch(pupils -> mustAttend(pupils, period))) {
            return Optional.of(describe(shortage, period));
          }
        }
      }
    }
    return Optional.empty();
  }

  private boolean mayBeFree(int pupils, int period) {
    return mayBeFree.getOrDefault(pupils, school.closedTo(pupils)).contains(period);
  }

  private boolean mustAttend(int pupils, int period) {
    Excerpt own = own(pupils, Set.of());
    Attempt attempt = probe(own, period);
    if (attempt.status() == Status.IMPOSSIBLE) {
      return true;
    }
    vainProbes++;
    Periods free = attempt.isSolved() ? school.week().all() : Periods.of(period);
    List<Integer> lessons = own.items(Kind.LESSON);
    for (int i = 0; attempt.isSolved() && i < lessons.size(); i++) {
      int start = attempt.timetable().startOf(i);
      free = free.without(Periods.range(start, start + school.lengthOf(lessons.get(i))));
    }
    mayBeFree.merge(pupils, free.union(school.closedTo(pupils)), Periods::union);
    return false;
  }

  /** The lessons of a class, with the rules that bind no others and are not set aside. */
  private Excerpt own(int pupils, Set<Rule.Source> aside) {
    Set<Integer> lessons = Set.copyOf(school.lessonsOf(pupils));
    List<Integer> rules =
        IntStream.range(0, school.rules().size())
            .filter(rule -> !aside.contains(school.rules().get(rule).source()))
            .filter(rule -> lessons.containsAll(school.rules().get(rule).condition().lessons()))
            .boxed()
            .toList();
    return Excerpt.of(
        school, Map.of(Kind.LESSON, lessons, Kind.RULE, rules, Kind.ABSENCE, List.of(pupils)));
  }

  private Attempt probe(Excerpt own, int period) {
    School part = own.school();
    List<Integer> all = IntStream.range(0, part.lessons().size()).boxed().toList();
    Condition elsewhere =
        new Derived.StartsIn(all, part.week().all().without(Periods.of(period)), true);
    List<Rule> rules = new ArrayList<>(part.rules());
    rules.add(new Rule(new Rule.Source("free period", 0), elsewhere, Rule.HARD));
    return KernelSearch.complete(part.withRules(rules), effort, null, false, found -> {});
  }

  private Obstacle describe(Shortage shortage, int period) {
    Excerpt excerpt = whatKeepsTeachersAway(shortage, period);
    Set<Rule.Source> aside = new HashSet<>();
    for (int pupils : shortage.classes()) {
      excerpt = excerpt.with(whatKeepsThemIn(pupils, period, aside));
    }
    Grounds grounds = new Grounds(excerpt, part -> false);
    Names names = new Names(occupancy);
    int teachers = shortage.teachers().size();
    return new Obstacle(
        "On %s, %s to be taught (%s), but %s can teach them then%s."
            .formatted(
                school.week().nameOf(period),
                teachers == 0 ? "1 class has" : shortage.classes().size() + " classes have",
                names.phrase(shortage.classes()),
                teachers == 0 ? "nobody" : "only " + count(teachers, "teacher"),
                teachers == 0 ? "" : ": " + names.phrase(shortage.teachers())),
        grounds.details(
            grounds.courses().isEmpty() ? List.of() : List.of(Names.list(grounds.courses()))),
        "Make another of their teachers available then, or let a class have that period off.",
        excerpt.items(Kind.LESSON));
  }

  private Excerpt whatKeepsTeachersAway(Shortage shortage, int period) {
    Set<Integer> lessons = new HashSet<>();
    shortage.classes().forEach(pupils -> lessons.addAll(school.lessonsOf(pupils)));
    return Shrinking.shrink(
        Excerpt.of(school),
        part ->
            lessons.stream().allMatch(lesson -> part.has(Kind.LESSON, lesson))
                && new PeriodMatching(part.school())
                    .shortage(period, shortage.classes())
                    .equals(shortage),
        stop);
  }

  /** Classes are mostly alike, so the statements that one does without are first set aside. */
  private Excerpt whatKeepsThemIn(int pupils, int period, Set<Rule.Source> aside) {
    if (!aside.isEmpty() && probe(own(pupils, aside), period).status() != Status.IMPOSSIBLE) {
      aside.clear();
    }
    Set<Rule.Source> statements = new LinkedHashSet<>();
    own(pupils, aside).school().rules().forEach(rule -> statements.add(rule.source()));
    for (Rule.Source statement : statements) {
      aside.add(statement);
      if (probe(own(pupils, aside), period).status() != Status.IMPOSSIBLE) {
        aside.remove(statement);
      }
    }
    return own(pupils, aside);
  }
}
