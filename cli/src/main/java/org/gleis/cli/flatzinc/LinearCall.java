package org.gleis.cli.flatzinc;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gleis.api.constraint.Relation;

/**
 * A call that compares a weighted sum with 0.
 *
 * @param weights the weight of each distinct term; none is 0
 * @param relation how the sum compares with 0
 * @param control the Boolean that implies the comparison, which is the constant 1 if it is posted
 * @param equivalent whether the comparison also implies the Boolean
 */
record LinearCall(
    Map<Term, BigInteger> weights, Relation relation, Term control, boolean equivalent) {
  static final Term TRUE = new Term.Constant(1);

  private static final Pattern NAME =
      Pattern.compile("int_(lin_)?(eq|ne|le|lt|ge|gt)(_reif|_imp)?");

  /**
   * The sum behind a call, if it has one.
   *
   * @throws IllegalArgumentException if the arguments do not fit the call
   */
  static Optional<LinearCall> of(Program.Call call) {
    Matcher name = NAME.matcher(call.name());
    Map<Term, BigInteger> weights = new LinkedHashMap<>();
    if (call.name().equals("int_plus")) {
      add(weights, call.exactly(3).operand(0), 1);
      add(weights, call.operand(1), 1);
      add(weights, call.operand(2), -1);
      return Optional.of(new LinearCall(weights, Relation.EQ, TRUE, false));
    } else if (call.name().equals("bool2int")) {
      return of(new Program.Call("int_eq", call.arguments(), call.line()));
    } else if (!name.matches()) {
      return Optional.empty();
    }
    int plain = name.group(1) == null ? 2 : 3;
    call.exactly(name.group(3) == null ? plain : plain + 1);
    if (name.group(1) == null) {
      add(weights, call.operand(0), 1);
    } else {
      List<Term> factors = call.operands(0);
      List<Term> terms = call.operands(1);
      for (int i = 0; i < Math.max(factors.size(), terms.size()); i++) {
        if (factors.size() != terms.size() || !(factors.get(i) instanceof Term.Constant factor)) {
          throw new IllegalArgumentException("expected a constant for each term");
        }
        add(weights, terms.get(i), factor.value());
      }
    }
    add(weights, call.operand(plain - 1), -1);
    return Optional.of(
        new LinearCall(
            weights,
            Relation.valueOf(name.group(2).toUpperCase(Locale.ROOT)),
            name.group(3) == null ? TRUE : call.operand(plain),
            "_reif".equals(name.group(3))));
  }

  private static void add(Map<Term, BigInteger> weights, Term term, long weight) {
    if (BigInteger.ZERO.equals(weights.merge(term, BigInteger.valueOf(weight), BigInteger::add))) {
      weights.remove(term);
    }
  }

  void narrow(Ranges ranges) {
    Interval sum = Interval.of(0, 0);
    for (Term term : weights.keySet()) {
      sum = sum.plus(product(term, ranges));
    }
    if (allowed(relation, sum).isEmpty()) {
      ranges.confine(control, Interval.of(0, 0));
    } else if (equivalent && allowed(relation.negated(), sum).isEmpty()) {
      ranges.confine(control, Interval.of(1, 1));
    } else if (!ranges.of(control).contains(0)) {
      enforce(relation, sum, ranges);
    } else if (equivalent && !ranges.of(control).contains(1)) {
      enforce(relation.negated(), sum, ranges);
    }
  }

  private Interval product(Term term, Ranges ranges) {
    BigInteger weight = Objects.requireNonNull(weights.get(term));
    return ranges.of(term).times(new Interval(weight, weight));
  }

  /** The values of the sum that stand in a relation to 0. */
  private static Interval allowed(Relation relation, Interval sum) {
    return sum.meet(
        switch (relation) {
          case EQ -> Interval.of(0, 0);
          case NE -> sum.equals(Interval.of(0, 0)) ? Interval.EMPTY : Interval.ALL;
          case LE -> Interval.atMost(BigInteger.ZERO);
          case LT -> Interval.atMost(BigInteger.ONE.negate());
          case GE -> Interval.atLeast(BigInteger.ZERO);
          case GT -> Interval.atLeast(BigInteger.ONE);
        });
  }

  private void enforce(Relation wanted, Interval sum, Ranges ranges) {
    Interval target = allowed(wanted, Interval.ALL);
    weights.forEach(
        (term, weight) -> {
          Interval own = product(term, ranges);
          Interval others =
              new Interval(sum.min().subtract(own.min()), sum.max().subtract(own.max()));
          Interval room = target.plus(others.negated()).meet(Interval.ALL);
          ranges.confine(term, room.dividedBy(new Interval(weight, weight)));
        });
  }
}
