package org.gleis.timetabling.format.asc;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gleis.timetabling.format.xml.Element;

/** The rows of one table by their ids, each with a name that no other row has. */
final class Table {
  private final String tag;
  private final Map<String, Element> rows = new LinkedHashMap<>();
  private final Map<String, String> names = new LinkedHashMap<>();

  Table(Element root, String tag) {
    this.tag = tag;
    for (Element row : rowsOf(root, tag)) {
      String id = value(row, "id");
      if (id.isEmpty() || rows.put(id, row) != null) {
        throw row.error(
            id.isEmpty()
                ? "<" + row.name() + "> has no id"
                : "the id '" + id + "' comes twice in <" + tag + ">");
      }
    }
    Iterator<String> given = distinctNames(rows.values(), "short", "name").iterator();
    rows.keySet().forEach(id -> names.put(id, given.next()));
  }

  static List<Element> rowsOf(Element root, String tag) {
    return root.all(tag).stream().flatMap(table -> table.children().stream()).toList();
  }

  static String value(Element row, String attribute) {
    return row.attribute(attribute).strip();
  }

  /** The items of an attribute that holds a list. */
  static List<String> values(Element row, String attribute) {
    return Arrays.stream(row.attribute(attribute).split(",", -1))
        .map(String::strip)
        .filter(it -> !it.isEmpty())
        .distinct()
        .toList();
  }

  /** A number with a decimal point or comma. */
  static double number(Element row, String attribute) {
    String text = value(row, attribute);
    if (!text.matches("[0-9]{1,4}([.,][0-9]{0,20})?")) {
      throw row.error(
          "<%s> has %s=\"%s\", but a number is expected".formatted(row.name(), attribute, text));
    }
    return Double.parseDouble(text.replace(',', '.'));
  }

  static int whole(Element row, String attribute) {
    double number = number(row, attribute);
    if (number != Math.rint(number)) {
      throw row.error(
          "<%s> has %s=\"%s\", but a whole number is expected"
              .formatted(row.name(), attribute, value(row, attribute)));
    }
    return (int) number;
  }

  /**
   * aSc lets names be empty or repeat, so a row may fall back on its other name, or be numbered.
   */
  static List<String> distinctNames(Collection<Element> rows, String first, String second) {
    Multiset<String> uses = HashMultiset.create();
    rows.forEach(row -> uses.add(value(row, first)));
    Set<String> names = new LinkedHashSet<>();
    for (Element row : rows) {
      String own = value(row, first);
      String stem =
          Stream.of(uses.count(own) == 1 ? own : "", value(row, second), own, row.name())
              .filter(name -> !name.isEmpty())
              .findFirst()
              .orElseThrow();
      String name = stem;
      for (int number = 2; !names.add(name); number++) {
        name = stem + " (" + number + ")";
      }
    }
    return List.copyOf(names);
  }

  Collection<Element> rows() {
    return rows.values();
  }

  /** The rows that an attribute of another row refers to. */
  List<Element> referredTo(Element by, String attribute) {
    List<Element> found = new ArrayList<>();
    for (String id : values(by, attribute)) {
      Element row = rows.get(id);
      if (row == null) {
        throw by.error(
            "<%s> refers to the id '%s', which is not in <%s>".formatted(by.name(), id, tag));
      }
      found.add(row);
    }
    return found;
  }

  /** The names of those rows. */
  List<String> names(Element by, String attribute) {
    return referredTo(by, attribute).stream().map(this::nameOf).toList();
  }

  String nameOf(Element row) {
    return requireNonNull(names.get(value(row, "id")));
  }

  /** The ids of the rows that have these names, as an attribute holds them. */
  String idsOf(List<String> wanted) {
    return names.entrySet().stream()
        .filter(it -> wanted.contains(it.getValue()))
        .map(Map.Entry::getKey)
        .collect(Collectors.joining(","));
  }
}
