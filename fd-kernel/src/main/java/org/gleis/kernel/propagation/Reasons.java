package org.gleis.kernel.propagation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.LongStack;
import org.gleis.kernel.state.Past;
import org.gleis.kernel.state.Store;
import org.jspecify.annotations.Nullable;

/**
 * Records why pruners did what they did, and gives the facts back when a conflict asks.
 *
 * <p>A record is two words, {@code slot, moment} and {@code form, count}, and then either the facts
 * or a lazy reason's cue and value. Its form says how to read it.
 */
public final class Reasons extends Facts implements Explanation {
  /** The form of a lazy reason for {@code setMin}, whose value may be weakened. */
  static final int LAZY_MIN = 0;

  static final int LAZY_MAX = 1;
  static final int LAZY_EXACT = 2;
  private static final int EAGER = 3;
  private static final int WHOLE_SCOPE = 4;
  private static final int DEFINITION = 5;

  private final Slot[] slots;
  private final List<Posted> constraints;
  private final History history;
  private final LongStack records;
  private final Past past;
  // Indexed by a record's position divided by 4, the length of a lazy record.
  private @Nullable Explainer[] explainers = new Explainer[64];
  private long value;

  Reasons(Store store, Past past, Slot[] slots, List<Posted> constraints) {
    this.slots = slots;
    this.constraints = constraints;
    history = store.history();
    records = history.records();
    this.past = past;
  }

  private int open(int owner, int form, int count) {
    records.push((long) owner << 32 | history.size());
    records.push((long) form << 32 | count);
    return records.size() - 2;
  }

  int wholeScope(Slot slot) {
    return open(slot.number(), WHOLE_SCOPE, 0);
  }

  int definition(int constraint) {
    return open(constraint, DEFINITION, 0);
  }

  int eager(Slot slot, LongStack facts) {
    int record = open(slot.number(), EAGER, facts.size());
    for (int i = 0; i < facts.size(); i++) {
      records.push(facts.get(i));
    }
    return record;
  }

  int lazy(Slot slot, int form, Explainer explainer, long cue, long updateValue) {
    int record = open(slot.number(), form, 0);
    records.push(cue);
    records.push(updateValue);
    if (record >> 2 >= explainers.length) {
      explainers = Arrays.copyOf(explainers, record);
    }
    explainers[record >> 2] = explainer;
    return record;
  }

  /**
   * The facts of a record, valid until the next call. It also moves {@link #before} to its moment.
   *
   * @param need if the record is for a bound, the lower bound on its view that has to follow
   */
  public LongStack facts(int record, int need) {
    int owner = (int) (records.get(record) >> 32);
    int form = (int) (records.get(record + 1) >> 32);
    past.moveTo((int) records.get(record));
    atoms.truncate(0);
    if (form == EAGER) {
      for (int i = 0, count = (int) records.get(record + 1); i < count; i++) {
        atoms.push(records.get(record + 2 + i));
      }
    } else if (form > EAGER) {
      for (int x : (form == DEFINITION ? constraints.get(owner) : slots[owner].posted()).scope) {
        atoms.push(Atom.domain(x));
      }
    } else {
      value = form == LAZY_MIN ? need : form == LAZY_MAX ? -(long) need : records.get(record + 3);
      try {
        slots[owner].tally().enter();
        Objects.requireNonNull(explainers[record >> 2]).explain(records.get(record + 2), this);
        slots[owner].tally().leave();
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        throw PrunerFault.threw(slots[owner].pruner(), e);
      }
    }
    return atoms;
  }

  /** The fault of a pruner whose record states something that was not so. */
  public PrunerFault falseFact(int record, IntVar variable) {
    return new PrunerFault(
        slots[(int) (records.get(record) >> 32)].pruner(),
        "gave a reason with a false fact about %s, whose values were %s"
            .formatted(variable.name(), past.values(variable)));
  }

  @Override
  public Past before() {
    return past;
  }

  @Override
  public long value() {
    return value;
  }
}
