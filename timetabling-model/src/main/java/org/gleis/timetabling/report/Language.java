package org.gleis.timetabling.report;

import com.google.common.base.Suppliers;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A language for the reports' own words. They are written in English where they are used, and each
 * other language has a resource with lines of the form {@code English = translation}.
 */
public enum Language {
  ENGLISH("en", "d MMMM uuuu", '.'),
  GERMAN("de", "dd.MM.uuuu", ',');

  private static final String WEEKDAYS =
      "(Mon|Tue|Wed|Thu|Fri|Sat|Sun)|(Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day";

  final String code;
  private final String datePattern;
  private final char decimalMark;

  @SuppressWarnings("ImmutableEnumChecker") // It only remembers what a resource says.
  private final Supplier<Map<String, String>> translations = Suppliers.memoize(this::read);

  Language(String code, String datePattern, char decimalMark) {
    this.code = code;
    this.datePattern = datePattern;
    this.decimalMark = decimalMark;
  }

  /**
   * The language of a locale, whatever its country.
   *
   * @throws IllegalArgumentException if reports do not come in it
   */
  public static Language of(Locale locale) {
    for (Language language : values()) {
      if (language.code.equals(locale.getLanguage())) {
        return language;
      }
    }
    throw new IllegalArgumentException("the language of a report is en (English) or de (German)");
  }

  private Map<String, String> read() {
    Map<String, String> all = new HashMap<>();
    if (this != ENGLISH) {
      Resources.text("words-" + code + ".txt")
          .lines()
          .map(line -> line.split(" = ", 2))
          .filter(sides -> sides.length == 2)
          .forEach(sides -> all.put(sides[0], sides[1]));
    }
    return all;
  }

  /** Translates a text, and puts the values in the places of its {@code %s}. */
  String say(String english, Object... values) {
    String text = translations.get().getOrDefault(english, english);
    return values.length == 0
        ? text
        : String.format(Locale.ROOT, text, Arrays.stream(values).map(this::word).toArray());
  }

  List<String> sayAll(String... english) {
    return Arrays.stream(english).map(this::say).toList();
  }

  private String word(Object value) {
    if (value instanceof Phrase phrase) {
      return phrase.in(this);
    } else if (value instanceof LocalDate date) {
      return DateTimeFormatter.ofPattern(datePattern, Locale.US).format(date);
    }
    return value instanceof Double number ? number(number) : value.toString();
  }

  String number(double value) {
    return Outcome.number(value).replace('.', decimalMark);
  }

  /** Days that are named in English, as they are by default, get this language's names. */
  List<String> days(List<String> names) {
    return this != ENGLISH && names.stream().allMatch(name -> name.matches(WEEKDAYS))
        ? names.stream().map(this::say).toList()
        : names;
  }
}
