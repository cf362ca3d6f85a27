package org.gleis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gleis.timetabling.School;
import org.gleis.timetabling.SchoolProfile;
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

  @Option(
      names = "--assume",
      split = ",",
      paramLabel = "ASSUMPTION",
      converter = AssumptionNames.class,
      completionCandidates = AssumptionNames.class,
      description = "Change the profile by any of: ${COMPLETION-CANDIDATES}.")
  private List<String> assumptions = new ArrayList<>();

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
    SchoolProfile kind = SchoolProfile.load(profile);
    for (String assumption : assumptions) {
      kind = kind.assuming(assumption);
    }
    School school = kind.generate(seed, !ignoreTracks);
    if (file == null) {
      out().print(school.toYaml());
    } else {
      report(school.write(file));
      err()
          .println(
              "Wrote %s: %s, with %s lessons and %s teachers"
                  .formatted(
                      file, school.name(), school.lessons().size(), school.teachers().size()));
    }
    return ExitCode.OK;
  }
}
