package org.gleis.timetabling;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gleis.api.Stability;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.format.yaml.YamlParser;
import org.gleis.timetabling.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Builds a school in the words of the school file, so that whatever a file can say, a plugin's
 * rules included, can be said in code. A value in a map is a text, a number, a Boolean, or a
 * collection or map of these. As in a file, names of a kind that is never declared are declared by
 * their first use.
 */
@Stability(Stability.Level.STABLE)
public final class SchoolBuilder {
  private final SchoolReader reader;
  private final Map<String, Object> week = new HashMap<>();
  private final Map<String, List<Node>> sections = new LinkedHashMap<>();
  private String name = "";

  SchoolBuilder(SchoolReader reader) {
    this.reader = reader;
    section("lessons");
  }

  /** Names the school. */
  public SchoolBuilder name(String schoolName) {
    name = schoolName;
    return this;
  }

  /** A week of days that begin with {@code Mon}, and of periods that are numbered from 1. */
  public SchoolBuilder week(int days, int periods) {
    return week(Map.of("days", days, "periods", periods));
  }

  /** Sets keys of the file's {@code week}, such as {@code breaks} or the names of the days. */
  public SchoolBuilder week(Map<String, ?> keys) {
    week.putAll(keys);
    return this;
  }

  /** Declares a class, with keys such as {@code size} or {@code parts}. */
  public SchoolBuilder addClass(String className, Map<String, ?> keys) {
    return declare("classes", "class", className, keys);
  }

  /** Declares a teacher, with keys such as {@code unavailable}. */
  public SchoolBuilder addTeacher(String teacher, Map<String, ?> keys) {
    return declare("teachers", "teacher", teacher, keys);
  }

  /** Declares a room, with keys such as {@code size} or {@code equipment}. */
  public SchoolBuilder addRoom(String room, Map<String, ?> keys) {
    return declare("rooms", "room", room, keys);
  }

  /** Declares a subject, with keys such as {@code tags}. */
  public SchoolBuilder addSubject(String subject, Map<String, ?> keys) {
    return declare("subjects", "subject", subject, keys);
  }

  /** Adds a course of so many single lessons a week. */
  public SchoolBuilder addLessons(String className, String subject, String teacher, int periods) {
    return addLessons(
        Map.of("class", className, "subject", subject, "teacher", teacher, "periods", periods));
  }

  /** Adds an entry of the file's {@code lessons}. Messages call the third {@code course 3}. */
  public SchoolBuilder addLessons(Map<String, ?> keys) {
    List<Node> lessons = section("lessons");
    lessons.add(node("course " + (lessons.size() + 1), keys));
    return this;
  }

  /** Adds an entry of the file's {@code rules}. Messages call the third {@code rule 3}. */
  public SchoolBuilder addRule(Map<String, ?> keys) {
    section("rules").add(node(nextRule(), keys));
    return this;
  }

  /** The same in YAML, such as <code>{each: class, max_gaps_per_week: 0}</code>. */
  public SchoolBuilder addRule(String yaml) {
    section("rules").add(YamlParser.parse(nextRule(), 1, yaml));
    return this;
  }

  /**
   * The school so far. The builder can go on.
   *
   * @throws InputException naming the entry that is wrong
   */
  public School build() {
    Node document = node("school", Map.of("format", 1, "name", name));
    document.put("week", node("week", week));
    sections.forEach((key, entries) -> document.put(key, node(key, entries)));
    return reader.of(document);
  }

  private String nextRule() {
    return "rule " + (section("rules").size() + 1);
  }

  private List<Node> section(String key) {
    return sections.computeIfAbsent(key, unused -> new ArrayList<>());
  }

  private SchoolBuilder declare(String key, String noun, String declared, Map<String, ?> keys) {
    section(key).add(node(noun + " " + declared, Map.of(declared, keys)));
    return this;
  }

  /** Keys are sorted, since most maps have no lasting order and one seed has to give one result. */
  static Node node(String place, @Nullable Object value) {
    if (value instanceof Node node) {
      return node;
    } else if (value instanceof Map<?, ?> map) {
      Map<String, Node> sorted = new TreeMap<>();
      map.forEach((key, item) -> sorted.put(String.valueOf(key), node(place, item)));
      Node node = Node.map(place, 0);
      sorted.forEach(node::put);
      return node;
    } else if (value instanceof Collection<?> items) {
      Node node = Node.list(place, 0);
      items.forEach(item -> node.add(node(place, item)));
      return node;
    } else if (value instanceof CharSequence
        || value instanceof Number
        || value instanceof Boolean) {
      return Node.text(place, 0, value.toString());
    }
    throw new InputException(
        place,
        0,
        "a value is a text, a number, a Boolean, a collection or a map, not "
            + (value == null ? "null" : value.getClass().getSimpleName()));
  }
}
