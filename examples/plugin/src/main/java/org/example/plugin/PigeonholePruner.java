package org.example.plugin;

import java.util.List;
import java.util.Set;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Setup;

/**
 * One more pruner for the bundled {@link AllDifferent}. With fewer values than variables there is
 * no solution. With just as many each value is needed, so a value that only one variable can take
 * goes to it. The option {@code assign = false} keeps the first rule alone.
 */
public final class PigeonholePruner implements PropagatorProvider<AllDifferent> {
  @Override
  public String id() {
    return "example.pigeonhole";
  }

  @Override
  public Class<AllDifferent> constraintType() {
    return AllDifferent.class;
  }

  @Override
  public Priority priority() {
    return Priority.HIGH;
  }

  @Override
  public Set<String> options() {
    return Set.of("assign");
  }

  /** All values have to fit the 64 bits of one {@code long}. */
  @Override
  public boolean accepts(AllDifferent constraint) {
    long lowest = lowest(constraint.variables());
    return constraint.variables().stream().allMatch(x -> x.declared().max() - lowest < Long.SIZE);
  }

  @Override
  public Propagator create(AllDifferent constraint, Setup setup) {
    List<IntVar> variables = constraint.variables();
    int lowest = lowest(variables);
    boolean assign = !setup.option("assign").orElse("true").equals("false");
    setup.subscribe(variables, Event.DOMAIN);
    return domains -> {
      long offered = 0;
      long contested = 0;
      for (IntVar variable : variables) {
        long values = domains.bits(variable, lowest);
        contested |= offered & values;
        offered |= values;
      }
      if (assign && Long.bitCount(offered) == variables.size()) {
        assign(variables, offered & ~contested, lowest, domains);
      }
      return Long.bitCount(offered) < variables.size() ? Outcome.FAILED : Outcome.DONE;
    };
  }

  private static void assign(List<IntVar> variables, long values, int lowest, Domains domains) {
    for (IntVar variable : variables) {
      long its = domains.bits(variable, lowest) & values;
      if (its != 0) {
        domains.fix(variable, lowest + (long) Long.numberOfTrailingZeros(its));
      }
    }
  }

  private static int lowest(List<IntVar> variables) {
    return variables.stream().mapToInt(x -> x.declared().min()).min().orElse(0);
  }
}
