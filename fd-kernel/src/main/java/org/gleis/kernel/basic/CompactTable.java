package org.gleis.kernel.basic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;
import org.gleis.api.spi.TrailedLongs;

/**
 * Demeulenaere et al., "Compact-Table: Efficiently Filtering Table Constraints with Reversible
 * Sparse Bit-Sets", 2016.
 */
final class CompactTable implements Propagator, Explainer {
  private static final long FAILED = -1;

  private final IntVar[] columns;
  // For each column: its distinct values in ascending order, and the rows that have each of them.
  private final int[][] values;
  private final long[][][] rowsWith;
  private final int[][] residues;
  private final TrailedLongs possible;
  // The words of the possible rows that are not 0 come first in this order.
  private final int[] words;
  private final TrailedInt liveWords;
  private final TrailedInt confined;
  private final Changes changes;
  private final long[] scratch;

  CompactTable(List<IntVar> variables, List<List<Integer>> rows, Setup setup) {
    columns = BasicPruner.array(variables);
    int wordCount = (rows.size() + 63) / 64;
    values = new int[columns.length][];
    rowsWith = new long[columns.length][][];
    residues = new int[columns.length][];
    for (int c = 0; c < columns.length; c++) {
      int column = c;
      values[c] = rows.stream().mapToInt(row -> row.get(column)).distinct().sorted().toArray();
      rowsWith[c] = new long[values[c].length][wordCount];
      residues[c] = new int[values[c].length];
      for (int r = 0; r < rows.size(); r++) {
        rowsWith[c][Arrays.binarySearch(values[c], rows.get(r).get(c))][r >> 6] |= 1L << r;
      }
    }
    possible = setup.trailedLongs(wordCount, -1L);
    words = IntStream.range(0, wordCount).toArray();
    liveWords = setup.trailedInt(wordCount);
    confined = setup.trailedInt(0);
    changes = setup.watch(variables, Event.DOMAIN);
    scratch = new long[wordCount];
  }

  @Override
  public Outcome propagate(Domains domains) {
    for (int c = 0; c < columns.length && confined.get() == 0; c++) {
      if (!Restriction.to(domains, columns[c], values[c])) {
        return Outcome.FAILED;
      }
    }
    confined.set(1);
    for (int c = changes.poll(); c >= 0; c = changes.poll()) {
      if (!dropRows(domains, c)) {
        domains.because(this, FAILED);
        return Outcome.FAILED;
      }
    }
    int open = 0;
    for (int c = 0; c < columns.length; c++) {
      if (!domains.isFixed(columns[c])) {
        dropValues(domains, c);
        open += domains.isFixed(columns[c]) ? 0 : 1;
      }
    }
    while (changes.poll() >= 0) {
      // The values just removed were in no possible row.
    }
    return open <= 1 ? Outcome.SUBSUMED : Outcome.FIXPOINT;
  }

  private boolean dropRows(Domains domains, int c) {
    int live = liveWords.get();
    for (int i = 0; i < live; i++) {
      scratch[words[i]] = 0;
    }
    for (int v = 0; v < values[c].length; v++) {
      if (domains.contains(columns[c], values[c][v])) {
        for (int i = 0; i < live; i++) {
          scratch[words[i]] |= rowsWith[c][v][words[i]];
        }
      }
    }
    for (int i = live - 1; i >= 0; i--) {
      int word = words[i];
      possible.set(word, possible.get(word) & scratch[word]);
      if (possible.get(word) == 0) {
        words[i] = words[--live];
        words[live] = word;
      }
    }
    liveWords.set(live);
    return live > 0;
  }

  private void dropValues(Domains domains, int c) {
    for (int v = 0; v < values[c].length; v++) {
      if (domains.contains(columns[c], values[c][v]) && !hasRow(c, v)) {
        domains.because(this, (long) c << 32 | v);
        domains.remove(columns[c], values[c][v]);
      }
    }
  }

  private boolean hasRow(int c, int v) {
    long[] rows = rowsWith[c][v];
    if ((possible.get(residues[c][v]) & rows[residues[c][v]]) != 0) {
      return true;
    }
    for (int i = liveWords.get() - 1; i >= 0; i--) {
      if ((possible.get(words[i]) & rows[words[i]]) != 0) {
        residues[c][v] = words[i];
        return true;
      }
    }
    return false;
  }

  // Names missing values until each row in question has one.
  @Override
  public void explain(long cue, Explanation explanation) {
    if (cue == FAILED) {
      Arrays.fill(scratch, -1L);
    } else {
      System.arraycopy(rowsWith[(int) (cue >> 32)][(int) cue], 0, scratch, 0, scratch.length);
    }
    for (int c = 0; c < columns.length; c++) {
      for (int v = 0; v < values[c].length; v++) {
        if (!explanation.before().contains(columns[c], values[c][v]) && strikeOut(rowsWith[c][v])) {
          explanation.notEqual(columns[c], values[c][v]);
        }
      }
    }
  }

  private boolean strikeOut(long[] rows) {
    long struck = 0;
    for (int word = 0; word < scratch.length; word++) {
      struck |= scratch[word] & rows[word];
      scratch[word] &= ~rows[word];
    }
    return struck != 0;
  }
}
