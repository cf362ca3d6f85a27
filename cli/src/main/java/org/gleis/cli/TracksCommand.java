package org.gleis.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import org.gleis.timetabling.TrackListing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gleis tracks}. */
@Command(name = "tracks", description = "Show the tracks that a school's couplings imply.")
final class TracksCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The school.")
  private Path file = Path.of("");

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private InputOptions input = new InputOptions();

  @Override
  ExitCode run() throws IOException {
    TrackListing listing = TrackListing.of(input.read(file, this));
    if (json) {
      Json.printObject(out(), fields -> writeFields(fields, listing));
    } else {
      listing.lines().forEach(out()::println);
    }
    return listing.overloads().isEmpty() ? ExitCode.OK : ExitCode.IMPOSSIBLE;
  }

  private static void writeFields(JsonGenerator json, TrackListing listing) throws IOException {
    json.writeFieldName("tracks");
    Json.writeObjects(json, listing.tracks(), TracksCommand::writeTrack);
    json.writeFieldName("withoutTrack");
    Json.writeObjects(
        json,
        listing.trackless(),
        (object, coupled) -> {
          ResultJson.writeTexts(object, "classes", coupled.classes());
          object.writeStringField("reason", coupled.reason());
        });
    json.writeFieldName("overloads");
    Json.writeObjects(
        json,
        listing.overloads(),
        (object, overload) -> {
          object.writeStringField("teacher", overload.teacher());
          ResultJson.writeTexts(object, "classes", overload.track().classes());
          object.writeNumberField("periods", overload.periods());
          object.writeNumberField("length", overload.track().length());
        });
  }

  private static void writeTrack(JsonGenerator json, TrackListing.Track track) throws IOException {
    ResultJson.writeTexts(json, "classes", track.classes());
    json.writeNumberField("length", track.length());
    ResultJson.writeTexts(json, "without", track.without());
    json.writeFieldName("rails");
    Json.writeObjects(
        json,
        track.rails(),
        (object, rail) -> {
          ResultJson.writeTexts(object, "classes", rail.classes());
          ResultJson.writeLessons(object, "lessons", rail.lessons());
        });
  }
}
