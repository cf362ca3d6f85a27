package org.gleis.timetabling.rule.busy;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gleis.timetabling.explain.DaySum;
import org.gleis.timetabling.explain.RuleCounting;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.testing.Schools;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.PlacementView;
import org.junit.jupiter.api.Test;

/** What a soft load tells the lower bound, against its definition on every pattern of a week. */
class LoadBoundsTest {
  @Test
  void sumsOverDaysAreExactAndCountsAreNeverTooHigh() {
    Schools builder = new Schools(2, 4).absent("Abel", 5);
    List<Integer> lessons = builder.lessons(4, "Maths", "Abel");
    School school = builder.build();
    Week week = school.week();
    Set<Set<Integer>> patterns = Sets.combinations(Set.of(0, 1, 2, 3, 4, 6, 7), lessons.size());
    int summed = 0;
    int counted = 0;
    for (Measure measure : Measure.values()) {
      for (int variant = 0; variant < 8 && !measure.needsHalves(); variant++) {
        Periods window = variant % 2 == 0 ? week.all() : Periods.range(1, 8);
        Periods lunch = variant % 4 < 2 ? Periods.NONE : week.hoursBetween(1, 3);
        Load load = new Load(lessons, 0, window, week.eachDay(), measure, 0, variant / 4, lunch);
        Rule wish = new Rule(new Rule.Source("wish", 1), load, 1);
        Optional<DaySum> sum = RuleCounting.daySums(school).apply(wish);
        double least = RuleCounting.leastCosts(school).applyAsDouble(wish);
        for (Set<Integer> pattern : patterns) {
          List<Placement> at = pattern.stream().map(it -> new Placement(it, Room.NONE)).toList();
          long deviation = Checker.deviation(load, new PlacementView(school, at::get));
          assertThat(least).as("%s", load).isLessThanOrEqualTo((double) deviation);
          if (sum.isPresent()) {
            Periods busy = Periods.of(pattern.stream().mapToInt(it -> it));
            int total =
                week.eachDay().stream().map(busy::intersection).mapToInt(sum.get().figure()).sum();
            assertThat(Math.max(0, total - sum.get().max())).as("%s", load).isEqualTo(deviation);
          }
        }
        summed += sum.isPresent() ? 1 : 0;
        counted += least > 0 ? 1 : 0;
      }
    }
    assertThat(List.of(summed, counted)).allMatch(count -> count > 20);
  }
}
