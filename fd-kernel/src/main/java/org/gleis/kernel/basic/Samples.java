package org.gleis.kernel.basic;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Clause;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Linear;
import org.gleis.api.constraint.Member;
import org.gleis.api.constraint.Relation;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Sampler;

/** Parts of the small instances that the conformance checker asks for. */
final class Samples {
  private Samples() {}

  static <T> T oneOf(Sampler sampler, T[] choices) {
    return choices[sampler.between(0, choices.length - 1)];
  }

  static <T> List<T> listOf(Sampler sampler, int fewest, int most, Supplier<T> item) {
    return Stream.generate(item).limit(sampler.between(fewest, most)).toList();
  }

  static List<IntVar> booleans(Sampler sampler, int most) {
    return sampler.variables(sampler.between(0, most), 0, 1);
  }

  /** Usually 0, and now and then near one end of the range of a variable. */
  static int origin(Sampler sampler) {
    int choice = sampler.between(0, 9);
    return choice < 8 ? 0 : choice == 8 ? ValueSet.MAX_VALUE - 8 : ValueSet.MIN_VALUE + 8;
  }

  /** A task that starts at one of a few slots, which may lie far apart. */
  static Task task(Sampler sampler, int origin, int lastStart) {
    IntVar start = sampler.variable(origin, origin + lastStart);
    if (origin == 0 && sampler.between(0, 2) == 2) {
      start = sampler.variable(start.declared().union(ValueSet.of(sampler.flip() ? 5000 : -200)));
    }
    int length = sampler.between(0, 3);
    return new Task(
        start,
        sampler.between(0, 3) == 3
            ? sampler.variable(0, 3)
            : sampler.variable(ValueSet.of(length)));
  }

  static Comparison comparison(Sampler sampler) {
    int origin = origin(sampler);
    int apart = origin != 0 && sampler.flip() ? origin : 0;
    return new Comparison(
        sampler.variable(origin - 3, origin + 3),
        oneOf(sampler, Relation.values()),
        sampler.variable(origin - apart - 3, origin - apart + 3),
        apart + sampler.between(-2, 2));
  }

  static Linear linear(Sampler sampler) {
    long scale = sampler.between(0, 5) == 5 ? 3_000_000_019L : 1;
    return new Linear(
        listOf(
            sampler,
            0,
            4,
            () -> new Linear.Term(scale * sampler.between(-3, 3), sampler.variable(-2, 3))),
        oneOf(sampler, Relation.values()),
        scale * sampler.between(-5, 5) + sampler.between(0, 1));
  }

  static Member member(Sampler sampler) {
    int origin = origin(sampler);
    int[] values =
        listOf(sampler, 0, 5, () -> origin + sampler.between(-4, 4)).stream()
            .mapToInt(v -> v)
            .toArray();
    ValueSet allowed = ValueSet.of(values);
    return new Member(
        sampler.variable(origin - 3, origin + 3), sampler.flip() ? allowed.complement() : allowed);
  }

  static Clause clause(Sampler sampler) {
    return new Clause(booleans(sampler, 3), booleans(sampler, 3));
  }
}
