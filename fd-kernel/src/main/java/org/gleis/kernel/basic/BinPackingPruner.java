package org.gleis.kernel.basic;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.BinPacking;
import org.gleis.api.constraint.Linear;
import org.gleis.api.constraint.Relation;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/**
 * {@code basic.bin-packing}: the rules for loads and single items of Shaw, "A Constraint for Bin
 * Packing", 2004.
 */
public final class BinPackingPruner extends BasicPruner<BinPacking> {
  public BinPackingPruner() {
    super("bin-packing", BinPacking.class, Priority.HIGH);
  }

  @Override
  public Propagator create(BinPacking constraint, Setup setup) {
    int first = constraint.firstBin();
    List<IntVar> loads = constraint.loads();
    List<Integer> indices = IntStream.range(first, first + loads.size()).boxed().toList();
    long total = constraint.weights().stream().mapToLong(weight -> weight).sum();
    return new Together(
        Together.confining(constraint.bins(), first, loads.size(), setup),
        new Loads(constraint.bins(), constraint.weights(), indices, loads, setup),
        new LinearPruner().create(Linear.sum(loads, Relation.EQ, total), setup));
  }

  @Override
  public Optional<BinPacking> sample(Sampler sampler) {
    return Optional.of(packing(sampler));
  }

  static BinPacking packing(Sampler sampler) {
    int at = Samples.origin(sampler);
    int unit = new int[] {1, 1, 1, 1, 32, 45, 200_000_000}[sampler.between(0, 6)];
    List<Integer> weights = Samples.listOf(sampler, 0, 4, () -> unit * sampler.between(0, 4));
    List<IntVar> loads =
        Samples.listOf(
            sampler,
            0,
            3,
            () ->
                sampler.variable(
                    ValueSet.of(
                        IntStream.rangeClosed(sampler.between(-1, 3), sampler.between(3, 6))
                            .map(load -> load * unit)
                            .toArray())));
    return new BinPacking(
        sampler.variables(weights.size(), at - sampler.between(0, 1), at + 2), weights, loads, at);
  }
}
