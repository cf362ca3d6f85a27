package org.gleis.kernel.conformance;

import org.gleis.api.Stability;

/** The kinds of fault that the conformance checker finds. */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public enum Fault {
  /** An update removed a value of a solution. */
  LOST_SOLUTION,
  /** A run failed although a solution was left. */
  FALSE_FAILURE,
  /** A value is left that the claimed consistency rules out. */
  FALSE_CONSISTENCY,
  /** A run said {@code FIXPOINT}, but a second run removes more. */
  FALSE_IDEMPOTENCE,
  /** A run said {@code SUBSUMED}, but some remaining values break the constraint. */
  FALSE_SUBSUMPTION,
  /** The pruner goes wrong after backtracking, and not on a straight path to the same domains. */
  STALE_STATE,
  /** The propagator sleeps, or overlooks a change, where a new one would remove more. */
  MISSING_SUBSCRIPTION,
  /** A variable outside the constraint's scope was read, changed or subscribed to. */
  OUTSIDE_SCOPE,
  /** A reason states something that is not true, or does not imply its update. */
  WRONG_REASON,
  /** It removes less than the plain rule it was compared with, or more where it has to equal it. */
  DIFFERENT_STRENGTH,
  /** The API was used against its contract, as when a {@code Setup} is kept. */
  MISUSE,
  /** The pruner, the constraint or the sample threw. */
  EXCEPTION,
  /** A call did not return. */
  ENDLESS_RUN,
  /** The samples test nothing: there are none, none has a solution, or none is ever pruned. */
  VACUOUS
}
