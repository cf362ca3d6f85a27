package org.gleis.timetabling.generator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gleis.timetabling.input.InputException;

/** The keys of a profile's file and of those beneath it, read as the types that they hold. */
final class ProfileKeys {
  private final String file;
  private final String text;
  private final Map<String, String> values = new TreeMap<>();
  private final Map<String, String> own;
  private final Set<String> read = new HashSet<>();

  ProfileKeys(String file, String text, Set<Assumption> assumptions) {
    this.file = file;
    this.text = text;
    own = entries(text.replace('\u00A0', ' '));
    values.putAll(entries(Profile.resource("common")));
    String base = own.remove("extends");
    if (base != null) {
      if (!Profile.BUILT_IN.contains(base)) {
        throw fault("extends", "'" + base + "' is none of " + String.join(", ", Profile.BUILT_IN));
      }
      values.putAll(entries(Profile.resource(base)));
    }
    values.putAll(own);
    assumptions.forEach(assumption -> values.putAll(assumption.keys));
  }

  /** Text in UTF-8, in UTF-16 with its mark, or else in Latin-1 as properties used to be. */
  static String decode(byte[] bytes) {
    if (bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE) {
      return new String(bytes, UTF_16);
    }
    String text = new String(bytes, UTF_8);
    return text.contains("\uFFFD") ? new String(bytes, ISO_8859_1) : text.replace("\uFEFF", "");
  }

  private Map<String, String> entries(String source) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(source));
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(file, 0, "is not a properties file: " + e.getMessage(), e);
    }
    Map<String, String> entries = new TreeMap<>();
    properties
        .stringPropertyNames()
        .forEach(key -> entries.put(key, properties.getProperty(key).strip()));
    return entries;
  }

  InputException fault(String key, String cause) {
    Pattern start = Pattern.compile("\\s*" + Pattern.quote(key) + "([\\s=:].*)?");
    List<String> lines = text.lines().toList();
    int line = lines.size();
    while (line > 0 && !start.matcher(lines.get(line - 1)).matches()) {
      line--;
    }
    return new InputException(file, line, key + ": " + cause);
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  /** Refuses a word of the file's own that names nothing, and would so be passed over. */
  void requireKnown(String key, List<String> words, Set<String> known, String kind) {
    for (String word : words) {
      if (own.containsKey(key) && !known.contains(word)) {
        throw fault(key, "'" + word + "' is no " + kind + " of this profile");
      }
    }
  }

  private String get(String key) {
    String value = values.get(key);
    if (value == null) {
      throw fault(key, "this key is missing");
    }
    read.add(key);
    return value;
  }

  List<String> namesUnder(String prefix) {
    return values.keySet().stream()
        .filter(key -> key.startsWith(prefix))
        .map(key -> key.substring(prefix.length()))
        .toList();
  }

  int parse(String key, String word, int min, int max) {
    int number = word.matches("\\d{1,9}") ? Integer.parseInt(word) : -1;
    if (number < min || number > max) {
      throw fault(key, "'" + word + "' is not a whole number from " + min + " to " + max);
    }
    return number;
  }

  int number(String key, int min, int max) {
    return parse(key, get(key), min, max);
  }

  boolean flag(String key) {
    String value = get(key);
    if (!value.equals("true") && !value.equals("false")) {
      throw fault(key, "'" + value + "' is neither true nor false");
    }
    return value.equals("true");
  }

  /** Reads "16-32", or one number. */
  Profile.Range range(String key, int most) {
    String[] ends = get(key).split("\\s*[-–]\\s*", 2);
    int min = parse(key, ends[0], 1, most);
    return new Profile.Range(min, parse(key, ends[ends.length - 1], min, most));
  }

  List<String> list(String key) {
    return Profile.split(get(key), ",");
  }

  /** Reads "Latin 45, French 55". */
  Map<String, Integer> weights(String key) {
    Map<String, Integer> weights = new LinkedHashMap<>();
    for (String[] item : namedItems(key)) {
      weights.merge(item[0], parse(key, item[1], 1, 10_000), Integer::sum);
    }
    return weights;
  }

  /** Reads "German 4, Art 2+1": four single lessons, and a double and a single one. */
  List<Profile.Unit> units(String key) {
    List<Profile.Unit> units = new ArrayList<>();
    for (String[] item : namedItems(key)) {
      List<Integer> lengths =
          item[1].contains("+")
              ? Profile.split(item[1], "\\+").stream().map(word -> parse(key, word, 1, 4)).toList()
              : Collections.nCopies(parse(key, item[1], 1, 30), 1);
      if (lengths.isEmpty() || Profile.split(item[0], "/").isEmpty()) {
        throw fault(key, "'" + item[0] + " " + item[1] + "' is not a subject and its periods");
      }
      units.add(new Profile.Unit(item[0], lengths));
    }
    return units;
  }

  private List<String[]> namedItems(String key) {
    List<String[]> items = new ArrayList<>();
    for (String item : list(key)) {
      String[] parts = item.split("\\s+(?=\\S+$)", 2);
      if (parts.length < 2) {
        throw fault(key, "'" + item + "' is not a name followed by a number");
      }
      items.add(parts);
    }
    if (items.isEmpty()) {
      throw fault(key, "the list is empty");
    }
    return items;
  }

  @Override
  public String toString() {
    return values.toString();
  }

  void refuseUnread() {
    for (String key : values.keySet()) {
      if (!read.contains(key)) {
        throw fault(key, "a profile has no such key");
      }
    }
  }
}
