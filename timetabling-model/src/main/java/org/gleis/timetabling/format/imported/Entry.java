package org.gleis.timetabling.format.imported;

import java.util.Collection;
import java.util.Map;
import org.gleis.timetabling.format.yaml.Node;

/** An entry of a school file, whose values all stem from one line of an export. */
public record Entry(Node node) {
  public Entry(String file, int line) {
    this(Node.map(file, line));
  }

  /** Sets a key, unless the value is an empty text, collection or map. */
  public Entry with(String key, Object value) {
    Node given = placed(value);
    if (given.isText()
        ? !given.text().isEmpty()
        : given.isList() ? !given.items().isEmpty() : !given.fields().isEmpty()) {
      node.put(key, given);
    }
    return this;
  }

  private Node placed(Object value) {
    if (value instanceof Collection<?> items) {
      return Node.listAt(node, items.stream().map(this::placed).toList());
    } else if (value instanceof Map<?, ?> fields) {
      Node map = Node.map(node.file(), node.line());
      fields.forEach((key, field) -> map.put(key.toString(), placed(field)));
      return map;
    }
    return Node.text(node.file(), node.line(), value.toString());
  }
}
