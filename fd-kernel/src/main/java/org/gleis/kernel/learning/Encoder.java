package org.gleis.kernel.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Arithmetic;
import org.gleis.api.constraint.Clause;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Extremum;
import org.gleis.api.constraint.Linear;
import org.gleis.api.constraint.Parity;
import org.gleis.api.constraint.Reified;
import org.gleis.api.constraint.Relation;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.LongStack;
import org.gleis.kernel.state.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Writes a constraint as nogoods, where unit propagation on them removes as much as its pruner
 * would: clauses, a Boolean that stands for a literal, and any basic relation of three Booleans. A
 * nogood wakes only for the literal that it watches, and a propagator for every change.
 */
final class Encoder {
  private static final int MOST_BOOLEANS = 3;
  private static final Set<Class<?>> SMALL_RELATIONS =
      Set.of(Comparison.class, Linear.class, Parity.class, Arithmetic.class, Extremum.class);

  private Encoder() {}

  /** The nogoods of a constraint, or null if it is better left to its pruner. */
  static @Nullable List<long[]> nogoodsOf(Constraint constraint) {
    if (constraint instanceof Clause clause) {
      return List.of(violation(clause));
    }
    Constraint inner = constraint instanceof Reified reified ? reified.constraint() : constraint;
    if (constraint instanceof Reified reified) {
      long literal = literal(inner);
      if (literal != Atom.NONE) {
        return reify(reified, new long[] {Atom.negate(literal)});
      } else if (inner instanceof Clause clause) {
        return reify(reified, violation(clause));
      }
    }
    return SMALL_RELATIONS.contains(inner.getClass()) ? primeNogoods(constraint) : null;
  }

  private static int id(IntVar variable) {
    return ((Variable) variable).id();
  }

  private static long truth(IntVar bool, boolean value) {
    return value ? Atom.atLeast(id(bool), 1) : Atom.atMost(id(bool), 0);
  }

  private static long[] violation(Clause clause) {
    int positives = clause.positive().size();
    long[] atoms = new long[positives + clause.negative().size()];
    for (int i = 0; i < atoms.length; i++) {
      atoms[i] =
          i < positives
              ? truth(clause.positive().get(i), false)
              : truth(clause.negative().get(i - positives), true);
    }
    return atoms;
  }

  /** Reifies a constraint that fails exactly when all of {@code violation} are true. */
  private static List<long[]> reify(Reified reified, long[] violation) {
    List<long[]> nogoods = new ArrayList<>();
    long[] demanded = Arrays.copyOf(violation, violation.length + 1);
    demanded[violation.length] = truth(reified.control(), reified.mode() != Reified.Mode.IF_FALSE);
    nogoods.add(demanded);
    if (reified.mode() == Reified.Mode.EQUIVALENT) {
      for (long atom : violation) {
        nogoods.add(new long[] {Atom.negate(atom), truth(reified.control(), false)});
      }
    }
    return nogoods;
  }

  /** The atom that says the same as a constraint on one variable, or {@link Atom#NONE}. */
  private static long literal(Constraint constraint) {
    if (constraint instanceof Comparison c && c.y().declared().size() == 1) {
      return compare(c.x(), 1, c.relation(), (long) c.y().declared().min() + c.offset());
    } else if (constraint instanceof Comparison c && c.x().declared().size() == 1) {
      return compare(c.y(), -1, c.relation(), (long) c.offset() - c.x().declared().min());
    } else if (constraint instanceof Linear c && c.terms().size() == 1) {
      Linear.Term term = c.terms().get(0);
      return compare(term.variable(), term.coefficient(), c.relation(), c.constant());
    }
    return Atom.NONE;
  }

  private static long compare(IntVar x, long weight, Relation relation, long right) {
    if (Math.abs(right) > ValueSet.MAX_VALUE) {
      return Atom.NONE;
    }
    int view = 2 * id(x) + (weight > 0 ? 0 : 1);
    long atLeast = Atom.bound(view, (int) -Math.floorDiv(-right, Math.abs(weight)));
    long atMost = Atom.bound(view ^ 1, (int) -Math.floorDiv(right, Math.abs(weight)));
    boolean divides = right % weight == 0;
    return switch (relation) {
      case EQ -> divides ? Atom.equal(id(x), (int) (right / weight)) : Atom.NONE;
      case NE -> divides ? Atom.hole(id(x), (int) (right / weight)) : Atom.NONE;
      case GE -> atLeast;
      case LT -> Atom.negate(atLeast);
      case LE -> atMost;
      case GT -> Atom.negate(atMost);
    };
  }

  /** The least partial assignments that no solution extends, if the scope is a few Booleans. */
  private static @Nullable List<long[]> primeNogoods(Constraint constraint) {
    List<IntVar> open = new ArrayList<>();
    for (IntVar x : constraint.scope()) {
      if (x.declared().size() > 1 && !open.contains(x)) {
        if (x.declared().min() + 1 < x.declared().max() || open.size() == MOST_BOOLEANS) {
          return null;
        }
        open.add(x);
      }
    }
    int assignments = 1 << open.size();
    boolean[] holds = new boolean[assignments];
    for (int bits = 0; bits < assignments; bits++) {
      int high = bits;
      holds[bits] =
          constraint.holds(
              x -> x.declared().min() + (open.contains(x) ? (high >> open.indexOf(x)) & 1 : 0));
    }
    List<long[]> nogoods = new ArrayList<>();
    for (int assigned = 0; assigned < assignments; assigned++) {
      for (int high = 0; high < assignments; high++) {
        if ((high & ~assigned) == 0 && isPrime(holds, assigned, high)) {
          nogoods.add(atoms(open, assigned, high));
        }
      }
    }
    return nogoods;
  }

  private static boolean isPrime(boolean[] holds, int assigned, int high) {
    boolean prime = !extendsToSolution(holds, assigned, high);
    for (int rest = assigned; rest != 0 && prime; rest &= rest - 1) {
      prime = extendsToSolution(holds, assigned ^ Integer.lowestOneBit(rest), high);
    }
    return prime;
  }

  private static boolean extendsToSolution(boolean[] holds, int assigned, int high) {
    for (int bits = 0; bits < holds.length; bits++) {
      if (holds[bits] && ((bits ^ high) & assigned) == 0) {
        return true;
      }
    }
    return false;
  }

  private static long[] atoms(List<IntVar> open, int assigned, int high) {
    LongStack atoms = new LongStack();
    for (int i = 0; i < open.size(); i++) {
      if (((assigned >> i) & 1) != 0) {
        atoms.push(Atom.equal(id(open.get(i)), open.get(i).declared().min() + ((high >> i) & 1)));
      }
    }
    return atoms.toArray();
  }
}
