package org.gleis.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gleis.kernel.config.Pruner;
import org.gleis.kernel.conformance.Conformance;
import org.gleis.kernel.conformance.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gleis pruners check}. */
@Command(name = "check", description = "Compare pruners with brute force on small instances.")
final class PrunersCheckCommand extends Subcommand {
  private record Checked(Pruner pruner, Report report) {}

  @Parameters(
      paramLabel = "ID",
      description = "Ids or patterns such as 'track.*'. Default: all, enabled or not.")
  private List<String> patterns = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Option(
      names = "--instances",
      paramLabel = "N",
      description = "Instances for each pruner. Default: ${DEFAULT-VALUE}.")
  private int instances = 300;

  @Option(names = "--json", description = "Print the reports as a JSON list.")
  private boolean json;

  @Override
  ExitCode run() throws IOException {
    if (instances < 1) {
      throw badUsage("--instances takes at least 1, not " + instances);
    }
    List<Checked> results = new ArrayList<>();
    for (Pruner pruner : chosen()) {
      Report report = check(pruner);
      results.add(new Checked(pruner, report));
      if (!json) {
        out().println(report.passed() ? report : "In " + pruner.origin() + ", " + report);
      }
    }
    if (json) {
      printJson(results);
    }
    long failed = results.stream().filter(result -> !result.report.passed()).count();
    err().println((results.size() - failed) + " passed, " + failed + " failed");
    return failed == 0 ? ExitCode.OK : ExitCode.FAILED;
  }

  private List<Pruner> chosen() {
    return patterns.isEmpty()
        ? pruners().all()
        : patterns.stream().flatMap(ids -> pruners().matching(ids).stream()).distinct().toList();
  }

  private Report check(Pruner pruner) {
    Conformance<?> check = Conformance.of(pruner.provider()).seed(seed).instances(instances);
    for (String option : pruner.options()) {
      pruner.option(option).ifPresent(value -> check.option(option, value));
    }
    return check.check();
  }

  private void printJson(List<Checked> results) throws IOException {
    Json.Fields<Checked> fields =
        (object, result) -> {
          Report report = result.report;
          object.writeStringField("id", report.id());
          object.writeStringField("jar", result.pruner.origin());
          object.writeBooleanField("passed", report.passed());
          object.writeStringField("fault", report.fault().map(Enum::name).orElse(null));
          object.writeNumberField("seed", report.seed());
          object.writeNumberField("instances", report.instances());
          object.writeStringField("report", report.toString());
        };
    Json.print(out(), list -> Json.writeObjects(list, results, fields));
  }
}
