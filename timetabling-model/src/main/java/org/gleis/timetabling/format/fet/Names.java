package org.gleis.timetabling.format.fet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gleis.kernel.text.Spelling;
import org.gleis.timetabling.format.xml.Element;

/** The names of one kind of thing, numbered in the order of the file. */
final class Names {
  private final String kind;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();

  Names(String kind) {
    this.kind = kind;
  }

  int add(Element name) {
    if (indices.putIfAbsent(name.text(), names.size()) != null) {
      throw name.error("there are two " + kind + "s named \"" + name.text() + "\"");
    }
    names.add(name.text());
    return names.size() - 1;
  }

  boolean contains(String name) {
    return indices.containsKey(name);
  }

  int indexOf(Element reference) {
    Integer index = indices.get(reference.text());
    if (index != null) {
      return index;
    }
    // FET tells names apart by their spaces, so those are forgiven only where that is unambiguous.
    String wanted = reference.text().strip();
    List<String> alike = names.stream().filter(name -> name.strip().equals(wanted)).toList();
    if (alike.size() == 1) {
      return names.indexOf(alike.get(0));
    }
    throw reference.error(
        "there is no "
            + kind
            + " named \""
            + reference.text()
            + "\""
            + Spelling.suggest(wanted, names));
  }

  List<Integer> indicesOf(List<Element> references) {
    List<Integer> found = new ArrayList<>(references.size());
    for (Element reference : references) {
      Integer index = indexOf(reference);
      if (!found.contains(index)) {
        found.add(index);
      }
    }
    return found;
  }

  /** The name as it was declared. */
  String resolve(Element reference) {
    return names.get(indexOf(reference));
  }

  List<String> list() {
    return names;
  }
}
