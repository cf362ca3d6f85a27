package org.gleis.timetabling.search.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Channel;
import org.gleis.api.constraint.Clause;
import org.gleis.api.constraint.Extremum;
import org.gleis.api.constraint.Member;
import org.gleis.api.constraint.Relation;
import org.gleis.kernel.Model;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Tally;

/** Writes Boolean formulas into a model. Constants are folded, and a formula is defined once. */
final class Logic {
  /** Unwinds the building of a model when its time is up. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stopped() {
      super(null, null, false, false);
    }
  }

  private static final int POSTS_BETWEEN_POLLS = 256;
  private static final ValueSet BOOLEAN = ValueSet.range(0, 1);

  final Model model = new Model();
  final Bit yes = new Bit(model.constant(1), true);
  final Bit no = new Bit(model.constant(0), true);

  private final BooleanSupplier stop;
  private final Map<List<Bit>, Bit> disjunctions = new HashMap<>();
  private final Map<Member, Bit> memberships = new HashMap<>();
  private final Map<IntVar, List<IntVar>> channels = new HashMap<>();
  private int posts;

  Logic(BooleanSupplier stop) {
    this.stop = stop;
  }

  void post(Constraint constraint) {
    if (posts++ % POSTS_BETWEEN_POLLS == 0 && stop.getAsBoolean()) {
      throw new Stopped();
    }
    model.post(constraint);
  }

  Bit fresh(String name) {
    return new Bit(model.intVar(name, BOOLEAN), true);
  }

  /** Demands that some bit be true; with none, the model has no solution. */
  void clause(Bit... bits) {
    clause(List.of(bits));
  }

  void clause(List<Bit> bits) {
    List<IntVar> positive = new ArrayList<>();
    List<IntVar> negative = new ArrayList<>();
    for (Bit bit : bits) {
      if (bit.isTrue()) {
        return;
      } else if (!bit.isFalse()) {
        (bit.positive() ? positive : negative).add(bit.variable());
      }
    }
    post(new Clause(positive, negative));
  }

  void notAboveZero(Tally tally) {
    if (tally.max() > 0) {
      post(tally.comparedWithZero(Relation.LE));
    }
  }

  Bit or(Bit... bits) {
    return or(List.of(bits));
  }

  Bit or(List<Bit> bits) {
    List<Bit> open = new ArrayList<>(bits.size());
    for (Bit bit : bits) {
      if (bit.isTrue()) {
        return yes;
      } else if (!bit.isFalse()) {
        open.add(bit);
      }
    }
    return switch (open.size()) {
      case 0 -> no;
      case 1 -> open.get(0);
      default -> disjunctions.computeIfAbsent(open, this::defineOr);
    };
  }

  Bit and(Bit... bits) {
    List<Bit> negated = new ArrayList<>(bits.length);
    for (Bit bit : bits) {
      negated.add(bit.not());
    }
    return or(negated).not();
  }

  private Bit defineOr(List<Bit> bits) {
    boolean positive = bits.get(0).positive();
    Bit result = fresh(positive ? "or" : "and");
    if (bits.stream().allMatch(bit -> bit.positive() == positive)) {
      List<IntVar> variables = bits.stream().map(Bit::variable).toList();
      post(
          new Extremum(
              positive ? Extremum.Kind.MAX : Extremum.Kind.MIN, variables, result.variable()));
      return positive ? result : result.not();
    }
    bits.forEach(bit -> clause(bit.not(), result));
    clause(with(bits, result.not()));
    return result;
  }

  private static List<Bit> with(List<Bit> bits, Bit... more) {
    List<Bit> all = new ArrayList<>(bits);
    all.addAll(List.of(more));
    return all;
  }

  /** A variable that is 1 exactly when the bit is true. */
  IntVar variable(Bit bit) {
    if (bit.isTrue() || bit.isFalse()) {
      return model.constant(bit.isTrue() ? 1 : 0);
    } else if (bit.positive()) {
      return bit.variable();
    }
    Bit copy = fresh("not");
    clause(bit.not(), copy);
    clause(bit, copy.not());
    return copy.variable();
  }

  /** Whether a variable takes one of some values. */
  Bit member(IntVar variable, ValueSet values) {
    ValueSet possible = variable.declared().intersection(values);
    if (possible.isEmpty() || possible.equals(variable.declared())) {
      return possible.isEmpty() ? no : yes;
    }
    return memberships.computeIfAbsent(
        new Member(variable, possible), member -> new Bit(model.reify("in", member), true));
  }

  /** Whether a variable takes a value. The first call gives all its values a Boolean. */
  Bit equal(IntVar variable, int value) {
    ValueSet declared = variable.declared();
    if (!declared.contains(value) || declared.size() == 1) {
      return declared.contains(value) ? yes : no;
    }
    return new Bit(
        channels.computeIfAbsent(variable, this::channel).get(value - declared.min()), true);
  }

  private List<IntVar> channel(IntVar variable) {
    ValueSet declared = variable.declared();
    List<IntVar> booleans = new ArrayList<>();
    for (int value = declared.min(); value <= declared.max(); value++) {
      booleans.add(
          (declared.contains(value) ? fresh(variable.name() + " is " + value) : no).variable());
    }
    post(new Channel(variable, booleans, declared.min()));
    return booleans;
  }
}
