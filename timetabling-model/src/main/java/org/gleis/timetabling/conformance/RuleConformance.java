package org.gleis.timetabling.conformance;

import org.gleis.api.Stability;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.timetabling.spi.RuleFamily;

/**
 * Draws small random schools with rules of one family, hard and soft, and holds all that is
 * optional to the definition: terms, watchers, the kernel's form, bounds, traits and keys. The
 * bundled families pass the same test.
 *
 * <pre>{@code
 * RuleConformance.of(new MyFamily()).verify();
 * }</pre>
 */
@Stability(Stability.Level.STABLE)
public final class RuleConformance {
  private static final int DEFAULT_SCHOOLS = 200;

  private final RuleFamily family;
  private final int schools;
  private final long seed;

  private RuleConformance(RuleFamily family, int schools, long seed) {
    this.family = family;
    this.schools = schools;
    this.seed = seed;
  }

  /** The test of a family on 200 schools, from seed 0. */
  public static RuleConformance of(RuleFamily family) {
    return new RuleConformance(family, DEFAULT_SCHOOLS, 0);
  }

  /** The same on this many schools. */
  public RuleConformance schools(int count) {
    return new RuleConformance(family, count, seed);
  }

  /** The same with the schools drawn from this seed on. */
  public RuleConformance seed(long first) {
    return new RuleConformance(family, schools, first);
  }

  /**
   * Runs the test.
   *
   * @throws AssertionError with the seed, the rule and the timetable on which a form differs; or if
   *     the family's samples were never both kept and broken, so that nothing was shown
   */
  public void verify() {
    Evidence evidence = new Evidence();
    for (long each = seed; each < seed + schools; each++) {
      try {
        new Trial(family, each, evidence).run();
      } catch (Mismatch | PrunerFault e) {
        throw new AssertionError(
            family.getClass().getName() + ", seed " + each + ": " + e.getMessage(), e);
      }
    }
    if (!evidence.isConclusive()) {
      throw new AssertionError(
          family.getClass().getName()
              + ": its samples were not both kept and broken in "
              + schools
              + " schools; override sample()");
    }
  }
}
