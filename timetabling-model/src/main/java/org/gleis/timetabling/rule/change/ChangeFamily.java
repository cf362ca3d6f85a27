package org.gleis.timetabling.rule.change;

import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.Statement;

/** Reads {@link Moves}. */
public final class ChangeFamily implements RuleFamily {
  @Override
  public List<String> keys() {
    List<String> keys = new ArrayList<>();
    for (Moves.Place place : Moves.Place.values()) {
      for (Moves.Measure measure : Moves.Measure.values()) {
        keys.add(measure.key(place));
      }
    }
    return keys;
  }

  @Override
  public List<String> details(String key) {
    return countsChanges(key) ? List.of("within", Partition.KEY) : List.of();
  }

  private static boolean countsChanges(String key) {
    return key.contains("_changes_");
  }

  @Override
  public Condition read(Statement statement) {
    int index = keys().indexOf(statement.key());
    Moves.Measure[] measures = Moves.Measure.values();
    boolean refined = countsChanges(statement.key());
    return new Moves(
        statement.lessons(),
        statement.resource(),
        Moves.Place.values()[index / measures.length],
        measures[index % measures.length],
        statement.value().limit(),
        refined ? statement.find("within").map(Statement.Value::times).orElse(null) : null,
        refined ? statement.partition() : Partition.DAY);
  }
}
