package org.gleis.timetabling.format.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.school.InputException;

/** Divides a cell into names, where "7a, 7b" is two classes but "Smith, J." is one teacher. */
final class NameLists {
  private final Map<String, Set<String>> declared = new HashMap<>();
  private final Map<String, Set<String>> alone = new HashMap<>();
  private final Set<String> warned = new HashSet<>();
  private final Consumer<String> warnings;

  NameLists(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Tells of all the names that there are of one kind. */
  void declare(String kind, Collection<String> names) {
    declared.put(kind, Set.copyOf(names));
  }

  /** Tells of a cell in a column of names. */
  void see(String kind, String cell) {
    alone.computeIfAbsent(kind, unused -> new HashSet<>()).addAll(Cells.split(cell, false));
  }

  List<String> split(String column, Node cell) {
    String kind = column.equals("parts") ? "class" : column.contains("room") ? "room" : column;
    Set<String> known = declared.getOrDefault(kind, Set.of());
    if (known.contains(cell.text())) {
      return List.of(cell.text());
    }
    List<String> names = new ArrayList<>();
    for (String piece : Cells.split(cell.text(), false)) {
      List<String> parts = Cells.split(piece, true);
      if (known.contains(piece) || (parts.size() > 1 && isOneName(kind, piece, parts, cell))) {
        names.add(piece);
      } else {
        parts.forEach(part -> names.addAll(splitAtSigns(kind, part, cell)));
      }
    }
    return names;
  }

  private boolean isOneName(String kind, String piece, List<String> parts, Node cell) {
    if (!kind.equals("teacher") || declared.containsKey(kind)) {
      return false;
    }
    long standAlone = standAlone(kind, parts);
    if (standAlone > 0 && standAlone < parts.size()) {
      throw ambiguous(kind, piece, cell);
    }
    if (standAlone == 0 && warned.add(kind)) {
      warnings.accept(
          cell.remark(
              "'"
                  + piece
                  + "' and names like it are taken as one teacher; separate several with ';'"));
    }
    return standAlone == 0;
  }

  /** "7a+7b" and "7a/7b" are two classes only if both are known by themselves. */
  private List<String> splitAtSigns(String kind, String name, Node cell) {
    List<String> parts = Arrays.stream(name.split("[+/&]", -1)).map(String::strip).toList();
    boolean ofPeople = kind.equals("class") || kind.equals("teacher");
    if (kind.equals("split")) {
      return parts;
    } else if (!ofPeople
        || parts.size() == 1
        || parts.contains("")
        || declared.getOrDefault(kind, Set.of()).contains(name)) {
      return List.of(name);
    }
    long standAlone = standAlone(kind, parts);
    if (standAlone > 0 && standAlone < parts.size() && !declared.containsKey(kind)) {
      throw ambiguous(kind, name, cell);
    }
    return standAlone == parts.size() ? parts : List.of(name);
  }

  private long standAlone(String kind, List<String> parts) {
    return parts.stream()
        .filter(declared.getOrDefault(kind, alone.getOrDefault(kind, Set.of()))::contains)
        .count();
  }

  private static InputException ambiguous(String kind, String piece, Node cell) {
    return cell.error(
        "'%s' may be one %s or several; separate several with ';', or write one as [\"%s\"]"
            .formatted(piece, kind, piece));
  }
}
