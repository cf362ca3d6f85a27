package org.gleis.timetabling.repair;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.school.Periods;

/** Tables from periods to the bins that hold them, shared by all rules with the same bins. */
final class BinTables {
  private final int periods;
  private final Map<List<Periods>, int[][]> bins = new HashMap<>();
  private final Map<List<Periods>, int[][]> places = new HashMap<>();

  BinTables(int periods) {
    this.periods = periods;
  }

  int[][] binsAt(List<Periods> all) {
    return bins.computeIfAbsent(all, key -> CountWatcher.touchedBins(all, 1, periods));
  }

  /** Beside each bin of {@link #binsAt}, how many of its periods come earlier. */
  int[][] placesAt(List<Periods> all) {
    return places.computeIfAbsent(
        all,
        key -> {
          int[] seen = new int[all.size()];
          return Arrays.stream(binsAt(all))
              .map(own -> Arrays.stream(own).map(bin -> seen[bin]++).toArray())
              .toArray(int[][]::new);
        });
  }
}
