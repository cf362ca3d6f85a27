package org.gleis.timetabling.rule.section;

import java.util.List;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.Statement;
import org.jspecify.annotations.Nullable;

/** Reads the conditions of planning by blocks: {@link SameSections} and {@link RoomsByHour}. */
public final class SectionFamily implements RuleFamily {
  static final String KEY = "same_sections_as";
  static final String ROOMS_BY_HOUR = "rooms_clash_across_days";

  @Override
  public List<String> keys() {
    return List.of(KEY, ROOMS_BY_HOUR);
  }

  @Override
  public List<String> details(String key) {
    return key.equals(KEY) ? List.of("within") : List.of();
  }

  @Override
  public @Nullable Condition read(Statement statement) {
    if (statement.key().equals(ROOMS_BY_HOUR)) {
      return statement.value().flag() ? new RoomsByHour(statement.lessons()) : null;
    }
    return new SameSections(statement.lessons(), statement.value().lessons(), statement.within());
  }

  @Override
  public Condition sample(Statement drawn) {
    if (drawn.key().equals(ROOMS_BY_HOUR)) {
      return new RoomsByHour(drawn.lessons());
    }
    List<Integer> first = drawn.lessons();
    List<Integer> partners = drawn.value().lessons();
    int size = Math.min(first.size(), partners.size());
    return new SameSections(first.subList(0, size), partners.subList(0, size), drawn.within());
  }
}
