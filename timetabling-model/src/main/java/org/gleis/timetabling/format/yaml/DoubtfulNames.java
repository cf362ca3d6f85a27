package org.gleis.timetabling.format.yaml;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gleis.timetabling.format.text.Placeholder;
import org.jspecify.annotations.Nullable;

/**
 * Warns of undeclared names that are probably none, or another spelling of one. Taking one teacher
 * or class for two lets the timetable book them twice.
 */
public final class DoubtfulNames {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}");

  /** Signs and zeros that people add freely. Those between digits tell 1.1 from 11. */
  private static final Pattern NOISE =
      Pattern.compile(
          "(?<=\\d)\\.0$|(?<!\\d)0+(?=\\d)|(?<!\\d)[^\\p{L}\\p{M}\\p{N}+#']"
              + "|[^\\p{L}\\p{M}\\p{N}+#'](?!\\d)");

  private static final Pattern LONG_WORD = Pattern.compile("\\p{L}{5,}");
  private static final int LONGEST_COMPARED = 60;

  private final String noun;
  private final Map<String, String> bySkeleton = new HashMap<>();
  private final Map<String, String> oftenUsedByTypo = new HashMap<>();

  private DoubtfulNames(String noun) {
    this.noun = noun;
  }

  /** Warns once for each doubtful name, at its first use. */
  public static void warn(NameIndex index, Consumer<String> warnings) {
    DoubtfulNames doubts = new DoubtfulNames(index.noun());
    List<Node> names =
        index.undeclared().stream().filter(it -> it.text().length() <= LONGEST_COMPARED).toList();
    for (Node name : names) {
      skeletons(name.text()).forEach(key -> doubts.bySkeleton.putIfAbsent(key, name.text()));
      if (index.noun().equals("teacher") && index.isRepeated(name.text())) {
        typos(name.text()).forEach(typo -> doubts.oftenUsedByTypo.put(typo, name.text()));
      }
    }
    for (Node name : names) {
      String doubt = doubts.about(name.text(), index.isRepeated(name.text()));
      if (doubt != null) {
        warnings.accept(
            name.remark(doubt + "; if that is meant, list it under " + doubts.plural()));
      }
    }
  }

  private String plural() {
    return noun + (noun.equals("class") ? "es" : "s");
  }

  private @Nullable String about(String name, boolean repeated) {
    if (!noun.equals("subject")
        && Stream.of(Placeholder.DASH, Placeholder.NONE, Placeholder.UNDECIDED, Placeholder.SEVERAL)
            .anyMatch(kind -> kind.matches(name))) {
      return "'%s' is taken as the name of one %s, with one lesson at a time".formatted(name, noun);
    }
    List<@Nullable String> similar = new ArrayList<>();
    skeletons(name).forEach(key -> similar.add(bySkeleton.get(key)));
    if (noun.equals("class") || noun.equals("teacher")) {
      pieces(name).forEach(piece -> similar.add(bySkeleton.get(skeleton(piece))));
    }
    if (!repeated && !oftenUsedByTypo.isEmpty()) {
      typos(name).forEach(typo -> similar.add(oftenUsedByTypo.get(typo)));
    }
    for (String other : similar) {
      if (other != null && !other.equals(name)) {
        return "'%s' and '%s' are taken as two %s, which may have lessons at the same time"
            .formatted(other, name, plural());
      }
    }
    return null;
  }

  /** What remains of a name without case, accents and stray signs. */
  static String skeleton(String name) {
    String plain = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    String bare =
        NOISE
            .matcher(plain.toLowerCase(Locale.ROOT).replace("ß", "ss").replace('\u2019', '\''))
            .replaceAll("");
    return bare.isEmpty() ? name : bare;
  }

  /** Müller may be Muller or Mueller. */
  private static List<String> skeletons(String name) {
    return List.of(
        skeleton(name),
        skeleton(Normalizer.normalize(name, Normalizer.Form.NFD).replace('\u0308', 'e')));
  }

  /** The runs of words in a name, as Abel in "Mr Abel", and a class's year, as 5 in 5a. */
  private List<String> pieces(String name) {
    List<MatchResult> words = WORD.matcher(name).results().toList();
    List<String> pieces = new ArrayList<>();
    for (int first = 0; first < words.size(); first++) {
      for (MatchResult last : words.subList(first, words.size())) {
        pieces.add(name.substring(words.get(first).start(), last.end()));
      }
    }
    // An initial is no name.
    pieces.removeIf(piece -> piece.length() == 1 && Character.isLetter(piece.charAt(0)));
    if (noun.equals("class") && name.matches(".*(\\d\\p{L}|\\d\\p{L}\\d)")) {
      pieces.add(name.substring(0, name.length() - 1));
    }
    return pieces;
  }

  /** Two names share one of these if a letter is wrong, missing or swapped in a long word. */
  private static List<String> typos(String name) {
    List<String> typos = new ArrayList<>(List.of(name));
    for (MatchResult word : LONG_WORD.matcher(name).results().toList()) {
      for (int i = word.start(); i < word.end(); i++) {
        if (Character.isLowerCase(name.charAt(i))) {
          typos.add(name.substring(0, i) + name.substring(i + 1));
        }
      }
    }
    return typos;
  }
}
