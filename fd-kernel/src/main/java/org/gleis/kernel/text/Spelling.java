package org.gleis.kernel.text;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  private static final int MOST_EDITS = 3;
  private static final int LETTERS_PER_EDIT = 3;
  private static final int SHORTEST_ABBREVIATION = 3;

  private Spelling() {}

  /**
   * A clause that proposes the nearest name, or nothing if none is close. A name is close if, case
   * aside, the wrong one is its first half or more, or they differ in a few letters and at most a
   * third of them.
   */
  public static String suggest(String wrong, Collection<String> names) {
    String typed = wrong.toLowerCase(Locale.ROOT);
    String nearest = null;
    int least = Integer.MAX_VALUE;
    for (String name : names) {
      int distance = distanceIfClose(typed, name.toLowerCase(Locale.ROOT));
      if (distance < least) {
        least = distance;
        nearest = name;
      }
    }
    return nearest == null ? "" : "; did you mean '" + nearest + "'?";
  }

  private static int distanceIfClose(String typed, String name) {
    if (typed.length() >= Math.max(SHORTEST_ABBREVIATION, name.length() / 2)
        && name.startsWith(typed)) {
      return name.length() - typed.length();
    }
    int allowed = Math.min(MOST_EDITS, Math.max(typed.length(), name.length()) / LETTERS_PER_EDIT);
    if (Math.abs(typed.length() - name.length()) > allowed) {
      return Integer.MAX_VALUE;
    }
    int distance = distance(typed, name);
    return distance <= allowed ? distance : Integer.MAX_VALUE;
  }

  /** The edit distance in which swapping two neighbours is one edit (optimal string alignment). */
  private static int distance(String from, String to) {
    int[][] rows = new int[3][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i + 2) % 3];
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int replaced = above[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replaced, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
        }
      }
    }
    return rows[from.length() % 3][to.length()];
  }
}
