package org.gleis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.cli.Run.gleis;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddedRulesTest {
  @TempDir Path folder;

  private Path rules(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path template(String ending) {
    Path school = folder.resolve("school." + ending);
    gleis("init", school).exits(0);
    return school;
  }

  private Run solve(Path school, Path rules) {
    return gleis(
        "solve", school, "--rules", rules, "--out", folder, "--first", "--dead-ends", 50_000);
  }

  /** The day and period of the rows that hold a text. */
  private List<String> timesOf(String text) throws IOException {
    return Files.readAllLines(folder.resolve("timetable.csv")).stream()
        .filter(row -> row.contains(text))
        .map(row -> row.replaceFirst("^(.*?),(.*?),.*", "$1 $2"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "csv", "xlsx", "fet"})
  void bindTheSearchAndTheCheckInEveryFormat(String ending) throws IOException {
    Path school = template(ending);
    Path early =
        rules(
            "early.yaml",
            "- {class: 5a, subject: Maths, during: 2, each: course, max_lessons_per_day: 1}");
    Run run = solve(school, early).exits(0);
    assertThat(timesOf(",5a,Maths,")).containsExactly("Mon 2", "Tue 2", "Wed 2", "Thu 2", "Fri 2");
    assertThat(run.err().contains("does not hold the added rules")).isEqualTo(ending.equals("fet"));

    Path timetable = folder.resolve("timetable.csv");
    Path late =
        rules("late.yaml", "rules:\n- {teacher: T1, class: 5a, subject: Maths, not_during: Fri}");
    gleis("check", school, timetable, "--rules", early).exits(0);
    assertThat(gleis("check", school, timetable, "--rules", early, "--rules", late).exits(1).out())
        .contains("[not_during, line 2 of " + late + "]");
    JsonNode broken = gleis("check", school, timetable, "--rules", late, "--json").exits(1).json();
    assertThat(broken.at("/violations/0/file").asText()).isEqualTo(late.toString());
    assertThat(broken.get("hard").asInt()).isEqualTo(1);
  }

  @Test
  void bindAnXhsttInstance() throws IOException {
    Path school = Path.of("../examples/two-classes.xml");
    Path free =
        rules(
            "free.yaml",
            "- {lesson: Sport7a, during: Wed}\n- {teacher: T1, max_periods_per_day: 2, weight: 1}");
    assertThat(solve(school, free).exits(0).err()).contains("timetable.xml does not hold");
    assertThat(timesOf("Sport7a")).isNotEmpty().allMatch(time -> time.startsWith("Wed"));
    Path timetable = folder.resolve("timetable.xml");
    gleis("check", school, timetable).exits(0);
    gleis("check", school, timetable, "--rules", free).exits(0);
    Path other = rules("other.yaml", "{lesson: Sport7a, not_during: Wed}");
    assertThat(gleis("check", school, timetable, "--rules", other).exits(1).out())
        .contains("not_during, line 1 of");
  }

  @Test
  void aFetSchoolsLessonsAreItsActivities() throws IOException {
    solve(template("fet"), rules("pin.yaml", "{lesson: 1, starts_at: Thu 1}")).exits(0);
    assertThat(timesOf(",1,placed")).containsExactly("Thu 1");
  }

  @Test
  void aPluginsRuleReachesAFetSchool() throws IOException {
    FaultyPlugin.writeJar(folder.resolve("faulty.jar"));
    Path school = template("fet");
    String rule = "{subject: Maths, constraint: faulty, arguments: {fault: %d}}";
    Path holds = rules("holds.yaml", rule.formatted(0));
    gleis("solve", school, "--rules", holds, "--plugins", folder, "--out", folder, "--first")
        .exits(0);
    Path fails = rules("fails.yaml", rule.formatted(FaultyPlugin.HOLDS_THROWS));
    Run check =
        gleis(
            "check",
            school,
            folder.resolve("timetable.fet"),
            "--rules",
            fails,
            "--plugins",
            folder);
    assertThat(check.exits(1).err()).contains("faulty.jar", "no opinion");
  }

  @Test
  void aHomeRoomYieldsToAnAddedRule() throws IOException {
    Path school =
        rules(
            "school.yaml",
            """
        format: 1
        week: {days: 1, periods: 2}
        rooms: [Home, Lab]
        classes: {a: {home_room: Home}}
        lessons: [{class: a, subject: Art, periods: 1}, {class: a, subject: Maths, periods: 1}]
        """);
    solve(school, rules("lab.yaml", "{lesson: a/Art, room: Lab}")).exits(0);
    assertThat(folder.resolve("timetable.csv")).content().contains("Art,,Lab", "Maths,,Home");
  }

  @Test
  void anExplanationNamesTheFileOfAnAddedRule() throws IOException {
    Path few = rules("few.yaml", "# Too few.\n- {teacher: T1, max_days_per_week: 1}");
    assertThat(solve(template("fet"), few).exits(3).out()).contains("(line 2 of " + few + ")");
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "fet"})
  void aFaultIsNamedWithItsLineBeforeAnythingIsWritten(String ending) throws IOException {
    Path school = template(ending);
    Map<String, String> faults =
        Map.of(
            "- {teacher: T9, during: Mon}", ":2: there is no teacher 'T9'",
            "- {subject: Maths, room: Attic}", ":2: there is no room 'Attic'",
            "- {class: 5a, max_gap_per_week: 0}", ":2: unknown key 'max_gap_per_week'",
            "- {class: 5a, during: Sunday}", ":2: 'Sunday' is no time",
            "- {class: 5a, constraint: window}", ":2: no plugin offers the constraint 'window'",
            "{format: 1, lessons: []}", ":2: this is a school, not a file of rules");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Path file = rules("bad.yaml", "# Wrong.\n" + fault.getKey());
      assertThat(solve(school, file).exits(2).err()).contains(file + fault.getValue());
    }
    assertThat(solve(school, folder.resolve("r.xlsx")).exits(2).err()).contains("a .yaml file");
    assertThat(folder.resolve("index.html")).doesNotExist();
  }
}
