package org.gleis.timetabling.search.neighbourhood;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.neighbourhood.Selection.Kind;
import org.gleis.timetabling.testing.Schools;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Test;

class SelectionTest {
  private final School school;
  private final Timetable base;

  /** Six classes in a ring, each with two teachers, and one class that shares nobody. */
  SelectionTest() {
    Schools builder = new Schools(4, 2);
    List<Placement> placements = new ArrayList<>();
    for (int pupils = 0; pupils < 7; pupils++) {
      for (int period = 0; period < 8; period++) {
        int teacher = pupils == 6 ? 6 : (pupils + period % 2) % 6;
        builder.lesson("Maths", "T" + teacher + " " + pupils + "a", 1, "");
        placements.add(new Placement(period, Room.NONE));
      }
    }
    school = builder.build();
    base = new Timetable(placements);
  }

  private BitSet select(Kind kind, int size, long seed) {
    return Selection.around(List.of(0), school, base, kind, size, new SplittableRandom(seed));
  }

  @Test
  void growsFromTheTroubleToAboutTheSizeAndOnlyAlongLinks() {
    for (Kind kind : Kind.values()) {
      assertThat(select(kind, 12, 1).get(0)).isTrue();
      assertThat(select(kind, 12, 1).cardinality()).as("%s", kind).isBetween(12, 12 + 7);
      assertThat(select(kind, 1000, 1).length()).as("%s", kind).isLessThanOrEqualTo(6 * 8);
    }
  }

  @Test
  void keepsToTheTroublesDayAndOneOther() {
    for (long seed = 0; seed < 5; seed++) {
      assertThat(
              select(Kind.TWO_DAYS, 20, seed).stream().map(it -> base.startOf(it) / 2).distinct())
          .hasSize(2)
          .contains(0);
    }
  }

  @Test
  void freesWholeWeeksOfClassesOrTeachers() {
    for (Kind kind : List.of(Kind.CLASSES, Kind.TEACHERS)) {
      BitSet freed = select(kind, 20, 2);
      for (int lesson : freed.stream().toArray()) {
        List<Integer> people = school.resourcesOf(lesson);
        assertThat(people)
            .filteredOn(
                it ->
                    (school.resources().get(it).kind() == Resource.Kind.PUPILS)
                        == (kind == Kind.CLASSES))
            .allMatch(it -> school.lessonsOf(it).stream().allMatch(freed::get));
      }
    }
  }
}
