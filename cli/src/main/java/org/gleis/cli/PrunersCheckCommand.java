package org.gleis.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.kernel.config.Pruner;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.conformance.Conformance;
import org.gleis.kernel.conformance.HelperCheck;
import org.gleis.kernel.conformance.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gleis pruners check}. */
@Command(
    name = "check",
    description = "Compare pruners with brute force, and try them on large instances.")
final class PrunersCheckCommand extends Subcommand {
  private record Checked(String jar, Report report) {}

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

  @Option(
      names = "--large",
      paramLabel = "N",
      description = "Wide and long instances for each pruner. Default: a tenth of the others.")
  private @Nullable Integer large;

  @Option(names = "--json", description = "Print the reports as a JSON list.")
  private boolean json;

  @Override
  ExitCode run() throws IOException {
    if (instances < 1) {
      throw badUsage("--instances takes at least 1, not " + instances);
    }
    if (large != null && large < 0) {
      throw badUsage("--large takes no negative number");
    }
    List<NamedConstraint> named =
        pruners().namedConstraints().stream()
            .filter(HelperCheck::appliesTo)
            .filter(constraint -> patterns.isEmpty() || patterns.contains(constraint.name()))
            .toList();
    List<Checked> results = new ArrayList<>();
    for (Pruner pruner : chosen(named)) {
      results.add(told(new Checked(pruner.origin(), check(pruner))));
    }
    for (NamedConstraint constraint : named) {
      Report report = HelperCheck.check(constraint, pruners(), seed, instances);
      results.add(told(new Checked(Pruners.originOf(constraint), report)));
    }
    if (json) {
      printJson(results);
    }
    long failed = results.stream().filter(result -> !result.report.passed()).count();
    err().println((results.size() - failed) + " passed, " + failed + " failed");
    return failed == 0 ? ExitCode.OK : ExitCode.FAILED;
  }

  private Checked told(Checked result) {
    if (!json) {
      out().println((result.report.passed() ? "" : "In " + result.jar + ", ") + result.report);
    }
    return result;
  }

  private List<Pruner> chosen(List<NamedConstraint> named) {
    return patterns.isEmpty()
        ? pruners().all()
        : patterns.stream()
            .filter(ids -> named.stream().noneMatch(constraint -> constraint.name().equals(ids)))
            .flatMap(ids -> pruners().matching(ids).stream())
            .distinct()
            .toList();
  }

  private Report check(Pruner pruner) {
    Conformance<?> check = Conformance.of(pruner.provider()).seed(seed).instances(instances);
    for (String option : pruner.options()) {
      pruner.option(option).ifPresent(value -> check.option(option, value));
    }
    return (large == null ? check : check.largeInstances(large)).check();
  }

  private void printJson(List<Checked> results) throws IOException {
    Json.Fields<Checked> fields =
        (object, result) -> {
          Report report = result.report;
          object.writeStringField("id", report.id());
          object.writeStringField("jar", result.jar);
          object.writeBooleanField("passed", report.passed());
          object.writeStringField("fault", report.fault().map(Enum::name).orElse(null));
          object.writeNumberField("seed", report.seed());
          object.writeNumberField("instances", report.instances());
          object.writeNumberField("largeInstances", report.largeInstances());
          object.writeStringField("report", report.toString());
        };
    Json.print(out(), list -> Json.writeObjects(list, results, fields));
  }
}
