package org.gleis.timetabling.rule.pair;

import org.gleis.timetabling.spi.PairMeasure;
import org.gleis.timetabling.spi.Week;
import org.jspecify.annotations.Nullable;

/** A relation with its amount, in one week whose days are taken to have so many hours. */
record Distance(Week week, int hours, Spacing relation, int amount) implements PairMeasure {
  @Override
  public int deviation(int start1, int length1, int start2, int length2) {
    return relation.deviation(week, hours, amount, start1, length1, start2, length2);
  }

  @Override
  public boolean dependsOnDaysOnly() {
    return relation == Spacing.MIN_DAYS
        || relation == Spacing.MAX_DAYS
        || relation == Spacing.SAME_DAY;
  }

  @Override
  public boolean holdsAcrossDays() {
    return switch (relation) {
      case NO_OVERLAP, MIN_GAP, MAX_GAP, MIN_GAP_AFTER, ADJACENT_IF_SAME_DAY, BEFORE_IF_SAME_DAY ->
          hours == week.hoursPerDay();
      default -> false;
    };
  }

  @Override
  public boolean isTight() {
    return switch (relation) {
      case CONSECUTIVE, WITHIN, SAME_DAY, SAME_HOUR -> true;
      default -> false;
    };
  }

  // Written out, because the generated ones are slow until compiled, and every run hashes these.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Distance it
        && relation == it.relation
        && amount == it.amount
        && hours == it.hours
        && week.equals(it.week);
  }

  @Override
  public int hashCode() {
    return 31 * amount + relation.ordinal();
  }
}
