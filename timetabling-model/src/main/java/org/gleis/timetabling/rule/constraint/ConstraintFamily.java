package org.gleis.timetabling.rule.constraint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.Statement;

/** Reads {@link Custom}. */
public final class ConstraintFamily implements RuleFamily {
  private static final int LARGEST = 1_000_000_000;

  @Override
  public List<String> keys() {
    return List.of("constraint");
  }

  @Override
  public List<String> details(String key) {
    return List.of("arguments");
  }

  @Override
  public Condition read(Statement statement) {
    NamedConstraint type = statement.value().constraint();
    List<String> names = type.parameters().stream().map(NamedConstraint.Parameter::name).toList();
    Map<String, Statement.Value> arguments =
        statement.find("arguments").map(given -> given.fields(names)).orElse(Map.of());
    Map<String, List<Integer>> starts = new HashMap<>();
    Map<String, List<Integer>> numbers = new HashMap<>();
    boolean selectionLeft = true;
    for (NamedConstraint.Parameter parameter : type.parameters()) {
      NamedConstraint.Kind kind = parameter.kind();
      boolean ofLessons =
          kind == NamedConstraint.Kind.VARIABLE || kind == NamedConstraint.Kind.VARIABLES;
      Statement.Value given = arguments.get(parameter.name());
      List<Integer> values;
      if (given != null) {
        values =
            ofLessons
                ? given.lessons()
                : given.items().stream().map(item -> item.number(-LARGEST, LARGEST)).toList();
      } else if (ofLessons && selectionLeft) {
        values = statement.lessons();
        selectionLeft = false;
      } else {
        throw new IllegalArgumentException(
            "'" + type.name() + "' needs '" + parameter.name() + "' under 'arguments'");
      }
      if (values.size() != 1
          && (kind == NamedConstraint.Kind.VARIABLE || kind == NamedConstraint.Kind.INTEGER)) {
        throw new IllegalArgumentException(
            "'%s' takes one %s, not %s"
                .formatted(parameter.name(), ofLessons ? "lesson" : "number", values.size()));
      }
      (ofLessons ? starts : numbers).put(parameter.name(), values);
    }
    return new Custom(type, starts, numbers);
  }
}
