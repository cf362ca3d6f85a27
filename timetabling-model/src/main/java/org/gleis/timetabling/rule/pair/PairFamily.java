package org.gleis.timetabling.rule.pair;

import java.util.Arrays;
import java.util.List;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.Statement;
import org.jspecify.annotations.Nullable;

/** Reads {@link Pairs}. */
public final class PairFamily implements RuleFamily {
  @Override
  public List<String> keys() {
    return Arrays.stream(Spacing.values()).map(Spacing::key).toList();
  }

  @Override
  public List<String> details(String key) {
    return List.of("other", Partition.KEY);
  }

  @Override
  public @Nullable Condition read(Statement statement) {
    for (Spacing relation : Spacing.values()) {
      if (relation.key().equals(statement.key())
          && (relation.takesNumber() || statement.value().flag())) {
        int amount = relation.takesNumber() ? statement.value().limit() : 0;
        List<Integer> others = statement.find("other").map(Statement.Value::lessons).orElse(null);
        if (others == null) {
          return Pairs.among(statement.lessons(), relation, amount).by(statement.partition());
        }
        return others.isEmpty()
            ? null
            : new Pairs(statement.lessons(), others, relation, amount, statement.partition());
      }
    }
    return null;
  }
}
