package org.gleis.timetabling.report;

import java.util.List;

/**
 * Words that are yet to be put into a {@link Language}.
 *
 * @param english the text, with {@code %s} for each value
 * @param values names, numbers, dates or other phrases
 */
public record Phrase(String english, List<Object> values) {
  public static Phrase of(String english, Object... values) {
    return new Phrase(english, List.of(values));
  }

  /** A number with its noun, such as "3 lessons". */
  public static Phrase count(int count, String noun) {
    return of("%s " + noun + (count == 1 ? "" : "s"), count);
  }

  /** This phrase with another one right behind it. */
  public Phrase then(Phrase more) {
    return of("%s%s", this, more);
  }

  public String in(Language language) {
    return language.say(english, values.toArray());
  }

  @Override
  public String toString() {
    return in(Language.ENGLISH);
  }
}
