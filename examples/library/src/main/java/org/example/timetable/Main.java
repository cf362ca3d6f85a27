package org.example.timetable;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.Placement;
import org.gleis.timetabling.Result;
import org.gleis.timetabling.ResultFolder;
import org.gleis.timetabling.School;
import org.gleis.timetabling.SchoolBuilder;
import org.gleis.timetabling.Timetable;
import org.gleis.timetabling.Timetabler;

/** Timetables a small school, changes it twice, and writes the result to the folder given. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    Timetabler timetabler =
        Timetabler.defaults().withTimeLimit(Duration.ofSeconds(10)).withDeadEndLimit(20_000);

    School school = school();
    Result result = timetabler.withProgress(System.err::println).solve(school);
    System.out.println(result.report().headline());
    Timetable timetable = result.timetable().orElseThrow();
    for (Placement placement : timetable.placements()) {
      if (placement.lesson().subject().equals("Science")) {
        System.out.println("  " + placement);
      }
    }

    // Berg asks for Fridays off, and as little else as possible should change.
    School changed = school.withRule(Map.of("teacher", "Berg", "not_during", "Fri"));
    Result repaired = timetabler.withStart(timetable).solve(changed);
    System.out.println("Lessons moved to free Berg's Friday: " + repaired.moves().size());

    // A week of one day is too much to ask.
    School tooStrict = changed.withRulesText("{teacher: Berg, max_days_per_week: 1}");
    timetabler.explain(tooStrict).forEach(System.out::println);

    Path out = Path.of(args.length > 0 ? args[0] : "gleis-out");
    ResultFolder folder = ResultFolder.builder(changed, out).workbook(true).open();
    System.out.println("Wrote " + folder.write(repaired.report()));
  }

  private static School school() {
    SchoolBuilder builder =
        School.builder().name("Hill School").week(5, 4).addRoom("Lab", Map.of());
    for (String name : List.of("5a", "5b")) {
      builder
          .addLessons(name, "Maths", "Abel", 5)
          .addLessons(name, "English", "Berg", 4)
          .addLessons(
              Map.of(
                  "class",
                  name,
                  "subject",
                  "Science",
                  "teacher",
                  "Cole",
                  "split",
                  List.of(2, 1),
                  "room",
                  "Lab"));
    }
    return builder
        .addRule(Map.of("each", "course", "max_lessons_per_day", 1))
        .addRule("{each: class, max_gaps_per_week: 0, weight: 1}")
        .build();
  }
}
