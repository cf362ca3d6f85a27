package org.gleis.propagators.track;

import java.util.Arrays;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;

/**
 * The cuts that explain updates of a flow, kept until the search backtracks. A cut is a set of
 * entries and a set of exits that no residual edge leaves. So the guests confined to the entries
 * use up those slots that are no exits, and all the hosts that can take an exit.
 */
final class CutLog implements Explainer {
  private final Units units;
  private final List<Pairing> pairings;
  private final TrailedInt height;

  // A record is the number of a pairing, the words of the entries and the words of the exits.
  private long[] records = new long[64];

  CutLog(Units units, List<Pairing> pairings, Setup setup) {
    this.units = units;
    this.pairings = pairings;
    height = setup.trailedInt(0);
  }

  /** Records the nodes that the graph's last search visited, and gives the cue. */
  int record(int pairing, BitGraph graph) {
    int record = height.get();
    int end = record + 1 + 2 * units.words;
    if (end > records.length) {
      records = Arrays.copyOf(records, 2 * end);
    }
    records[record] = pairing;
    for (int word = 0; word < 2 * units.words; word++) {
      records[record + 1 + word] = graph.visitedWord(word);
    }
    height.set(end);
    return record;
  }

  @Override
  public void explain(long cue, Explanation explanation) {
    Pairing pairing = pairings.get((int) records[(int) cue]);
    int entries = (int) cue + 1;
    for (int guest : pairing.guests) {
      stateLacks(guest, entries, -1, explanation);
    }
    for (int host : pairing.hosts) {
      stateLacks(host, entries + units.words, 0, explanation);
    }
  }

  /** States that a unit has no slot of a set, inverted by {@code flip}, if that was so. */
  private void stateLacks(int unit, int set, long flip, Explanation explanation) {
    DomainView before = explanation.before();
    for (int word = 0; word < units.words; word++) {
      if ((units.word(before, unit, word) & (records[set + word] ^ flip)) != 0) {
        return;
      }
    }
    IntVar start = units.start(unit);
    int min = before.min(start);
    int max = before.max(start);
    long lower = Integer.MIN_VALUE;
    long upper = Integer.MAX_VALUE;
    for (int word = 0; word < units.words; word++) {
      for (long left = records[set + word] ^ flip; left != 0; left &= left - 1) {
        long value = units.startFor(unit, word * Long.SIZE + Long.numberOfTrailingZeros(left));
        if (value < min) {
          lower = value + 1;
        } else if (value > max) {
          upper = Math.min(upper, value - 1);
        } else {
          explanation.notEqual(start, value);
        }
      }
    }
    if (lower == upper) {
      explanation.equal(start, lower);
    } else {
      explanation.atLeast(start, lower).atMost(start, upper);
    }
  }
}
