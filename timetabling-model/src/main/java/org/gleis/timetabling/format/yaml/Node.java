package org.gleis.timetabling.format.yaml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.gleis.kernel.text.Spelling;
import org.gleis.timetabling.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A text, list or mapping of a school file, with the place where it stands. Nothing is a number or
 * a flag until it is read as one, so a class called {@code 10} or {@code no} keeps its name.
 */
public final class Node {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,12}([.,]\\d{0,20})?|\\.\\d{1,20})([eE][+-]?\\d{1,2})?");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

  private enum Kind {
    TEXT,
    LIST,
    MAP,
    NOTHING
  }

  private final Kind kind;
  private final String file;
  private final int line;
  private final String text;
  private final List<Node> items;
  private final Map<String, Node> fields;
  private int keyLine;
  private String key = "";

  private Node(
      Kind kind, String file, int line, String text, List<Node> items, Map<String, Node> fields) {
    this.kind = kind;
    this.file = file;
    this.line = line;
    this.text = text;
    this.items = items;
    this.fields = fields;
    keyLine = line;
  }

  public static Node text(String file, int line, String text) {
    return new Node(Kind.TEXT, file, line, text, List.of(), Map.of());
  }

  /** The value of a key that has none. */
  static Node nothing(String file, int line) {
    return new Node(Kind.NOTHING, file, line, "", List.of(), Map.of());
  }

  public static Node list(String file, int line) {
    return new Node(Kind.LIST, file, line, "", new ArrayList<>(), Map.of());
  }

  /** A list of these items, in the place of another node. */
  public static Node listAt(Node place, List<Node> items) {
    Node list = list(place.file(), place.line());
    items.forEach(list::add);
    return list;
  }

  public static Node map(String file, int line) {
    return new Node(Kind.MAP, file, line, "", List.of(), new LinkedHashMap<>());
  }

  /** An empty mapping to write. */
  public static Node map() {
    return map("", 0);
  }

  /** A node as it is, a collection as a list, and anything else as its text. */
  public static Node of(Object value) {
    if (value instanceof Node node) {
      return node;
    } else if (value instanceof Collection<?> values) {
      Node list = list("", 0);
      values.forEach(item -> list.add(of(item)));
      return list;
    }
    return text("", 0, value.toString());
  }

  /** The same, but a list of one item is that item. */
  public static Node oneOrMany(Collection<?> values) {
    return of(values.size() == 1 ? values.iterator().next() : values);
  }

  public void add(Node item) {
    items.add(item);
  }

  /** Sets a key to {@link #of} the value. */
  public void put(String name, Object value) {
    Node node = of(value);
    put(name, node.line, node);
  }

  void put(String name, int nameLine, Node value) {
    // A copy, since an alias puts one node under several keys.
    Node field =
        new Node(value.kind, value.file, value.line, value.text, value.items, value.fields);
    field.key = name;
    field.keyLine = nameLine;
    fields.put(name, field);
  }

  public boolean isText() {
    return kind == Kind.TEXT;
  }

  public boolean isList() {
    return kind == Kind.LIST;
  }

  public boolean isMap() {
    return kind == Kind.MAP;
  }

  /** A copy of this mapping that lacks one key. */
  public Node without(String name) {
    Node copy = map(file, line);
    copy.fields.putAll(fields());
    copy.fields.remove(name);
    return copy;
  }

  public String file() {
    return file;
  }

  /** The line of its key, or else its own. */
  public int line() {
    return keyLine;
  }

  /** The key that it stands under, as a node in that place. */
  public Node key() {
    return text(file, keyLine, key);
  }

  public String text() {
    if (kind != Kind.TEXT) {
      throw expected("one name or value");
    }
    return text;
  }

  /** The items of a list. A lone value is a list of one. */
  public List<Node> items() {
    return kind == Kind.LIST || kind == Kind.NOTHING ? items : List.of(this);
  }

  List<String> texts() {
    return items().stream().map(Node::text).distinct().toList();
  }

  /** The values of a mapping by key, in their order. */
  public Map<String, Node> fields() {
    if (kind != Kind.MAP && kind != Kind.NOTHING && !text.equals("~") && !text.equals("null")) {
      throw expected("keys with values, such as {key: value}");
    }
    return Collections.unmodifiableMap(fields);
  }

  /** The value of a key, or null if the key is missing or has no value. */
  public @Nullable Node find(String name) {
    Node field = fields().get(name);
    return field == null || field.kind == Kind.NOTHING ? null : field;
  }

  public boolean has(String name) {
    return find(name) != null;
  }

  public Node get(String name) {
    Node field = find(name);
    if (field == null) {
      throw error("'" + name + "' is missing");
    }
    return field;
  }

  /** The items under a key; none if it is missing. */
  public List<Node> all(String name) {
    return has(name) ? get(name).items() : List.of();
  }

  List<String> textsOf(String name) {
    return has(name) ? get(name).texts() : List.of();
  }

  public String textOf(String name, String otherwise) {
    return has(name) ? get(name).text() : otherwise;
  }

  int countOf(String name, int otherwise) {
    return has(name) ? get(name).count() : otherwise;
  }

  boolean flagOf(String name, boolean otherwise) {
    return has(name) ? get(name).flag() : otherwise;
  }

  /** Refuses any other key. */
  void allow(Collection<String> keys) {
    for (Node field : fields().values()) {
      if (!keys.contains(field.key)) {
        throw field
            .key()
            .error("unknown key '" + field.key + "'" + Spelling.suggest(field.key, keys));
      }
    }
  }

  /** The text with the digits of any script as 0 to 9. */
  private String digits() {
    char[] chars = text.strip().toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] =
          Character.isDigit(chars[i]) ? (char) ('0' + Character.digit(chars[i], 10)) : chars[i];
    }
    return new String(chars);
  }

  /** A number with a decimal point or comma; what may be a thousands mark is refused. */
  double number(int min, int max, boolean whole) {
    String digits = digits();
    boolean clear = NUMBER.matcher(digits).matches() && !THOUSANDS.matcher(digits).matches();
    double value = clear ? Double.parseDouble(digits.replace(',', '.')) : Double.NaN;
    if (!(value >= min && value <= max) || (whole && value != Math.rint(value))) {
      throw expected((whole ? "a whole number from " : "a number from ") + min + " to " + max);
    }
    return value;
  }

  int integer(int min, int max) {
    return (int) number(min, max, true);
  }

  int count() {
    return integer(0, 1_000_000_000);
  }

  boolean flag() {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      default -> throw expected("true or false");
    };
  }

  InputException expected(String what) {
    String found =
        switch (kind) {
          case TEXT -> "'" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "'";
          case LIST -> "a list";
          case MAP -> "keys with values";
          case NOTHING -> "nothing";
        };
    return error((key.isEmpty() ? "expected " : "'" + key + "' takes ") + what + ", not " + found);
  }

  public InputException error(String cause) {
    return new InputException(file, line, cause);
  }

  /** A warning about this place. */
  public String remark(String text) {
    return file + (line > 0 ? ":" + line : "") + ": " + text;
  }
}
