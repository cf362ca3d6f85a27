package org.gleis.kernel.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Reason;
import org.jspecify.annotations.Nullable;

/** A reason as it is stated. It refuses a fact that is not true. */
final class Facts implements Explanation {
  private final Box before;
  private final long value;
  private final List<Fact> facts = new ArrayList<>();

  private record Fact(int index, ValueSet allowed, Supplier<String> text) {}

  Facts(Box before, long value) {
    this.before = before;
    this.value = value;
  }

  @Override
  public DomainView before() {
    return before;
  }

  @Override
  public long value() {
    return value;
  }

  @Override
  public Reason atLeast(IntVar variable, long min) {
    return state(variable, Box.range(min, Long.MAX_VALUE), () -> " >= " + min);
  }

  @Override
  public Reason atMost(IntVar variable, long max) {
    return state(variable, Box.range(Long.MIN_VALUE, max), () -> " <= " + max);
  }

  @Override
  public Reason equal(IntVar variable, long value) {
    return state(variable, Box.range(value, value), () -> " = " + value);
  }

  @Override
  public Reason notIn(IntVar variable, long min, long max) {
    ValueSet absent = Box.range(min, max);
    return state(variable, absent.complement(), () -> " not in " + absent);
  }

  @Override
  public Reason domain(IntVar variable) {
    return state(variable, before.values(variable), () -> " in " + before.values(variable));
  }

  private Reason state(IntVar variable, ValueSet allowed, Supplier<String> text) {
    ValueSet domain = before.values(variable);
    if (!allowed.union(domain).equals(allowed)) {
      throw new Breach(
          Fault.WRONG_REASON,
          "A reason states %s%s, but its values were %s."
              .formatted(variable.name(), text.get(), domain));
    }
    facts.add(new Fact(before.indexOf(variable), allowed, text));
    return this;
  }

  /** Demands that no solution agrees with the facts and breaks the update; null is a failure. */
  void requireToImply(@Nullable Update update, List<int[]> solutions) {
    ValueSet ruledOut = update == null ? ValueSet.of() : update.toJustify(before);
    for (int[] solution : solutions) {
      if ((update == null || ruledOut.contains(solution[update.index()])) && allow(solution)) {
        throw new Breach(
            Fault.WRONG_REASON,
            "The reason %s does not imply %s: the solution %s agrees with it."
                .formatted(
                    this,
                    update == null ? "the failure" : update.describe(before),
                    before.describe(solution)));
      }
    }
  }

  /** The part of {@code declared} in which the facts are true. */
  Box within(Box declared) {
    Box box = declared;
    for (Fact fact : facts) {
      box = box.with(fact.index, box.domain(fact.index).intersection(fact.allowed));
    }
    return box;
  }

  private boolean allow(int[] solution) {
    for (Fact fact : facts) {
      if (!fact.allowed.contains(solution[fact.index])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return facts.stream()
        .map(fact -> before.variable(fact.index).name() + fact.text.get())
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
