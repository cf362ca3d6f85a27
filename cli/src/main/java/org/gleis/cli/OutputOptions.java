package org.gleis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gleis.timetabling.ResultFolder;
import org.gleis.timetabling.School;
import org.gleis.timetabling.Term;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve} that say where and in which forms the timetable is written. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results (default: gleis-out).")
  private Path folder = Path.of("gleis-out");

  @Option(
      names = "--xlsx",
      description = "Also write timetable.xlsx, with a sheet for each class, teacher and room.")
  private boolean xlsx;

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "The language of the page, the workbook and the calendars: en or de.")
  private @Nullable String language;

  @Option(
      names = "--school-name",
      paramLabel = "NAME",
      description = "The name on each sheet, in place of the one in the school's file.")
  private String schoolName = "";

  @Option(
      names = "--term",
      paramLabel = "FROM..TO",
      description = "Also write iCalendar files for these dates, such as 2026-09-01..2027-01-29.")
  private @Nullable String term;

  @Option(
      names = "--clock",
      paramLabel = "TIMES",
      split = ",",
      description = "Each period's bell times, such as 08:00-08:45,08:50-09:35.")
  private List<String> clock = new ArrayList<>();

  @Option(
      names = "--weekdays",
      paramLabel = "DAYS",
      split = ",",
      description = "With --term: each day's weekday, if its name does not tell.")
  private List<String> weekdays = new ArrayList<>();

  @Option(
      names = "--holidays",
      paramLabel = "DATES",
      split = ",",
      description = "With --term: dates, or ranges FROM..TO, without lessons.")
  private List<String> holidays = new ArrayList<>();

  /** Checks the options and the folder, so that no long search ends in a fault known before. */
  ResultFolder open(School school, ResultFolder.Listener listener, Subcommand command)
      throws IOException {
    if (term == null && !(weekdays.isEmpty() && holidays.isEmpty())) {
      throw command.badUsage("--weekdays and --holidays need --term");
    }
    ResultFolder.Builder builder =
        ResultFolder.builder(school, folder)
            .workbook(xlsx)
            .schoolName(schoolName)
            .listener(listener);
    try {
      builder.clock(clock);
      if (language != null) {
        builder.language(Locale.forLanguageTag(language.replace('_', '-')));
      }
      if (term != null) {
        builder.calendars(
            Term.parse(term).withClock(clock).withWeekdays(weekdays).withHolidays(holidays));
      }
    } catch (IllegalArgumentException e) {
      throw command.badUsage(String.valueOf(e.getMessage()));
    }
    return builder.open();
  }
}
