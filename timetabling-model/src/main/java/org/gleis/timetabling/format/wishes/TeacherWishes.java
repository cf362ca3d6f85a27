package org.gleis.timetabling.format.wishes;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.gleis.timetabling.rule.busy.Load;
import org.gleis.timetabling.rule.busy.Measure;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;

/** What the standard wishes ask for a teacher. */
final class TeacherWishes {
  /** One gap is free for so many periods taught. */
  private static final int PERIODS_PER_GAP = 10;

  /** No day of up to so many periods is long. */
  private static final int USUAL_DAY = 6;

  /** A part-time teacher comes in on one day for so many periods. */
  private static final int PERIODS_PER_DAY = 4;

  private TeacherWishes() {}

  static void state(Workweek own, BiConsumer<Wish, Condition> wishes) {
    if (own.lessons.size() < 2 || own.days.isEmpty()) {
      return;
    }
    wishes.accept(Wish.TEACHER_GAPS, own.gaps(own.periods / PERIODS_PER_GAP));
    int daysNeeded = Math.min(own.days.size(), mostLessonsOfACourse(own));
    // With fewer periods, spreading a course over the week leaves one of them alone.
    if (own.periods >= 2 * daysNeeded) {
      wishes.accept(Wish.LONE_PERIODS, own.daily(Measure.PERIODS_OF_PART, 2, Load.NO_MAX));
    }
    int[] capacities = own.days.stream().mapToInt(Periods::size).toArray();
    int longest = Math.max(USUAL_DAY, own.longestDay(capacities) + 1);
    if (own.days.stream().anyMatch(day -> day.size() > longest)) {
      wishes.accept(Wish.LONG_DAYS, own.daily(Measure.PERIODS_OF_PART_BY_PERIOD, 0, longest));
    }
    int days = Math.max(daysNeeded, (own.periods + PERIODS_PER_DAY - 1) / PERIODS_PER_DAY);
    if (days < own.days.size() && own.lessons.equals(own.school.certainLessonsOf(own.resource))) {
      wishes.accept(Wish.DAYS_OFF, own.daily(Measure.USED_PARTS, 0, days));
    }
  }

  private static int mostLessonsOfACourse(Workweek own) {
    School school = own.school;
    return own.blocks.stream()
        .map(school.lessons()::get)
        .filter(lesson -> !lesson.groups().isEmpty())
        .collect(
            Collectors.groupingBy(
                lesson -> List.of(lesson.subject(), lesson.groups()), Collectors.counting()))
        .values()
        .stream()
        .mapToInt(Long::intValue)
        .max()
        .orElse(1);
  }
}
