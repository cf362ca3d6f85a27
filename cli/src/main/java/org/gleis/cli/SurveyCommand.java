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
import org.gleis.timetabling.Timetabler;
import org.gleis.timetabling.TrackSurvey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gleis study survey}. */
@Command(name = "survey", description = "Search given schools without their tracks and with them.")
final class SurveyCommand extends Subcommand {
  private record Entry(Path file, TrackSurvey survey) {}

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
    Timetabler limits = Timetabler.defaults().withDeadEndLimit(deadEnds).withTimeLimit(timeLimit);
    List<Entry> entries = new ArrayList<>();
    for (Path file : files) {
      err().println((entries.size() + 1) + " of " + files.size() + ": " + file);
      entries.add(new Entry(file, TrackSurvey.of(input.read(file, this), limits)));
    }
    if (json) {
      Json.print(out(), list -> Json.writeObjects(list, entries, SurveyCommand::writeFields));
    } else {
      print(entries.stream().filter(entry -> !entry.survey.trackLengths().isEmpty()).toList());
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
      TrackSurvey survey = entry.survey;
      table.add(
          entry.file,
          survey.trackLengths().size(),
          survey.trackLengths().get(0),
          pair(survey, TrackSurvey.Side::starts),
          pair(survey, side -> brief(side.paper())),
          pair(survey, side -> brief(side.complete())));
    }
    table.print(out());
  }

  private static String pair(TrackSurvey survey, Function<TrackSurvey.Side, Object> figure) {
    return figure.apply(survey.withoutTracks().orElseThrow())
        + " / "
        + figure.apply(survey.withTracks().orElseThrow());
  }

  private static String brief(TrackSurvey.Run attempt) {
    return status(attempt) + " (" + attempt.deadEnds() + ")";
  }

  private static String status(TrackSurvey.Run attempt) {
    return attempt.status().name().toLowerCase(Locale.ROOT);
  }

  private static void writeFields(JsonGenerator json, Entry entry) throws IOException {
    json.writeStringField("file", entry.file.toString());
    json.writeNumberField("tracks", entry.survey.trackLengths().size());
    writeSide(json, "without", entry.survey.withoutTracks());
    writeSide(json, "with", entry.survey.withTracks());
  }

  private static void writeSide(JsonGenerator json, String name, Optional<TrackSurvey.Side> side)
      throws IOException {
    if (side.isPresent()) {
      json.writeObjectFieldStart(name);
      json.writeNumberField("starts", side.get().starts());
      writeAttempt(json, "paper", side.get().paper());
      writeAttempt(json, "complete", side.get().complete());
      json.writeEndObject();
    }
  }

  private static void writeAttempt(JsonGenerator json, String name, TrackSurvey.Run attempt)
      throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("status", status(attempt));
    json.writeNumberField("deadEnds", attempt.deadEnds());
    json.writeNumberField("unplaced", attempt.unplaced());
    json.writeEndObject();
  }
}
