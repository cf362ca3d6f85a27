package org.gleis.timetabling.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.count.Count;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.rule.room.Rooms;
import org.gleis.timetabling.rule.time.Times;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.testing.Schools;
import org.junit.jupiter.api.Test;

class CountingTest {
  private final Schools school = new Schools(3, 2);

  private List<String> texts() {
    return Counting.check(school.build()).stream().map(Obstacle::text).toList();
  }

  @Test
  void reportsEveryCrowdedTeacherClassAndRoomAtOnce() {
    school.lessons(7, "Maths", "1a");
    school.lessons(3, "Art", "Keller");
    school.absent("Keller", 0, 1, 2, 3);
    List<Integer> sport =
        List.of(school.lesson("Sport", "1b", 2, ""), school.lesson("Sport", "1c", 2, ""));
    school.room("Gym", 0, 1, 2).hard("gym", new Rooms(sport, List.of(0)));

    assertThat(texts())
        .containsExactly(
            "1a has lessons for 7 periods, but only 6 are open to them: Mon, Tue, Wed.",
            "Keller has lessons for 3 periods, but only 2 are open to them: Wed.",
            "Lessons need room Gym for 4 periods, but only 3 can be had on Mon, Tue, Wed.");
  }

  @Test
  void findsACrowdedPartOfTheWeek() {
    school.hard(
        "first thing",
        new Times(school.lessons(4, "Maths", "1a"), school.week.hoursBetween(0, 1), false));
    school.lessons(1, "Art", "1a");

    assertThat(Counting.check(school.build()).get(0).lines())
        .containsExactly(
            "1a has lessons for 4 periods, but only 3 are open to them: Mon 1, Tue 1, Wed 1.",
            "  - Maths of 1a (lessons 1, 2, 3, 4)",
            "  - first thing (line 1): lessons 1, 2, 3, 4 starting only on Mon 1, Tue 1, Wed 1",
            "  Open 1 more period, or drop as many lessons.");
  }

  @Test
  void namesLessonsThatFitNowhere() {
    school.lesson("Trip", "1a", 3, "");
    school.hard("never", new Times(school.lessons(1, "Art", "1b"), Periods.NONE, true));
    List<Integer> sport = school.lessons(1, "Sport", "1c");
    school
        .room("Gym")
        .room("Pool")
        .hard("gym", new Rooms(sport, List.of(0)))
        .hard("pool", new Rooms(sport, List.of(1)));

    assertThat(texts())
        .containsExactly(
            "Trip of 1a (lesson 1) lasts 3 periods, but a day has 2.",
            "Art of 1b (lesson 2) has no possible start.",
            "No room suits Sport of 1c (lesson 3).");
  }

  @Test
  void namesCouplingsThatCannotHold() {
    school.lesson("Latin", "1a Keller", 1, "x");
    school.lesson("Greek", "1a Keller", 1, "x");
    school.lesson("Art", "A", 1, "y");
    school.lesson("Music", "B", 1, "y");
    school.absent("A", 0, 1, 2).absent("B", 3, 4, 5);

    assertThat(texts())
        .satisfiesExactly(
            text ->
                assertThat(text).endsWith("have to start together, but no period suits them all."),
            text ->
                assertThat(text)
                    .endsWith("have to start together, but Keller cannot attend both."));
  }

  @Test
  void countsDaysAgainstASpread() {
    school.hard("spread", Pairs.among(school.lessons(3, "Maths", "1a"), Spacing.MIN_DAYS, 2));
    school
        .hard("once", Count.maxDaily(school.lessons(3, "Art", "Keller"), school.week, 1))
        .absent("Keller", 2, 3);

    assertThat(texts())
        .satisfiesExactly(
            text ->
                assertThat(text)
                    .endsWith(
                        "2 days apart, but only 2 of the 3 fit into the days open to them: Mon, Tue, Wed."),
            text ->
                assertThat(text)
                    .endsWith(
                        "at most 1 a day, but only 2 of the 3 fit into the days open to them: Mon, Wed."));
  }

  @Test
  void takesTheLimitsOfATeacherTogether() {
    List<Integer> lessons = school.lessons(3, "Art", "Keller");
    int keller = school.resource("Keller");
    school.hard(
        "short days", Limit.MAX_HOURS_DAILY.on(school.week, lessons, keller, school.week.all(), 1));
    assertThat(texts()).isEmpty();

    school.hard("a day off", Limit.MAX_DAYS.on(school.week, lessons, keller, school.week.all(), 2));
    assertThat(texts())
        .containsExactly("Keller has lessons for 3 periods, but the limits leave room for 2.");
  }
}
