package org.gleis.timetabling.rule.busy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.Statement;
import org.gleis.timetabling.spi.Week;

/** Reads {@link Load} and {@link Lunch}. */
public final class BusyFamily implements RuleFamily {
  @Override
  public List<String> keys() {
    return Stream.concat(
            Arrays.stream(Limit.values()).map(limit -> limit.key), Stream.of(Lunch.KEY))
        .toList();
  }

  @Override
  public List<String> details(String key) {
    if (key.equals(Lunch.KEY)) {
      return List.of();
    }
    return limitOf(key).measure.needsHalves()
        ? List.of("within")
        : List.of("within", Partition.KEY);
  }

  @Override
  public Condition read(Statement statement) {
    return statement.key().equals(Lunch.KEY)
        ? new Lunch(statement.lessons(), statement.resource(), statement.value().times())
        : load(statement);
  }

  private Load load(Statement statement) {
    Limit limit = limitOf(statement.key());
    Week week = statement.school().week();
    if (limit.measure.needsHalves() && !week.hasHalfDays()) {
      throw new IllegalArgumentException("'" + limit.key + "' needs a week with 'whole_days'");
    }
    return limit.on(
        week.parts(limit.measure.needsHalves() ? Partition.DAY : statement.partition()),
        statement.lessons(),
        statement.resource(),
        statement.within(),
        statement.value().limit());
  }

  private Limit limitOf(String key) {
    return Limit.values()[keys().indexOf(key)];
  }

  /** Other formats than the school file have other parts, and two bounds at once. */
  @Override
  public Condition sample(Statement drawn) {
    if (drawn.key().equals(Lunch.KEY)) {
      return read(drawn);
    }
    // Loads share a watcher only if they have the same lunch, as those of one class do.
    Week week = drawn.school().week();
    Periods usual = week.dayCount() == 2 ? week.hoursBetween(1, 3) : Periods.NONE;
    return sampleLoad(drawn)
        .withLunch(drawn.value().number(0, 3) == 0 ? drawn.value().times() : usual);
  }

  private Load sampleLoad(Statement drawn) {
    Week week = drawn.school().week();
    Limit limit = limitOf(drawn.key());
    // Few of the drawn weeks have half days, and any parts can be taken in pairs.
    Load load =
        limit.measure.needsHalves() && !week.hasHalfDays()
            ? limit.on(
                week, drawn.lessons(), drawn.resource(), drawn.within(), drawn.value().limit())
            : load(drawn);
    Statement.Value random = drawn.value();
    List<Periods> parts =
        switch (random.number(0, 5)) {
          case 0 -> List.of(random.times(), random.times());
          case 1 -> week.eachDay().stream().map(random.times()::intersection).toList();
          case 2 -> List.of(week.day(0), week.all().without(week.day(0)));
          default -> load.parts();
        };
    if (random.number(0, 2) > 0) {
      return new Load(
          load.lessons(),
          load.resource(),
          load.window(),
          parts,
          load.measure(),
          load.min(),
          load.max());
    }
    Measure measure =
        List.of(Measure.PERIODS_OF_PART_BY_PERIOD, Measure.USED_PARTS, Measure.GAPS)
            .get(random.number(0, 2));
    int min = random.number(0, 3) / 2 * random.number(1, 2);
    return new Load(
        load.lessons(),
        load.resource(),
        week.all(),
        parts,
        measure,
        min,
        min + random.number(0, 2));
  }
}
