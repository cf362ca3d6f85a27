package org.gleis.kernel.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.LongStack;

/** The latest short nogoods that the searches of one call have learned, for each other's use. */
public final class NogoodPool {
  private static final int CAPACITY = 1 << 13;
  private static final int MOST_LITERALS = 8;
  private static final int MOST_LEVELS = 3;

  private record Entry(long[] atoms, Member author) {}

  private final int sharedVariables;
  private final List<Entry> ring = new ArrayList<>();
  private long added;

  /** Only the first {@code sharedVariables} mean the same in every search. */
  public NogoodPool(int sharedVariables) {
    this.sharedVariables = sharedVariables;
  }

  /** One search's access to the pool. */
  public final class Member {
    private long read;

    /** Offers a nogood that spans {@code glue} levels. */
    public void offer(LongStack nogood, int glue) {
      if (nogood.size() > MOST_LITERALS || glue > MOST_LEVELS) {
        return;
      }
      long[] atoms = nogood.toArray();
      if (Arrays.stream(atoms).allMatch(atom -> Atom.variable(atom) < sharedVariables)) {
        add(new Entry(atoms, this));
      }
    }

    /** The others' nogoods since the last call. */
    public List<long[]> take() {
      List<long[]> news = new ArrayList<>();
      synchronized (NogoodPool.this) {
        for (read = Math.max(read, added - CAPACITY); read < added; read++) {
          Entry entry = ring.get((int) (read % CAPACITY));
          if (!entry.author.equals(this)) {
            news.add(entry.atoms);
          }
        }
      }
      return news;
    }
  }

  private synchronized void add(Entry entry) {
    if (added < CAPACITY) {
      ring.add(entry);
    } else {
      ring.set((int) (added % CAPACITY), entry);
    }
    added++;
  }
}
