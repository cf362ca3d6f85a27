package org.gleis.timetabling.format.yaml;

import com.google.common.collect.Lists;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gleis.kernel.text.Spelling;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.spi.Periods;

/**
 * The divisions of the classes. Each group is a class of its own, called {@code 7a/boys}. A pupil
 * is in one group of each division, so groups of one division never clash, and all others do.
 */
final class Divisions {
  /**
   * The most combinations of groups in a class, each of which needs a {@link WeeklyShares} part.
   */
  static final int MAX_COMBINATIONS = 1000;

  private final Roster.Section classes;
  private final Map<Integer, List<List<Integer>>> byClass = new TreeMap<>();
  private final Map<Integer, Integer> classOf = new HashMap<>();

  /** The groups that have lessons or details. A division without any divides nobody. */
  private final Set<Integer> used = new HashSet<>();

  Divisions(Node root, Roster.Section classes, Consumer<String> warnings) {
    this.classes = classes;
    for (int whole = 0, declared = classes.size(); whole < declared; whole++) {
      Node given = classes.entry(whole).find("divisions");
      if (given != null) {
        declare(whole, namesIn(given), given);
      }
    }
    List<Node> lessons = root.all("lessons");
    if (lessons.stream().anyMatch(entry -> entry.has("group"))) {
      Map<Integer, List<Node>> undeclared = new TreeMap<>();
      for (Node entry : lessons) {
        for (int whole : classes.names.indicesOf(entry.all("class"))) {
          if (!entry.all("group").isEmpty() && !byClass.containsKey(whole)) {
            undeclared.computeIfAbsent(whole, key -> new ArrayList<>()).add(entry);
          }
        }
      }
      undeclared.forEach((whole, entries) -> infer(whole, entries, warnings));
    }
  }

  /** A list of lists, one list, or a text such as "boys, girls; French, Latin". */
  private static List<List<String>> namesIn(Node given) {
    List<List<String>> divisions = new ArrayList<>();
    if (given.isText()) {
      pieces(given.text(), "[;\\n]").forEach(it -> divisions.add(pieces(it, "[,/]")));
    } else {
      given.items().forEach(it -> divisions.add(it.items().stream().map(Node::text).toList()));
    }
    boolean flat =
        given.isText()
            ? divisions.stream().allMatch(it -> it.size() == 1)
            : given.items().stream().allMatch(Node::isText);
    divisions.removeIf(List::isEmpty);
    return flat && !divisions.isEmpty()
        ? List.of(divisions.stream().flatMap(List::stream).toList())
        : divisions;
  }

  private static List<String> pieces(String text, String separator) {
    return Arrays.stream(text.split(separator, -1))
        .map(String::strip)
        .filter(it -> !it.isEmpty())
        .toList();
  }

  /** Groups divide a class between them if they have one subject, or one coupling. */
  private void infer(int whole, List<Node> entries, Consumer<String> warnings) {
    MutableGraph<String> beside = GraphBuilder.undirected().allowsSelfLoops(true).build();
    Map<List<String>, String> firstWith = new HashMap<>();
    NameIndex spellings = new NameIndex("group");
    for (Node entry : entries) {
      for (Node group : entry.all("group")) {
        spellings.indexOf(group);
        beside.addNode(group.text());
        for (String key : List.of("subject", "coupling")) {
          if (!entry.textOf(key, "").isEmpty()) {
            beside.putEdge(
                group.text(),
                firstWith.computeIfAbsent(List.of(key, entry.get(key).text()), it -> group.text()));
          }
        }
      }
    }
    List<List<String>> divisions =
        spellings.list().stream()
            .map(
                group ->
                    spellings.list().stream()
                        .filter(Graphs.reachableNodes(beside, group)::contains)
                        .toList())
            .distinct()
            .toList();
    Node place = entries.get(0).get("group");
    declare(whole, divisions, place);
    if (divisions.size() > 1 || divisions.get(0).size() != 2) {
      warnings.accept(
          place.remark(
              "the class '%s' has no 'divisions', so they are taken to be %s; only groups of one division are taught at once"
                  .formatted(classes.name(whole), divisions)));
    }
  }

  private void declare(int whole, List<List<String>> names, Node place) {
    if (classes.entry(whole).has("parts") || classOf.containsKey(whole)) {
      throw place.error(
          "'%s' %s, so it cannot be divided into groups"
              .formatted(
                  classes.name(whole), classOf.containsKey(whole) ? "is a group" : "has 'parts'"));
    }
    List<List<Integer>> divisions = new ArrayList<>();
    for (List<String> division : names) {
      divisions.add(division.stream().map(name -> declareGroup(whole, name, place)).toList());
    }
    byClass.put(whole, divisions);
  }

  private int declareGroup(int whole, String shortName, Node place) {
    Node name = Node.text(place.file(), place.line(), classes.name(whole) + "/" + shortName);
    if (!classes.names.contains(name.text())) {
      classes.names.declare(name);
    }
    int group = classes.names.indexOf(name);
    if (classOf.put(group, whole) != null) {
      throw place.error("the group '" + name.text() + "' is named twice");
    } else if (byClass.containsKey(group) || classes.entry(group).has("parts")) {
      throw place.error("'" + name.text() + "' is a group, so it cannot be divided");
    } else if (!classes.entry(group).fields().isEmpty()) {
      used.add(group);
    }
    return group;
  }

  /** The classes or groups that attend a course. */
  List<Integer> attending(Node entry) {
    List<Integer> named = classes.names.indicesOf(entry.all("class"));
    if (!entry.all("group").isEmpty()) {
      if (named.isEmpty()) {
        throw entry.get("group").error("a 'group' needs its 'class'");
      }
      named =
          named.stream()
              .flatMap(whole -> entry.all("group").stream().map(it -> find(whole, it)))
              .distinct()
              .toList();
    }
    used.addAll(named);
    return named;
  }

  private int find(int whole, Node name) {
    List<Integer> groups = groupsOf(whole);
    List<String> names = groups.stream().map(this::shortName).toList();
    if (!names.contains(name.text())) {
      throw name.error(
          "the class '%s' has no group '%s'%s"
              .formatted(classes.name(whole), name.text(), Spelling.suggest(name.text(), names)));
    }
    return groups.get(names.indexOf(name.text()));
  }

  private String shortName(int group) {
    return classes.name(group).substring(classes.name(classOf(group)).length() + 1);
  }

  boolean isEmpty() {
    return byClass.isEmpty();
  }

  List<List<Integer>> of(int whole) {
    return byClass.getOrDefault(whole, List.of());
  }

  List<Integer> groupsOf(int whole) {
    return of(whole).stream().flatMap(List::stream).toList();
  }

  /** The class of a group. Any other class is its own. */
  int classOf(int group) {
    return classOf.getOrDefault(group, group);
  }

  /** A group without a size has an even share of its class. */
  int sizeOf(int group) {
    int whole = classOf(group);
    int ways =
        of(whole).stream()
            .filter(it -> it.contains(group))
            .mapToInt(List::size)
            .findAny()
            .orElse(1);
    return classes
        .entry(group)
        .countOf("size", (classes.entry(whole).countOf("size", 0) + ways - 1) / ways);
  }

  /**
   * Adds a resource for each combination of a class's groups, or for the undivided class, to the
   * members of the class and of its groups.
   */
  void addPupils(int whole, List<Resource> resources, List<Set<Integer>> members) {
    List<List<Integer>> dividing =
        of(whole).stream().filter(it -> it.size() > 1 && !Collections.disjoint(it, used)).toList();
    if (dividing.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MAX_COMBINATIONS) {
      throw classes
          .entry(whole)
          .error(
              "the divisions of '%s' make over %s combinations of groups"
                  .formatted(classes.name(whole), MAX_COMBINATIONS));
    }
    List<Integer> ofAll = new ArrayList<>(groupsOf(whole));
    dividing.forEach(ofAll::removeAll);
    ofAll.add(whole);
    for (List<Integer> combination : Lists.cartesianProduct(dividing)) {
      Stream.concat(ofAll.stream(), combination.stream())
          .forEach(group -> members.get(group).add(resources.size()));
      String groups = combination.stream().map(this::shortName).collect(Collectors.joining("+"));
      resources.add(
          new Resource(
              classes.name(whole) + (groups.isEmpty() ? "" : "/" + groups),
              Resource.Kind.PUPILS,
              Periods.NONE));
    }
  }
}
