package org.gleis.cli.flatzinc;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Reads what a FlatZinc solver printed. */
final class Solutions {
  private Solutions() {}

  /** Each solution in its order, as its sorted assignments with no spaces, such as "x=1;y=2;". */
  static List<String> in(String output) {
    String[] parts = output.split("----------", -1);
    return Arrays.stream(parts, 0, parts.length - 1)
        .map(part -> part.replace(" ", "").lines().sorted().collect(Collectors.joining()))
        .toList();
  }

  /** What follows the last solution. */
  static String status(String output) {
    return output.replaceFirst("(?s).*----------", "").strip();
  }
}
