package org.gleis.timetabling.conformance;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Statement;

/** The keys that a condition gives of itself, as a statement to read again. */
record WrittenStatement(School school, String key, Condition condition, Map<String, Object> keys)
    implements Statement {
  @Override
  public Value value() {
    return find(key).orElseThrow();
  }

  @Override
  public Optional<Value> find(String other) {
    return Optional.ofNullable(keys.get(other)).map(value -> new Written(school, value));
  }

  @Override
  public List<Integer> lessons() {
    return condition.selection();
  }

  @Override
  public int resource() {
    return condition.resource();
  }

  private record Written(School school, Object value) implements Value {
    @Override
    public int number(int min, int max) {
      return Integer.parseInt(text());
    }

    @Override
    public boolean flag() {
      return Boolean.parseBoolean(text());
    }

    @Override
    public String text() {
      return value.toString();
    }

    @Override
    public Periods times() {
      return (Periods) value;
    }

    @Override
    public List<Integer> rooms() {
      return items().stream()
          .map(item -> Iterables.indexOf(school.rooms(), room -> room.name().equals(item.text())))
          .toList();
    }

    @Override
    public List<Integer> lessons() {
      if (value instanceof Map<?, ?> selection) {
        return new Written(school, requireNonNull(selection.get("lesson"))).lessons();
      }
      return items().stream()
          .map(
              item ->
                  Iterables.indexOf(school.lessons(), lesson -> lesson.id().equals(item.text())))
          .toList();
    }

    @Override
    public NamedConstraint constraint() {
      return new SampleConstraint();
    }

    @Override
    public List<Value> items() {
      return value instanceof List<?> list
          ? list.stream().<Value>map(item -> new Written(school, item)).toList()
          : List.of(this);
    }

    @Override
    public Map<String, Value> fields(List<String> names) {
      Map<String, Value> fields = new HashMap<>();
      ((Map<?, ?>) value)
          .forEach((name, field) -> fields.put(name.toString(), new Written(school, field)));
      return fields;
    }
  }
}
