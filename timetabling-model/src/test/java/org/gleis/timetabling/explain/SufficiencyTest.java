package org.gleis.timetabling.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.explain.Excerpt.Kind;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.testing.AllTimetables;
import org.gleis.timetabling.testing.FullSchools;
import org.gleis.timetabling.testing.RandomSchools;
import org.junit.jupiter.api.Test;

/** Reads each explanation as a person would, and holds what its words name to brute force. */
class SufficiencyTest {
  private static final int SCHOOLS = Integer.getInteger("gleis.schools", 200);
  private static final Effort EFFORT = Effort.of(Pruners.defaults());
  private static final Pattern IDS = Pattern.compile("\\(lessons? ([\\d, ]+)\\)");
  private static final Pattern ABSENT =
      Pattern.compile("(?m)^  - (.*) is (unavailable|available only) on");

  @Test
  void whatAnExplanationNamesIsImpossibleByItself() {
    int obstacles = 0;
    for (int seed = 0; seed < SCHOOLS; seed++) {
      for (School school :
          List.of(
              RandomSchools.of(seed, 2, 2, 4, 5),
              RandomSchools.degenerate(seed),
              FullSchools.tiny(seed))) {
        List<Obstacle> explanation = Impossibility.explain(school, EFFORT);
        assertThat(explanation).doesNotHaveDuplicates();
        for (Obstacle obstacle : explanation) {
          String text = String.join("\n", obstacle.lines());
          School named = named(school, text);
          assertThat(AllTimetables.valid(named)).as("seed %d: %s", seed, text).isEmpty();
          assertCouplingsAreNamed(named, obstacle);
          obstacles++;
        }
      }
    }
    assertThat(obstacles).isGreaterThan(SCHOOLS);
  }

  @Test
  void aShortageOfTeachersIsReal() {
    int found = 0;
    for (int seed = 0; seed < SCHOOLS; seed++) {
      School school = FullSchools.shortOfTeachers(seed);
      for (Obstacle obstacle : TeacherShortage.find(school, EFFORT).stream().toList()) {
        String text = String.join("\n", obstacle.lines());
        assertThat(AllTimetables.valid(named(school, text))).as(text).isEmpty();
        found++;
      }
    }
    assertThat(found).isBetween(SCHOOLS / 10, SCHOOLS * 9 / 10);
  }

  private static School named(School school, String text) {
    Set<String> ids = words(IDS, text);
    Set<String> absent = words(ABSENT, text);
    Set<Integer> pupils = new HashSet<>();
    school.groups().stream()
        .filter(group -> absent.contains(group.name()))
        .forEach(group -> pupils.addAll(group.members()));
    School part =
        Excerpt.of(
                school,
                Map.of(
                    Kind.LESSON,
                    where(school.lessons(), i -> ids.contains(school.lessons().get(i).id())),
                    Kind.RULE,
                    where(
                        school.rules(),
                        i -> text.contains("(line " + school.rules().get(i).source().line() + ")")),
                    Kind.ABSENCE,
                    where(
                        school.resources(),
                        i ->
                            pupils.contains(i)
                                || absent.contains(school.resources().get(i).name())),
                    Kind.CLOSED_ROOM,
                    where(
                        school.rooms(),
                        i -> absent.contains("room " + school.rooms().get(i).name()))))
            .school();
    Week week = part.week();
    return new School(
        part.name(),
        text.contains("breaks on") ? week : new Week(week.days(), week.hours(), Periods.NONE),
        part.resources(),
        part.groups(),
        part.rooms(),
        part.lessons(),
        part.rules());
  }

  private static void assertCouplingsAreNamed(School named, Obstacle obstacle) {
    for (Lesson lesson : named.lessons()) {
      if (named.lessons().stream().filter(lesson::isCoupledWith).count() > 1) {
        assertThat(obstacle.details())
            .anyMatch(line -> line.endsWith("coupled") && words(IDS, line).contains(lesson.id()));
      }
    }
  }

  private static Set<String> words(Pattern pattern, String text) {
    List<String> words = new ArrayList<>();
    pattern
        .matcher(text)
        .results()
        .forEach(match -> words.addAll(List.of(match.group(1).split(", ", -1))));
    return Set.copyOf(words);
  }

  private static List<Integer> where(List<?> items, IntPredicate test) {
    return IntStream.range(0, items.size()).filter(test).boxed().toList();
  }
}
