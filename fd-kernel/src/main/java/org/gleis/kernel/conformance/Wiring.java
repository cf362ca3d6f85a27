package org.gleis.kernel.conformance;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;
import org.gleis.api.spi.TrailedLongs;

/** The reference {@link Setup}: one propagator's subscriptions and backtrackable state. */
final class Wiring implements Setup {
  private final Box scope;
  private final Set<String> optionNames;
  private final Map<String, String> options;
  private final List<Subscription> subscriptions = new ArrayList<>();
  private final List<Deque<Integer>> pendingSets = new ArrayList<>();
  private final List<long[]> cells = new ArrayList<>();
  private boolean open = true;

  private record Subscription(int index, Event event, Runnable record) {}

  Wiring(Box scope, Set<String> optionNames, Map<String, String> options) {
    this.scope = scope;
    this.optionNames = optionNames;
    this.options = options;
  }

  void close() {
    open = false;
  }

  private void requireOpen() {
    if (!open) {
      throw new Breach(Fault.MISUSE, "It used its Setup after create() had returned.");
    }
  }

  @Override
  public void subscribe(IntVar variable, Event event) {
    requireOpen();
    subscriptions.add(new Subscription(scope.indexOf(variable), event, () -> {}));
  }

  @Override
  public Changes watch(List<IntVar> variables, Event event) {
    requireOpen();
    Deque<Integer> pending = new ArrayDeque<>();
    pendingSets.add(pending);
    for (int i = 0; i < variables.size(); i++) {
      int position = i;
      Runnable record =
          () -> {
            if (!pending.contains(position)) {
              pending.add(position);
            }
          };
      record.run();
      subscriptions.add(new Subscription(scope.indexOf(variables.get(i)), event, record));
    }
    // No order is promised, so both ends are used.
    return () -> {
      Integer position = pending.size() % 2 == 0 ? pending.pollFirst() : pending.pollLast();
      return position == null ? -1 : position;
    };
  }

  @Override
  public TrailedInt trailedInt(int initial) {
    TrailedLongs cell = trailedLongs(1, initial);
    return new TrailedInt() {
      @Override
      public int get() {
        return (int) cell.get(0);
      }

      @Override
      public void set(int value) {
        cell.set(0, value);
      }
    };
  }

  @Override
  public TrailedLongs trailedLongs(int length, long initial) {
    requireOpen();
    long[] values = new long[length];
    Arrays.fill(values, initial);
    cells.add(values);
    return new TrailedLongs() {
      @Override
      public long get(int index) {
        return values[index];
      }

      @Override
      public void set(int index, long value) {
        values[index] = value;
      }
    };
  }

  @Override
  public Optional<String> option(String name) {
    requireOpen();
    if (!optionNames.contains(name)) {
      throw new Breach(
          Fault.MISUSE, "It read the option '" + name + "', which options() does not list.");
    }
    return Optional.ofNullable(options.get(name));
  }

  /** Records a change for the watchers, and tells whether it wakes the propagator. */
  boolean announce(int index, ValueSet before, ValueSet after) {
    boolean minRose = after.min() > before.min();
    boolean maxFell = after.max() < before.max();
    boolean wakes = false;
    for (Subscription subscription : subscriptions) {
      boolean happened =
          switch (subscription.event) {
            case FIXED -> after.min() == after.max();
            case MIN -> minRose;
            case MAX -> maxFell;
            case BOUNDS -> minRose || maxFell;
            case DOMAIN -> true;
          };
      if (happened && subscription.index == index) {
        subscription.record.run();
        wakes = true;
      }
    }
    return wakes;
  }

  long[][] save() {
    return cells.stream().map(long[]::clone).toArray(long[][]::new);
  }

  void restore(long[][] saved) {
    for (int i = 0; i < saved.length; i++) {
      System.arraycopy(saved[i], 0, cells.get(i), 0, saved[i].length);
    }
    pendingSets.forEach(Deque::clear);
  }
}
