package org.gleis.cli.flatzinc;

import java.util.List;
import java.util.stream.Stream;
import org.gleis.api.ValueSet;
import org.jspecify.annotations.Nullable;

/** A parsed FlatZinc file. */
record Program(
    String file,
    List<Declared> variables,
    List<Call> constraints,
    List<Output> outputs,
    Goal goal) {
  Program with(List<Declared> otherVariables, List<Call> otherConstraints) {
    return new Program(file, otherVariables, otherConstraints, outputs, goal);
  }

  /** A variable. If its range is too wide for the kernel, the domain is only a part of it. */
  record Declared(String name, ValueSet domain, @Nullable Interval wide) {
    Interval range() {
      return wide != null
          ? wide
          : domain.isEmpty() ? Interval.of(0, 0) : Interval.of(domain.min(), domain.max());
    }

    boolean isUnbounded() {
      return Interval.ALL.equals(wide);
    }
  }

  /** A constraint item. An argument of the wrong kind is an IllegalArgumentException. */
  record Call(String name, List<Term> arguments, int line) {
    /** The indices of its variables, each once. */
    int[] variables() {
      return arguments.stream()
          .flatMap(term -> term instanceof Term.Array all ? all.items().stream() : Stream.of(term))
          .filter(Term.Variable.class::isInstance)
          .mapToInt(term -> ((Term.Variable) term).index())
          .distinct()
          .toArray();
    }

    /** Whether a number that does not fit stands where a variable could. */
    boolean hasWideConstant() {
      // The weights and the right side of a sum may have 64 bits.
      return name.contains("_lin_")
          ? arguments.size() > 1 && isWide(arguments.get(1))
          : hasWide(arguments);
    }

    private static boolean hasWide(List<Term> terms) {
      for (Term term : terms) {
        if (isWide(term)) {
          return true;
        }
      }
      return false;
    }

    private static boolean isWide(Term term) {
      return term instanceof Term.Array array
          ? hasWide(array.items())
          : term instanceof Term.Constant constant && !TermParser.fits(constant.value());
    }

    Call exactly(int count) {
      if (arguments.size() != count) {
        throw new IllegalArgumentException("expected " + count + " arguments");
      }
      return this;
    }

    /** An argument that is a number or a variable. */
    Term operand(int position) {
      return operand(arguments.get(position));
    }

    private static Term operand(Term term) {
      if (term instanceof Term.Constant || term instanceof Term.Variable) {
        return term;
      }
      throw new IllegalArgumentException("expected a variable or an integer");
    }

    List<Term> operands(int position) {
      if (arguments.get(position) instanceof Term.Array array) {
        return array.items().stream().map(Call::operand).toList();
      }
      throw new IllegalArgumentException("expected an array");
    }
  }

  /** What each solution shows: an array with its index sets, or with none a single value. */
  record Output(String name, boolean bool, List<Term.Range> indexSets, List<Term> values) {}

  /** The solve item; it has no objective if any solution will do. */
  record Goal(@Nullable Term objective, boolean maximize, List<Term> annotations, int line) {}
}
