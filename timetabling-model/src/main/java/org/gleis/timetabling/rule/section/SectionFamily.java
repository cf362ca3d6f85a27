package org.gleis.timetabling.rule.section;

import java.util.List;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.Statement;

/** Reads {@link SameSections}. */
public final class SectionFamily implements RuleFamily {
  static final String KEY = "same_sections_as";

  @Override
  public List<String> keys() {
    return List.of(KEY);
  }

  @Override
  public List<String> details(String key) {
    return List.of("within");
  }

  @Override
  public Condition read(Statement statement) {
    return new SameSections(statement.lessons(), statement.value().lessons(), statement.within());
  }

  @Override
  public Condition sample(Statement drawn) {
    List<Integer> first = drawn.lessons();
    List<Integer> partners = drawn.value().lessons();
    int size = Math.min(first.size(), partners.size());
    return new SameSections(first.subList(0, size), partners.subList(0, size), drawn.within());
  }
}
