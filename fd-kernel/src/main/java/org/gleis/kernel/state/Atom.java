package org.gleis.kernel.state;

/**
 * A statement about one variable, packed into a {@code long}.
 *
 * <p>Bounds are stated on <em>views</em>: view {@code 2x} is the variable {@code x} and view {@code
 * 2x + 1} is its negation, so that every bound is a lower bound.
 */
public final class Atom {
  /** No atom. */
  public static final long NONE = -1;

  /** {@code view >= value}. */
  public static final int BOUND = 0;

  /** {@code variable = value}. */
  public static final int EQUAL = 1;

  /** {@code variable != value}. */
  public static final int HOLE = 2;

  /** No value from {@code value} to an end that is kept beside the atom. It has no negation. */
  public static final int GAP = 3;

  /** The variable's bounds and holes at some moment. It has no negation. */
  public static final int DOMAIN = 4;

  private Atom() {}

  private static long of(int type, int view, int value) {
    return (long) view << 35 | (long) type << 32 | Integer.toUnsignedLong(value);
  }

  public static long bound(int view, int value) {
    return of(BOUND, view, value);
  }

  public static long atLeast(int variable, int value) {
    return bound(2 * variable, value);
  }

  public static long atMost(int variable, int value) {
    return bound(2 * variable + 1, -value);
  }

  public static long equal(int variable, int value) {
    return of(EQUAL, 2 * variable, value);
  }

  public static long hole(int variable, int value) {
    return of(HOLE, 2 * variable, value);
  }

  public static long gap(int variable, int from) {
    return of(GAP, 2 * variable, from);
  }

  public static long domain(int variable) {
    return of(DOMAIN, 2 * variable, 0);
  }

  public static int type(long atom) {
    return (int) (atom >>> 32) & 7;
  }

  public static int view(long atom) {
    return (int) (atom >>> 35);
  }

  public static int variable(long atom) {
    return (int) (atom >>> 36);
  }

  public static int value(long atom) {
    return (int) atom;
  }

  public static long withValue(long atom, int value) {
    return (atom & 0xFFFFFFFF00000000L) | Integer.toUnsignedLong(value);
  }

  public static long negate(long atom) {
    return type(atom) == BOUND
        ? bound(view(atom) ^ 1, 1 - value(atom))
        : atom ^ ((long) (EQUAL ^ HOLE) << 32);
  }

  /** Whether an atom that has a negation is true when its variable takes {@code value}. */
  public static boolean admits(long atom, int value) {
    return switch (type(atom)) {
      case BOUND -> ((view(atom) & 1) == 0 ? value : -value) >= value(atom);
      case EQUAL -> value == value(atom);
      default -> value != value(atom);
    };
  }
}
