package org.gleis.timetabling.bound.dual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.timetabling.testing.XhsttText.bounds;
import static org.gleis.timetabling.testing.XhsttText.constraint;
import static org.gleis.timetabling.testing.XhsttText.refs;
import static org.gleis.timetabling.testing.XhsttText.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.rule.room.Rooms;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Attempt;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.kernel.KernelSearch;
import org.gleis.timetabling.search.presolve.Presolved;
import org.gleis.timetabling.testing.AllTimetables;
import org.gleis.timetabling.testing.RandomArchives;
import org.gleis.timetabling.testing.RandomSchools;
import org.gleis.timetabling.testing.Schools;
import org.gleis.timetabling.testing.XhsttText;
import org.gleis.timetabling.timetable.Checker;
import org.junit.jupiter.api.Test;

/** The Lagrangian bound never passes the optimum, although it is not told where that lies. */
class DualBoundTest {
  private static final int SCHOOLS = Integer.getInteger("gleis.schools", 30);
  private static final Effort EFFORT = Effort.of(Pruners.defaults()).withDeadEnds(3000);

  private static double bound(School school, double ceiling, int steps) {
    Map<Integer, Rule> wishes = new TreeMap<>();
    school.rules().stream().filter(it -> !it.isHard()).forEach(it -> wishes.put(wishes.size(), it));
    DualBound bound =
        new DualBound(
            school,
            Choices.of(school).stream().map(Choices::starts).toList(),
            wishes,
            ceiling,
            cost -> Math.ceil(2 * cost - 1e-6) / 2,
            true);
    int[] polls = {0};
    while (!bound.isDone() && polls[0] < steps) {
      bound.step(() -> ++polls[0] > steps);
    }
    return bound.least();
  }

  /** Whether the school has an optimum above 0, and the bound meets it. */
  private static boolean meets(School school, OptionalDouble optimum, long seed) {
    double bound = optimum.isEmpty() ? 0 : bound(school, optimum.getAsDouble() + 3, 1500);
    assertThat(bound).as("seed %d", seed).isLessThan(optimum.orElse(0) + 1e-6);
    return bound > 0 && bound > optimum.orElse(0) - 1e-6;
  }

  private static OptionalDouble byKernel(School school) {
    Attempt whole = KernelSearch.complete(school, EFFORT, null, true, found -> {});
    return whole.isSolved()
        ? OptionalDouble.of(Checker.check(school, whole.timetable()).soft())
        : OptionalDouble.empty();
  }

  @Test
  void staysBelowEveryTimetableOfTinySchools() {
    int met = 0;
    for (long seed = 0; seed < SCHOOLS; seed++) {
      School school = RandomSchools.of(seed, 2, 3, 3, 4);
      OptionalDouble optimum =
          AllTimetables.valid(school).stream()
              .mapToDouble(it -> Checker.check(school, it).soft())
              .min();
      met += meets(school, optimum, seed) ? 1 : 0;
    }
    assertThat(met).isPositive();
  }

  @Test
  void staysBelowTheOptimaOfLargerSchoolsAndArchives() {
    int met = 0;
    for (long seed = 0; seed < SCHOOLS; seed++) {
      School school = RandomSchools.of(seed, 3, 4, 8, 8);
      met += meets(school, byKernel(school), seed) ? 1 : 0;
      School presolved = Presolved.of(RandomArchives.of(seed, 3, 4, 3, 6)).school();
      met += meets(presolved, byKernel(presolved), seed) ? 1 : 0;
    }
    assertThat(met).isPositive();
  }

  /** Three teachers share a class, and want doubles, few days and no gaps. */
  private static School compactWeeks(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String all = refs("EventGroup", "all");
    String teachers = refs("Resource", "T U V");
    String days = refs("TimeGroup", "A B");
    StringBuilder events = new StringBuilder();
    StringBuilder rules =
        new StringBuilder(
            constraint("AssignTime", -1, "Linear", all, "")
                + constraint("AvoidClashes", -1, "Linear", refs("ResourceGroup", "Everyone"), "")
                + constraint("SplitEvents", -1, "Linear", all, XhsttText.split(1, 2, 1, 99))
                + constraint("LimitIdleTimes", 3, "Linear", teachers, days + bounds(0, 0))
                + constraint("ClusterBusyTimes", 5, "Linear", teachers, days + bounds(0, 1))
                + constraint(
                    "DistributeSplitEvents", 1, "Linear", all, tag("Duration", 2) + bounds(1, 1)));
    // Every other school lets a double run into the next day.
    String doubles = refs("Time", "A1 A2 A3 A4 B1 B2 B3 B4" + (seed % 2 == 0 ? "" : " A5"));
    rules.append(constraint("PreferTimes", -1, "Linear", all, doubles + tag("Duration", 2)));
    for (String who : List.of("TC", "UC", "VC", "TR", "UR")) {
      events.append(XhsttText.event(who, 2 + random.nextInt(2), who, "all", ""));
      String time = (random.nextBoolean() ? "A" : "B") + (1 + random.nextInt(5));
      rules.append(
          constraint(
              "AvoidUnavailableTimes",
              random.nextBoolean() ? -1 : 2,
              "Linear",
              refs("Resource", who.substring(0, 1)),
              refs("Time", time)));
    }
    return Presolved.of(
            XhsttText.school(XhsttText.archive(5, 5, events.toString(), rules.toString(), "")))
        .school();
  }

  @Test
  void meetsTheOptimaOfTeachersWhoWantCompactWeeks() {
    int met = 0;
    for (long seed = 0; seed < SCHOOLS / 5; seed++) {
      School school = compactWeeks(seed);
      met += meets(school, byKernel(school), seed) ? 1 : 0;
    }
    assertThat(met).isGreaterThan(SCHOOLS / 15);
  }

  @Test
  void countsTheLessonsThatAPoolOfRoomsCannotHold() {
    Schools school = new Schools(2, 3).room("Lab").room("Studio", 0);
    List<Integer> science = new ArrayList<>();
    for (int pupils = 1; pupils <= 5; pupils++) {
      science.addAll(school.lessons(3, "Physics", "T" + pupils + " " + pupils + "a"));
    }
    school.rule("labs", new Rooms(science, List.of(0, 1)), 0.5);

    assertThat(bound(school.build(), 7, 5000)).isEqualTo(0.5 * (15 - 11));
  }
}
