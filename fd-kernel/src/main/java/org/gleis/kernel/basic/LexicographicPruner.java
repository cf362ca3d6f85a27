package org.gleis.kernel.basic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Lexicographic;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;

/**
 * {@code basic.lexicographic}: domain consistency (Frisch et al., "Global Constraints for
 * Lexicographic Orderings", 2002).
 */
public final class LexicographicPruner extends BasicPruner<Lexicographic> {
  public LexicographicPruner() {
    super("lexicographic", Lexicographic.class, Priority.HIGH);
  }

  @Override
  public Propagator create(Lexicographic constraint, Setup setup) {
    return new FirstDifference(constraint, setup);
  }

  @Override
  public Consistency consistency(Lexicographic constraint) {
    return unlessAliased(constraint, Consistency.DOMAIN);
  }

  @Override
  public Optional<Lexicographic> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    int size = sampler.between(0, 4);
    int otherSize = sampler.flip() ? size : sampler.between(0, 4);
    int last = at + sampler.between(1, 2);
    return Optional.of(
        new Lexicographic(
            sampler.variables(size, at, last),
            sampler.variables(otherSize, at, last),
            sampler.flip()));
  }

  /** Only the first position at which the lists can differ loses values. */
  private static final class FirstDifference implements Propagator, Explainer {
    // A cue is a position, one of these, and whether the position has to differ.
    private static final int LOWERS_FIRST = 0;
    private static final int RAISES_SECOND = 2;

    private final IntVar[] xs;
    private final IntVar[] ys;
    private final boolean mayTie;
    private final TrailedInt tied;

    FirstDifference(Lexicographic constraint, Setup setup) {
      List<IntVar> first = constraint.first();
      List<IntVar> second = constraint.second();
      // A variable that faces itself, as on the axis of a symmetry, decides nothing.
      int[] positions =
          IntStream.range(0, Math.min(first.size(), second.size()))
              .filter(i -> !first.get(i).equals(second.get(i)))
              .toArray();
      xs = Arrays.stream(positions).mapToObj(first::get).toArray(IntVar[]::new);
      ys = Arrays.stream(positions).mapToObj(second::get).toArray(IntVar[]::new);
      mayTie = first.size() < second.size() + (constraint.strict() ? 0 : 1);
      tied = setup.trailedInt(0);
      setup.subscribe(List.of(xs), Event.MIN);
      setup.subscribe(List.of(ys), Event.MAX);
    }

    @Override
    public Outcome propagate(Domains domains) {
      for (int i = tied.get(); i < xs.length; i++) {
        int gap = lastTieAfter(domains, i) < 0 ? 0 : 1;
        domains.because(this, 4L * i + LOWERS_FIRST + gap);
        if (!domains.setMax(xs[i], (long) domains.max(ys[i]) - gap)) {
          return Outcome.FAILED;
        }
        domains.because(this, 4L * i + RAISES_SECOND + gap);
        domains.setMin(ys[i], (long) domains.min(xs[i]) + gap);
        if (domains.min(xs[i]) < domains.max(ys[i])) {
          tied.set(i);
          return domains.max(xs[i]) < domains.min(ys[i]) ? Outcome.SUBSUMED : Outcome.DONE;
        }
      }
      stateTies(domains.because(), domains, 0, xs.length);
      return mayTie ? Outcome.SUBSUMED : Outcome.FAILED;
    }

    /**
     * If the rest after {@code i} cannot be in order, the last position before that shows; or -1.
     */
    private int lastTieAfter(DomainView domains, int i) {
      for (int j = i + 1; j < xs.length; j++) {
        if (domains.min(xs[j]) != domains.max(ys[j])) {
          return domains.min(xs[j]) > domains.max(ys[j]) ? j - 1 : -1;
        }
      }
      return mayTie ? -1 : xs.length - 1;
    }

    @Override
    public void explain(long cue, Explanation explanation) {
      DomainView before = explanation.before();
      int i = (int) (cue >> 2);
      long gap = cue & 1;
      stateTies(explanation, before, 0, i);
      if ((cue & RAISES_SECOND) == 0) {
        explanation.atMost(ys[i], explanation.value() + gap);
      } else {
        explanation.atLeast(xs[i], explanation.value() - gap);
      }
      if (gap == 1) {
        int end = lastTieAfter(before, i) + 1;
        stateTies(explanation, before, i + 1, end);
        if (end < xs.length) {
          explanation
              .atLeast(xs[end], before.max(ys[end]) + 1L)
              .atMost(ys[end], before.max(ys[end]));
        }
      }
    }

    /** States that the first list is not the smaller at any of some positions. */
    private void stateTies(Reason reason, DomainView domains, int from, int to) {
      for (int j = from; j < to; j++) {
        reason.atLeast(xs[j], domains.max(ys[j])).atMost(ys[j], domains.max(ys[j]));
      }
    }
  }
}
