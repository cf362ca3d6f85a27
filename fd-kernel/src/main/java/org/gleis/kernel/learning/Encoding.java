package org.gleis.kernel.learning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.gleis.api.Constraint;
import org.gleis.api.constraint.Reified;
import org.gleis.kernel.config.Pruner;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.propagation.Posted;
import org.gleis.kernel.propagation.Tally;

/** The constraints that a learning engine propagates as nogoods, in place of their basic pruner. */
public final class Encoding {
  /** A constraint's nogoods, whose work counts as that of the pruner that they replace. */
  record Entry(Posted posted, Tally tally, List<long[]> nogoods) {}

  private final BitSet isEncoded = new BitSet();
  private final List<Entry> entries = new ArrayList<>();

  /** Encodes nothing. */
  public Encoding() {}

  /** Encodes what it can of the constraints that have a basic pruner and no other. */
  public Encoding(List<Posted> constraints, Pruners pruners, Function<Pruner, Tally> tallies) {
    for (int c = 0; c < constraints.size(); c++) {
      Constraint constraint = constraints.get(c).constraint();
      List<long[]> nogoods = Encoder.nogoodsOf(constraint);
      List<Pruner> enabled = nogoods == null ? List.of() : pruners.enabledFor(constraint);
      if (nogoods != null
          && enabled.size() == 1
          && enabled.stream().allMatch(Encoding::isBasic)
          && (!(constraint instanceof Reified reified)
              || pruners.enabledFor(reified.constraint()).stream().allMatch(Encoding::isBasic))) {
        isEncoded.set(c);
        entries.add(new Entry(constraints.get(c), tallies.apply(enabled.get(0)), nogoods));
      }
    }
  }

  private static boolean isBasic(Pruner pruner) {
    return pruner.id().startsWith("basic.");
  }

  public boolean covers(int constraint) {
    return isEncoded.get(constraint);
  }

  List<Entry> entries() {
    return entries;
  }
}
