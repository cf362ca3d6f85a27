package org.gleis.cli.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import org.gleis.api.constraint.Relation;
import org.gleis.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values beyond 32 bits are computed, or else no proof is claimed. */
class WideRangesTest {
  private static final String PROVED = "==========";

  @TempDir Path folder;

  private Run run(String model, String flag) throws IOException {
    return Run.gleis("fzn", flag, Files.writeString(folder.resolve("m.fzn"), model)).exits(0);
  }

  /** The variable x is output and has no bounds; t and u are hidden and have none. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int_le(0, x); int_times(x, x, t); int_div(t, 60000, u); int_le(u, 60000) | maximize x | x=60000; | ==========
          int_le(7, x)                                 | minimize x | x=7; | ==========
          int_le(x, t); int_le(t, 9); int_ne(x, 9)     | maximize x | x=8; | ==========
          int_le(1, x)                                 | maximize x |      | =====UNBOUNDED=====
          int_lin_eq([2, 3], [x, t], 1); int_le(0, t)  | minimize x |      | =====UNBOUNDED=====
          int_le(1, x); int_lt(a, a)                   | maximize x |      | =====UNSATISFIABLE=====
          int_le(x, t); gleis_all_different([a, b, c]) | satisfy    |      | =====UNSATISFIABLE=====
          int_le(x, 3000000000)                        | maximize x | x=2147483646; |
          int_le(1, x); int_times(x, x, t)             | maximize x | x=46340; |
          int_le(3000000000, x)                        | satisfy    |      | =====UNKNOWN=====
          int_le(50000, x); int_times(x, x, t)         | satisfy    |      | =====UNKNOWN=====
          int_le(50000, x); int_le(x, 50000); int_pow(x, 3, t); int_mod(t, 7, 6) | satisfy | x=50000; |
          """)
  void claimsOnlyWhatHoldsOverAllIntegers(String calls, String goal, String last, String status)
      throws IOException {
    String model =
        "var int: x :: output_var; var int: t; var int: u; var 1..2: a; var 1..2: b; var 1..2: c;"
            + ("constraint " + calls.replace(";", "; constraint") + "; solve " + goal + ";");
    Run run = run(model, "-f");
    assertThat(Solutions.in(run.out())).isEqualTo(last == null ? List.of() : List.of(last));
    assertThat(Solutions.status(run.out())).isEqualTo(status == null ? "" : status);
    boolean doubtful = status == null ? !goal.equals("satisfy") : status.contains("UNKNOWN");
    assertThat(run.err().contains("nothing is proved")).as(run.err()).isEqualTo(doubtful);
  }

  @Test
  void narrowsAWideDeclaredRange() throws IOException {
    String out =
        run(
                """
                var 0..50000: x :: output_var; var 0..50000: y :: output_var; var 0..2500000000: t;
                constraint int_eq(t, 391); constraint int_times(x, y, t); solve satisfy;
                """,
                "-a")
            .out();
    assertThat(Solutions.in(out)).hasSize(4);
    assertThat(Solutions.status(out)).isEqualTo(PROVED);
  }

  @Test
  void randomFormulasHaveTheSolutionsOfExactArithmetic() throws IOException {
    List<Map.Entry<String, BinaryOperator<BigInteger>>> operations =
        List.of(
            Map.entry("int_times(%s, %s, %s)", BigInteger::multiply),
            Map.entry("int_plus(%s, %s, %s)", BigInteger::add),
            Map.entry("int_lin_eq([1, -1, -1], [%s, %s, %s], 0)", BigInteger::subtract),
            Map.entry("int_div(%s, %s, %s)", BigInteger::divide),
            Map.entry("int_mod(%s, %s, %s)", BigInteger::remainder),
            Map.entry("int_min(%s, %s, %s)", BigInteger::min),
            Map.entry("array_int_maximum(%3$s, [%1$s, %2$s])", BigInteger::max),
            Map.entry("int_abs(%1$s, %3$s)", (x, y) -> x.abs()),
            Map.entry("array_var_int_element(2, [%s, %s], %s)", (x, y) -> y));
    for (int seed = 0; seed < Integer.getInteger("gleis.instances", 30); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] origins = random.ints(2, -3, 4).map(i -> i * 50_000 - 2).toArray();
      StringBuilder model = new StringBuilder();
      for (int i = 0; i < 2; i++) {
        model.append("var %d..%d: v%d :: output_var;".formatted(origins[i], origins[i] + 4, i));
      }
      model.append("var int: v2; var int: v3; var int: v4; var bool: b :: output_var;");
      List<List<BigInteger>> rows = new ArrayList<>();
      for (int i = 0; i < 25; i++) {
        BigInteger first = BigInteger.valueOf(origins[0] + i / 5);
        rows.add(new ArrayList<>(List.of(first, BigInteger.valueOf(origins[1] + i % 5))));
      }
      for (int result = 2; result <= 4; result++) {
        var operation = operations.get(result == 2 ? 0 : random.nextInt(operations.size()));
        int x = result - 1;
        int y = random.nextInt(result);
        model.append(
            "constraint " + operation.getKey().formatted("v" + x, "v" + y, "v" + result) + ";");
        rows.removeIf(
            row -> operation.getKey().matches("int_(div|mod).*") && row.get(y).signum() == 0);
        rows.forEach(row -> row.add(operation.getValue().apply(row.get(x), row.get(y))));
      }
      long limit =
          rows.isEmpty() ? 0 : rows.get(random.nextInt(rows.size())).get(4).longValue() / 2 * 2;
      Relation relation = Relation.values()[random.nextInt(Relation.values().length)];
      boolean posted = random.nextBoolean();
      model.append(posted ? "constraint bool_eq(b, true);" : "");
      model.append(
          "constraint int_%s_reif(v4, %d, %s); solve satisfy;"
              .formatted(relation.name().toLowerCase(Locale.ROOT), limit, posted ? "true" : "b"));
      List<String> expected = new ArrayList<>();
      for (List<BigInteger> row : rows) {
        boolean holds = relation.test(row.get(4).compareTo(BigInteger.valueOf(limit)), 0);
        if (holds || !posted) {
          expected.add("b=%b;v0=%d;v1=%d;".formatted(holds, row.get(0), row.get(1)));
        }
      }
      String out = run(model.toString(), "-a").out();
      assertThat(Solutions.in(out)).as("%s", model).containsExactlyInAnyOrderElementsOf(expected);
      assertThat(Solutions.status(out))
          .as("%s", model)
          .isEqualTo(expected.isEmpty() ? "=====UNSATISFIABLE=====" : PROVED);
    }
  }
}
