package org.gleis.cli.flatzinc;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Setup;

/**
 * Calls whose constants or intermediate values are too wide for the kernel, as one constraint on
 * their other variables. The intermediate values follow from those, so they need no variable.
 *
 * @param rules the calls
 * @param inputs the kernel's variables, by their index in the program
 * @param ranges the range of each intermediate value, by its index
 */
record WideArithmetic(
    List<RangeRule> rules, Map<Integer, IntVar> inputs, Map<Integer, Interval> ranges)
    implements Constraint {
  @Override
  public List<IntVar> scope() {
    return List.copyOf(inputs.values());
  }

  @Override
  public boolean holds(Assignment values) {
    return start(x -> Interval.of(values.value(x), values.value(x))).narrow(rules);
  }

  private Ranges start(Function<IntVar, Interval> bounds) {
    return new Ranges(
        index -> {
          IntVar input = inputs.get(index);
          return input == null ? Objects.requireNonNull(ranges.get(index)) : bounds.apply(input);
        });
  }

  /** {@code flatzinc.wide}: bounds, by interval arithmetic. */
  static final class Bounds implements PropagatorProvider<WideArithmetic> {
    @Override
    public String id() {
      return "flatzinc.wide";
    }

    @Override
    public Class<WideArithmetic> constraintType() {
      return WideArithmetic.class;
    }

    @Override
    public Priority priority() {
      return Priority.LOW;
    }

    @Override
    public Propagator create(WideArithmetic constraint, Setup setup) {
      setup.subscribe(constraint.scope(), Event.BOUNDS);
      return domains -> {
        Ranges ranges = constraint.start(x -> Interval.of(domains.min(x), domains.max(x)));
        if (!ranges.narrow(constraint.rules)) {
          return Outcome.FAILED;
        }
        constraint.inputs.forEach(
            (index, x) -> {
              domains.setMin(x, ranges.of(index).min().longValue());
              domains.setMax(x, ranges.of(index).max().longValue());
            });
        return Outcome.DONE;
      };
    }
  }
}
