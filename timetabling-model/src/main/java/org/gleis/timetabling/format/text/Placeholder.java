package org.gleis.timetabling.format.text;

import java.util.regex.Pattern;

/** What people type in the place of a value. */
public enum Placeholder {
  DASH("[\\p{Pd}\\u2212_/]+|\\./\\."),
  NONE("\\(?(none|nobody|nothing|nil|null|n/a|n\\.a\\.?|keine?r?|no (class|teacher|room))\\)?|~"),
  NO("no|false|nein"),
  YES("x|y|yes|true|ja|[\\u2713\\u2714]"),
  UNDECIDED("\\?+|tb[acd]|t\\.b\\.[acd]\\.?|n\\. ?n\\.?|vacant|vacancy|unknown|open|offen|staff"),
  SEVERAL(
      "\\*|(all|any|both|either|every)( (class|teacher|room)(e?s)?)?|everyone|everybody|anyone"
          + "|anywhere|various|whole school|alle|beide|own( room)?|(class|home) ?room"),
  DITTO("[\"\\u201C-\\u201E\\u3003^]|''|-\"-|ditto|dito|dto\\.?|(same )?as above|see above"),
  TOTAL("((grand |sub-? ?)?totals?|sum|summe|gesamt|insgesamt|\\u03A3):?");

  private final Pattern words;

  Placeholder(String words) {
    this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
  }

  /** Whether the whole text is such a word or mark. */
  public boolean matches(String text) {
    return words.matcher(text).matches();
  }
}
