package org.gleis.timetabling.format.yaml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;
import org.jspecify.annotations.Nullable;

/**
 * Sets of periods in words: "Fri", "1-2", "Mon-Wed 5-6, Fri 1", or a mapping of days to periods.
 */
final class TimeWords {
  private static final int MAX_PHRASE = 200;
  private static final String MORNINGS = "mornings";
  private static final String AFTERNOONS = "afternoons";

  private final Week week;
  private final NameIndex days;
  private final NameIndex hours;
  private final Map<Periods, Node> written = new HashMap<>();

  private final Set<String> warned = new HashSet<>();
  private final Consumer<String> warnings;

  TimeWords(Week week) {
    this(week, unused -> {});
  }

  TimeWords(Week week, Consumer<String> warnings) {
    this.week = week;
    this.warnings = warnings;
    days = NameIndex.of("day", week.days());
    hours = NameIndex.of("period", week.hours());
  }

  Periods read(Node times) {
    Periods all = Periods.NONE;
    for (Node item : times.items()) {
      if (item.isMap()) {
        for (Node ofDay : item.fields().values()) {
          Periods onDays = span(ofDay.key(), true);
          for (Node hour : ofDay.items()) {
            all = all.union(onDays.intersection(span(hour, false)));
          }
        }
        continue;
      }
      for (String phrase : item.text().split("[,;]", -1)) {
        Set<Periods> readings = readings(phrase.strip());
        if (readings.size() != 1) {
          throw item.error(
              "'"
                  + phrase.strip()
                  + (readings.isEmpty()
                      ? "' is no time such as '%s' or '%s'; the days are %s, and the periods %s"
                          .formatted(
                              week.days().get(0),
                              week.nameOf(0),
                              String.join(", ", week.days()),
                              String.join(", ", week.hours()))
                      : "' can be read in several ways; write it as {DAY: [PERIODS]}"));
        }
        all = all.union(readings.iterator().next());
      }
      warnOfCommas(item);
    }
    return all;
  }

  /** In "Mon 1, 2" and "Mon, Tue 1", a person carries the day or the period over the comma. */
  private void warnOfCommas(Node item) {
    for (String list : item.text().split(";", -1)) {
      String[] phrases = list.split(",", -1);
      for (int i = 1; i < phrases.length; i++) {
        String before = phrases[i - 1].strip();
        String after = phrases[i].strip();
        if (span(before, false) == null && span(after, false) != null) {
          warn(item, "in '%s', '%s' is taken for every day".formatted(list.strip(), after));
        } else if (span(before, true) != null && span(after, true) == null) {
          warn(item, "in '%s', '%s' is taken as the whole day".formatted(list.strip(), before));
        }
      }
    }
  }

  private void warn(Node item, String doubt) {
    String text = item.remark(doubt + "; write each time in full, and separate them with ';'");
    if (warned.add(text)) {
      warnings.accept(text);
    }
  }

  private Periods span(Node words, boolean ofDays) {
    Periods span = span(words.text(), ofDays);
    if (span == null) {
      // Throws, with a suggestion.
      (ofDays ? days : hours).indexOf(words);
    }
    return requireNonNull(span);
  }

  private Set<Periods> readings(String phrase) {
    Set<Periods> readings = new HashSet<>();
    if (phrase.length() > MAX_PHRASE) {
      return readings;
    }
    readings.add(span(phrase, true));
    readings.add(span(phrase, false));
    for (int cut = phrase.indexOf(' '); cut >= 0; cut = phrase.indexOf(' ', cut + 1)) {
      Periods onDays = span(phrase.substring(0, cut).strip(), true);
      Periods atHours = onDays == null ? null : span(phrase.substring(cut).strip(), false);
      if (onDays != null && atHours != null) {
        readings.add(onDays.intersection(atHours));
      }
    }
    readings.remove(null);
    return readings;
  }

  /** The periods of one name or of a range of two. A name may itself hold a dash. */
  private @Nullable Periods span(String words, boolean ofDays) {
    Periods several = ofDays && !week.days().contains(words) ? severalDays(words) : null;
    if (several != null) {
      return several;
    }
    int from = find(words, ofDays);
    int to = from;
    for (int cut = 1;
        (from < 0 || to < from) && cut < Math.min(words.length(), MAX_PHRASE);
        cut++) {
      if (words.charAt(cut) == '-' || words.charAt(cut) == '–') {
        from = find(words.substring(0, cut).strip(), ofDays);
        to = find(words.substring(cut + 1).strip(), ofDays);
      }
    }
    if (from < 0 || to < from) {
      return null;
    }
    return ofDays
        ? Periods.range(week.period(from, 0), week.period(to + 1, 0))
        : week.hoursBetween(from, to + 1);
  }

  /** The mornings, the afternoons, a whole day or a term, in a week that has such. */
  private @Nullable Periods severalDays(String words) {
    if (week.hasHalfDays() && week.wholeDays().contains(words)) {
      return week.parts(Partition.WHOLE_DAY).get(week.wholeDays().indexOf(words));
    } else if (week.hasHalfDays() && words.equalsIgnoreCase(MORNINGS)) {
      return week.mornings();
    } else if (week.hasHalfDays() && words.equalsIgnoreCase(AFTERNOONS)) {
      return week.afternoons();
    }
    for (int term = 0; week.hasTerms() && term < week.termCount(); term++) {
      if (words.equalsIgnoreCase("term" + (term + 1))) {
        return week.parts(Partition.TERM).get(term);
      }
    }
    return null;
  }

  private int find(String word, boolean ofDays) {
    List<String> names = ofDays ? week.days() : week.hours();
    int found = names.indexOf(word);
    if (found >= 0) {
      return found;
    }
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (name.equalsIgnoreCase(word)
          || word.equals(name + ".0")
          || (ofDays && (lengthens(word, name) || shortens(word, name)))) {
        if (found >= 0) {
          return -1;
        }
        found = i;
      }
    }
    return found;
  }

  /** "Monday" lengthens Mo, but "Mornings" and "MonTue" do not. */
  private boolean lengthens(String word, String name) {
    return shortens(name, word)
        && !word.matches("(?iu)morning.*|morgen.*|mittags?.*|früh.*|month.*|fre[ei]|several")
        && week.days().stream()
            .noneMatch(day -> day.equalsIgnoreCase(word.substring(name.length())));
  }

  private static boolean shortens(String start, String word) {
    return start.length() >= 2
        && word.regionMatches(true, 0, start, 0, start.length())
        && word.chars().allMatch(Character::isLetter);
  }

  /** The periods in phrases, or as a mapping if the week's names make phrases unclear. */
  Node write(Periods periods) {
    return written.computeIfAbsent(periods, this::inWords);
  }

  private Node inWords(Periods periods) {
    for (String half : week.hasHalfDays() ? List.of(MORNINGS, AFTERNOONS) : List.<String>of()) {
      if (readings(half).equals(Set.of(periods))) {
        return Node.of(half);
      }
    }
    List<String> phrases = new ArrayList<>();
    Node byDay = Node.map();
    for (int day = 0; day < week.dayCount(); day++) {
      BitSet on = hoursOn(day, periods);
      if (!on.isEmpty()) {
        byDay.put(week.days().get(day), on.stream().mapToObj(week.hours()::get).toList());
      }
      if (day > 0 && on.equals(hoursOn(day - 1, periods))) {
        continue;
      }
      int last = day;
      while (last + 1 < week.dayCount() && on.equals(hoursOn(last + 1, periods))) {
        last++;
      }
      String onDays = range(week.days(), day, last);
      for (int from = on.nextSetBit(0); from >= 0; from = on.nextSetBit(on.nextClearBit(from))) {
        String atHours = range(week.hours(), from, on.nextClearBit(from) - 1);
        phrases.add(on.cardinality() == week.hoursPerDay() ? onDays : onDays + " " + atHours);
      }
    }
    Node words = Node.oneOrMany(phrases);
    try {
      return read(words).equals(periods) ? words : byDay;
    } catch (InputException unclear) {
      return byDay;
    }
  }

  private BitSet hoursOn(int day, Periods periods) {
    BitSet on = new BitSet();
    for (int hour = 0; hour < week.hoursPerDay(); hour++) {
      on.set(hour, periods.contains(week.period(day, hour)));
    }
    return on;
  }

  private static String range(List<String> names, int from, int to) {
    return from == to ? names.get(from) : names.get(from) + "-" + names.get(to);
  }
}
