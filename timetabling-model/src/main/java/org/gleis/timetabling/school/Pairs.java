package org.gleis.timetabling.school;

import java.util.List;
import java.util.stream.Stream;

/**
 * A relation holds between the times of pairs of lessons. The pairs' deviations add up.
 *
 * @param first lessons that take the first place in the relation
 * @param second lessons that take the second place; if empty, each two of {@code first} are paired
 *     in their order. No lesson is paired with itself.
 * @param relation the relation
 * @param amount its number, where it has one
 */
public record Pairs(List<Integer> first, List<Integer> second, Spacing relation, int amount)
    implements Condition {
  /** Receives pairs of lessons. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int first, int second);
  }

  public Pairs {
    first = List.copyOf(first);
    second = List.copyOf(second);
  }

  /** The relation between each two of {@code lessons}. */
  public static Pairs among(List<Integer> lessons, Spacing relation, int amount) {
    return new Pairs(lessons, List.of(), relation, amount);
  }

  @Override
  public List<Integer> lessons() {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  public void forEachPair(Visitor visitor) {
    for (int i = 0; i < first.size(); i++) {
      int one = first.get(i);
      for (int other : second.isEmpty() ? first.subList(i + 1, first.size()) : second) {
        if (one != other) {
          visitor.visit(one, other);
        }
      }
    }
  }
}
