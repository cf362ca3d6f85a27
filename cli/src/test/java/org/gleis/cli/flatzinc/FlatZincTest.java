package org.gleis.cli.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlatZincTest {
  private static final String XY = "var 1..3: x :: output_var; var {1,2,5}: y :: output_var;\n";

  @TempDir Path folder;

  private Run run(String text, String flags) throws IOException {
    List<Object> words = new ArrayList<>(List.of("fzn", folder.resolve("m.fzn")));
    words.addAll(flags.isEmpty() ? List.of() : List.of(flags.split(" ", -1)));
    Files.writeString(folder.resolve("m.fzn"), text);
    return Run.gleis(words.toArray());
  }

  private String solve(String text, String flags) throws IOException {
    return run(text, flags).exits(0).out();
  }

  @Test
  void printsEveryKindOfOutput() throws IOException {
    String model =
        """
        predicate unused(array [int] of var int: a, var float: f); % a comment; "
        array [1..2] of int: weights = [0x10, -0o7];
        var 0..9: x :: output_var :: mzn_path("a \\" b");
        var bool: b :: output_var = true;
        var 2..9: alias :: output_var = x;
        array [1..4] of var int: grid :: output_array([0..1, 1..2]) = [x, weights[2], alias, 5];
        array [1..0] of var bool: none :: output_array([1..0]) = [];
        constraint int_lin_eq(weights, [x, 1], 41) :: domain;
        solve satisfy;
        """;
    assertThat(solve(model, "-a"))
        .isEqualToNormalizingNewlines(
            """
            x = 3;
            b = true;
            alias = 3;
            grid = array2d(0..1, 1..2, [3, -7, 3, 5]);
            none = array1d(1..0, []);
            ----------
            ==========
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          satisfy    | ''      | 1 | ''
          satisfy    | -p 3    | 1 | ''
          satisfy    | -n 4    | 4 | ''
          satisfy    | -n 0    | 9 | ==========
          satisfy    | -a -f -r 7 -p 2 | 9 | ==========
          maximize y | ''      | 1 | ==========
          maximize y | -p 3    | 1 | ==========
          maximize y | -a      | 3 | ==========
          maximize y | -i      | 3 | ==========
          maximize y | -n 1    | 1 | ==========
          satisfy    | -a -v -r 18446744073709551611 | 9 | ==========
          minimize 7 | ''      | 1 | ==========
          """)
  void flagsDecideWhatIsPrinted(String goal, String flags, int solutions, String status)
      throws IOException {
    String search = "solve :: int_search([y, x], input_order, indomain_min, complete) ";
    String out = solve(XY + search + goal + ";", flags);
    assertThat(Solutions.in(out)).hasSize(solutions).doesNotHaveDuplicates();
    assertThat(Solutions.status(out)).isEqualTo(status);
    if (goal.equals("maximize y") && !status.isEmpty()) {
      assertThat(Solutions.in(out).get(solutions - 1)).endsWith("y=5;");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int_search([x, y], input_order, indomain_max, complete)             | x=3;y=5;
          int_search([x, y], input_order, indomain_median)                    | x=2;y=1;
          int_search([x, y], largest, indomain_min, complete)                 | x=2;y=1;
          int_search([y, x], input_order, indomain_reverse_split, complete)   | x=3;y=5;
          seq_search([int_search([y], first_fail, indomain_min, complete), int_search([x], smallest, indomain_max, complete)]) :: restart_geometric(1.5, 10) | x=3;y=1;
          warm_start([x, y], [3, 2]) :: restart_luby(0)                       | x=3;y=2;
          """)
  void followsSearchAnnotations(String annotation, String first) throws IOException {
    Run run = run(XY + "constraint int_ne(x, y); solve :: " + annotation + " satisfy;", "");
    assertThat(Solutions.in(run.exits(0).out())).containsExactly(first);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void warnsOfAnUnknownAnnotation() throws IOException {
    assertThat(
            run(XY + "solve :: int_search([x], impact, indomain) :: magic satisfy;", "")
                .exits(0)
                .err())
        .contains("m.fzn:2: warning: dom_w_deg stands in for impact", "magic is ignored");
  }

  /** The counts follow from the definitions, over x in 1..3 and y in {1, 2, 5}. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int_pow(x, y, 1)                                      | 3
          int_pow_fixed(x, 0, y)                                | 3
          int_eq(x, y)                                          | 2
          int_lin_le([-1, 1], [x, y], -1)                       | 3
          int_lin_le([214748365, -1], [x, y], 10000000000)      | 9
          bool_xor(true, true)                                  | 0
          int_lt_reif(x, y, false)                              | 5
          gleis_all_different([x, y, x])                        | 0
          gleis_all_different_reif([x, y], false)               | 2
          gleis_cardinality([x, y], [1, 1], [0, 1], [1, 2])     | 4
          gleis_disjunctive([], [])                             | 9
          gleis_disjunctive([x, y], [2, 0])                     | 9
          gleis_disjunctive_strict([x, y], [2, 0])              | 8
          gleis_cumulative([x, y], [1, 0], [1, 9], 1)           | 9
          gleis_diffn([x, y], [0, 0], [2, 0], [1, 1], true)     | 8
          gleis_diffn([x, y], [0, 0], [2, 0], [1, 1], false)    | 9
          gleis_table([x, y], [1, 5, 3, 3, 2, 2])               | 2
          gleis_inverse([x, y], [2, 1], 1, 1)                   | 1
          gleis_track([x, y, 1], [1, 1, 2], [1..2, {3}], false) | 2
          """)
  void countsSolutions(String call, int solutions) throws IOException {
    String out = solve(XY + "constraint " + call + "; solve satisfy;", "-a");
    assertThat(Solutions.in(out)).hasSize(solutions);
    assertThat(Solutions.status(out))
        .isEqualTo(solutions > 0 ? "==========" : "=====UNSATISFIABLE=====");
  }

  /** With r false all 4 pairs of p and q are solutions, and with r true those that satisfy it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bool_or_imp(p, q, r)             | ft tf tt
          bool_and_imp(p, q, r)            | tt
          bool_xor_imp(p, q, r)            | ft tf
          bool_le_imp(p, q, r)             | ff ft tt
          array_bool_or_imp([p, q], r)     | ft tf tt
          array_bool_and_imp([p, q], r)    | tt
          array_bool_xor_imp([p, q, true], r) | ff tt
          bool_clause_imp([p], [q], r)     | ff tf tt
          """)
  void halfReifiedBooleans(String call, String pairs) throws IOException {
    String booleans =
        "var bool: p :: output_var; var bool: q :: output_var; var bool: r :: output_var;";
    List<String> expected = new ArrayList<>(List.of("fff", "ftf", "tff", "ttf"));
    Stream.of(pairs.split(" ", -1)).forEach(pair -> expected.add(pair + "t"));
    assertThat(Solutions.in(solve(booleans + "constraint " + call + "; solve satisfy;", "-a")))
        .map(solution -> solution.replaceAll(".=(.)\\w+;", "$1"))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"var 1..0: z;", "var 7..9: z = x;", "var 7..9: z; constraint int_eq(x, z);"})
  void anEmptyDomainIsUnsatisfiable(String item) throws IOException {
    assertThat(solve(XY + item + "solve satisfy;", "")).startsWith("=====UNSATISFIABLE=====");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void hiddenVariablesNeitherRepeatSolutionsNorStallThem(boolean learning) throws IOException {
    String model = "var int: before;" + XY + "var int: after; solve satisfy;";
    String out = solve(model, "-a -Dsearch.learning=" + learning);
    assertThat(Solutions.in(out)).hasSize(9).doesNotHaveDuplicates();
    assertThat(Solutions.status(out)).isEqualTo("==========");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aHalfReifiedBooleanIsNotDefined(boolean learning) throws IOException {
    String model =
        """
        var 1..300: x :: output_var;
        array [1..0] of var set of int: none :: output_array([1..0]) = [];
        var bool: a :: is_defined_var; var bool: b :: is_defined_var; var 1..1000000: hidden;
        constraint bool_clause([a, b], []);
        constraint int_le_imp(x, 200, a) :: defines_var(a);
        constraint int_le_imp(x, 250, b) :: defines_var(b);
        solve satisfy;
        """;
    String out = solve(model, "-a -Dsearch.learning=" + learning);
    assertThat(Solutions.in(out)).hasSize(250).doesNotHaveDuplicates();
    assertThat(Solutions.status(out)).isEqualTo("==========");
    out = solve(model.replace("x :: output_var", "x"), "-a -Dsearch.learning=" + learning);
    assertThat(Solutions.in(out)).hasSize(1);
    assertThat(Solutions.status(out)).isEqualTo("==========");
  }

  @Test
  void aTimeLimitEndsInUnknownWithStatistics() throws IOException {
    List<String> pigeons = IntStream.range(0, 30).mapToObj(i -> "p" + i).toList();
    String model =
        pigeons.stream().map(p -> "var 1..29: " + p + ";").collect(Collectors.joining())
            + "constraint gleis_all_different(%s); solve satisfy;".formatted(pigeons);
    assertThat(solve(model, "-t 20 -s -Dpruners.disabled=*"))
        .startsWith("=====UNKNOWN=====")
        .contains("%%%mzn-stat: solutions=0", "%%%mzn-stat: nodes=", "%%%mzn-stat-end");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          var float: f;                       | floats are not supported
          var 0.0..1.5e3: f;                  | floats are not supported
          array [1..1] of float: f = [1.0];   | floats are not supported
          var set of 1..3: s;                 | set variables are not supported
          var {0, 3000000000}: z;             | the value 3000000000 is outside
          var int: x;                         | 'x' is declared twice
          constraint int_le(x, z);            | 'z' is not declared
          constraint int_le(x);               | int_le: expected 2 arguments, not 1
          constraint int_lin_le([1], [x, y], 1); | int_lin_le: argument 2 takes an array of 1 elements
          constraint int_tims(x, y, x);       | int_tims: neither Gleis nor a plugin has this constraint; did you mean 'int_times'?
          constraint int_le(x y);             | expected ',' or ')', but found 'y'
          constraint x < y;                   | unexpected character '<'; is this FlatZinc, and not MiniZinc?
          """)
  void badInputNamesTheFileTheLineAndTheCause(String item, String cause) throws IOException {
    Run run = run(XY + item + "\nsolve satisfy;", "").exits(2);
    assertThat(run.err()).contains("m.fzn:2: " + cause).hasLineCount(1);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void readsWhatWindowsSaves() throws IOException {
    String model = "\uFEFF% größe\r\nvar 4..4: x :: output_var;\r\nsolve satisfy;\r\n";
    for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Path file = Files.writeString(folder.resolve("w.fzn"), model, charset);
      assertThat(Solutions.in(Run.gleis("fzn", file).exits(0).out())).containsExactly("x=4;");
    }
  }
}
