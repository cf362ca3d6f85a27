package org.gleis.timetabling.rule.time;

import java.util.List;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.Statement;

/** Reads {@link Times}. */
public final class TimeFamily implements RuleFamily {
  @Override
  public List<String> keys() {
    return List.of("during", "not_during", "starts_at");
  }

  @Override
  public boolean judgesLessonsAlone() {
    return true;
  }

  @Override
  public Condition read(Statement statement) {
    Periods times = statement.value().times();
    return new Times(
        statement.lessons(),
        statement.key().equals("not_during")
            ? statement.school().week().all().without(times)
            : times,
        !statement.key().equals("starts_at"));
  }
}
