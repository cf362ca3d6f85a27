package org.gleis.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.gleis.timetabling.format.AtomicFile;
import org.gleis.timetabling.format.yaml.SchoolYaml;
import org.gleis.timetabling.generator.Generator;
import org.gleis.timetabling.generator.Profile;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.School;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code gleis generate}. */
@Command(name = "generate", description = "Draw a German grammar school from a profile.")
final class GenerateCommand extends Subcommand {
  @Option(
      names = "--profile",
      required = true,
      paramLabel = "A|B|C|D|FILE",
      description = "One of the paper's schools, or a profile of your own.")
  private String profile = "";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "One seed gives one school (default: 1).")
  private long seed = 1;

  @Option(names = "--ignore-tracks", description = "Allocate teachers with no regard to tracks.")
  private boolean ignoreTracks;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The YAML file to write (default: standard output).")
  private @Nullable Path file;

  @Override
  ExitCode run() throws IOException {
    if (file != null && !file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml")) {
      throw badUsage("--out has to end in .yaml; gleis convert makes other formats from that");
    }
    School school = Generator.generate(Profile.load(profile), seed, !ignoreTracks);
    if (file == null) {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      SchoolYaml.write(school, text);
      out().print(text.toString(StandardCharsets.UTF_8));
    } else {
      AtomicFile.write(file, stream -> SchoolYaml.write(school, stream));
      long teachers =
          school.resources().stream().filter(it -> it.kind() == Resource.Kind.TEACHER).count();
      err()
          .println(
              "Wrote %s: %s, with %s lessons and %s teachers"
                  .formatted(file, school.name(), school.lessons().size(), teachers));
    }
    return ExitCode.OK;
  }
}
