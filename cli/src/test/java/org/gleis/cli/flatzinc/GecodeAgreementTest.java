package org.gleis.cli.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gleis.cli.Run;
import org.gleis.cli.Shell;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gecode is the oracle. The property gleis.rounds makes the comparison longer. */
@Tag("outside")
class GecodeAgreementTest {
  private static final int ROUNDS = Integer.getInteger("gleis.rounds", 2);
  private static final Path SOLVER = Path.of("minizinc/gleis.msc").toAbsolutePath();

  private static final String OPTIONAL =
      "[if x[2] > 0 then x[1] else <> endif, x[2], if d[2] != 1 then x[3] else <> endif]";

  @TempDir Path folder;

  @Test
  void builtInsHaveTheSameSolutions() throws Exception {
    Path file = folder.resolve("model.fzn");
    int models = 4 * ROUNDS * RandomFlatZinc.BUILT_INS.size();
    int solvable = 0;
    for (int seed = 0; seed < models; seed++) {
      String builtIn = RandomFlatZinc.BUILT_INS.get(seed % RandomFlatZinc.BUILT_INS.size());
      String model = new RandomFlatZinc(seed).model(builtIn, "satisfy");
      Files.writeString(file, model);
      Run gecode = Shell.run(folder, "fzn-gecode", "-a", file);
      assertThat(gecode.code()).as(model + gecode.err()).isZero();
      List<String> expected = Solutions.in(gecode.out());
      assertSame(
          model, gecode, Run.gleis("fzn", "-a", file, "-Dsearch.learning=" + (seed % 2 == 0)));
      if (!expected.isEmpty()) {
        solvable++;
        Files.writeString(file, model.replace("satisfy", "maximize x0"));
        int best = expected.stream().mapToInt(GecodeAgreementTest::x0).max().orElseThrow();
        assertThat(Solutions.in(Run.gleis("fzn", file).exits(0).out()))
            .as(model)
            .singleElement()
            .isIn(expected.stream().filter(solution -> x0(solution) == best).toList());
      }
    }
    assertThat(solvable).isGreaterThan(models / 3);
  }

  private static int x0(String solution) {
    return Integer.parseInt(solution.replaceFirst(".*x0=(-?\\d+).*", "$1"));
  }

  private static void assertSame(String model, Run gecode, Run gleis) {
    assertThat(Solutions.in(gleis.exits(0).out()).stream().sorted())
        .as(model)
        .isEqualTo(Solutions.in(gecode.out()).stream().distinct().sorted().toList());
    assertThat(Solutions.status(gleis.out())).as(model).isEqualTo(Solutions.status(gecode.out()));
  }

  /**
   * Gecode gets MiniZinc's own decomposition, which defines the meaning. X, D and K stand for
   * random arrays of one length: of values, of sizes that may be 0, and of constants. O is three
   * starts, of which two are optional.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          all_different(X)                              | gleis_all_different
          global_cardinality(x, [0, 2], [1, 2])         | gleis_cardinality
          global_cardinality(x, [1, 1], [min(d[1], 1), min(d[2], 1)]) | gleis_occurrences
          global_cardinality_closed(X, [0, 2], d)       | gleis_occurrences
          alldifferent_except_0(X)                      | gleis_all_different_except
          bin_packing(2, x ++ d, K3 ++ [1, 2])          | gleis_bin_packing
          circuit([d[1]])                               | gleis_circuit
          subcircuit([d[1]]) /\\ subcircuit(d)          | gleis_circuit
          cumulative(O, [2, d[2], 1], [1, 2, d[1]], x[3] + 1) | gleis_cumulative
          sliding_sum(1, 2, 3, x ++ d)                  | int_lin_
          global_cardinality(x, K3, [0, 1, 0], K3)      | gleis_cardinality
          global_cardinality_closed(x, [0, 1, 3], [0, 1, 0], [1, 2, 2]) | gleis_cardinality
          disjunctive(X, D)                             | gleis_disjunctive(
          disjunctive_strict(X, D)                      | gleis_disjunctive_strict
          disjunctive(x, [d[1] - 1, d[2], 1])           | gleis_disjunctive(
          cumulative(X, D, D, x[1])                     | gleis_cumulative
          diffn(X, X, D, D)                             | gleis_diffn
          diffn_nonstrict(X, X, D, D)                   | gleis_diffn
          diffn(x, X3, [d[1] - 1, d[2], 1], [1, 1, 1])  | int_lin_le_
          table(x, array2d(1..4, 1..3, K3 ++ K3 ++ K3 ++ [0, 1, 2])) | gleis_table
          inverse(array1d(0..2, x), array1d(0..2, [d[1], d[2], x[3]]))  | gleis_inverse
          track(x, [d[1], d[2], 1], [{1, 2}, {3}])      | gleis_track(
          not track(x, [d[1], 2, d[2]], [{1, 3}, {2}, {2, 3}]) | gleis_track_reif
          let { var set of 0..3: s } in card(s) = d[1] /\\ x[1] in s /\\ not (x[2] in s) | array_var_bool_element
          """)
  void globalsKeepMiniZincsMeaning(String template, String expectedCall) throws Exception {
    compare(template, expectedCall, ROUNDS);
  }

  /** MiniZinc cannot reify all of these, so Gecode gets a list of the call's solutions. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          regular(x, 3, 2, array2d(1..3, 1..2, K3 ++ [1, 3, 2]), 3, {1, 3})          | gleis_regular
          regular(x, 3, 0..1, array2d(1..3, 0..1, K3 ++ [1, 3, 2]), 3, {2, 3})       | gleis_regular
          regular_nfa(x, 2, 2, array2d(1..2, 1..2, [{1, 2}, {1}, {}, {2}]), 1, {2})  | gleis_regular
          mdd(d, 3, [1, 2, 2], 4, [1, 1, 2, 3], [{0, 2}, {1}, {1}, 0..1], [2, 3, 0, 0]) | gleis_regular
          circuit(array1d(-1..2, x ++ [d[1]]))                        | gleis_circuit
          subcircuit(array1d(-1..2, x ++ [d[1]]))                     | gleis_circuit
          gleis_lex(X, X, true)                                       | gleis_lex
          gleis_lex(X, d, false)                                      | gleis_lex
          value_precede(2, -1, x)                                     | gleis_value_precede
          value_precede(1, 1, x)                                      | gleis_value_precede
          value_precede_chain([2, 0, 1], x ++ d)                      | gleis_value_precede
          seq_precede_chain(x ++ [d[1] + 1, 2 * d[2]])                | gleis_value_precede
          alldifferent_except(x ++ d, {0, 2})                         | gleis_all_different_except
          global_cardinality(X, [0, 2], d)                            | gleis_occurrences
          bin_packing_load(array1d(0..1, d), x, [1, 2, 0])            | gleis_bin_packing
          bin_packing_capa([3, 2], x, K3)                             | gleis_bin_packing
          """)
  void sequencesKeepMiniZincsMeaningWhereverTheyStand(String template, String expectedCall)
      throws Exception {
    String call = fill(template, 3, true, new Random(template.hashCode()));
    compare(template, expectedCall, ROUNDS);
    compile(model(call) + OWN_BY_DEFINITION, "gecode", "--solver", "gecode", "-G", "std");
    String holds =
        Solutions.in(Shell.run(folder, "fzn-gecode", "-a", "gecode.fzn").exits(0).out()).stream()
            .map(
                solution ->
                    solution.replaceFirst(
                        "d=.*?(\\[.*?]).*x=.*?(\\[.*?]).*", "d = $1 /\\\\ x = $2"))
            .distinct()
            .collect(Collectors.joining(", ", "exists([", "])"));
    assertThat(agrees("d[1] + x[2] = 1 \\/ " + call, "d[1] + x[2] = 1 \\/ " + holds))
        .contains("constraint " + expectedCall);
    agrees("d[1] + x[2] > 1 <-> " + call, "d[1] + x[2] > 1 <-> " + holds);
  }

  @Test
  void aGlobalBoundsItsVariablesSoThatAProofStands() throws Exception {
    compile(
"""
include "globals.mzn";
array[1..3] of var int: next;
array[1..3] of var int: back;
array[1..2] of var int: word;
array[1..2] of var int: bin;
array[1..2] of var int: load;
array[1..2] of var int: times;
constraint circuit(next) /\\ inverse(next, back) /\\ regular(word, 1, 2, [| 1, 1 |], 1, {1});
constraint bin_packing_load(load, bin, [1, 2]) /\\ global_cardinality(word, [1, 2], times);
""",
        "gleis", "--solver", SOLVER);
    String out = Run.gleis("fzn", "-a", folder.resolve("gleis.fzn")).exits(0).out();
    assertThat(Solutions.in(out)).hasSize(2 * 4 * 4);
    assertThat(Solutions.status(out)).isEqualTo("==========");
  }

  private static String model(String constraint) {
    return """
        include "globals.mzn";
        array[1..3] of var -1..2: x;
        array[1..2] of var 0..2: d;
        constraint %s;
        """
        .formatted(constraint);
  }

  /** Holds Gleis on one constraint to Gecode on another, and gives the FlatZinc for Gleis. */
  private String agrees(String ours, String theirs) throws Exception {
    compile(
        model(ours) + "include \"track.mzn\"; include \"gleis_lex.mzn\";",
        "gleis",
        "--solver",
        SOLVER);
    compile(model(theirs) + OWN_BY_DEFINITION, "gecode", "--solver", "gecode", "-G", "std");
    Run gecode = Shell.run(folder, "fzn-gecode", "-a", "gecode.fzn").exits(0);
    assertSame(ours, gecode, Run.gleis("fzn", "-a", folder.resolve("gleis.fzn")));
    return Files.readString(folder.resolve("gleis.fzn"));
  }

  private void compare(String template, String expectedCall, int rounds) throws Exception {
    boolean passedWhole = false;
    for (int round = 0; round < rounds; round++) {
      Random random = new Random(31L * template.hashCode() + round);
      // The first round is the full size, so that MiniZinc cannot simplify the call away.
      String constraint = fill(template, round == 0 ? 3 : random.nextInt(4), round == 0, random);
      passedWhole |= agrees(constraint, constraint).contains("constraint " + expectedCall);
    }
    assertThat(passedWhole).as("the FlatZinc calls " + expectedCall).isTrue();
  }

  /** Under a disjunction a call is half reified, and under an equivalence fully. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          all_different(X)                              | gleis_all_different_imp
          global_cardinality(x, K3, [0, 1, 0], K3)      | gleis_cardinality_imp
          global_cardinality_closed(x, [0, 1, 2], [0, 1, 0], [1, 2, 2]) | gleis_cardinality_imp
          disjunctive(x, [d[1] - 1, d[2], 1])           | gleis_disjunctive_imp
          disjunctive_strict(X, D)                      | gleis_disjunctive_strict_imp
          cumulative(X, D, D, x[1])                     | gleis_cumulative_imp
          diffn(X, X, D, D)                             | gleis_diffn_imp
          diffn_nonstrict(X, X, D, D)                   | gleis_diffn_imp
          table(x, array2d(1..4, 1..3, K3 ++ K3 ++ K3 ++ [0, 1, 2])) | gleis_table_imp
          inverse(array1d(0..2, x), array1d(0..2, [d[1], d[2], x[3]])) | gleis_inverse_imp
          track(x, [d[1], d[2], 1], [{1, 2}, {3}])      | gleis_track_
          (x[1] in {-1, 2} /\\ x[2] + x[3] <= d[2] /\\ (x[1] = x[3] xor d[2] < 1)) | set_in_
          """)
  void reifiedCallsKeepMiniZincsMeaning(String call, String expectedCall) throws Exception {
    compare("d[1] + x[2] = 1 \\/ " + call, expectedCall, ROUNDS - 1);
    compare("d[1] + x[2] > 1 <-> " + call, expectedCall, ROUNDS - 1);
  }

  private static final String OWN_BY_DEFINITION =
      """
      predicate gleis_lex(array[int] of var int: a, array[int] of var int: b, bool: strict) =
        if strict then lex_less(a, b) else lex_lesseq(a, b) endif;
      predicate track(array[int] of var int: s, array[int] of var int: p, array[int] of set of int: r) =
        forall(t in -1..4, a, b in r)(
          exists(i in a)(s[i] <= t /\\ t < s[i] + p[i]) = exists(i in b)(s[i] <= t /\\ t < s[i] + p[i]));
      """;

  private void compile(String model, String name, Object... solver) throws Exception {
    Files.writeString(folder.resolve(name + ".mzn"), model);
    List<Object> command = new ArrayList<>(List.of(Shell.MINIZINC, "-c", name + ".mzn"));
    command.addAll(List.of(solver));
    Shell.run(folder, command.toArray()).exits(0);
  }

  private static String fill(String template, int length, boolean distinct, Random random) {
    Matcher slots =
        Pattern.compile("\\b[XDK]3?\\b").matcher(template.replace("(O,", "(" + OPTIONAL + ","));
    return slots.replaceAll(
        slot -> {
          int[] position = {0};
          int shift = random.nextInt(3);
          char kind = slot.group().charAt(0);
          return "["
              + RandomFlatZinc.list(
                  slot.group().length() == 2 ? 3 : length,
                  () ->
                      item(
                          kind, distinct ? (shift + position[0]++) % 3 : random.nextInt(4), random))
              + "]";
        });
  }

  private static String item(char kind, int choice, Random random) {
    int variables = kind == 'X' ? 3 : kind == 'D' ? 2 : 0;
    return choice < variables
        ? Character.toLowerCase(kind) + "[" + (choice + 1) + "]"
        : String.valueOf(random.nextInt(3));
  }
}
