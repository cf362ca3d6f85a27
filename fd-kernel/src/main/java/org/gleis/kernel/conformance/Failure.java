package org.gleis.kernel.conformance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.gleis.api.Constraint;

/** A fault, with the tapes that repeat it and the story that tells it. */
final class Failure {
  /** Simpler failures first: fewer variables, a shorter story, fewer values, smaller choices. */
  static final Comparator<Failure> SIMPLICITY =
      Comparator.<Failure>comparingInt(failure -> failure.arity)
          .thenComparingInt(failure -> failure.story.size())
          .thenComparingDouble(failure -> failure.volume)
          .thenComparingInt(failure -> failure.sampleTape.length + failure.diveTape.length)
          .thenComparing(failure -> failure.sampleTape, Arrays::compare)
          .thenComparing(failure -> failure.diveTape, Arrays::compare);

  final Breach breach;
  final long[] sampleTape;
  final long[] diveTape;
  private final Constraint constraint;
  private final Box declared;
  private final int arity;
  private final double volume;
  private final List<Supplier<String>> story;

  Failure(
      Breach breach,
      long[] sampleTape,
      long[] diveTape,
      Constraint constraint,
      List<Supplier<String>> story) {
    this.breach = breach;
    this.sampleTape = sampleTape;
    this.diveTape = diveTape;
    this.constraint = constraint;
    this.declared = Box.declared(constraint);
    this.arity = declared.arity();
    this.volume = declared.volume();
    this.story = story;
  }

  static String introduce(Constraint constraint) {
    return "  constraint: " + constraint + "\n  declared:   " + Box.declared(constraint) + "\n";
  }

  String tell() {
    StringBuilder text = new StringBuilder(introduce(constraint));
    for (int i = 0; i < story.size(); i++) {
      text.append("  ").append(i + 1).append(". ").append(story.get(i).get()).append('\n');
    }
    return text.toString();
  }
}
