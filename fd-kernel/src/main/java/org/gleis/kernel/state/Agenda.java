package org.gleis.kernel.state;

import java.util.Arrays;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;

/** The propagators that wait to run: one first-in, first-out queue for each priority. */
public final class Agenda {
  private static final byte IDLE = 0;
  private static final byte WAITING = 1;
  private static final byte ASLEEP = 2;
  private static final int PRIORITIES = Priority.values().length;

  private final int[] listStart;
  private final int[] entries;
  private final Watch[] watches;
  private final int[] positions;
  private final Watch[] touched;
  private int touchedCount;

  private final int[] priority;
  private final byte[] state;
  // Queues are linked lists. Queue p hangs from the extra node state.length + p.
  private final int[] next;
  private final int[] tail = new int[PRIORITIES];
  private int occupied;
  private int running = -1;
  private boolean wokeItself;
  private final IntStack asleep = new IntStack();
  private final IntStack newlyFixed = new IntStack();

  /** An agenda on which every propagator waits. */
  public Agenda(int variables, int[] priority, Subscriptions subscriptions) {
    this.priority = priority;
    state = new byte[priority.length];
    next = new int[priority.length + PRIORITIES];
    watches = subscriptions.watches.toArray(new Watch[0]);
    positions = subscriptions.positions.toArray();
    touched = new Watch[watches.length];
    listStart = new int[4 * variables + 1];
    entries = new int[subscriptions.entries.size()];
    for (int i = 0; i < entries.length; i++) {
      listStart[subscriptions.lists.get(i)]++;
    }
    for (int list = 1; list < listStart.length; list++) {
      listStart[list] += listStart[list - 1];
    }
    for (int i = entries.length - 1; i >= 0; i--) {
      entries[--listStart[subscriptions.lists.get(i)]] = subscriptions.entries.get(i);
    }
    Arrays.setAll(tail, queue -> priority.length + queue);
    for (int propagator = 0; propagator < priority.length; propagator++) {
      enqueue(propagator);
    }
  }

  void onBound(int view) {
    wake(4 * (view >> 1) + (view & 1));
  }

  void onDomain(int variable) {
    wake(4 * variable + Subscriptions.ON_DOMAIN);
  }

  void onFixed(int variable) {
    wake(4 * variable + Subscriptions.ON_FIXED);
    newlyFixed.push(variable);
  }

  private void wake(int list) {
    for (int i = listStart[list], end = listStart[list + 1]; i < end; i++) {
      int propagator = entries[i];
      if (propagator < 0) {
        propagator = record(~propagator);
      }
      if (state[propagator] == IDLE) {
        enqueue(propagator);
      } else {
        wokeItself |= propagator == running;
      }
    }
  }

  private int record(int entry) {
    Watch watch = watches[entry];
    watch.add(positions[entry]);
    if (!watch.listed) {
      watch.listed = true;
      touched[touchedCount++] = watch;
    }
    return watch.propagator;
  }

  private void enqueue(int propagator) {
    int queue = priority[propagator];
    state[propagator] = WAITING;
    next[tail[queue]] = propagator;
    tail[queue] = propagator;
    occupied |= 1 << queue;
  }

  /** Wakes a propagator as one of its events would. */
  public void schedule(int propagator) {
    if (state[propagator] == IDLE) {
      enqueue(propagator);
    } else {
      wokeItself |= propagator == running;
    }
  }

  /** Takes the most urgent propagator, which then counts as running, or gives -1. */
  public int take() {
    if (occupied == 0) {
      return -1;
    }
    int queue = Integer.numberOfTrailingZeros(occupied);
    int head = state.length + queue;
    running = next[head];
    next[head] = next[running];
    if (tail[queue] == running) {
      tail[queue] = head;
      occupied &= ~(1 << queue);
    }
    wokeItself = false;
    return running;
  }

  /** Ends the run of the propagator that was taken last. */
  public void finish(Outcome outcome) {
    if (outcome == Outcome.SUBSUMED) {
      state[running] = ASLEEP;
      asleep.push(running);
    } else if (outcome == Outcome.DONE && wokeItself) {
      enqueue(running);
    } else {
      state[running] = IDLE;
    }
  }

  public boolean isAsleep(int propagator) {
    return state[propagator] == ASLEEP;
  }

  /** Takes a variable that has become fixed, or gives -1. */
  public int takeFixed() {
    return newlyFixed.isEmpty() ? -1 : newlyFixed.pop();
  }

  int mark() {
    return asleep.size();
  }

  void undo(int mark) {
    while (take() >= 0) {
      state[running] = IDLE;
    }
    while (asleep.size() > mark) {
      state[asleep.pop()] = IDLE;
    }
    while (touchedCount > 0) {
      touched[--touchedCount].clear();
    }
    newlyFixed.truncate(0);
  }
}
