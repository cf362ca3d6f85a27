package org.gleis.kernel.basic;

import org.gleis.api.IntVar;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Setup;

/** {@code x = y + offset}, domain consistent. */
final class Equal extends Condition {
  private final IntVar x;
  private final IntVar y;
  private final long offset;

  Equal(IntVar x, IntVar y, long offset) {
    this.x = x;
    this.y = y;
    this.offset = offset;
  }

  @Override
  void subscribe(Setup setup, boolean refuting) {
    setup.subscribe(x, Event.DOMAIN);
    setup.subscribe(y, Event.DOMAIN);
  }

  @Override
  public Outcome propagate(Domains domains) {
    if (!copy(domains, y, x, offset) || !copy(domains, x, y, -offset)) {
      return Outcome.FAILED;
    }
    return domains.isFixed(x) ? Outcome.SUBSUMED : Outcome.FIXPOINT;
  }

  /** Keeps of {@code to} only the values of {@code from + shift}. */
  private boolean copy(Domains domains, IntVar from, IntVar to, long shift) {
    int min = domains.min(from);
    int max = domains.max(from);
    if (min == max) {
      guarded(domains.because()).equal(from, min);
      return domains.fix(to, min + shift);
    }
    guarded(domains.because()).atLeast(from, min);
    boolean consistent = domains.setMin(to, min + shift);
    guarded(domains.because()).atMost(from, max);
    consistent &= domains.setMax(to, max + shift);
    int end = domains.runEnd(from, min);
    while (end < max && consistent) {
      int resumes = domains.next(from, end);
      guarded(domains.because()).notIn(from, end + 1L, resumes - 1L);
      consistent = domains.removeRange(to, end + 1L + shift, resumes - 1L + shift);
      end = domains.runEnd(from, resumes);
    }
    return consistent;
  }

  @Override
  boolean isRefuted(Domains domains) {
    return misses(domains, y, x, offset) || misses(domains, x, y, -offset);
  }

  /** Whether {@code from + shift} is one value that {@code to} lacks, or lies below it. */
  private static boolean misses(Domains domains, IntVar from, IntVar to, long shift) {
    int max = domains.max(from);
    if (domains.min(from) == max && !domains.contains(to, max + shift)) {
      domains.because().equal(from, max).notEqual(to, max + shift);
      return true;
    }
    if (max + shift < domains.min(to)) {
      domains.because().atMost(from, max).atLeast(to, max + shift + 1);
      return true;
    }
    return false;
  }
}
