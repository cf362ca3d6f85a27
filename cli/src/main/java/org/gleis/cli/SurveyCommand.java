package org.gleis.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.gleis.timetabling.constraints.Attempt;
import org.gleis.timetabling.constraints.Effort;
import org.gleis.timetabling.study.Survey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gleis study survey}. */
@Command(name = "survey", description = "Search given schools without their tracks and with them.")
final class SurveyCommand extends Subcommand {
  private record Entry(Path file, Survey survey) {}

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The schools.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--dead-ends",
      paramLabel = "N",
      description = "Where each search gives up (default: 300).")
  private long deadEnds = 300;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "The most time for each search (default: 60s).")
  private Duration timeLimit = Duration.ofSeconds(60);

  @Option(names = "--json", description = "Print a JSON list.")
  private boolean json;

  @Mixin private InputOptions input = new InputOptions();

  @Override
  ExitCode run() throws IOException {
    if (deadEnds < 1) {
      throw badUsage("--dead-ends takes a positive number, not " + deadEnds);
    }
    Effort effort = Effort.of(pruners()).withDeadEnds(deadEnds).withTime(timeLimit);
    List<Entry> entries = new ArrayList<>();
    for (Path file : files) {
      err().println((entries.size() + 1) + " of " + files.size() + ": " + file);
      entries.add(new Entry(file, Survey.of(input.read(file, this).school(), effort)));
    }
    if (json) {
      Json.print(out(), list -> Json.writeObjects(list, entries, SurveyCommand::writeFields));
    } else {
      print(entries.stream().filter(entry -> !entry.survey.tracks().isEmpty()).toList());
    }
    return ExitCode.OK;
  }

  private void print(List<Entry> withTracks) {
    out()
        .println(
            withTracks.size()
                + " of "
                + files.size()
                + " schools have tracks. Each pair is without and with them; dead ends in brackets.");
    TextTable table =
        new TextTable(
            "school", "tracks", "shortest", "starts left", "paper's search", "complete search");
    for (Entry entry : withTracks) {
      Survey survey = entry.survey;
      table.add(
          entry.file,
          survey.tracks().size(),
          survey.tracks().get(0).length(),
          pair(survey, Survey.Side::starts),
          pair(survey, side -> brief(side.paper())),
          pair(survey, side -> brief(side.complete())));
    }
    table.print(out());
  }

  private static String pair(Survey survey, Function<Survey.Side, Object> figure) {
    return figure.apply(survey.without().orElseThrow())
        + " / "
        + figure.apply(survey.with().orElseThrow());
  }

  private static String brief(Attempt attempt) {
    return status(attempt) + " (" + attempt.statistics().deadEnds() + ")";
  }

  private static String status(Attempt attempt) {
    return attempt.status().name().toLowerCase(Locale.ROOT);
  }

  private static void writeFields(JsonGenerator json, Entry entry) throws IOException {
    json.writeStringField("file", entry.file.toString());
    json.writeNumberField("tracks", entry.survey.tracks().size());
    writeSide(json, "without", entry.survey.without());
    writeSide(json, "with", entry.survey.with());
  }

  private static void writeSide(JsonGenerator json, String name, Optional<Survey.Side> side)
      throws IOException {
    if (side.isPresent()) {
      json.writeObjectFieldStart(name);
      json.writeNumberField("starts", side.get().starts());
      writeAttempt(json, "paper", side.get().paper());
      writeAttempt(json, "complete", side.get().complete());
      json.writeEndObject();
    }
  }

  private static void writeAttempt(JsonGenerator json, String name, Attempt attempt)
      throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("status", status(attempt));
    json.writeNumberField("deadEnds", attempt.statistics().deadEnds());
    json.writeNumberField("unplaced", attempt.timetable().unplaced().size());
    json.writeEndObject();
  }
}
