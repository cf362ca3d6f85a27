package org.gleis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.cli.Run.gleis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What release 0.1.0 read and wrote still opens and means the same, seen from the command line. */
class FirstReleaseTest {
  private static final Path FILES = Path.of("src/test/resources/release-0.1.0");

  /** Wording, paths and measures of work keep their type, but not their value. */
  private static final Set<String> FREE =
      words(
          "text details advice report label reason jar file seconds deadEnds calls prunings"
              + " failures");

  @TempDir Path folder;

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  private static JsonNode released(String name) throws IOException {
    return new ObjectMapper().readTree(FILES.resolve("json/" + name + ".json").toFile());
  }

  private Run run(String command) {
    List<Object> arguments = new ArrayList<>();
    for (String word : command.split(" ", -1)) {
      arguments.add(Files.exists(FILES.resolve(word)) ? FILES.resolve(word) : word);
    }
    if (command.startsWith("solve")) {
      arguments.addAll(List.of("--threads", 1, "--out", folder));
    }
    arguments.add("--json");
    return gleis(arguments.toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "typed.yaml, timetable.yaml",
    "school.yaml, timetable.csv",
    "school.xlsx, timetable.yaml",
    "tables.csv, timetable.csv"
  })
  void eachRuleCostsWhatItDid(String school, String timetable) throws IOException {
    JsonNode now = run("check " + school + " " + timetable).exits(0).json();
    JsonNode then = released("check-valid");
    assertThat(now.get("soft").asDouble()).isEqualTo(then.get("soft").asDouble());
    assertThat(costsBy("rule", now)).hasSizeGreaterThan(45).isEqualTo(costsBy("rule", then));
    if (school.equals("typed.yaml")) {
      assertThat(costsBy("line", now)).isEqualTo(costsBy("line", then));
    }
  }

  private static Map<String, Double> costsBy(String field, JsonNode verdict) {
    Map<String, Double> costs = new TreeMap<>();
    for (JsonNode violation : verdict.get("violations")) {
      costs.merge(violation.get(field).asText(), violation.get("cost").asDouble(), Double::sum);
    }
    return costs;
  }

  /** Covers the hard rules and the availability, which a valid timetable does not show. */
  @ParameterizedTest
  @CsvSource({"typed.yaml, school.yaml", "school.xlsx, school.yaml", "tables.csv, school.yaml"})
  void aSchoolIsTheOneThatTheReleaseMadeOfIt(String school, String made) throws IOException {
    assertThat(rewritten(FILES.resolve(school), "now.yaml"))
        .isEqualTo(rewritten(FILES.resolve(made), "then.yaml"));
  }

  @Test
  void aBareListIsTheSameSchoolWithTheStandardWishes() throws IOException {
    String then = rewritten(FILES.resolve("school-from-csv.yaml"), "then.yaml");
    assertThat(rewritten(FILES.resolve("school.csv"), "now.yaml"))
        .isEqualTo(then.substring(0, then.indexOf("\nrules:")) + "wishes: standard\n");
  }

  @Test
  void aProfileAndASeedGiveTheSameSchool() throws IOException {
    Path school = folder.resolve("generated.yaml");
    gleis("generate", "--profile", FILES.resolve("profile.properties"), "--out", school).exits(0);
    assertThat(rewritten(school, "now.yaml"))
        .isEqualTo(rewritten(FILES.resolve("generated.yaml"), "then.yaml"));
  }

  // Both sides pass through today's writer, so that its layout is free to change.
  private String rewritten(Path school, String name) throws IOException {
    gleis("convert", school, folder.resolve(name)).exits(0);
    return Files.readString(folder.resolve(name));
  }

  @Test
  void aStudyResumesFromTheReleasesRunsAndWritesTheSameColumns() throws IOException {
    Path runs = Files.copy(FILES.resolve("study.csv"), folder.resolve("study.csv"));
    String study = "study --profile A --dead-ends 20 --threads 1 --problems ";
    JsonNode resumed = gleis(arguments(study + 2, runs)).exits(0).json();
    assertThat(differences("", released("study"), resumed, FREE, true)).isEmpty();
    assertThat(runs).hasSameTextualContentAs(FILES.resolve("study.csv"));

    Path fresh = folder.resolve("fresh.csv");
    gleis(arguments(study + 1, fresh)).exits(0);
    assertThat(withoutTimes(fresh)).isEqualTo(withoutTimes(runs).subList(0, 4));
  }

  private static Object[] arguments(String study, Path runs) {
    List<Object> arguments = new ArrayList<>(List.of(study.split(" ", -1)));
    arguments.addAll(List.of("--json", "--csv", runs));
    return arguments.toArray();
  }

  private static List<String> withoutTimes(Path runs) throws IOException {
    return Files.readAllLines(runs).stream().map(row -> row.replaceAll(",[\\d.]+$", "")).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          check-invalid    | 1 | check tiny.yaml tiny-swapped.yaml                   | none
          solve-optimal    | 0 | solve tiny.yaml --stats                             | files
          solve-from       | 0 | solve tiny.yaml --from tiny-swapped.yaml            | files
          solve-impossible | 3 | solve overloaded.yaml                               | files lessons
          solve-unknown    | 4 | solve crowded.yaml --search repair --dead-ends 1    | files unplaced blockers
          tracks           | 3 | tracks overloaded.yaml                              | none
          pruners          | 0 | pruners                                             | priority
          pruners-check    | 0 | pruners check basic.absolute --instances 5          | none
          survey           | 0 | study survey overloaded.yaml tiny.yaml              | starts unplaced
          """)
  void eachJsonFieldKeepsItsTypeAndValue(String name, int code, String command, String alsoFree)
      throws IOException {
    Set<String> free = new TreeSet<>(FREE);
    free.addAll(words(alsoFree));
    JsonNode now = run(command).exits(code).json();
    assertThat(differences(name, released(name), now, free, true)).isEmpty();
    for (JsonNode file : released(name).path("files")) {
      Path written = folder.resolve(Path.of(file.asText()).getFileName());
      assertThat(written).exists();
      assertThat(now.get("files")).map(JsonNode::asText).contains(written.toString());
    }
  }

  @Test
  void aReasonStillNamesTheLessonsThatItDid() throws IOException {
    String lessons = "/reasons/0/lessons";
    assertThat(run("solve overloaded.yaml").exits(3).json().at(lessons))
        .containsAll(released("solve-impossible").at(lessons));
  }

  @Test
  void theComparisonNoticesALostFieldAnotherTypeAndAnotherValue() throws IOException {
    JsonNode then = released("check-invalid");
    for (List<String> change :
        List.of(
            List.of("\"line\"", "\"row\""),
            List.of("\"deadEnds\":0", "\"deadEnds\":\"0\""),
            List.of("\"hard\":true", "\"hard\":false"),
            List.of("[\"a/Maths/1\"]", "[\"a/Maths/1\",\"a/Art/1\"]"))) {
      String changed = then.toString().replace(change.get(0), change.get(1));
      assertThat(differences("", then, new ObjectMapper().readTree(changed), FREE, true))
          .as(changed)
          .isNotEmpty();
    }
  }

  /** Where {@code now} lacks something of {@code then}. New fields and new pruners are welcome. */
  private static List<String> differences(
      String path, JsonNode then, JsonNode now, Set<String> free, boolean byValue) {
    List<String> found = new ArrayList<>();
    if (then.getNodeType() != now.getNodeType()) {
      found.add(path + " was " + then + " and is " + now.getNodeType());
    } else if (then.isObject()) {
      for (Map.Entry<String, JsonNode> field : then.properties()) {
        String key = field.getKey();
        boolean fixed = byValue && !free.contains(key);
        found.addAll(differences(path + "." + key, field.getValue(), now.path(key), free, fixed));
      }
    } else if (then.isArray()) {
      if (byValue && !path.endsWith("pruners") && then.size() != now.size()) {
        found.add(path + " was " + then + " and is " + now);
      }
      for (JsonNode item : then) {
        if (now.valueStream()
            .noneMatch(it -> differences(path, item, it, free, byValue).isEmpty())) {
          found.add(path + " has nothing like " + item + " in " + now);
        }
      }
    } else if (byValue
        && !(then.isNumber() ? then.asDouble() == now.asDouble() : then.equals(now))) {
      found.add(path + " was " + then + " and is " + now);
    }
    return found;
  }
}
