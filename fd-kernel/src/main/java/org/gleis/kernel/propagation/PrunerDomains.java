package org.gleis.kernel.propagation;

import java.util.Objects;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Reason;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.Store;
import org.gleis.kernel.state.StoreView;
import org.gleis.kernel.state.Variable;
import org.jspecify.annotations.Nullable;

/** The domains as the running propagator sees them: its updates are checked, counted and logged. */
final class PrunerDomains extends StoreView implements Domains {
  private final Slot[] slots;
  private final Variable[] variables;
  private final Conflict conflict;
  private final @Nullable Reasons reasons;
  private final Facts stated = new Facts();
  private int running;
  private boolean checksReads;
  private boolean failed;
  private int prunings;
  private @Nullable Audit audit;

  // The reason that waits for the next update, if any: the stated facts, or an explainer.
  private boolean hasReason;
  private @Nullable Explainer explainer;
  private long cue;

  PrunerDomains(Store store, Slot[] slots, Conflict conflict, @Nullable Reasons reasons) {
    super(store);
    this.slots = slots;
    this.conflict = conflict;
    this.reasons = reasons;
    variables = store.variables().toArray(new Variable[0]);
    stated.recording = false;
  }

  void auditWith(@Nullable Audit newAudit) {
    audit = newAudit;
  }

  void recordReasons(boolean recording) {
    stated.recording = recording && reasons != null;
  }

  /** Runs a propagator. The outcome is {@code FAILED} also if an update was refused. */
  Outcome run(Slot slot, boolean checkingReads) {
    running = slot.number();
    checksReads = checkingReads || audit != null;
    failed = false;
    hasReason = false;
    prunings = 0;
    Outcome outcome;
    try {
      outcome = Objects.requireNonNull(slot.propagator().propagate(this), "propagate() is null");
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PrunerFault.threw(slot.pruner(), e);
    }
    if (outcome == Outcome.FAILED) {
      fail(-1, Reasons.LAZY_EXACT, 0, Atom.NONE);
    }
    if (audit != null) {
      audit.afterRun(reasons);
    }
    slot.tally().prunings += prunings;
    return failed ? Outcome.FAILED : outcome;
  }

  /** Puts the next updates of this run down to another propagator of the same constraint. */
  void actFor(int slot) {
    running = slot;
  }

  @Override
  protected int id(IntVar variable) {
    if (checksReads || !(variable instanceof Variable own)) {
      if (slots[running].tally().stopped) {
        throw new PrunerFault(slots[running].pruner(), "was stopped");
      }
      return inScope(variable, "read");
    }
    return own.id();
  }

  private int inScope(IntVar variable, String verb) {
    if (variable instanceof Variable own) {
      int x = slots[running].posted().locate(own.id());
      if (x >= 0 && variables[x] == own) {
        return x;
      }
    }
    throw new PrunerFault(
        slots[running].pruner(), verb + " " + variable.name() + ", which is outside its scope");
  }

  @Override
  public boolean explains() {
    return stated.recording;
  }

  @Override
  public Reason because() {
    if (stated.recording) {
      hasReason = true;
      explainer = null;
      stated.atoms.truncate(0);
    }
    return stated;
  }

  @Override
  public void because(Explainer lazyExplainer, long lazyCue) {
    if (stated.recording) {
      hasReason = true;
      explainer = lazyExplainer;
      cue = lazyCue;
    }
  }

  @Override
  public boolean setMin(IntVar variable, long min) {
    int x = id(variable);
    return min <= store.min(x) ? unchanged() : raise(variable, 2 * x, min);
  }

  @Override
  public boolean setMax(IntVar variable, long max) {
    int x = id(variable);
    return max >= store.max(x)
        ? unchanged()
        : raise(variable, 2 * x + 1, -Math.max(max, Integer.MIN_VALUE));
  }

  private boolean raise(IntVar variable, int view, long bound) {
    int form = (view & 1) == 0 ? Reasons.LAZY_MIN : Reasons.LAZY_MAX;
    int upper = -store.lower(view ^ 1);
    if (bound <= upper) {
      store.raise(view, (int) bound, begin(variable, form, bound));
      return end(view >> 1);
    }
    // A lazy reason is asked for the weakest bound that fails; any other already implies this one.
    int refused =
        hasReason && explainer != null ? upper + 1 : (int) Math.min(bound, Integer.MAX_VALUE);
    return fail(
        inScope(variable, "changed"), form, refused, Atom.negate(Atom.bound(view, refused)));
  }

  @Override
  public boolean fix(IntVar variable, long value) {
    int x = id(variable);
    if (!store.contains(x, value)) {
      long clash = Atom.hole(x, (int) value == value ? (int) value : Integer.MAX_VALUE);
      return fail(inScope(variable, "changed"), Reasons.LAZY_EXACT, value, clash);
    }
    if (store.isFixed(x)) {
      return unchanged();
    }
    store.fix(x, (int) value, begin(variable, Reasons.LAZY_EXACT, value));
    return end(x);
  }

  @Override
  public boolean remove(IntVar variable, long value) {
    int x = id(variable);
    return store.contains(x, value) ? cut(variable, x, (int) value, (int) value) : unchanged();
  }

  @Override
  public boolean removeRange(IntVar variable, long min, long max) {
    int x = id(variable);
    if (min > store.max(x) || max < store.min(x)) {
      return unchanged();
    }
    int from = min <= store.min(x) ? store.min(x) : store.next(x, (int) min - 1);
    int to = (int) Math.min(max, store.max(x));
    return from > to ? unchanged() : cut(variable, x, from, to);
  }

  private boolean cut(IntVar variable, int x, int from, int to) {
    if (from == store.min(x) && to == store.max(x)) {
      return fail(inScope(variable, "changed"), Reasons.LAZY_EXACT, from, Atom.domain(x));
    }
    store.remove(x, from, to, begin(variable, Reasons.LAZY_EXACT, from));
    return end(x);
  }

  @Override
  public boolean removeBits(IntVar variable, int from, long bits) {
    int x = id(variable);
    long doomed = bits & store.bits(x, from);
    if (doomed == 0) {
      return unchanged();
    }
    if (Long.bitCount(doomed) == store.size(x)) {
      return fail(inScope(variable, "changed"), Reasons.LAZY_EXACT, from, Atom.domain(x));
    }
    int reason = begin(variable, Reasons.LAZY_EXACT, from);
    while (doomed != 0) {
      int first = Long.numberOfTrailingZeros(doomed);
      long rest = doomed & (doomed + Long.lowestOneBit(doomed));
      store.remove(x, from + first, from + first + Long.bitCount(doomed ^ rest) - 1, reason);
      doomed = rest;
    }
    return end(x);
  }

  private boolean unchanged() {
    hasReason = false;
    return true;
  }

  private int begin(IntVar variable, int form, long value) {
    inScope(variable, "changed");
    if (audit != null) {
      audit.beforeUpdate(variable);
    }
    return stated.recording || audit != null ? takeReason(form, value) : History.DECIDED;
  }

  private boolean end(int x) {
    prunings++;
    if (audit != null) {
      audit.afterUpdate(slots[running], variables[x]);
    }
    return true;
  }

  private int takeReason(int form, long value) {
    Slot slot = slots[running];
    int reason = History.DECIDED;
    if (reasons != null && stated.recording) {
      if (!hasReason) {
        reason = reasons.wholeScope(slot);
      } else if (explainer == null) {
        reason = reasons.eager(slot, stated.atoms);
      } else {
        reason = reasons.lazy(slot, form, explainer, cue, value);
      }
    }
    if (audit != null) {
      audit.restsOn(slot, reason, (int) value);
    }
    hasReason = false;
    return reason;
  }

  // The first failure of a run is the one that counts.
  private boolean fail(int x, int form, long value, long clash) {
    if (!failed) {
      failed = true;
      conflict.set(takeReason(form, value), (int) value, clash);
      if (audit != null) {
        audit.failed(slots[running], x < 0 ? null : variables[x]);
      }
    }
    hasReason = false;
    return false;
  }
}
