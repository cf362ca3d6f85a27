package org.gleis.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Extremum;
import org.gleis.api.constraint.Reified;
import org.gleis.api.constraint.Relation;
import org.gleis.api.spi.NamedConstraint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A named constraint with helper variables means the same posted and reified. */
class ExpansionTest {
  /** The values are all different, and within 2 of each other. */
  private record Huddle(boolean defined) implements NamedConstraint {
    @Override
    public String name() {
      return "huddle";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(new Parameter("xs", Kind.VARIABLES));
    }

    @Override
    public void build(Arguments arguments, Builder builder) {
      List<IntVar> xs = arguments.variables("xs");
      IntVar least = builder.variable("least", 0, 3);
      if (defined) {
        builder.define(new Extremum(Extremum.Kind.MIN, xs, least));
      }
      for (IntVar x : xs) {
        builder.require(new Comparison(x, Relation.GE, least));
        builder.require(new Comparison(x, Relation.LE, least, 2));
      }
      builder.require(new AllDifferent(xs));
    }
  }

  private final Model model = new Model();
  private final List<IntVar> xs = model.intVars("x", 3, 0, 3);
  private final IntVar control = model.boolVar("b");

  private Expansion expand(NamedConstraint named) {
    return Expansion.of(
        named,
        new NamedConstraint.Arguments() {
          @Override
          public List<IntVar> variables(String parameter) {
            return xs;
          }

          @Override
          public List<Integer> integers(String parameter) {
            return List.of();
          }
        },
        model);
  }

  private int count(int controlValue) {
    Set<List<Integer>> found = new HashSet<>();
    new Solver(model)
        .enumerate(
            solution -> {
              found.add(solution.values(xs));
              return true;
            },
            List.of(Literal.eq(control, controlValue)));
    return found.size();
  }

  // Of the 64 assignments, the orders of 0, 1, 2 and of 1, 2, 3 huddle.
  @ParameterizedTest
  @CsvSource({
    "true, EQUIVALENT, 52, 12",
    "true, IF_TRUE, 64, 12",
    "false, IF_TRUE, 64, 12",
    "false, IF_FALSE, 12, 64"
  })
  void reifies(boolean defined, Reified.Mode mode, int whenFalse, int whenTrue) {
    expand(new Huddle(defined)).reify(control, mode);
    assertThat(List.of(count(0), count(1))).containsExactly(whenFalse, whenTrue);
  }

  @Test
  void postsButDoesNotNegateWhatHasAFreeHelper() {
    Expansion expansion = expand(new Huddle(false));
    assertThatThrownBy(() -> expansion.reify(control, Reified.Mode.EQUIVALENT))
        .hasMessageContaining("huddle.least has no definition");
    expansion.post();
    assertThat(count(0)).isEqualTo(12);
  }
}
