package org.gleis.cli.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gleis.kernel.Model;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.input.InputException;
import org.junit.jupiter.api.Test;

/** Whatever the text, it becomes a model or an error with a line; nothing else is thrown. */
class ParserFuzzTest {
  private static final String RICH =
      """
      predicate p(var int: a);
      set of int: s = {1, 3}; array [1..2] of set of int: rails = [1..1, {2}];
      var 0..4: x :: output_var; var bool: b :: is_defined_var; var int: y = x;
      array [1..2] of var 0..4: a :: output_array([1..2]) = [x, 2];
      constraint gleis_track(a, [1, a[2]], rails, true); constraint set_in_reif(y, s, b);
      constraint gleis_table(a, [1, 2]); constraint gleis_cumulative(a, a, a, 3);
      constraint gleis_cardinality(a, [1], [0], [1]); constraint gleis_inverse(a, a, 1, 1);
      constraint gleis_diffn(a, a, a, a, false) :: name("d");
      solve :: seq_search([int_search(a, smallest, indomain, complete)]) :: restart_luby(9)
        :: restart_geometric(1.5, 2) :: warm_start(a, [1, 2]) minimize x;
      """;

  private static final List<String> ODDITIES =
      List.of(
          "[ ] ( ) { } [] {} , ; : :: .. . = \" \\ % - 0 -1 0x 1e9 0.5 true x a var of set array é \0 2147483647 -2147483648 9223372036854775807 99999999999999999999 1..0 int_eq_reif"
              .split(" ", -1));

  private static void load(String text) {
    Program program = Parser.parse("f", text);
    Variables variables = Translator.translate(program, new Model(), Pruners.of());
    SearchPlan.of(program, false, variables, warning -> {});
  }

  @Test
  void mutatedFilesAreReadOrRefused() {
    int rounds = 4000 * Integer.getInteger("gleis.rounds", 2);
    int refused = 0;
    for (int seed = 0; seed < rounds; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      String builtIn =
          RandomFlatZinc.BUILT_INS.get(random.nextInt(RandomFlatZinc.BUILT_INS.size()));
      String text =
          mutate(seed % 2 == 0 ? RICH : new RandomFlatZinc(seed).model(builtIn, "satisfy"), random);
      try {
        load(text);
      } catch (InputException e) {
        assertThat(e.getMessage()).as(text).matches("(?s)f:\\d+: .+");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertThat(refused).isBetween(rounds / 2, rounds - rounds / 50);
  }

  private static String mutate(String text, Random random) {
    List<String> tokens = new ArrayList<>(List.of(text.split("(?<=\\W)|(?=\\W)", -1)));
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(tokens.size());
      String oddity = ODDITIES.get(random.nextInt(ODDITIES.size()));
      switch (random.nextInt(9)) {
        case 0 -> tokens.subList(at + 1, tokens.size()).clear();
        case 1, 2 -> tokens.set(at, "");
        case 3 -> tokens.add(at, oddity);
        case 4, 5 -> tokens.set(at, oddity);
        default -> tokens.set(at, tokens.get(random.nextInt(tokens.size())));
      }
    }
    return String.join("", tokens);
  }

  @Test
  void deepNestingIsRefusedBeforeTheStackOverflows() {
    assertThatThrownBy(() -> load("solve :: " + "a([".repeat(100_000)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nested more than");
  }
}
