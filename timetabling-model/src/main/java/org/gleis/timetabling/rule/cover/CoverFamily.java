package org.gleis.timetabling.rule.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.Statement;

/** Reads {@link Cover}. */
public final class CoverFamily implements RuleFamily {
  static final String KEY = "keep_in_use";

  @Override
  public List<String> keys() {
    return List.of(KEY);
  }

  @Override
  public Condition read(Statement statement) {
    List<Cover.Need> needs = new ArrayList<>();
    for (Statement.Value item : statement.value().items()) {
      Map<String, Statement.Value> fields = item.fields(List.of("rooms", "within"));
      Statement.Value rooms = fields.get("rooms");
      Statement.Value within = fields.get("within");
      if (rooms == null) {
        throw new IllegalArgumentException("each item of '" + KEY + "' needs 'rooms'");
      }
      needs.add(
          new Cover.Need(
              rooms.rooms(), within == null ? statement.school().week().open() : within.times()));
    }
    return new Cover(statement.lessons(), needs);
  }

  /** A small school can fill only a few periods. */
  @Override
  public Condition sample(Statement drawn) {
    Statement.Value random = drawn.value();
    List<Cover.Need> needs = new ArrayList<>();
    for (Statement.Value item : random.items()) {
      Periods few = Periods.of(item.times().stream().limit(random.number(0, 2)));
      needs.add(new Cover.Need(item.rooms(), few));
    }
    return new Cover(drawn.lessons(), needs);
  }
}
