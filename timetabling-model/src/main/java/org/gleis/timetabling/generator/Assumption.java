package org.gleis.timetabling.generator;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Another reading of a point that the paper leaves open, as the keys that it sets in a profile. */
enum Assumption {
  SPANNING_TEACHERS("spanning-teachers", Map.of("teachers.span-branches", "100")),
  LOOSE_BOUND("loose-bound", Map.of("teachers.daily-slack", "2", "teachers.daily-floor", "6")),
  COUPLED_BRANCHES("coupled-branches", Map.of("branches.coupled", "true"));

  final String id;

  @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
  final Map<String, String> keys;

  Assumption(String id, Map<String, String> keys) {
    this.id = id;
    this.keys = keys;
  }

  static List<String> ids() {
    return Arrays.stream(values()).map(assumption -> assumption.id).toList();
  }

  static Assumption of(String id) {
    int index = ids().indexOf(id);
    if (index < 0) {
      throw new IllegalArgumentException(
          "'" + id + "' is none of the assumptions " + String.join(", ", ids()));
    }
    return values()[index];
  }
}
