package org.gleis.kernel.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Reason;
import org.jspecify.annotations.Nullable;

/** The reference {@link Domains}: one run of a propagator, with all that it inferred. */
final class Run implements Domains {
  static final int MOST_CALLS = 2_000_000;

  private final Wiring wiring;
  private final boolean explains;
  private final List<Inference> inferences = new ArrayList<>();
  private Box box;
  private Outcome outcome = Outcome.DONE;
  private boolean failed;
  private boolean wokeItself;
  private boolean over;
  private final long mostCalls;
  private long calls;
  private @Nullable Facts facts;
  private @Nullable Explainer explainer;
  private long cue;

  private Run(Box box, Wiring wiring, boolean explains, long mostCalls) {
    this.box = box;
    this.mostCalls = mostCalls;
    this.wiring = wiring;
    this.explains = explains;
  }

  static Run of(Propagator propagator, Box box, Wiring wiring, boolean explains, long mostCalls) {
    Run run = new Run(box, wiring, explains, mostCalls);
    Outcome said = Objects.requireNonNull(propagator.propagate(run), "propagate() gave null");
    if (said == Outcome.FAILED && !run.failed) {
      run.inferences.add(new Inference(run.box, null, run.facts, run.explainer, run.cue));
    }
    run.outcome = run.failed ? Outcome.FAILED : said;
    run.over = true;
    return run;
  }

  Box after() {
    return box;
  }

  Outcome outcome() {
    return outcome;
  }

  /** The updates that removed a value, and the failure, which is the last. */
  List<Inference> inferences() {
    return inferences;
  }

  long work() {
    return calls + (inferences.size() + 4L) * box.arity();
  }

  boolean wantsRerun() {
    return outcome == Outcome.DONE && wokeItself;
  }

  String describe() {
    StringJoiner text = new StringJoiner(", ");
    inferences.stream().filter(i -> i.update() != null).forEach(i -> text.add(i.describe()));
    return text.add(outcome.name()).toString();
  }

  private Box read() {
    if (over) {
      throw new Breach(Fault.MISUSE, "It used its Domains after the run had returned.");
    }
    if (++calls > mostCalls) {
      throw new Breach(
          Fault.ENDLESS_RUN, "One run made over " + mostCalls + " calls of its Domains.");
    }
    return box;
  }

  private boolean update(Update.Kind kind, IntVar variable, long first, long second) {
    Update update = new Update(kind, read().indexOf(variable), first, second);
    Inference inference = new Inference(box, update, facts, explainer, cue);
    facts = null;
    explainer = null;
    ValueSet before = box.domain(update.index());
    ValueSet after = update.remainder(box);
    if (after.equals(before)) {
      return true;
    }
    if (!failed) {
      inferences.add(inference);
    }
    if (after.isEmpty()) {
      failed = true;
      return false;
    }
    box = box.with(update.index(), after);
    wokeItself |= wiring.announce(update.index(), before, after);
    return true;
  }

  @Override
  public boolean explains() {
    return explains;
  }

  @Override
  public Reason because() {
    if (!explains || failed) {
      return Domains.super.because();
    }
    explainer = null;
    facts = new Facts(read(), 0);
    return facts;
  }

  @Override
  public void because(Explainer explainer, long cue) {
    if (explains) {
      this.facts = null;
      this.explainer = explainer;
      this.cue = cue;
    }
  }

  @Override
  public boolean setMin(IntVar variable, long min) {
    return update(Update.Kind.SET_MIN, variable, min, 0);
  }

  @Override
  public boolean setMax(IntVar variable, long max) {
    return update(Update.Kind.SET_MAX, variable, max, 0);
  }

  @Override
  public boolean fix(IntVar variable, long value) {
    return update(Update.Kind.FIX, variable, value, 0);
  }

  @Override
  public boolean remove(IntVar variable, long value) {
    return update(Update.Kind.REMOVE, variable, value, 0);
  }

  @Override
  public boolean removeRange(IntVar variable, long min, long max) {
    return update(Update.Kind.REMOVE_RANGE, variable, min, max);
  }

  @Override
  public boolean removeBits(IntVar variable, int from, long bits) {
    return update(Update.Kind.REMOVE_BITS, variable, from, bits);
  }

  @Override
  public int min(IntVar variable) {
    return read().min(variable);
  }

  @Override
  public int max(IntVar variable) {
    return read().max(variable);
  }

  @Override
  public long size(IntVar variable) {
    return read().size(variable);
  }

  @Override
  public boolean isFixed(IntVar variable) {
    return read().isFixed(variable);
  }

  @Override
  public boolean contains(IntVar variable, long value) {
    return read().contains(variable, value);
  }

  @Override
  public int next(IntVar variable, int value) {
    return read().next(variable, value);
  }

  @Override
  public int previous(IntVar variable, int value) {
    return read().previous(variable, value);
  }

  @Override
  public int runEnd(IntVar variable, int value) {
    return read().runEnd(variable, value);
  }

  @Override
  public long bits(IntVar variable, int from) {
    return read().bits(variable, from);
  }
}
