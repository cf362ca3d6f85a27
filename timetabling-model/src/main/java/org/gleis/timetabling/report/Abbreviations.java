package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Distinct short forms of some names, for the narrow cells of an overview. */
final class Abbreviations {
  /** A number, a word, or a word within a name such as "LabNorth". */
  private static final Pattern WORD =
      Pattern.compile("\\p{N}+|\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?[\\p{L}\\p{M}&&\\P{Lu}]+");

  private final int width;
  private final Map<String, String> shortForms = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final SortedMap<String, String> used = new TreeMap<>();

  /** Names of at most {@code width} letters stay as they are. */
  Abbreviations(Collection<String> names, int width) {
    this.width = width;
    names.stream().filter(name -> length(name) <= width).forEach(taken::add);
    for (String name : names) {
      if (length(name) > width && !shortForms.containsKey(name)) {
        shortForms.put(name, shorten(name));
      }
    }
  }

  String of(String name) {
    String form = shortForms.get(name);
    if (form == null) {
      return name;
    }
    used.put(form, name);
    return form;
  }

  /** The name behind each short form that was asked for. */
  SortedMap<String, String> key() {
    return used;
  }

  /** If the plain short form is taken, its last letter gives way to a later one, or to a number. */
  private String shorten(String name) {
    List<String> words = WORD.matcher(name).results().map(MatchResult::group).toList();
    String plain = words.isEmpty() ? start(name, width) : blend(words);
    List<String> forms = new ArrayList<>(List.of(plain));
    String.join("", words)
        .codePoints()
        .skip(width - 1)
        .filter(Character::isLetter)
        .forEach(letter -> forms.add(start(plain, width - 1) + Character.toString(letter)));
    for (String form : forms) {
      if (taken.add(form)) {
        return form;
      }
    }
    for (int number = 2; ; number++) {
      String form = start(plain, width - length("" + number)) + number;
      if (taken.add(form)) {
        return form;
      }
    }
  }

  /** Numbers stay whole, and the words share the rest. The last one tells most names apart. */
  private String blend(List<String> all) {
    List<String> words = new ArrayList<>(all);
    while (words.size() > 2 && words.stream().mapToInt(Abbreviations::least).sum() > width) {
      words.remove(words.size() - 2);
    }
    int[] letters = words.stream().mapToInt(Abbreviations::least).toArray();
    int spare = width - words.stream().mapToInt(Abbreviations::least).sum();
    for (int round = 0; round < width; round++) {
      for (int i = 0; i < letters.length && spare > 0; i++) {
        if (letters[i] < length(words.get(i))) {
          letters[i]++;
          spare--;
        }
      }
    }
    StringBuilder form = new StringBuilder();
    for (int i = 0; i < letters.length; i++) {
      form.append(start(words.get(i), letters[i]));
    }
    return start(form.toString(), width);
  }

  private static int least(String word) {
    return Character.isDigit(word.codePointAt(0)) ? length(word) : 1;
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  private static String start(String text, int letters) {
    return text.substring(
        0, text.offsetByCodePoints(0, Math.max(0, Math.min(letters, length(text)))));
  }
}
