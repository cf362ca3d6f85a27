package org.gleis.timetabling.rule.quota;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.Statement;

/** Reads {@link Quota}. */
public final class QuotaFamily implements RuleFamily {
  static final String KINDS_PER_DAY = "max_kinds_per_day";
  static final String PUPILS_AT_ONCE = "max_pupils_at_once";

  @Override
  public List<String> keys() {
    return Stream.concat(
            Stream.of(Quota.Measure.values()).map(Quota.Measure::key),
            Stream.of(KINDS_PER_DAY, PUPILS_AT_ONCE))
        .toList();
  }

  private static Quota.Measure measureOf(String key) {
    return Stream.of(Quota.Measure.values())
        .filter(measure -> key.startsWith(measure.key()))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public List<String> details(String key) {
    List<String> details = new ArrayList<>(List.of("within", "in_rooms"));
    if (!key.equals(PUPILS_AT_ONCE)) {
      details.add(key.equals(KINDS_PER_DAY) ? Partition.KEY : "in_each");
    }
    if (measureOf(key) == Quota.Measure.KINDS) {
      details.add("kinds");
    }
    return details;
  }

  @Override
  public Condition read(Statement statement) {
    Quota.Measure measure = measureOf(statement.key());
    List<List<Integer>> kinds = measure == Quota.Measure.KINDS ? statement.kinds() : List.of();
    if (measure == Quota.Measure.TIME_SETS && statement.find("in_each").isEmpty()) {
      throw new IllegalArgumentException("'" + statement.key() + "' needs the sets, as 'in_each'");
    }
    return new Quota(
        statement.lessons(),
        statement.resource(),
        measure,
        statement.value().limit(),
        parts(statement),
        statement.find("in_rooms").map(Statement.Value::rooms).orElse(List.of()),
        kinds);
  }

  private static List<Periods> parts(Statement statement) {
    Periods window = statement.within();
    if (statement.key().equals(PUPILS_AT_ONCE)) {
      return window.stream().mapToObj(Periods::of).toList();
    }
    List<Periods> sets =
        statement.key().equals(KINDS_PER_DAY)
            ? statement.school().week().parts(statement.partition())
            : statement
                .find("in_each")
                .map(each -> each.items().stream().map(Statement.Value::times).toList())
                .orElse(List.of(window));
    return sets.stream().map(window::intersection).toList();
  }

  /** The limits are drawn near what a small school reaches. */
  @Override
  public Condition sample(Statement drawn) {
    Quota it = (Quota) read(drawn);
    int limit = it.measure() == Quota.Measure.PUPILS ? 7 * it.limit() : (it.limit() + 1) / 3;
    return new Quota(
        it.lessons(), it.resource(), it.measure(), limit, it.parts(), it.rooms(), it.kinds());
  }
}
