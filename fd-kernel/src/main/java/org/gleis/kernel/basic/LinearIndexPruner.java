package org.gleis.kernel.basic;

import java.util.List;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Linear;
import org.gleis.api.constraint.Relation;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/**
 * {@code basic.linear-index}: domain consistency for {@code index = width * row + column + offset},
 * where the columns fit the width. That is how a model looks into a two-dimensional array, and
 * bounds alone would hide from the look-up which cells are gone.
 */
public final class LinearIndexPruner extends BasicPruner<Linear> {
  // A run visits every row, and may remove the cells one by one.
  private static final int MOST_CELLS = 1 << 14;

  public LinearIndexPruner() {
    super("linear-index", Linear.class, Priority.NORMAL);
  }

  private static long span(IntVar x) {
    return (long) x.declared().max() - x.declared().min() + 1;
  }

  private static Optional<Grid> gridOf(Linear sum) {
    if (sum.relation() != Relation.EQ || sum.terms().size() != 3) {
      return Optional.empty();
    }
    for (int at = 0; at < 3; at++) {
      Linear.Term index = sum.terms().get(at);
      Linear.Term one = sum.terms().get((at + 1) % 3);
      Linear.Term other = sum.terms().get((at + 2) % 3);
      long sign = -index.coefficient();
      Linear.Term column = one.coefficient() == sign ? one : other;
      Linear.Term row = one.coefficient() == sign ? other : one;
      if (Math.abs(sign) != 1 || column.coefficient() != sign) {
        continue;
      }
      long width = sign * row.coefficient();
      if (width >= Math.max(2, span(column.variable()))
          && width <= MOST_CELLS / span(row.variable())) {
        return Optional.of(
            new Grid(
                row.variable(),
                column.variable(),
                index.variable(),
                width,
                -sign * sum.constant()));
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean accepts(Linear constraint) {
    return gridOf(constraint).isPresent();
  }

  @Override
  public Propagator create(Linear constraint, Setup setup) {
    setup.subscribe(constraint.scope(), Event.DOMAIN);
    return gridOf(constraint).orElseThrow();
  }

  @Override
  public Consistency consistency(Linear constraint) {
    return Consistency.DOMAIN;
  }

  @Override
  public Optional<Linear> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    int width = sampler.between(0, 5) == 5 ? 70 : sampler.between(2, 4);
    int sign = sampler.flip() ? 1 : -1;
    int[] cells =
        Samples.listOf(
                sampler,
                1,
                8,
                () ->
                    width * sampler.between(-1, 1)
                        + sampler.between(-1, 3)
                        + (sampler.flip() ? width - 3 : 0))
            .stream()
            .mapToInt(
                cell ->
                    (int)
                        Math.max(
                            ValueSet.MIN_VALUE, Math.min(ValueSet.MAX_VALUE, (long) at + cell)))
            .toArray();
    IntVar column =
        width > 4
            ? sampler.variable(ValueSet.of(0, 1, 2, width - 2, width - 1))
            : sampler.variable(0, width - 1);
    return Optional.of(
        new Linear(
            List.of(
                new Linear.Term((long) sign * width, sampler.variable(-1, 2)),
                new Linear.Term(-sign, sampler.variable(ValueSet.of(cells))),
                new Linear.Term(sign, column)),
            Relation.EQ,
            (long) -sign * at));
  }
}
