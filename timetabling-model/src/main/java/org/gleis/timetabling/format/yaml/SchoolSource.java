package org.gleis.timetabling.format.yaml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.format.wishes.StandardWishes;
import org.gleis.timetabling.school.Blueprint;
import org.gleis.timetabling.school.OpenChoice;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.jspecify.annotations.Nullable;

/**
 * The document of a school that says more than its lessons and rules show: weeks, divisions, loads
 * or open choices.
 */
record SchoolSource(Node root, List<Node> added, Pruners plugins, List<OpenChoice> choices)
    implements Blueprint {
  @Override
  public School school(List<Integer> allocation) {
    return SchoolYaml.read(root, added, allocation, plugins, warning -> {});
  }

  /** The standard wishes follow the loads, and a home room yields to a chosen teacher's room. */
  @Override
  public boolean isFirm(Rule rule) {
    return !StandardWishes.includes(rule) && !rule.source().name().equals(HomeRooms.KEY);
  }

  /** The same with more rules. */
  School with(List<Node> rules, Pruners otherPlugins, Consumer<String> warnings) {
    return SchoolYaml.read(
        root, Stream.concat(added.stream(), rules.stream()).toList(), otherPlugins, warnings);
  }

  /** The document as written, but with every name declared and every course's periods given. */
  Node document(School school) {
    Set<Integer> ofDivisions = new HashSet<>();
    school.groups().forEach(group -> group.divisions().forEach(ofDivisions::addAll));
    Map<String, Stream<String>> names =
        Map.of(
            "classes",
                IntStream.range(0, school.groups().size())
                    .filter(it -> !ofDivisions.contains(it))
                    .mapToObj(it -> school.groups().get(it).name()),
            "teachers",
                school.resources().stream()
                    .filter(it -> it.kind() == Resource.Kind.TEACHER)
                    .map(Resource::name),
            "rooms", school.rooms().stream().map(Room::name),
            "subjects", Stream.of());
    WishList wishes = new WishList();
    wishes.read(root);
    List<Node> rules = new ArrayList<>(root.all("rules"));
    for (Node entry : added) {
      if (WishList.isEntry(entry)) {
        wishes.read(entry);
      } else {
        rules.add(entry);
      }
    }
    Node document = Node.map();
    for (String key : Keys.TOP) {
      Node value =
          switch (key) {
            case "classes", "teachers", "rooms", "subjects" ->
                section(key, requireNonNull(names.get(key)));
            case "lessons" -> Node.of(root.all(key).stream().map(SchoolSource::course).toList());
            case "rules" -> rules.isEmpty() ? null : Node.of(rules);
            case WishList.KEY -> wishes.stated();
            default -> root.find(key);
          };
      if (value != null) {
        document.put(key, value);
      }
    }
    return document;
  }

  private @Nullable Node section(String key, Stream<String> used) {
    Node section = Node.map();
    for (Node item : root.all(key)) {
      if (item.isMap()) {
        item.fields().forEach((name, entry) -> section.put(name, given(entry)));
      } else {
        section.put(item.text(), Node.map());
      }
    }
    used.filter(name -> !section.has(name)).forEach(name -> section.put(name, Node.map()));
    return section.fields().isEmpty() ? null : section;
  }

  private static Node course(Node entry) {
    Node course = given(entry);
    if (!entry.has("periods")) {
      course.put("periods", entry.all("split").stream().mapToInt(Node::count).sum());
    }
    return course;
  }

  /** A copy without the keys that have no value. */
  private static Node given(Node entry) {
    Node copy = Node.map();
    entry.fields().keySet().stream()
        .filter(entry::has)
        .forEach(key -> copy.put(key, entry.get(key)));
    return copy;
  }
}
