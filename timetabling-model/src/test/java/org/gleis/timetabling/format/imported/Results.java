package org.gleis.timetabling.format.imported;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gleis.timetabling.Placement;
import org.gleis.timetabling.School;
import org.gleis.timetabling.Timetable;
import org.gleis.timetabling.Timetabler;
import org.gleis.timetabling.Violation;

/** What the tests of imported schools ask of a timetable. */
public final class Results {
  private Results() {}

  public static Timetable solved(School school) {
    var result = Timetabler.defaults().withDeadEndLimit(20_000).withStopAtFirst(true).solve(school);
    assertThat(result.isSolved()).as("%s", result.reasons()).isTrue();
    return result.timetable().orElseThrow();
  }

  public static Path written(Timetable timetable, Path folder) throws IOException {
    Path file = Files.createDirectories(folder).resolve(timetable.report().timetableFileName());
    try (OutputStream out = Files.newOutputStream(file)) {
      timetable.report().writeTimetable(out);
    }
    return file;
  }

  /** Each placed lesson as its course, start, length and rooms, sorted. */
  public static List<String> rows(Timetable timetable) {
    return timetable.placements().stream().map(Results::row).sorted().toList();
  }

  private static String row(Placement it) {
    return "%s %s %s x%s %s"
        .formatted(
            it.lesson().id().replaceFirst("/\\d+$", ""),
            it.day(),
            it.period(),
            it.lesson().length(),
            it.rooms().stream().sorted().toList());
  }

  public static List<String> faults(Timetable timetable) {
    return timetable.check().violations().stream()
        .filter(Violation::isHard)
        .map(Violation::text)
        .toList();
  }

  /** The names of the rules that are broken, hard or soft. */
  public static List<String> brokenRules(Timetable timetable) {
    return timetable.check().violations().stream().flatMap(it -> it.rule().stream()).toList();
  }
}
