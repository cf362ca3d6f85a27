package org.gleis.timetabling.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.rule.room.Rooms;
import org.gleis.timetabling.rule.time.Times;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Attempt;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.kernel.KernelSearch;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.testing.RandomSchools;
import org.gleis.timetabling.testing.Schools;
import org.junit.jupiter.api.Test;

/** Shortages that counting misses. */
class FlowCountingTest {
  private static List<String> texts(Schools school) {
    assertThat(Counting.check(school.build())).isEmpty();
    return Impossibility.explain(school.build(), Effort.of(Pruners.defaults())).stream()
        .map(Obstacle::text)
        .toList();
  }

  @Test
  void findsLessonsThatCrowdTheUnionOfTheirTimes() {
    Schools school = new Schools(1, 6);
    school.hard("early", new Times(school.lessons(2, "Maths", "1a"), Periods.of(0, 1), false));
    school.hard("later", new Times(school.lessons(2, "Art", "1a"), Periods.of(1, 2), false));
    school.lessons(1, "Music", "1a");

    assertThat(texts(school))
        .containsExactly("1a has lessons for 4 periods, but only 3 are open to them: Mon 1 to 3.");
  }

  @Test
  void findsPoolsOfRoomsThatOverlap() {
    Schools school = new Schools(1, 2).room("A").room("B").room("C");
    for (int pupils = 1; pupils <= 4; pupils++) {
      List<Integer> rooms = pupils <= 2 ? List.of(0, 1) : List.of(1, 2);
      school.hard("rooms", new Rooms(school.lessons(2, "Art", pupils + "a"), rooms));
    }

    assertThat(texts(school))
        .singleElement()
        .asString()
        .startsWith("Lessons need rooms A, B, C for 8 periods, but only 6");
  }

  @Test
  void findsARoomThatTheRailsOfATrackWantAtOnce() {
    Schools school = new Schools(1, 3).room("Gym");
    school.lessons(2, "Choir", "1a 1b");
    List<Integer> sport =
        List.of(school.lesson("Sport", "1a", 1, ""), school.lesson("Sport", "1b", 1, ""));
    school.hard("gym", new Rooms(sport, List.of(0)));

    assertThat(texts(school))
        .containsExactly(
            "Lessons need room Gym for 2 periods in the track of 1a, 1b, which is only 1 period long.");
  }

  @Test
  void findsADayOnWhichClassesHaveTooFewTeachers() {
    Schools school = new Schools(3, 3);
    for (String pupils : List.of(" 1a", " 1b")) {
      school.lessons(4, "Maths", "Abel" + pupils);
      school.lessons(4, "Art", "Berg" + pupils.charAt(2) + pupils);
      school.absent("Berg" + pupils.charAt(2), 6, 7, 8);
    }

    assertThat(texts(school))
        .containsExactly(
            "On Wed, 1a, 1b must have 4 periods that the other days cannot hold, but their teachers can give only 3 then.");
  }

  @Test
  void findsNothingInSchoolsThatHaveATimetable() {
    int solved = 0;
    int refuted = 0;
    for (long seed = 0; seed < Integer.getInteger("gleis.schools", 60); seed++) {
      School school = RandomSchools.of(seed, 3, 2, 6, 2);
      boolean isShort = !FlowCounting.find(school, () -> false).isEmpty();
      Attempt attempt =
          KernelSearch.complete(school, Effort.of(Pruners.defaults()), null, false, found -> {});
      assertThat(isShort && attempt.isSolved()).as("seed %d", seed).isFalse();
      solved += attempt.isSolved() ? 1 : 0;
      refuted += isShort ? 1 : 0;
    }
    assertThat(List.of(solved, refuted)).allMatch(count -> count > 5);
  }
}
