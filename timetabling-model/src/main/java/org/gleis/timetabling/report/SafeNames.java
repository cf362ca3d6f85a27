package org.gleis.timetabling.report;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Names for files and sheets: letters and digits only, short, and distinct in any letter case. */
final class SafeNames {
  private final int maxLength;
  private final Set<String> taken = new HashSet<>();

  SafeNames(int maxLength) {
    this.maxLength = maxLength;
  }

  /** A new name, in which {@code filler} stands for all other characters. */
  String next(String wanted, char filler) {
    String stem =
        Normalizer.normalize(wanted, Normalizer.Form.NFC)
            .replaceAll("[^\\p{L}\\p{N}\\p{M}]+", " ")
            .strip()
            .replace(' ', filler);
    for (int number = 1; ; number++) {
      String suffix = number == 1 ? "" : filler + "(" + number + ")";
      int end = Math.min(stem.length(), maxLength - suffix.length());
      boolean splitsPair = end > 0 && Character.isHighSurrogate(stem.charAt(end - 1));
      String name = stem.substring(0, splitsPair ? end - 1 : end).strip() + suffix;
      if (taken.add(name.toLowerCase(Locale.ROOT))) {
        return name;
      }
    }
  }
}
