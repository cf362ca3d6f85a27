package org.gleis.kernel.propagation;

import java.util.List;
import java.util.stream.IntStream;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.Past;
import org.gleis.kernel.state.Store;
import org.gleis.kernel.state.StoreView;
import org.gleis.kernel.state.Variable;

/**
 * The values that a reified constraint's variables would have left if it held. It follows the
 * solver's store down and back up the tree, so the constraint's propagators meet what they would if
 * it were posted: a first run at the root, and then domains that shrink until a backtrack.
 *
 * <p>Its variables are numbered by their position in the scope. Its history is always kept, because
 * that is what the solver's store replays once the constraint has to hold.
 */
final class ConditionalStore {
  final Store store;
  final Posted posted;
  private final Store outer;
  private final Changes changed;
  // A level is opened here only for those levels of the solver at which something happens.
  private final TrailedInt level;
  private final TrailedInt outerLevel;
  private final TrailedInt firstOpen;

  ConditionalStore(Store outer, Constraint constraint, Setup outerSetup) {
    this.outer = outer;
    posted = new Posted(constraint, outer.variables()).renumbered();
    List<Variable> variables = IntStream.of(posted.scope).mapToObj(outer.variables()::get).toList();
    store = new Store(variables, true);
    changed = outerSetup.watch(List.copyOf(variables), Event.DOMAIN);
    level = outerSetup.trailedInt(0);
    outerLevel = outerSetup.trailedInt(0);
    firstOpen = outerSetup.trailedInt(0);
  }

  /** The number here of a variable of the scope. */
  int id(IntVar variable) {
    int x = variable instanceof Variable own ? posted.locate(own.id()) : -1;
    if (x < 0) {
      throw new IllegalArgumentException(variable.name() + " is outside the scope");
    }
    return x;
  }

  /** The present domains. */
  DomainView view() {
    return new StoreView(store) {
      @Override
      protected int id(IntVar variable) {
        return ConditionalStore.this.id(variable);
      }
    };
  }

  /** A new view of earlier domains. */
  Past past() {
    return new Past(store) {
      @Override
      protected int id(IntVar variable) {
        return ConditionalStore.this.id(variable);
      }
    };
  }

  /** Goes to the solver's level, and says whether that undid anything. */
  boolean followLevel() {
    boolean undone = store.level() > level.get();
    store.popTo(level.get());
    if (outer.level() > outerLevel.get()) {
      store.push();
      level.set(store.level());
      outerLevel.set(outer.level());
    }
    return undone;
  }

  /** Whether the scope is fixed, at values that the constraint's definition rejects. */
  boolean isViolated() {
    int x = firstOpen.get();
    while (x < posted.scope.length && store.isFixed(x)) {
      x++;
    }
    firstOpen.set(x);
    try {
      return x == posted.scope.length && !posted.constraint().holds(y -> store.min(id(y)));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PrunerFault.threw(posted.constraint().getClass(), e);
    }
  }

  /** Removes what the solver has removed, and gives a variable with no value left, or -1. */
  int followDomains() {
    for (int x = changed.poll(); x >= 0; x = changed.poll()) {
      if (!intersect(x, posted.scope[x])) {
        return x;
      }
    }
    return -1;
  }

  private boolean intersect(int x, int original) {
    int min = outer.min(original);
    int max = outer.max(original);
    if (min == max) {
      return store.impose(Atom.equal(x, min), History.DECIDED);
    }
    if (!store.impose(Atom.atLeast(x, min), History.DECIDED)
        || !store.impose(Atom.atMost(x, max), History.DECIDED)) {
      return false;
    }
    int end = outer.runEnd(original, outer.previous(original, store.min(x) + 1));
    while (end < store.max(x)) {
      int resumed = outer.next(original, end);
      int from = store.next(x, end);
      int to = Math.min(resumed - 1, store.max(x));
      if (from == store.min(x) && to == store.max(x)) {
        return false;
      } else if (from <= to) {
        store.remove(x, from, to, History.DECIDED);
      }
      end = outer.runEnd(original, resumed);
    }
    return true;
  }
}
