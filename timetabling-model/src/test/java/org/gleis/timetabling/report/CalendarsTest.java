package org.gleis.timetabling.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biweekly.Biweekly;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Test;

class CalendarsTest {
  private static final String NAME = "../رياضيات, 数学; \\ ".repeat(6) + "\nEND:VEVENT";
  private static final List<String> CLOCK = List.of("8:00-8:45", "08.50-09.35");

  private static Week week(String... days) {
    return new Week(List.of(days), List.of("1", "2"), Periods.NONE);
  }

  @Test
  void anotherReaderFindsTheLessonOnEachSchoolDay() {
    Week week = week("Montag", "Dienstag");
    School school =
        new School(
            "S",
            week,
            List.of(new Resource(NAME, Resource.Kind.TEACHER, Periods.NONE)),
            List.of(),
            List.of(),
            List.of(new Lesson("1", NAME, 2, List.of(0), List.of(), 0, List.of(), List.of(), "")),
            List.of());
    Term term =
        new Term(
            week, "2026-09-02..2026-09-29", CLOCK, List.of(), List.of("2026-09-14..2026-09-18"));
    Map<String, String> files =
        new Calendars(
                school, new Timetable(List.of(new Placement(2, Room.NONE))), term, Language.ENGLISH)
            .files();

    assertThat(files.keySet()).singleElement().asString().matches("teacher-[\\p{L}-]+\\.ics");
    String text = files.values().iterator().next();
    assertThat(text.split("\r\n", -1)).allMatch(line -> line.getBytes(UTF_8).length <= 75);
    ICalendar calendar = Biweekly.parse(text).first();
    assertThat(calendar.getEvents()).hasSize(1);
    VEvent event = calendar.getEvents().get(0);
    assertThat(event.getSummary().getValue()).isEqualToNormalizingNewlines(NAME);
    List<String> starts = new ArrayList<>();
    event
        .getDateIterator(TimeZone.getDefault())
        .forEachRemaining(
            date ->
                starts.add(
                    LocalDateTime.ofInstant(date.toInstant(), TimeZone.getDefault().toZoneId())
                        .toString()));
    assertThat(starts).containsExactly("2026-09-08T08:00", "2026-09-22T08:00", "2026-09-29T08:00");
    assertThat(text).contains("DTEND:20260908T093500");
  }

  @Test
  void aWeekdayThatComesAgainMakesACycleOfTwoWeeks() {
    Term term =
        new Term(
            week("A1", "A2", "B1"),
            "2026-09-05..2026-10-01",
            CLOCK,
            List.of("Mon", "Tue", "Mon"),
            List.of());
    assertThat(term.datesOf(0)).hasToString("[2026-09-07, 2026-09-21]");
    assertThat(term.datesOf(2)).hasToString("[2026-09-14, 2026-09-28]");
  }

  @Test
  void anAfternoonFollowsItsMorningOnOneDate() {
    Week week = week("a", "b", "c", "d").withWholeDays(List.of("Mon", "Tue"));
    School school =
        new School(
            "S",
            week,
            List.of(new Resource("T", Resource.Kind.TEACHER, Periods.NONE)),
            List.of(),
            List.of(),
            List.of(new Lesson("1", "Art", 1, List.of(0), List.of(), 0, List.of(), List.of(), "")),
            List.of());
    Timetable timetable = new Timetable(List.of(new Placement(week.period(3, 1), Room.NONE)));
    List<String> clock = List.of("8:00-9:00", "9:00-10:00", "14:00-15:00", "15:00-16:00");
    Term term = new Term(week, "2026-09-07..2026-09-11", clock, List.of(), List.of());
    assertThat(new Calendars(school, timetable, term, Language.ENGLISH).files().values())
        .singleElement()
        .asString()
        .contains("DTSTART:20260908T150000", "DTEND:20260908T160000");
  }

  @Test
  void refusesToGuess() {
    assertThatThrownBy(
            () -> new Term(week("D1"), "2026-09-01..2026-10-01", CLOCK, List.of(), List.of()))
        .hasMessageContaining("--weekdays");
    assertThatThrownBy(
            () -> new Term(week("Mon"), "2026-09-01..2026-10-01", List.of(), List.of(), List.of()))
        .hasMessageContaining("--clock");
    assertThatThrownBy(() -> new Term(week("Mon"), "01/09/2026", CLOCK, List.of(), List.of()))
        .hasMessageContaining("no range of dates");
  }

  @Test
  void namesThatDifferOnlyInCaseOrSignsGetTheirOwnFiles() {
    SafeNames names = new SafeNames(10);
    assertThat(
            Stream.of("room A/1", "room a:1", "room A/1 upstairs")
                .map(name -> names.next(name, '-')))
        .containsExactly("room-A-1", "room-a-(2)", "room-A-1-u");
  }
}
