package org.gleis.timetabling.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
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

  /** With more lessons at once than this, a group is a year, and its calendar of no use. */
  private static final int MOST_PARALLEL = 4;

  private final School school;
  private final Plan plan;
  private final Term term;

  public Calendars(School school, Timetable timetable, Term term, Language language) {
    this.school = school;
    this.term = term;
    plan = new Plan(school, timetable, Edition.today().in(language));
  }

  /** A calendar takes no paper, so the groups within a class have theirs too. */
  private List<View> views() {
    List<View> views = new ArrayList<>(plan.views);
    for (int group = 0; group < school.groups().size(); group++) {
      if (plan.classes.isNamed(group) && !plan.classes.all().contains(group)) {
        View view = View.ofGroup(school, plan.timetable, group);
        if (view.mostParallel(plan.timetable) <= MOST_PARALLEL) {
          views.add(view);
        }
      }
    }
    views.sort(Comparator.comparing(View::kind).thenComparingInt(View::index));
    return views;
  }

  /** The text of each file, by its name. */
  public Map<String, String> files() {
    SafeNames names = new SafeNames(MAX_FILE_NAME);
    Map<String, String> files = new LinkedHashMap<>();
    for (View view : views()) {
      List<String> lines =
          new ArrayList<>(
              List.of(
                  "BEGIN:VCALENDAR",
                  "VERSION:2.0",
                  "PRODID:-//Gleis//Timetable//EN",
                  "X-WR-CALNAME:" + escaped(plan.titleOf(view))));
      view.lessons().forEach(lesson -> addEvent(view, lesson, lines));
      lines.add("END:VCALENDAR");
      String name = names.next(view.kind().one.toLowerCase(Locale.ROOT) + " " + view.name(), '-');
      files.put(name + ".ics", lines.stream().map(Calendars::folded).collect(Collectors.joining()));
    }
    return files;
  }

  private void addEvent(View view, int lesson, List<String> lines) {
    int start = plan.timetable.startOf(lesson);
    int week = plan.weekOf(lesson);
    int turns = week < 0 ? 1 : plan.cycle().size();
    List<LocalDate> dates = term.datesOf(plan.week.wholeDayOf(start), Math.max(week, 0), turns);
    if (dates.isEmpty()) {
      return;
    }
    LocalTime begins = term.bells.at(start).orElseThrow().start();
    LocalTime ends = term.bells.at(plan.endOf(lesson) - 1).orElseThrow().end();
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
    lines.add("DTEND:" + STAMP.format(dates.get(0).atTime(ends)));
    lines.add("RRULE:FREQ=WEEKLY;INTERVAL=" + turns * term.weeks() + ";COUNT=" + dates.size());
    dates.stream()
        .filter(term::isHoliday)
        .forEach(date -> lines.add("EXDATE:" + STAMP.format(date.atTime(begins))));
    String pupils = view.kind() == View.Kind.CLASS ? "" : plan.captions.pupils(lesson);
    lines.add(
        "SUMMARY:" + escaped(school.subjectOf(lesson) + (pupils.isEmpty() ? "" : " " + pupils)));
    List<String> details = new ArrayList<>(plan.captions.details(lesson, view, 1));
    if (week >= 0) {
      details.add(plan.language.say("Week %s", plan.weekNameOf(lesson)));
    }
    lines.add("DESCRIPTION:" + escaped(String.join("\n", details)));
    List<String> rooms = plan.captions.rooms(lesson);
    if (!rooms.isEmpty()) {
      lines.add("LOCATION:" + escaped(plan.captions.listed(rooms)));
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
