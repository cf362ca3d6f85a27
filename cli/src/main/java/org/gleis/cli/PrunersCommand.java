package org.gleis.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.kernel.config.Pruner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code gleis pruners}. */
@Command(
    name = "pruners",
    description = "List the pruners, and the constraints that plugins name.",
    subcommands = PrunersCheckCommand.class)
final class PrunersCommand extends Subcommand {
  @Option(names = "--json", description = "Print the pruners as a JSON list.")
  private boolean json;

  @Option(
      names = "--minizinc",
      description = "Print the named constraints as MiniZinc declarations, reified forms included.")
  private boolean minizinc;

  @Override
  ExitCode run() throws IOException {
    List<Pruner> all = pruners().all();
    if (json && minizinc) {
      throw badUsage("--json and --minizinc exclude each other");
    } else if (minizinc) {
      pruners().namedConstraints().forEach(this::printDeclarations);
    } else if (json) {
      Json.print(out(), list -> Json.writeObjects(list, all, PrunersCommand::writeFields));
    } else {
      printPruners(all);
      printNamedConstraints(pruners().namedConstraints());
    }
    return ExitCode.OK;
  }

  private static void writeFields(JsonGenerator json, Pruner pruner) throws IOException {
    json.writeStringField("id", pruner.id());
    json.writeBooleanField("enabled", pruner.enabled());
    json.writeStringField("constraint", pruner.constraintType().getSimpleName());
    json.writeStringField("priority", pruner.priority().name());
    json.writeStringField("jar", pruner.origin());
    json.writeBooleanField("optIn", pruner.optIn());
    json.writeObjectFieldStart("options");
    for (String option : pruner.options()) {
      json.writeStringField(option, pruner.option(option).orElse(null));
    }
    json.writeEndObject();
  }

  private void printPruners(List<Pruner> all) {
    TextTable table = new TextTable("id", "constraint", "priority", "jar", "state", "options");
    for (Pruner pruner : all) {
      table.add(
          pruner.id(),
          pruner.constraintType().getSimpleName(),
          pruner.priority(),
          pruner.origin(),
          pruner.enabled() ? "enabled" : pruner.optIn() ? "disabled (opt-in)" : "disabled",
          pruner.options().stream()
              .map(name -> name + pruner.option(name).map(value -> "=" + value).orElse(""))
              .collect(Collectors.joining(" ")));
    }
    table.print(out());
  }

  private void printDeclarations(NamedConstraint constraint) {
    // The names are numbered, because a plugin's own may be keywords of MiniZinc.
    List<String> parameters = new ArrayList<>();
    for (NamedConstraint.Parameter parameter : constraint.parameters()) {
      String type =
          switch (parameter.kind()) {
            case VARIABLE -> "var int";
            case VARIABLES -> "array[int] of var int";
            case INTEGER -> "int";
            case INTEGERS -> "array[int] of int";
          };
      String name = parameter.name().replaceAll("\\W", "_");
      parameters.add(type + ": p" + (parameters.size() + 1) + "_" + name);
    }
    String declaration = "predicate %s%s(%s);%n";
    out().printf(declaration, constraint.name(), "", String.join(", ", parameters));
    parameters.add("var bool: b");
    for (String suffix : List.of("_reif", "_imp")) {
      out().printf(declaration, constraint.name(), suffix, String.join(", ", parameters));
    }
  }

  private void printNamedConstraints(List<NamedConstraint> constraints) {
    if (!constraints.isEmpty()) {
      out().println();
      out().println("Constraints that a file can use by name:");
    }
    for (NamedConstraint constraint : constraints) {
      String parameters =
          constraint.parameters().stream()
              .map(p -> p.name() + ": " + p.kind().name().toLowerCase(Locale.ROOT))
              .collect(Collectors.joining(", "));
      out().println("  " + constraint.name() + "(" + parameters + ")");
    }
  }
}
