package org.gleis.timetabling.testing;

import java.util.List;
import java.util.Random;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.school.School;

/** Tiny random schools whose classes are coupled and mostly full, so that they have tracks. */
public final class FullSchools {
  private static final List<String> CLASSES = List.of("1a", "1b", "1c");
  private static final int PERIODS = 4;

  private FullSchools() {}

  public static School tiny(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Schools school = random.nextBoolean() ? new Schools(1, PERIODS) : new Schools(2, PERIODS / 2);
    int[] free = {PERIODS, PERIODS, PERIODS};
    if (random.nextInt(3) == 0) {
      int closed = random.nextInt(PERIODS);
      for (int form = 0; form < free.length; form++) {
        school.absent(CLASSES.get(form), random.nextInt(5) == 0 ? 0 : closed);
        free[form]--;
      }
    }
    for (int coupling = 0; coupling < 3; coupling++) {
      int one = random.nextInt(3);
      int other = (one + 1) % 3;
      int length = random.nextInt(4) == 0 ? 2 : 1;
      if (free[one] >= length && free[other] >= length) {
        free[one] -= length;
        free[other] -=
            couple(school, CLASSES.get(one), CLASSES.get(other), length, "c" + coupling, random);
      }
    }
    for (int form = 0; form < free.length; form++) {
      for (int left = free[form] - (random.nextInt(10) == 0 ? 1 : 0); left > 0; ) {
        int length = left > 1 && random.nextBoolean() ? 2 : 1;
        school.lesson("Own", CLASSES.get(form) + " T" + random.nextInt(4), length, "");
        left -= length;
      }
    }
    return school.build();
  }

  /** Classes in a day of three periods, some of which must begin at once, and absent teachers. */
  public static School shortOfTeachers(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Schools school = new Schools(1, 3);
    if (random.nextBoolean()) {
      couple(school, "1a", "1b", 1 + random.nextInt(2), "c", random);
    }
    for (String form : CLASSES) {
      school.lesson("Own", form + " T" + random.nextInt(3), 1, "");
      int pupils = school.resource(form);
      List<Integer> lessons = school.build().lessonsOf(pupils);
      if (random.nextInt(4) > 0) {
        school.hard(
            "early", Limit.MAX_LATE_STARTS.on(school.week, lessons, pupils, school.week.all(), 0));
      }
    }
    return school.absent("T" + random.nextInt(6), random.nextInt(2)).build();
  }

  /**
   * Joins two classes in one of three ways, and returns the periods that it takes of the second.
   */
  private static int couple(
      Schools school, String one, String other, int length, String label, Random random) {
    String teacher = " T" + random.nextInt(6);
    switch (random.nextInt(3)) {
      case 0 -> school.lesson("Shared", one + " " + other + teacher, length, "");
      case 1 -> {
        school.lesson("Chosen", one + " " + other + teacher, length, label);
        school.lesson("Else", one + " U", 1, label);
      }
      default -> {
        List<Integer> both =
            List.of(
                school.lesson("Long", one + teacher, length, ""),
                school.lesson("Short", other + " U", 1, ""));
        school.hard(label, Pairs.among(both, Spacing.SAME_START, 0));
        return 1;
      }
    }
    return length;
  }
}
