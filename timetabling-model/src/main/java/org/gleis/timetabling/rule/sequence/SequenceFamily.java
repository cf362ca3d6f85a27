package org.gleis.timetabling.rule.sequence;

import java.util.List;
import java.util.stream.Stream;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.Statement;
import org.gleis.timetabling.spi.Week;

/** Reads {@link Sequence}. */
public final class SequenceFamily implements RuleFamily {
  @Override
  public List<String> keys() {
    return Stream.of(Sequence.Measure.values()).map(Sequence.Measure::key).toList();
  }

  private Sequence.Measure measureOf(String key) {
    return Sequence.Measure.values()[keys().indexOf(key)];
  }

  @Override
  public List<String> details(String key) {
    Sequence.Measure measure = measureOf(key);
    if (measure == Sequence.Measure.SINGLE_GAPS_AT_NOON) {
      return List.of("within");
    }
    return measure.isOnGaps() || measure.isOnKinds()
        ? List.of(measure.isOnGaps() ? "within" : "kinds", Partition.KEY)
        : List.of(Partition.KEY);
  }

  @Override
  public Condition read(Statement statement) {
    Sequence.Measure measure = measureOf(statement.key());
    Week week = statement.school().week();
    boolean atNoon = measure == Sequence.Measure.SINGLE_GAPS_AT_NOON;
    if (atNoon && !week.hasHalfDays()) {
      throw new IllegalArgumentException("'" + measure.key() + "' needs a week with 'whole_days'");
    }
    return new Sequence(
        statement.lessons(),
        statement.resource(),
        measure,
        statement.value().limit(),
        measure.isOnGaps() ? statement.within() : week.all(),
        atNoon ? Partition.DAY : statement.partition(),
        measure.isOnKinds() ? statement.kinds() : List.of());
  }
}
