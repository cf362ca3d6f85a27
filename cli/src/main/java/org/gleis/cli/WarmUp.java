package org.gleis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the common commands once, so that the launcher can record their classes in a class-data
 * archive. A command that fails here only leaves its classes out.
 */
public final class WarmUp {
  private static final String FLAT_ZINC =
      """
      var 1..9: x :: output_var; var 1..9: y; var bool: b;
      constraint gleis_all_different([x, y]); constraint int_lin_le_reif([2, 3], [x, y], 9, b);
      constraint bool_clause([b], []);
      solve :: int_search([x], first_fail, indomain_min, complete) maximize x;
      """;

  private WarmUp() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] args) throws IOException {
    PrintWriter silence = new PrintWriter(Writer.nullWriter());
    for (List<String> command : commands(Path.of(args[0]))) {
      Main.run(command.toArray(new String[0]), silence, silence);
    }
    System.exit(0);
  }

  static List<List<String>> commands(Path folder) throws IOException {
    Path properties = Files.writeString(folder.resolve("gleis.properties"), "pruners.enabled = *");
    Path flatZinc = Files.writeString(folder.resolve("model.fzn"), FLAT_ZINC);
    String yaml = folder.resolve("school.yaml").toString();
    String fet = folder.resolve("school.fet").toString();
    String large = folder.resolve("large.yaml").toString();
    String out = folder.resolve("out").toString();
    return List.of(
        List.of("init", yaml),
        List.of("convert", yaml, fet),
        List.of("solve", yaml, "--out", out, "--threads", "2", "--time-limit", "5s", "--json"),
        List.of("solve", fet, "--out", out, "--first", "--threads", "1", "--seed", "1"),
        List.of("check", fet, folder.resolve("out/timetable.fet").toString(), "--json"),
        List.of("generate", "--profile", "A", "--seed", "1", "--out", large),
        List.of("convert", large, fet),
        List.of("solve", fet, "--out", out, "--first", "--threads", "1", "--seed", "1"),
        List.of("pruners", "--json", "--config", properties.toString()),
        List.of("fzn", "-a", "-s", "-t", "60000", flatZinc.toString()));
  }
}
