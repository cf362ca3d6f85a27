package org.gleis.timetabling.format.xhstt;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gleis.kernel.text.Spelling;
import org.gleis.timetabling.format.xml.Element;

/** The times, resources or events of an instance by their ids, with the groups that they form. */
final class Directory {
  private final String kind;
  private final List<String> ids = new ArrayList<>();
  private final Map<String, Integer> indexes = new HashMap<>();
  private final Map<String, Set<Integer>> groups = new HashMap<>();

  /** {@code kind} is the tag of one member, such as {@code Time}. */
  Directory(String kind) {
    this.kind = kind;
  }

  static String idOf(Element element) {
    return attribute(element, "Id");
  }

  static String referenceOf(Element element) {
    return attribute(element, "Reference");
  }

  private static String attribute(Element element, String key) {
    String value = element.attribute(key);
    if (value.isEmpty()) {
      throw element.error("<" + element.name() + "> lacks the attribute " + key);
    }
    return value;
  }

  /** The children of a child that may be missing. */
  static List<Element> listIn(Element parent, String list) {
    Element found = parent.find(list);
    return found == null ? List.of() : found.children();
  }

  void defineGroups(List<Element> definitions) {
    for (Element group : definitions) {
      if (groups.put(idOf(group), new LinkedHashSet<>()) != null) {
        throw group.error("a second " + kind + "Group has the id '" + idOf(group) + "'");
      }
    }
  }

  /** Numbers a member, and adds it to the groups that it names in a list or by these tags. */
  int define(Element member, String... groupTags) {
    int index = ids.size();
    if (indexes.put(idOf(member), index) != null) {
      throw member.error("a second " + kind + " has the id '" + idOf(member) + "'");
    }
    ids.add(idOf(member));
    for (Element group : Iterables.concat(member.all(groupTags), listIn(member, kind + "Groups"))) {
      lookUp(groups, group, kind + "Group").add(index);
    }
    return index;
  }

  String id(int index) {
    return ids.get(index);
  }

  int size() {
    return ids.size();
  }

  boolean knows(Element reference) {
    return indexes.containsKey(reference.attribute("Reference"));
  }

  int member(Element reference) {
    return lookUp(indexes, reference, kind);
  }

  List<Integer> group(Element reference) {
    return List.copyOf(lookUp(groups, reference, kind + "Group"));
  }

  /** The members that an element lists by group or singly. One reached twice comes twice. */
  List<Integer> listedIn(Element parent) {
    List<Integer> members = new ArrayList<>();
    listIn(parent, kind + "Groups").forEach(reference -> members.addAll(group(reference)));
    listIn(parent, kind + "s").forEach(reference -> members.add(member(reference)));
    return members;
  }

  private static <T> T lookUp(Map<String, T> known, Element reference, String what) {
    String id = referenceOf(reference);
    T found = known.get(id);
    if (found == null) {
      throw reference.error(
          "no "
              + what
              + " has the id '"
              + id
              + "'"
              + Spelling.suggest(id, new TreeSet<>(known.keySet())));
    }
    return found;
  }
}
