package org.gleis.timetabling.spi;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.gleis.api.Stability;

/** A way to divide the week into equal runs of days, which a rule then takes for its days. */
@Stability(Stability.Level.STABLE)
public enum Partition {
  /** The days as the week lists them, which may be half days. */
  DAY,
  /** Each morning with its afternoon. In a week without half days, the days. */
  WHOLE_DAY,
  /** The terms. A week without terms is one. */
  TERM;

  /** The key with which a rule names a partition. */
  public static final String KEY = "by";

  /** What a school file calls it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What messages call one of its parts in a week. */
  public String noun(Week week) {
    return this == TERM ? "term" : this == DAY && week.hasHalfDays() ? "half day" : "day";
  }

  /** A condition's keys, and the one that names this partition unless it is the default. */
  public Map<String, Object> addTo(Map<String, Object> keys) {
    Map<String, Object> all = new LinkedHashMap<>(keys);
    if (this != DAY) {
      all.put(KEY, word());
    }
    return all;
  }
}
