package org.gleis.kernel.config;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.gleis.api.Stability;
import org.gleis.kernel.text.ByteOrderMark;
import org.gleis.kernel.text.Spelling;

/**
 * Immutable, layered properties: each {@code with} lays values over the earlier ones.
 *
 * <p>An unknown key is refused at once. Patterns and {@code pruner.<id>.<name>} keys are checked
 * when {@link Pruners} applies them, because only it knows the ids.
 */
@Stability(Stability.Level.STABLE)
public final class Settings {
  static final String ENABLED = "pruners.enabled";
  static final String DISABLED = "pruners.disabled";
  static final String PLUGINS = "plugins.dir";
  static final String STRATEGY = "search.strategy";
  static final String AUTOMATIC = "automatic";
  static final String PRUNER_PREFIX = "pruner.";

  // Every fixed key with its default. A key whose default is true or false takes only those,
  // and one whose default is a count takes only counts.
  private static final Map<String, String> KNOWN =
      Map.of(
          ENABLED,
          "*",
          DISABLED,
          "",
          PLUGINS,
          "",
          "search.learning",
          "true",
          "search.neighbourhoods",
          "true",
          "search.cores",
          "true",
          STRATEGY,
          AUTOMATIC,
          "search.threads",
          "1");

  private static final Pattern COUNT = Pattern.compile("[1-9][0-9]{0,2}");
  private static final Settings DEFAULTS = new Settings(new TreeMap<>());

  /** A value, and the file and line that set it, which is empty for a value set directly. */
  private record Entry(String value, String place) {}

  private final Map<String, Entry> entries;

  private Settings(Map<String, Entry> entries) {
    this.entries = entries;
  }

  /** Every pruner that is not opt-in, at its own priority, and no plugins folder. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /**
   * These settings with one value replaced.
   *
   * @throws ConfigurationException if the key is unknown
   */
  public Settings with(String key, String value) {
    return with(key, new Entry(value.strip(), ""));
  }

  /**
   * These settings with several values replaced.
   *
   * @throws ConfigurationException if a key is unknown
   */
  public Settings with(Map<String, String> values) {
    Settings layered = this;
    for (Map.Entry<String, String> value : new TreeMap<>(values).entrySet()) {
      layered = layered.with(value.getKey(), value.getValue());
    }
    return layered;
  }

  private Settings with(String key, Entry entry) {
    String fallback = KNOWN.get(key);
    if (fallback == null && !isPrunerKey(key)) {
      TreeSet<String> names = new TreeSet<>(KNOWN.keySet());
      if (key.indexOf('.') != key.lastIndexOf('.')) {
        names.add(PRUNER_PREFIX + key.substring(key.indexOf('.') + 1));
      }
      names.remove(key);
      throw new ConfigurationException(
          entry.place + "unknown key '" + key + "'" + Spelling.suggest(key, names));
    }
    if (fallback != null && isFlag(fallback) && !isFlag(entry.value)) {
      throw new ConfigurationException(
          entry.place + key + ": '" + entry.value + "' is neither true nor false");
    }
    if (fallback != null && isCount(fallback) && !isCount(entry.value)) {
      throw new ConfigurationException(
          entry.place + key + ": '" + entry.value + "' is not a number from 1 to 999");
    }
    TreeMap<String, Entry> layered = new TreeMap<>(entries);
    layered.put(key, entry);
    return new Settings(layered);
  }

  private static boolean isPrunerKey(String key) {
    return key.startsWith(PRUNER_PREFIX) && key.lastIndexOf('.') > PRUNER_PREFIX.length();
  }

  private static boolean isCount(String value) {
    return COUNT.matcher(value).matches();
  }

  private static boolean isFlag(String value) {
    return value.equals("true") || value.equals("false");
  }

  /**
   * These settings under the values of a properties file in UTF-8. A relative {@code plugins.dir}
   * is taken from the file's folder, so that its meaning does not move with the working directory.
   *
   * @throws ConfigurationException if the file cannot be read or has an unknown key
   */
  public Settings withFile(Path file) {
    Settings layered = this;
    List<String> lines = read(file).lines().toList();
    for (int next = 0; next < lines.size(); ) {
      String place = file + ":" + (next + 1) + ": ";
      StringBuilder statement = new StringBuilder(lines.get(next++));
      while (next < lines.size() && continues(statement.toString())) {
        statement.append('\n').append(lines.get(next++));
      }
      Properties parsed = parse(statement.toString(), place);
      for (String key : parsed.stringPropertyNames()) {
        String value = parsed.getProperty(key).strip();
        if (key.equals(PLUGINS) && !value.isEmpty()) {
          value = file.toAbsolutePath().resolveSibling(path(value, place)).toString();
        }
        layered = layered.with(key, new Entry(value, place));
      }
    }
    return layered;
  }

  private static String read(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      String text =
          ByteOrderMark.charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (NoSuchFileException e) {
      throw new ConfigurationException(file + ": no such file", e);
    } catch (CharacterCodingException e) {
      throw new ConfigurationException(file + ": is not UTF-8 text", e);
    } catch (IOException e) {
      throw new ConfigurationException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private static boolean continues(String statement) {
    String text = statement.stripLeading();
    int backslashes = 0;
    while (backslashes < text.length() && text.charAt(text.length() - 1 - backslashes) == '\\') {
      backslashes++;
    }
    return backslashes % 2 == 1 && !text.startsWith("#") && !text.startsWith("!");
  }

  private static Properties parse(String statement, String place) {
    Properties parsed = new Properties();
    try {
      parsed.load(new StringReader(statement));
    } catch (IOException | IllegalArgumentException e) {
      throw new ConfigurationException(place + "bad escape; write a backslash as \\\\", e);
    }
    return parsed;
  }

  private static Path path(String text, String place) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new ConfigurationException(place + PLUGINS + ": not a path: " + e.getReason(), e);
    }
  }

  /** The value of a key, or its default; empty for a key that has neither. */
  public Optional<String> get(String key) {
    Entry entry = entries.get(key);
    return Optional.ofNullable(entry == null ? KNOWN.get(key) : entry.value);
  }

  /**
   * The value of a key that is true or false.
   *
   * @throws IllegalArgumentException if there is no such key
   */
  public boolean flag(String key) {
    if (!isFlag(KNOWN.getOrDefault(key, ""))) {
      throw new IllegalArgumentException(key + " is not a key that is true or false");
    }
    return get(key).orElseThrow().equals("true");
  }

  /**
   * The value of a key that is a count, which is at least 1.
   *
   * @throws IllegalArgumentException if there is no such key
   */
  public int count(String key) {
    if (!isCount(KNOWN.getOrDefault(key, ""))) {
      throw new IllegalArgumentException(key + " is not a key that is a count");
    }
    return Integer.parseInt(get(key).orElseThrow());
  }

  Optional<Path> pluginsFolder() {
    return get(PLUGINS).filter(text -> !text.isEmpty()).map(text -> path(text, place(PLUGINS)));
  }

  List<String> list(String key) {
    return Splitter.on(',').trimResults().omitEmptyStrings().splitToList(get(key).orElse(""));
  }

  List<String> prunerKeys() {
    return entries.keySet().stream().filter(Settings::isPrunerKey).toList();
  }

  /** The error for a wrong value of {@code key}, which says where it was set. */
  ConfigurationException refusal(String key, String problem) {
    return new ConfigurationException(place(key) + key + ": " + problem);
  }

  private String place(String key) {
    Entry entry = entries.get(key);
    return entry == null ? "" : entry.place;
  }

  @Override
  public String toString() {
    Map<String, String> values = new TreeMap<>(KNOWN);
    entries.forEach((key, entry) -> values.put(key, entry.value));
    return values.toString();
  }
}
