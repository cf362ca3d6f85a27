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
  // The common constraints, and a sum that takes long enough for every method to have its turns.
  private static final String FLAT_ZINC =
      """
      array[1..3] of int: three = [3, 1, 2];
      var 0..9: a; var 0..9: b; var 0..9: c; var 0..9: d; var 0..9: e; var 0..9: f; var 0..9: g;
      var 0..9: h; var 0..9: i; var 0..9: j; var 1..3: at; var 0..99: u; var 0..99: v; var 0..99: w;
      var bool: p; var bool: q; var bool: r; var bool: s; var 0..1: one; var {1, 3, 5}: odd;
      var 0..999: cost :: output_var :: is_defined_var;
      array[1..10] of var int: x :: output_array([1..10]) = [a, b, c, d, e, f, g, h, i, j];
      constraint gleis_all_different(x); constraint int_lin_le_reif([2, 3], [a, b], 9, p);
      constraint int_eq_reif(c, 2, q); constraint int_le_imp(a, d, r); constraint bool2int(q, one);
      constraint set_in_reif(e, {1, 4}, s); constraint array_bool_and([p, q], r);
      constraint bool_clause([p, s], [r]); constraint bool_not(p, s); constraint int_ne(odd, at);
      constraint array_int_element(at, three, u); constraint int_times(one, f, w);
      constraint array_var_int_element(at, [a, b, c], v); constraint int_max(one, at, g);
      constraint gleis_table([at, odd], [1, 3, 2, 5, 3, 1]);
      constraint gleis_cumulative([a, b, c], three, three, 4);
      constraint int_lin_eq([3, 4, 5, 6, 7, 8, 9, 10, 11, 12, -1],
        [a, b, c, d, e, f, g, h, i, j, cost], 0) :: defines_var(cost);
      solve :: seq_search([int_search(x, first_fail, indomain_min, complete)]) minimize cost;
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
        List.of("solve", fet, "--out", out, "--first", "--search", "complete"),
        List.of("check", fet, folder.resolve("out/timetable.fet").toString(), "--json"),
        List.of("generate", "--profile", "A", "--seed", "1", "--out", large),
        List.of("convert", large, fet),
        List.of("solve", fet, "--out", out, "--first", "--threads", "1", "--seed", "1"),
        List.of("pruners", "--json", "--config", properties.toString()),
        List.of("fzn", "-f", "-i", "-s", "-t", "700", flatZinc.toString()));
  }
}
