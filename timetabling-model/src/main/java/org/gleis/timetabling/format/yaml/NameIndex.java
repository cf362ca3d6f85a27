package org.gleis.timetabling.format.yaml;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gleis.kernel.text.Spelling;

/** The names of one kind. If a file declares none, each name is declared by its first use. */
public final class NameIndex {
  private final String noun;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<String, String> byLook = new HashMap<>();
  private final List<Node> undeclared = new ArrayList<>();
  private final BitSet repeated = new BitSet();
  private boolean closed;

  public NameIndex(String noun) {
    this.noun = noun;
  }

  static NameIndex of(String noun, Collection<String> names) {
    NameIndex index = new NameIndex(noun);
    names.forEach(index::add);
    index.close();
    return index;
  }

  private int add(String name) {
    indices.put(name, names.size());
    names.add(name);
    return names.size() - 1;
  }

  public void declare(Node name) {
    if (contains(name.text())) {
      throw name.error("the " + noun + " '" + name.text() + "' is declared twice");
    }
    add(name.text());
  }

  /** From now on an unknown name is an error. */
  public void close() {
    closed = true;
  }

  public boolean contains(String name) {
    return indices.containsKey(name);
  }

  public int indexOf(Node reference) {
    String name = reference.text();
    Integer index = indices.get(name);
    if (index != null) {
      repeated.set(index);
      return index;
    } else if (closed) {
      throw reference.error(
          "there is no " + noun + " '" + name + "'" + Spelling.suggest(name, names));
    }
    // Taking one person for two would double-book them without a word.
    String similar = byLook.putIfAbsent(look(name), name);
    if (similar != null) {
      throw reference.error(
          "the %s '%s' differs from '%s' only in letter case or in how it is encoded; spell them alike, or declare both"
              .formatted(noun, name, similar));
    }
    undeclared.add(reference);
    return add(name);
  }

  String noun() {
    return noun;
  }

  /** The first use of each name that nothing declares. */
  List<Node> undeclared() {
    return undeclared;
  }

  /** Whether a name was looked up after it had become known. */
  boolean isRepeated(String name) {
    return repeated.get(requireNonNull(indices.get(name)));
  }

  /** What names have in common that a person would take for the same. */
  public static String look(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
  }

  List<Integer> indicesOf(List<Node> references) {
    return references.stream().map(this::indexOf).distinct().toList();
  }

  public List<String> list() {
    return Collections.unmodifiableList(names);
  }
}
