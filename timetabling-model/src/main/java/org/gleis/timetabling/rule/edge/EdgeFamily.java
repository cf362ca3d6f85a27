package org.gleis.timetabling.rule.edge;

import java.util.List;
import java.util.Optional;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Statement;
import org.jspecify.annotations.Nullable;

/** Reads {@link FirstOrLast}. */
public final class EdgeFamily implements RuleFamily {
  static final String KEY = "first_or_last";
  static final String AMONG = "among";

  @Override
  public List<String> keys() {
    return List.of(KEY);
  }

  @Override
  public List<String> details(String key) {
    return List.of(AMONG);
  }

  @Override
  public @Nullable Condition read(Statement statement) {
    if (!statement.value().flag()) {
      return null;
    }
    Optional<Statement.Value> among = statement.find(AMONG);
    if (among.isEmpty() && statement.resource() == SchoolView.NOBODY) {
      throw new IllegalArgumentException(
          "'" + KEY + "' needs to know whose day is meant; add 'each: class' or 'each: teacher'");
    }
    return new FirstOrLast(
        statement.lessons(),
        among
            .map(it -> it.items().stream().map(Statement.Value::lessons).toList())
            .orElseGet(() -> List.of(statement.school().lessonsOf(statement.resource()))));
  }
}
