package org.gleis.cli.flatzinc;

import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;

/**
 * The arguments of one call, by position. One of the wrong type is an IllegalArgumentException.
 *
 * @param terms the arguments
 * @param scope the variables that they refer to
 */
record Arguments(List<Term> terms, Variables scope) {
  /** These arguments, if there are exactly {@code count}. */
  Arguments exactly(int count) {
    if (terms.size() != count) {
      throw new IllegalArgumentException("expected " + count + " arguments, not " + terms.size());
    }
    return this;
  }

  Arguments withoutLast() {
    return new Arguments(terms.subList(0, terms.size() - 1), scope);
  }

  IntVar variable(int position) {
    return scope.of(terms.get(position));
  }

  List<IntVar> variables(int position) {
    List<Term> items = array(position);
    IntVar[] variables = new IntVar[items.size()];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = scope.of(items.get(i));
    }
    return List.of(variables);
  }

  long number(int position) {
    return number(terms.get(position), position);
  }

  private static long number(Term term, int position) {
    if (term instanceof Term.Constant constant) {
      return constant.value();
    }
    throw wrong(position, "fixed integers");
  }

  long[] numbers(int position) {
    return array(position).stream().mapToLong(item -> number(item, position)).toArray();
  }

  int integer(int position) {
    return narrow(number(position));
  }

  List<Integer> integers(int position) {
    return array(position).stream().map(item -> narrow(number(item, position))).toList();
  }

  private static int narrow(long value) {
    if (value != (int) value) {
      throw new IllegalArgumentException(TermParser.outOfRange(value));
    }
    return (int) value;
  }

  ValueSet set(int position) {
    return set(terms.get(position), position);
  }

  private static ValueSet set(Term term, int position) {
    if (term instanceof Term.IntSet set) {
      return set.values();
    } else if (term instanceof Term.Range range) {
      long min = Math.max(range.min(), ValueSet.MIN_VALUE);
      long max = Math.min(range.max(), ValueSet.MAX_VALUE);
      return min > max ? ValueSet.of() : ValueSet.range((int) min, (int) max);
    }
    throw wrong(position, "fixed sets");
  }

  List<ValueSet> sets(int position) {
    return array(position).stream().map(item -> set(item, position)).toList();
  }

  List<Term> array(int position) {
    if (terms.get(position) instanceof Term.Array array) {
      return array.items();
    }
    throw wrong(position, "an array");
  }

  /** The one length of the arrays at {@code positions}. */
  int commonLength(int... positions) {
    int length = array(positions[0]).size();
    for (int position : positions) {
      if (array(position).size() != length) {
        throw wrong(position, "an array of " + length + " elements");
      }
    }
    return length;
  }

  private static IllegalArgumentException wrong(int position, String wanted) {
    return new IllegalArgumentException("argument " + (position + 1) + " takes " + wanted);
  }
}
