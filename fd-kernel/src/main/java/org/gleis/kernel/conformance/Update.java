package org.gleis.kernel.conformance;

import java.util.stream.LongStream;
import org.gleis.api.ValueSet;

/**
 * One call that removes values.
 *
 * @param kind the method called
 * @param index the variable's place in the box
 * @param first the first argument after the variable
 * @param second the second, if the method has one
 */
record Update(Kind kind, int index, long first, long second) {
  /** The updating methods of {@code Domains}. */
  enum Kind {
    REMOVE,
    FIX,
    SET_MIN,
    SET_MAX,
    REMOVE_RANGE,
    REMOVE_BITS
  }

  /** The values that the call forbids, whether or not they remain. */
  ValueSet forbidden() {
    return switch (kind) {
      case REMOVE -> Box.range(first, first);
      case FIX -> Box.range(first, first).complement();
      case SET_MIN -> Box.range(first, Long.MAX_VALUE).complement();
      case SET_MAX -> Box.range(Long.MIN_VALUE, first).complement();
      case REMOVE_RANGE -> Box.range(first, second);
      case REMOVE_BITS ->
          ValueSet.of(
              LongStream.range(0, Long.SIZE)
                  .filter(i -> (second >>> i & 1) != 0)
                  .map(i -> first + i)
                  .filter(value -> Math.abs(value) <= ValueSet.MAX_VALUE)
                  .mapToInt(value -> (int) value)
                  .toArray());
    };
  }

  /** What the call leaves of the variable's domain. */
  ValueSet remainder(Box before) {
    return before.domain(index).complement().union(forbidden()).complement();
  }

  /** The values that its reason has to rule out. */
  ValueSet toJustify(Box before) {
    return kind == Kind.REMOVE_RANGE || kind == Kind.REMOVE_BITS
        ? forbidden().intersection(before.domain(index))
        : forbidden();
  }

  /** The weakest bound that still removes a value, for which a lazy reason may also be asked. */
  Update weakest(Box before) {
    return switch (kind) {
      case SET_MIN -> new Update(kind, index, before.domain(index).min() + 1L, 0);
      case SET_MAX -> new Update(kind, index, before.domain(index).max() - 1L, 0);
      default -> this;
    };
  }

  String describe(Box box) {
    String start = "(" + box.variable(index).name() + ", " + first;
    return switch (kind) {
      case REMOVE -> "remove" + start + ")";
      case FIX -> "fix" + start + ")";
      case SET_MIN -> "setMin" + start + ")";
      case SET_MAX -> "setMax" + start + ")";
      case REMOVE_RANGE -> "removeRange" + start + ", " + second + ")";
      case REMOVE_BITS -> "removeBits" + start + ", 0b" + Long.toBinaryString(second) + ")";
    };
  }
}
