package org.gleis.timetabling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gleis.kernel.Status;
import org.gleis.timetabling.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  private static final Timetabler QUICK = Timetabler.defaults().withDeadEndLimit(2000);

  private static SchoolBuilder small() {
    return School.builder()
        .name("Small")
        .week(2, 3)
        .addRoom("Lab", Map.of("size", 30))
        .addLessons("a", "Maths", "Abel", 2)
        .addLessons(
            Map.of(
                "class", "a", "subject", "Physics", "teacher", "Berg", "periods", 2, "doubles", 1,
                "room", "Lab"))
        .addRule(Map.of("subject", "Maths", "during", 1))
        .addRule("{subject: Physics, during: Tue}");
  }

  /** A wish that cannot be met, which local search never proves, so that only a stop ends it. */
  private static School endless() {
    return small().addRule("{class: a, max_periods_in_a_row: 1, weight: 1}").build();
  }

  @Test
  void aSchoolBuiltInCodeGetsItsOnlyTimetable() {
    School school = small().build();
    assertThat(school.teachers()).containsExactly("Abel", "Berg");
    Result result = QUICK.solve(school);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    Timetable timetable = result.timetable().orElseThrow();
    assertThat(timetable.check().isValid()).isTrue();
    assertThat(timetable.placements())
        .map(it -> it.day() + " " + it.period() + " " + it.lesson().subject() + " " + it.rooms())
        .containsExactlyInAnyOrder("Mon 1 Maths []", "Tue 1 Maths []", "Tue 2 Physics [Lab]");
    assertThat(SchoolReader.defaults().parse(school.toYaml()).lessons())
        .isEqualTo(school.lessons());
  }

  @Test
  void whatIsDeclaredOfClassesTeachersAndSubjectsDecidesTheTimetable() {
    SchoolBuilder builder =
        School.builder()
            .week(2, 2)
            .addClass("a", Map.of("size", 28, "unavailable", "Mon"))
            .addTeacher("Abel", Map.of("unavailable", "Tue 1"))
            .addSubject("Physics", Map.of("tags", "science"))
            .addRoom("Small", Map.of("size", 27))
            .addRoom("Large", Map.of("size", 28))
            .addLessons("a", "Physics", "Abel", 1)
            .addRule(Map.of("tag", "science", "room", List.of("Small", "Large")));

    assertThat(QUICK.solve(builder.build()).timetable().orElseThrow().placements())
        .map(it -> it.day() + " " + it.period() + " " + it.lesson().tags() + " " + it.rooms())
        .containsExactly("Tue 2 [science] [Large]");
    assertThatThrownBy(() -> builder.addTeacher("Berg", Map.of("unavailable", "Sun")).build())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("Berg", "Sun");
  }

  @Test
  void onlyAnXhsttSchoolRanksInvalidTimetables() {
    assertThat(small().build().ranksInvalidTimetables()).isFalse();
    assertThat(School.read(Path.of("../examples/two-classes.xml")).ranksInvalidTimetables())
        .isTrue();
  }

  @Test
  void aFaultInCodeNamesItsEntry() {
    assertThatThrownBy(() -> small().addRule(Map.of("teacher", "Abl", "during", "Mon")).build())
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("rule 3: there is no teacher 'Abl'");
    assertThatThrownBy(() -> small().addLessons("a", "Art", "Abel", -1).build())
        .hasMessageStartingWith("course 3: 'periods' takes");
    assertThatThrownBy(() -> small().addRule(Map.of("during", new int[] {1})))
        .hasMessageContaining("not int[]");
  }

  @Test
  void aTimetableMadeInCodeIsChecked() {
    School school = small().build();
    Timetable timetable =
        school.timetableOf(List.of(Map.of("id", "a/Maths/1", "day", "Mon", "period", 2)));
    assertThat(timetable.unplaced()).map(Lesson::id).containsExactly("a/Maths/2", "a/Physics/1");
    assertThat(timetable.check().violations())
        .filteredOn(violation -> violation.rule().isPresent())
        .flatMap(Violation::lessons)
        .map(Lesson::id)
        .containsExactly("a/Maths/1");
    assertThatThrownBy(() -> school.timetableOf(List.of(Map.of("id", "a/Art/1"))))
        .hasMessageStartingWith("entry 1: there is no lesson");
  }

  @Test
  void anImpossibleSchoolIsExplained() {
    School school = small().build();
    School strict = school.withRule(Map.of("teacher", "Abel", "not_during", "Mon"));
    Result result = QUICK.solve(strict);
    assertThat(result.status()).isEqualTo(Status.IMPOSSIBLE);
    assertThat(result.timetable()).isEmpty();
    assertThat(result.reasons().toString()).contains("Abel");
    assertThat(QUICK.explain(strict).toString()).contains("Abel");
    assertThat(QUICK.explain(school)).isEmpty();
    assertThatThrownBy(() -> result.report().writeCsv(OutputStream.nullOutputStream()))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aTimetableIsCarriedOverToAChangedSchool() {
    School school = small().addLessons("b", "Art", "Cole", 1).build();
    Timetable earlier = QUICK.solve(school).timetable().orElseThrow();
    String day = earlier.placements().get(3).day();
    School stricter = school.withRulesText("- {subject: Art, not_during: " + day + "}");
    assertThat(earlier.carriedOverTo(stricter).check().violations())
        .singleElement()
        .returns(Optional.of("not_during"), Violation::rule);
    assertThat(earlier.carriedOverTo(stricter).report().headline()).startsWith("INVALID");

    School larger =
        small()
            .addLessons("c", "Music", "Dunn", 1)
            .addLessons("b", "Art", "Cole", 1)
            .addRule(Map.of("subject", "Art", "not_during", day))
            .build();
    assertThat(earlier.carriedOverTo(larger).unplaced())
        .map(Lesson::subject)
        .containsExactly("Music");
    assertThat(QUICK.withStart(earlier).solve(larger).moves())
        .map(move -> move.lesson().subject())
        .containsExactly("Art");
  }

  @Test
  @Timeout(60)
  void progressIsHeardAndCancellationKeepsTheBest() {
    AtomicBoolean valid = new AtomicBoolean();
    Result result =
        Timetabler.defaults()
            .withSearch(Search.REPAIR)
            .withTimeLimit(Duration.ofHours(1))
            .withProgress(best -> valid.set(best.verdict().isValid()))
            .withCancellation(valid::get)
            .solve(endless());
    assertThat(result.status()).isEqualTo(Status.SOLVED);
    assertThat(result.verdict().softCost()).isEqualTo(1);
  }

  @Test
  void progressAndResultAreTimedFromTheStartOfTheSearch() {
    List<Duration> times = new CopyOnWriteArrayList<>();
    long before = System.nanoTime();
    Result result = QUICK.withProgress(best -> times.add(best.elapsed())).solve(small().build());
    Duration whole = Duration.ofNanos(System.nanoTime() - before);
    assertThat(times).isNotEmpty();
    times.add(result.elapsed());
    times.add(whole);
    assertThat(times).isSorted().allMatch(time -> time.compareTo(Duration.ZERO) > 0);
  }

  @Test
  @Timeout(60)
  void anInterruptCancelsToo() {
    Thread caller = Thread.currentThread();
    Timetabler.defaults()
        .withSearch(Search.REPAIR)
        .withTimeLimit(Duration.ofHours(1))
        .withProgress(best -> caller.interrupt())
        .solve(endless());
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void eachOutputCanBeWrittenAlone(@TempDir Path folder) throws IOException {
    School school = small().build();
    Report report = QUICK.solve(school).report();
    Path yaml = folder.resolve(report.timetableFileName());
    Path csv = folder.resolve("t.csv");
    try (OutputStream first = Files.newOutputStream(yaml);
        OutputStream second = Files.newOutputStream(csv)) {
      report.writeTimetable(first);
      report.writeCsv(second);
    }
    assertThat(school.readTimetable(yaml).check().isValid()).isTrue();
    assertThat(school.readTimetable(csv).check().isValid()).isTrue();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    report.writeWorkbook(bytes);
    report.writePage(bytes);
    assertThat(bytes.toString(UTF_8)).startsWith("PK").contains("<title>Small");
    Term term =
        Term.between(LocalDate.of(2026, 9, 1), LocalDate.of(2026, 9, 30))
            .withClock(List.of("8:00-8:45", "9:00-9:45", "10:00-10:45"));
    assertThat(report.calendars(term).get("room-Lab.ics")).contains("20260901T090000");
  }
}
