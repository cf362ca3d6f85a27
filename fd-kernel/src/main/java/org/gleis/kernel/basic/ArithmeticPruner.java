package org.gleis.kernel.basic;

import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Arithmetic;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/**
 * {@code basic.arithmetic}: bounds the result by interval arithmetic, and cuts from each end of an
 * operand, by bisection, the values whose image misses the result.
 */
public final class ArithmeticPruner extends BasicPruner<Arithmetic> {
  public ArithmeticPruner() {
    super("arithmetic", Arithmetic.class, Priority.HIGH);
  }

  @Override
  public Propagator create(Arithmetic constraint, Setup setup) {
    setup.subscribe(constraint.scope(), Event.BOUNDS);
    boolean plainProduct =
        constraint.operator() == Arithmetic.Operator.TIMES
            && !constraint.x().equals(constraint.y())
            && Math.min(constraint.x().declared().min(), constraint.y().declared().min()) >= 0;
    return plainProduct
        ? new Product(constraint.x(), constraint.y(), constraint.result())
        : new Narrowing(constraint);
  }

  @Override
  public Optional<Arithmetic> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    if (sampler.between(0, 3) == 0) {
      return Optional.of(
          new Arithmetic(
              sampler.variable(0, 4),
              Arithmetic.Operator.TIMES,
              sampler.variable(0, 4),
              sampler.variable(-1, 12)));
    }
    return Optional.of(
        new Arithmetic(
            sampler.variable(at - 5, at + 5),
            Samples.oneOf(sampler, Arithmetic.Operator.values()),
            sampler.variable(-3, 4),
            sampler.flip() ? sampler.variable(at - 8, at + 8) : sampler.variable(-9, 9)));
  }

  private static final class Narrowing implements Propagator {
    private final IntVar x;
    private final IntVar y;
    private final IntVar result;
    private final boolean square;
    private final boolean divides;
    private final Image image;

    Narrowing(Arithmetic constraint) {
      Arithmetic.Operator operator = constraint.operator();
      x = constraint.x();
      y = constraint.y();
      result = constraint.result();
      square = operator == Arithmetic.Operator.TIMES && x.equals(y);
      divides = operator == Arithmetic.Operator.DIV || operator == Arithmetic.Operator.MOD;
      image = new Image(square ? Arithmetic.Operator.POW : operator);
    }

    @Override
    public Outcome propagate(Domains domains) {
      if (divides) {
        domains.because();
        domains.remove(y, 0);
      }
      boolean consistent =
          narrowResult(domains) && narrow(domains, true) && (square || narrow(domains, false));
      return consistent ? Outcome.DONE : Outcome.FAILED;
    }

    private boolean narrowResult(Domains domains) {
      computeImage(domains, true, domains.min(x), domains.max(x));
      stateBounds(domains, stateBounds(domains, domains.because(), x), y);
      boolean consistent = domains.setMin(result, image.min);
      stateBounds(domains, stateBounds(domains, domains.because(), x), y);
      return consistent && domains.setMax(result, image.max);
    }

    private void computeImage(Domains domains, boolean left, int min, int max) {
      if (left) {
        image.compute(min, max, square ? 2 : domains.min(y), square ? 2 : domains.max(y));
      } else {
        image.compute(domains.min(x), domains.max(x), min, max);
      }
    }

    private boolean misses(Domains domains, boolean left, int one, int other) {
      computeImage(domains, left, Math.min(one, other), Math.max(one, other));
      return image.max < domains.min(result) || image.min > domains.max(result);
    }

    private boolean narrow(Domains domains, boolean left) {
      IntVar operand = left ? x : y;
      return cut(domains, left, domains.min(operand), domains.max(operand) + 1)
          && cut(domains, left, domains.max(operand), domains.min(operand) - 1);
    }

    /** Removes the values from {@code end} on, towards {@code beyond}, that miss the result. */
    private boolean cut(Domains domains, boolean left, int end, int beyond) {
      if (!misses(domains, left, end, end)) {
        return true;
      }
      long lastBad = end;
      long firstKept = beyond;
      while (Math.abs(firstKept - lastBad) > 1) {
        long middle = (firstKept + lastBad) >> 1;
        if (misses(domains, left, end, (int) middle)) {
          lastBad = middle;
        } else {
          firstKept = middle;
        }
      }
      IntVar operand = left ? x : y;
      Reason reason =
          stateBounds(domains, stateBounds(domains, domains.because(), result), left ? y : x);
      if (beyond > end) {
        reason.atLeast(operand, end);
        return domains.setMin(operand, firstKept);
      }
      reason.atMost(operand, end);
      return domains.setMax(operand, firstKept);
    }

    private static Reason stateBounds(Domains domains, Reason reason, IntVar variable) {
      return reason
          .atLeast(variable, domains.min(variable))
          .atMost(variable, domains.max(variable));
    }
  }
}
