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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.input.InputException;

/** Divides a cell into names, where "7a, 7b" is two classes but "Smith, J." is one teacher. */
final class NameLists {
  private static final Pattern AND = Pattern.compile("[+&]| (?:and|und|with) ");
  private static final Pattern OR = Pattern.compile(" (?:or|oder) |\\|");
  private static final Pattern JOINT = Pattern.compile("/|" + AND + "|" + OR);

  /** A year and several letters: 5ab, 5a/b, 5a, b. */
  private static final Pattern LETTERS =
      Pattern.compile("(\\D{0,20}\\d{1,4} ?)(\\p{L}{2,12}|\\p{L}(?: ?[,/+&] ?\\p{L}){1,12})");

  /** A year and a range of letters: 5a-c, 5a-5c. */
  private static final Pattern RANGE =
      Pattern.compile("(\\D{0,20}\\d{1,4} ?)([a-zA-Z]) ?\\p{Pd} ?\\1?([a-zA-Z])");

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

  /** Tells of a cell in a column of names. Only a teacher's name is likely to hold a comma. */
  void see(String kind, String cell) {
    alone
        .computeIfAbsent(kind, unused -> new HashSet<>())
        .addAll(Cells.split(cell, !kind.equals("teacher") && !LETTERS.matcher(cell).matches()));
  }

  boolean isDeclared(String column, String name) {
    return declared.getOrDefault(kindOf(column), Set.of()).contains(name);
  }

  private static String kindOf(String column) {
    return column.equals("teacher_from")
        ? "teacher"
        : column.equals("parts") ? "class" : column.contains("room") ? "room" : column;
  }

  List<String> split(String column, Node cell) {
    String kind = kindOf(column);
    if (isDeclared(kind, cell.text())) {
      return List.of(cell.text());
    }
    List<String> names = new ArrayList<>();
    for (String piece : Cells.split(cell.text(), false)) {
      List<String> parts = Cells.split(piece, true);
      if (isDeclared(kind, piece) || (parts.size() > 1 && isOneName(kind, piece, parts, cell))) {
        names.add(piece);
      } else if (kind.equals("class") && isShorthand(piece, cell)) {
        names.addAll(spelledOut(piece));
      } else {
        parts.forEach(part -> names.addAll(splitAtJoints(column, part, cell)));
      }
    }
    return names;
  }

  private boolean isOneName(String kind, String piece, List<String> parts, Node cell) {
    if (!kind.equals("teacher") || declared.containsKey(kind)) {
      return false;
    }
    List<String> people = parts.stream().flatMap(part -> atJoints(part).stream()).toList();
    long standAlone = standAlone(kind, people);
    if (standAlone > 0 && standAlone < people.size()) {
      throw ambiguous(kind, piece, cell);
    } else if (standAlone == 0) {
      warnOfOneName(kind, piece, cell);
    }
    return standAlone == 0;
  }

  /** "5ab" stands for 5a and 5b only if both are known by themselves. */
  private boolean isShorthand(String piece, Node cell) {
    List<String> classes = spelledOut(piece);
    long standAlone = standAlone("class", classes);
    boolean all = classes.size() > 1 && standAlone == classes.size();
    boolean doubtful = classes.size() > 1 && (standAlone > 0 || !piece.matches("[\\p{L}\\d ]*"));
    if (doubtful && warned.add("class " + piece)) {
      warnings.accept(
          cell.remark(
              "'%s' is %staken as the classes %s; write %s"
                  .formatted(
                      piece,
                      all ? "" : "not ",
                      String.join("; ", classes),
                      all ? "one class as [\"" + piece + "\"]" : "them so if they are meant")));
    }
    return all;
  }

  /** The classes that a year with several letters may stand for; none for any other name. */
  private static List<String> spelledOut(String piece) {
    Matcher letters = LETTERS.matcher(piece);
    Matcher range = RANGE.matcher(piece);
    if (letters.matches()) {
      return inYear(letters.group(1), letters.group(2).codePoints());
    }
    return range.matches()
        ? inYear(
            range.group(1),
            IntStream.rangeClosed(range.group(2).charAt(0), range.group(3).charAt(0)))
        : List.of();
  }

  private static List<String> inYear(String year, IntStream letters) {
    return letters
        .filter(Character::isLetter)
        .distinct()
        .mapToObj(letter -> year + Character.toString(letter))
        .toList();
  }

  private static List<String> atJoints(String name) {
    return Arrays.stream(JOINT.split(name, -1)).map(String::strip).toList();
  }

  private List<String> splitAtJoints(String column, String name, Node cell) {
    String kind = kindOf(column);
    List<String> parts = atJoints(name);
    if (kind.equals("split")
        || (column.equals("teacher_from")
            && !isDeclared(kind, name)
            && (OR.matcher(name).find() || standAlone(kind, parts) == parts.size()))) {
      return parts;
    } else if (isDeclared(kind, name) || parts.contains("")) {
      return List.of(name);
    } else if (parts.size() == 1) {
      List<String> words = List.of(name.split(" ", -1));
      boolean spaced = kind.equals("class") || kind.equals("room");
      // "5a 5b" is two names, but "5 a" and "Lab 2" are one, whatever else there is.
      return spaced
              && words.stream().allMatch(word -> word.matches(".*(\\d\\p{L}|\\p{L}\\d).*"))
              && standAlone(kind, words) == words.size()
          ? words
          : List.of(name);
    }
    return switch (kind) {
      case "class", "teacher" -> people(kind, name, parts, cell);
      case "room" -> rooms(column, name, parts, cell);
      default -> List.of(name);
    };
  }

  /** "7a+7b" and "Abel and Berg" are two only if both are known by themselves. */
  private List<String> people(String kind, String name, List<String> parts, Node cell) {
    long standAlone = standAlone(kind, parts);
    if (standAlone > 0 && OR.matcher(name).find()) {
      throw cell.error(
          "'%s' leaves the %s open; name one, or separate with ';' all who attend%s"
              .formatted(
                  name,
                  kind,
                  kind.equals("teacher") ? "; a choice goes in the column teacher_from" : ""));
    } else if (standAlone == parts.size()) {
      if (kind.equals("teacher") && name.contains("/") && warned.add("team")) {
        warnings.accept(
            cell.remark(
                "'"
                    + name
                    + "' and names like it are taken as a team, not as a choice; ';' says so clearly"));
      }
      return parts;
    } else if (standAlone > 0 && !declared.containsKey(kind)) {
      throw ambiguous(kind, name, cell);
    } else if (!name.matches("\\d+/\\w")) {
      warnOfOneName(kind, name, cell);
    }
    return List.of(name);
  }

  /** "Gym or Hall" and "Art1/Art2" are a choice, but "B/12" is one room. */
  private List<String> rooms(String column, String name, List<String> parts, Node cell) {
    boolean known = standAlone("room", parts) == parts.size();
    if (AND.matcher(name).find() && !column.equals("real_rooms")) {
      if (known) {
        throw cell.error(
            "'%s' asks for several rooms at once; separate a choice with ';', or list one room that is made_of them"
                .formatted(name));
      }
    } else if (known || OR.matcher(name).find() || differInNumberOnly(parts)) {
      return parts;
    }
    warnOfOneName("room", name, cell);
    return List.of(name);
  }

  private static boolean differInNumberOnly(List<String> names) {
    List<String> stems = names.stream().map(it -> it.replaceFirst("\\d+$", "")).distinct().toList();
    return stems.size() == 1 && !stems.get(0).isEmpty();
  }

  private long standAlone(String kind, List<String> parts) {
    return parts.stream()
        .filter(declared.getOrDefault(kind, alone.getOrDefault(kind, Set.of()))::contains)
        .count();
  }

  private void warnOfOneName(String kind, String name, Node cell) {
    if (!declared.containsKey(kind) && warned.add(kind + name.replaceAll("[^,/+&|]", ""))) {
      warnings.accept(
          cell.remark(
              "'%s' and names like it are taken as one %s; separate several with ';'"
                  .formatted(name, kind)));
    }
  }

  private static InputException ambiguous(String kind, String piece, Node cell) {
    return cell.error(
        "'%s' may be one %s or several; separate several with ';', or write one as [\"%s\"]"
            .formatted(piece, kind, piece));
  }
}
