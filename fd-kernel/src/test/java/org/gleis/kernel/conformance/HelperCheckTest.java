package org.gleis.kernel.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Relation;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.kernel.config.Pruners;
import org.junit.jupiter.api.Test;

class HelperCheckTest {
  /** It defines a helper from {@code min} to 9 as {@code helper relation x}. */
  private record Copy(int min, Relation relation) implements NamedConstraint {
    @Override
    public String name() {
      return "copy";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(new Parameter("x", Kind.VARIABLE));
    }

    @Override
    public void build(Arguments arguments, Builder builder) {
      IntVar helper = builder.variable("helper", min, 9);
      builder.define(new Comparison(helper, relation, arguments.variable("x")));
      builder.require(new Comparison(helper, Relation.LE, builder.constant(3)));
    }
  }

  private static Report check(int min, Relation relation) {
    assertThat(HelperCheck.appliesTo(new Copy(min, relation))).isTrue();
    return HelperCheck.check(new Copy(min, relation), Pruners.defaults(), 1, 40);
  }

  @Test
  void definitionsHaveToAllowExactlyOneValue() {
    assertThat(check(-9, Relation.EQ).toString()).startsWith("copy passed: 40 instances");
    assertThat(check(0, Relation.EQ).toString()).contains("have no solution for [x[0] = -");
    assertThat(check(-9, Relation.LE).toString()).contains("let copy.helper be both");
  }
}
