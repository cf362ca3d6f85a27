package org.gleis.timetabling.report;

import java.time.LocalDate;
import java.time.ZoneId;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Bells;
import org.jspecify.annotations.Nullable;

/**
 * What reports say beyond the school and its timetable.
 *
 * @param language that of their own words
 * @param date the day on which they are issued
 * @param schoolName in place of the school's own, unless it is empty
 * @param bells those to show in place of the school's own, if they have any times
 * @param term the dates for which they hold, if known
 */
public record Edition(
    Language language, LocalDate date, String schoolName, Bells bells, @Nullable Term term) {
  /** In English, and dated today. */
  public static Edition today() {
    return new Edition(
        Language.ENGLISH, LocalDate.now(ZoneId.systemDefault()), "", Bells.NONE, null);
  }

  public Edition in(Language other) {
    return new Edition(other, date, schoolName, bells, term);
  }

  public Edition named(String name) {
    return new Edition(language, date, name.strip(), bells, term);
  }

  public Edition withBells(Bells other) {
    return new Edition(language, date, schoolName, other, term);
  }

  public Edition during(Term dates) {
    return new Edition(language, date, schoolName, bells.hasTimes() ? bells : dates.bells, dates);
  }

  String nameOf(School school) {
    return schoolName.isEmpty() ? school.name().strip() : schoolName;
  }

  /** The dates, as each printed sheet has them. */
  String dateLine() {
    return term == null
        ? language.say("As of %s", date)
        : language.say("%s to %s, as of %s", term.first, term.last, date);
  }
}
