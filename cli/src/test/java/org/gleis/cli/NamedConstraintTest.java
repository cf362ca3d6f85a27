package org.gleis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Extremum;
import org.gleis.api.constraint.Relation;
import org.gleis.api.spi.NamedConstraint;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plugin's constraint of several parts, under each command that meets it. */
class NamedConstraintTest {
  /** The values are all different, and the largest is at most {@code top}. */
  public static final class Low implements NamedConstraint {
    @Override
    public String name() {
      return "low";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(new Parameter("xs", Kind.VARIABLES), new Parameter("top", Kind.INTEGER));
    }

    @Override
    public void build(Arguments arguments, Builder builder) {
      IntVar largest = builder.variable("largest", -99, 99);
      builder.define(new Extremum(Extremum.Kind.MAX, arguments.variables("xs"), largest));
      builder.require(
          new Comparison(largest, Relation.LE, builder.constant(arguments.integer("top"))));
      builder.require(new AllDifferent(arguments.variables("xs")));
    }
  }

  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException {
    FaultyPlugin.writeJar(folder.resolve("low.jar"), Low.class);
  }

  // Of the 9 pairs, only 1, 2 and 2, 1 are low.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          low([x, y], 2)             | 2 | 2
          low_reif([x, y], 2, b)     | 2 | 7
          low_imp([x, y], 2, b)      | 2 | 9
          low_reif([x, y], 2, false) | 7 | 7
          """)
  void worksInFlatZinc(String call, int whenTrue, int whenFalse) throws IOException {
    String model =
        "var 1..3: x :: output_var; var 1..3: y :: output_var; var bool: b :: output_var;"
            + ("constraint " + call + "; solve satisfy;");
    Path file = Files.writeString(folder.resolve("m.fzn"), model);
    List<String> lines =
        Run.gleis("fzn", "-a", file, "--plugins", folder).exits(0).out().lines().toList();
    assertThat(Collections.frequency(lines, "b = true;")).isEqualTo(whenTrue);
    assertThat(Collections.frequency(lines, "b = false;")).isEqualTo(whenFalse);
  }

  @Test
  void isDeclaredForMiniZincAndChecked() {
    assertThat(Run.gleis("pruners", "--minizinc", "--plugins", folder).exits(0).out().lines())
        .containsExactly(
            "predicate low(array[int] of var int: p1_xs, int: p2_top);",
            "predicate low_reif(array[int] of var int: p1_xs, int: p2_top, var bool: b);",
            "predicate low_imp(array[int] of var int: p1_xs, int: p2_top, var bool: b);");
    Run check = Run.gleis("pruners", "check", "low", "--instances", 20, "--plugins", folder);
    assertThat(check.exits(0).out()).startsWith("low passed: 20 instances").hasLineCount(1);
  }
}
