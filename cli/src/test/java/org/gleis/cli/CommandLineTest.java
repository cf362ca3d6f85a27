package org.gleis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What all commands share, and {@code gleis pruners}. */
class CommandLineTest {
  @TempDir Path folder;

  private static Map<String, JsonNode> listed(Object... command) {
    Map<String, JsonNode> byId = new LinkedHashMap<>();
    Run.gleis(command).exits(0).json().forEach(row -> byId.put(row.get("id").asText(), row));
    return byId;
  }

  @Test
  void listsTheBundledPrunersAndSwitchesFamiliesOff() {
    Map<String, JsonNode> pruners =
        listed("pruners", "--json", "-D", "pruners.disabled=track.*,edge-finding.*,flow.*,sweep.*");
    assertThat(pruners)
        .containsKeys(
            "track.bounds",
            "track.supply",
            "track.load",
            "track.cover",
            "edge-finding.disjunctive",
            "edge-finding.cumulative",
            "flow.alldifferent",
            "flow.cardinality",
            "sweep.rectangles")
        .allSatisfy(
            (id, row) ->
                assertThat(row.get("enabled").asBoolean())
                    .isEqualTo(id.matches("(basic|school)\\..*")));
    assertThat(Run.gleis("pruners").exits(0).out())
        .containsPattern(
            "flow.cardinality +Cardinality +[A-Z]+ +.*propagators-scheduling.* +enabled");
  }

  @Test
  void propertiesWinOverTheFileOnEitherSideOfTheCommand() throws IOException {
    String key = "pruner.track.load.priority";
    Path file = Files.writeString(folder.resolve("a"), key + "=LOWEST\npruners.disabled=track.*");
    JsonNode pruner =
        listed("--config", file, "pruners", "--json", "-D" + key + "=HIGHEST").get("track.load");
    assertThat(pruner.get("priority").asText()).isEqualTo("HIGHEST");
    assertThat(pruner.get("enabled").asBoolean()).isFalse();
  }

  @Test
  void theInstallationGivesItsPluginsFolderAndProperties() throws IOException {
    assertThat(new Installation(folder).settings().get("plugins.dir")).contains("");
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    Files.writeString(folder.resolve("gleis.properties"), "pruners.disabled = flow.*");
    assertThat(new Installation(folder).settings().get("plugins.dir")).contains(plugins.toString());
    assertThat(new Installation(folder).settings().get("pruners.disabled")).contains("flow.*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          prunners                            | Did you mean: gleis pruners
          pruners --jsn                       | --json
          pruners -D pruners.disabled=trak.*  | did you mean 'track.*'?
          pruners -D pruners.disable=track.*  | did you mean 'pruners.disabled'?
          completion -D pruners.enabled=no.*  | matches no pruner
          pruners --config nowhere            | nowhere: no such file
          pruners --plugins nowhere           | nowhere is not a folder
          pruners check track.lod             | did you mean 'track.load'?
          pruners check --instances 0         | at least 1
          fzn nowhere.fzn                     | nowhere.fzn: no such file
          fzn -p 0 nowhere.fzn                | -p takes
          """)
  void badUsageExitsWithTwo(String command, String message) {
    Run run = Run.gleis((Object[]) command.split(" ", -1)).exits(2);
    assertThat(run.err()).startsWith("gleis: ").contains(message).doesNotContain("\tat ");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void everyCommandHasHelpAndTheCommonOptions() {
    for (String command : Main.commandLine("").getSubcommands().keySet()) {
      assertThat(Run.gleis(command, "--help").exits(0).out())
          .contains("gleis " + command, "--config", "-D", "--plugins");
      assertThat(Run.gleis("completion").out()).contains(command);
    }
    assertThat(Run.gleis().exits(2).err()).contains("Commands:");
    assertThat(Main.commandLine("pruners").getSubcommands()).containsOnlyKeys("pruners");
  }

  @Test
  void aBrokenPluginExitsWithOneInOneLine() throws IOException {
    Files.writeString(folder.resolve("bad.jar"), "not a jar");
    assertThat(Run.gleis("pruners", "--plugins", folder).exits(1).err())
        .startsWith("gleis: plugin bad.jar")
        .hasLineCount(1);
    assertThat(Run.gleis("pruners", "--plugins", folder, "--stack-trace").err()).contains("\tat ");
  }

  @Test
  void onlyAFaultInGleisShowsATrace() {
    StringWriter text = new StringWriter();
    PrintWriter err = new PrintWriter(text);
    Exception missing = new UncheckedIOException(new NoSuchFileException("a"));
    assertThat(Failures.report(missing, err, false)).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(Failures.report(new OutOfMemoryError(), err, false)).isEqualTo(ExitCode.FAILED);
    assertThat(text.toString()).contains("a: no such file", "-Xmx").doesNotContain("\tat ");
    assertThat(Failures.report(new IllegalStateException(), err, false)).isEqualTo(ExitCode.FAILED);
    assertThat(text.toString()).contains("\tat ");
  }

  @Test
  void checksTheNamedPruners() {
    Map<String, JsonNode> reports =
        listed("pruners", "check", "flow.*", "flow.cardinality", "--instances", 30, "--json");
    assertThat(reports)
        .containsOnlyKeys(
            "flow.alldifferent",
            "flow.alldifferent-except",
            "flow.cardinality",
            "flow.circuit",
            "flow.occurrences");
    assertThat(reports.values()).allMatch(report -> report.get("passed").asBoolean());
  }

  @ParameterizedTest
  @CsvSource({"500ms, PT0.5S", "30s, PT30S", "2.5, PT2.5S", "1.5m, PT90S", "2h, PT2H"})
  void readsTimes(String text, Duration expected) {
    assertThat(new DurationConverter().convert(text)).isEqualTo(expected);
  }

  @Test
  void everyWarmUpCommandSucceeds() throws IOException {
    for (List<String> command : WarmUp.commands(folder)) {
      Run.gleis(command.toArray()).exits(0);
    }
  }
}
