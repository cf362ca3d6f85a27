package org.gleis.timetabling.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Timetable;

/** An iCalendar file (RFC 5545) for each class, teacher and room. Times are local, with no zone. */
public final class Calendars {
  private static final int MAX_FILE_NAME = 60;
  private static final int MAX_LINE_BYTES = 75;
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);

  private final School school;
  private final Timetable timetable;
  private final Term term;
  private final List<Caption> captions;

  public Calendars(School school, Timetable timetable, Term term) {
    this.school = school;
    this.timetable = timetable;
    this.term = term;
    captions = Caption.all(school, timetable);
  }

  /** The text of each file, by its name. */
  public Map<String, String> files() {
    SafeNames names = new SafeNames(MAX_FILE_NAME);
    Map<String, String> files = new LinkedHashMap<>();
    for (View view : View.all(school, timetable)) {
      List<String> lines =
          new ArrayList<>(
              List.of(
                  "BEGIN:VCALENDAR",
                  "VERSION:2.0",
                  "PRODID:-//Gleis//Timetable//EN",
                  "X-WR-CALNAME:" + escaped(view.kind().one + " " + view.name())));
      view.lessons().forEach(lesson -> addEvent(view, lesson, lines));
      lines.add("END:VCALENDAR");
      String name = names.next(view.kind().one.toLowerCase(Locale.ROOT) + " " + view.name(), '-');
      files.put(name + ".ics", lines.stream().map(Calendars::folded).collect(Collectors.joining()));
    }
    return files;
  }

  private void addEvent(View view, int lesson, List<String> lines) {
    int start = timetable.startOf(lesson);
    List<LocalDate> dates = term.datesOf(school.week().wholeDayOf(start));
    if (dates.isEmpty()) {
      return;
    }
    int hour = school.week().wholeDayHourOf(start);
    LocalTime begins = term.starts.get(hour);
    Caption caption = captions.get(lesson);
    // The same lesson keeps its UID, so that importing a changed timetable moves it.
    String identity =
        String.join(
            "\n",
            school.name(),
            term.first.toString(),
            view.kind().one,
            view.name(),
            school.lessons().get(lesson).id());
    lines.add("BEGIN:VEVENT");
    lines.add("UID:" + UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)));
    lines.add("DTSTAMP:" + STAMP.format(Instant.now().atOffset(ZoneOffset.UTC)) + "Z");
    lines.add("DTSTART:" + STAMP.format(dates.get(0).atTime(begins)));
    lines.add(
        "DTEND:"
            + STAMP.format(dates.get(0).atTime(term.ends.get(hour + school.lengthOf(lesson) - 1))));
    lines.add("RRULE:FREQ=WEEKLY;INTERVAL=" + term.weeks() + ";COUNT=" + dates.size());
    dates.stream()
        .filter(term::isHoliday)
        .forEach(date -> lines.add("EXDATE:" + STAMP.format(date.atTime(begins))));
    boolean namesClass = view.kind() != View.Kind.CLASS && !caption.classes().isEmpty();
    lines.add(
        "SUMMARY:" + escaped(caption.subject() + (namesClass ? " " + caption.classes() : "")));
    lines.add("DESCRIPTION:" + escaped(String.join("\n", caption.details(view))));
    if (!caption.rooms().isEmpty()) {
      lines.add("LOCATION:" + escaped(caption.rooms()));
    }
    lines.add("END:VEVENT");
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\;,]", "\\\\$0")
        .replaceAll("\\R", "\\\\n")
        .replaceAll("\\p{Cntrl}", " ");
  }

  private static String folded(String line) {
    StringBuilder folded = new StringBuilder();
    int bytes = 0;
    for (int codePoint : line.codePoints().toArray()) {
      int size = Character.toString(codePoint).getBytes(UTF_8).length;
      if (bytes + size > MAX_LINE_BYTES) {
        folded.append("\r\n ");
        bytes = 1;
      }
      folded.appendCodePoint(codePoint);
      bytes += size;
    }
    return folded.append("\r\n").toString();
  }
}
