package org.gleis.cli;

import static org.gleis.timetabling.tracks.Names.count;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.gleis.timetabling.cutting.Cut;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.tracks.Cohort;
import org.gleis.timetabling.tracks.InferredTrack;
import org.gleis.timetabling.tracks.Names;
import org.gleis.timetabling.tracks.Occupancy;
import org.gleis.timetabling.tracks.Overload;
import org.gleis.timetabling.tracks.Tracks;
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
    Occupancy occupancy = new Occupancy(new Cut(input.read(file, this).school()).plain());
    Tracks tracks = new Tracks(occupancy);
    Listing listing = new Listing(occupancy, new Names(occupancy), tracks, tracks.overloads());
    if (json) {
      Json.printObject(out(), listing::writeFields);
    } else {
      listing.print(out());
    }
    return listing.overloads.isEmpty() ? ExitCode.OK : ExitCode.IMPOSSIBLE;
  }

  private record Listing(
      Occupancy occupancy, Names names, Tracks tracks, List<Overload> overloads) {
    void print(PrintWriter out) {
      out.println(
          count(tracks.all().size(), "track")
              + (tracks.all().isEmpty() && tracks.trackless().isEmpty()
                  ? ": no lesson joins pupils who differ in other lessons"
                  : ""));
      for (InferredTrack track : tracks.all()) {
        out.println();
        String without =
            track.joined().isEmpty()
                ? ""
                : ", without " + Names.list(names.subjects(track.joined()));
        out.println(
            "Track of "
                + Names.list(classes(track))
                + ": "
                + count(track.rails().size(), "rail")
                + " of "
                + count(track.length(), "period")
                + without);
        for (InferredTrack.Rail rail : track.rails()) {
          out.println(
              "  "
                  + names.phrase(rail.pupils())
                  + ": "
                  + String.join(", ", names.subjects(rail.bookings())));
        }
      }
      if (!tracks.trackless().isEmpty()) {
        out.println();
        out.println("Coupled, but with no track:");
        tracks
            .trackless()
            .forEach(
                coupled ->
                    out.println(
                        "  " + names.phrase(pupils(coupled)) + ": " + names.whyNoTrack(coupled)));
      }
      if (!overloads.isEmpty()) {
        out.println();
        out.println("No timetable exists:");
        overloads.forEach(overload -> out.println("  " + names.describe(overload)));
      }
    }

    private List<String> classes(InferredTrack track) {
      return names.of(track.pupils());
    }

    private static List<Integer> pupils(List<Cohort> cohorts) {
      return cohorts.stream().flatMap(cohort -> cohort.resources().stream()).toList();
    }

    void writeFields(JsonGenerator json) throws IOException {
      json.writeFieldName("tracks");
      Json.writeObjects(json, tracks.all(), this::writeTrack);
      json.writeFieldName("withoutTrack");
      Json.writeObjects(
          json,
          tracks.trackless(),
          (object, coupled) -> {
            writeWords(object, "classes", names.of(pupils(coupled)));
            object.writeStringField("reason", names.whyNoTrack(coupled));
          });
      json.writeFieldName("overloads");
      Json.writeObjects(
          json,
          overloads,
          (object, overload) -> {
            object.writeStringField(
                "teacher", occupancy.school().resources().get(overload.teacher()).name());
            writeWords(object, "classes", classes(overload.track()));
            object.writeNumberField("periods", overload.periods());
            object.writeNumberField("length", overload.track().length());
          });
    }

    private void writeTrack(JsonGenerator json, InferredTrack track) throws IOException {
      School school = occupancy.school();
      writeWords(json, "classes", classes(track));
      json.writeNumberField("length", track.length());
      writeWords(json, "without", names.subjects(track.joined()));
      json.writeFieldName("rails");
      Json.writeObjects(
          json,
          track.rails(),
          (object, rail) -> {
            writeWords(object, "classes", names.of(rail.pupils()));
            writeWords(
                object,
                "lessons",
                rail.bookings().stream()
                    .flatMap(booking -> occupancy.blocks().lessons(booking.block()).stream())
                    .map(lesson -> school.lessons().get(lesson).id())
                    .toList());
          });
    }

    private static void writeWords(JsonGenerator json, String field, List<String> words)
        throws IOException {
      json.writeFieldName(field);
      json.writeArray(words.toArray(new String[0]), 0, words.size());
    }
  }
}
