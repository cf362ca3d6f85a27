package org.gleis.timetabling.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.timetabling.testing.XhsttText.constraint;
import static org.gleis.timetabling.testing.XhsttText.event;
import static org.gleis.timetabling.testing.XhsttText.refs;

import java.util.ArrayList;
import java.util.List;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.rule.room.Rooms;
import org.gleis.timetabling.school.Derived;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.testing.Schools;
import org.gleis.timetabling.testing.XhsttText;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The lower bound in a whole search. */
class BoundTurnsTest {
  private final List<Incumbent> heard = new ArrayList<>();

  private SolveResult solve(School school, Search search, boolean first, @Nullable Timetable from) {
    Effort effort = Effort.of(Pruners.defaults()).withDeadEnds(30_000);
    return Timetabler.solve(school, new SolveOptions(search, effort, first, 1, from), heard::add);
  }

  /**
   * Two teachers with one period left on Tuesday and two courses to spread, two classes that want
   * one lab in the first period, and enough else to keep the whole school's model waiting.
   */
  private static School school() {
    Schools school = new Schools(5, 4).room("Lab");
    for (String teacher : List.of("Abel", "Berg")) {
      school.absent(teacher, Periods.range(5, 20).stream().toArray());
      for (String pupils : List.of(" 5a", " 5b")) {
        List<Integer> course = school.lessons(2, "Maths", teacher + pupils + teacher);
        school.rule("spread", Pairs.among(course, Spacing.MIN_DAYS, 1), 2);
      }
    }
    List<Integer> science =
        List.of(
            school.lesson("Physics", "Cole 6a", 1, ""), school.lesson("Physics", "Dunn 6b", 1, ""));
    school.hard("lab", new Rooms(science, List.of(0)));
    school.rule("early", new Derived.StartsIn(science, Periods.of(0), false), 0.5);
    for (int other = 0; other < 20; other++) {
      school.lessons(10, "Art", "T" + other + " 7" + other);
    }
    return school.build();
  }

  @Test
  void stopsAtTheBoundAndNamesTheWishesBehindIt() {
    SolveResult result = solve(school(), Search.AUTO, false, null);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.lowerBound()).isEqualTo(4.5).isEqualTo(result.verdict().soft());
    assertThat(result.unmetWishes()).hasSize(3);
    assertThat(String.join("\n", result.unmetWishes().get(0).lines()))
        .contains("2 wishes cannot all be met, and cost at least 2 in", "is available only on Mon");
    assertThat(String.join("\n", result.unmetWishes().get(2).lines()))
        .contains("at least 0.5 in", "wish: early", "required: lab", "Physics of 6b with Dunn");
    assertThat(heard).extracting(Incumbent::lowerBound).isSorted().anyMatch(bound -> bound > 0);
    assertThat(solve(school(), Search.AUTO, false, null).deadEnds()).isEqualTo(result.deadEnds());
  }

  @Test
  void provesNothingAtTheFirstTimetable() {
    SolveResult result = solve(school(), Search.AUTO, true, null);
    assertThat(result.lowerBound()).isZero();
    assertThat(result.unmetWishes()).isEmpty();
  }

  @Test
  void showsNoBoundThatIncludesThePriceOfMoves() {
    Schools school = new Schools(1, 2);
    school.lesson("Art", "Abel 5a", 1, "");
    Timetable earlier =
        solve(school.absent("Abel", 1).build(), Search.AUTO, false, null).timetable();
    SolveResult result = solve(school.absent("Abel", 0).build(), Search.AUTO, false, earlier);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.lowerBound()).isZero();
  }

  @Test
  void countsTheCostThatPresolvingLeavesOut() {
    String events =
        event("p", 1, "TU", "all", "<Time Reference='B2'/>") + event("e", 1, "T", "all", "");
    String all = refs("EventGroup", "all");
    String rules =
        constraint("AssignTime", -1, "Linear", all, "")
            + constraint("AvoidClashes", -1, "Linear", refs("ResourceGroup", "Everyone"), "")
            + constraint(
                "AvoidUnavailableTimes", 7, "Linear", refs("Resource", "U"), refs("Time", "B2"))
            + constraint("PreferTimes", 3, "Linear", refs("Event", "e"), refs("Time", "B2"));
    SolveResult result =
        solve(
            XhsttText.school(XhsttText.archive(2, 2, events, rules, "")), Search.AUTO, false, null);
    assertThat(result.lowerBound()).isEqualTo(10);
    assertThat(result.unmetWishes()).last().asString().contains("A cost of 7 is proved");
  }
}
