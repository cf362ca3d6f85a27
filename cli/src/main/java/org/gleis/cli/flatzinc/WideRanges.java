package org.gleis.cli.flatzinc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.kernel.Model;
import org.gleis.kernel.config.Pruners;

/**
 * Fits a program into the kernel's 32 bits. A range that is declared wider is narrowed from the
 * constraints; if it stays wide, the variable is computed from others where that is possible, and
 * otherwise cut. Only a cut can lose solutions.
 */
final class WideRanges {
  private static final Program.Call FALSE =
      new Program.Call("bool_eq", List.of(new Term.Constant(0), new Term.Constant(1)), 0);

  private final Program program;
  private final Ranges ranges;
  private final boolean impossible;
  // The variables that stay wide, those of them that are cut, and those that some call mentions.
  private final BitSet wide = new BitSet();
  private final BitSet cut = new BitSet();
  private final BitSet constrained = new BitSet();
  private final List<List<RangeRule>> groups = new ArrayList<>();

  WideRanges(Program program) {
    this.program = program;
    ranges = new Ranges(index -> program.variables().get(index).range());
    for (int i = 0; i < program.variables().size(); i++) {
      wide.set(i, program.variables().get(i).wide() != null);
    }
    List<RangeRule> rules = new ArrayList<>();
    BitSet opaque = new BitSet();
    for (Program.Call call : program.constraints()) {
      if (call.hasWideConstant() || (!wide.isEmpty() && mentions(call, wide))) {
        IntStream.of(call.variables()).forEach(constrained::set);
        RangeRule.of(call)
            .ifPresentOrElse(rules::add, () -> IntStream.of(call.variables()).forEach(opaque::set));
      }
    }
    impossible = !ranges.narrow(rules);
    IntStream.of(wide.stream().toArray())
        .filter(x -> impossible || ranges.of(x).fits())
        .forEach(wide::clear);
    BitSet candidates = new BitSet();
    wide.stream().filter(x -> ranges.of(x).isFinite()).forEach(candidates::set);
    candidates.andNot(opaque);
    candidates.andNot(shown());
    objective().ifPresent(candidates::clear);
    Intermediates computed = new Intermediates(candidates, rules);
    cut.or(wide);
    cut.andNot(computed.variables);
    groups.addAll(computed.groups);
    for (RangeRule rule : rules) {
      if (rule.call().hasWideConstant() && !mentions(rule.call(), computed.variables)) {
        groups.add(List.of(rule));
      }
    }
  }

  private static boolean mentions(Program.Call call, BitSet variables) {
    for (int variable : call.variables()) {
      if (variables.get(variable)) {
        return true;
      }
    }
    return false;
  }

  private BitSet shown() {
    BitSet shown = new BitSet();
    for (Program.Output output : program.outputs()) {
      for (Term value : output.values()) {
        if (value instanceof Term.Variable variable) {
          shown.set(variable.index());
        }
      }
    }
    return shown;
  }

  private OptionalInt objective() {
    return program.goal().objective() instanceof Term.Variable variable
        ? OptionalInt.of(variable.index())
        : OptionalInt.empty();
  }

  /** The pruners for a model that {@link #translate} has filled. */
  Pruners with(Pruners pruners) {
    return groups.isEmpty() ? pruners : pruners.plus(new WideArithmetic.Bounds());
  }

  Variables translate(Model model, Pruners pruners) {
    List<Program.Declared> fitted = fitted(this::isComputed);
    List<Program.Call> calls = new ArrayList<>(program.constraints());
    if (!groups.isEmpty()) {
      Set<Program.Call> grouped = new HashSet<>();
      groups.forEach(group -> group.forEach(rule -> grouped.add(rule.call())));
      calls.removeIf(grouped::contains);
    }
    if (impossible) {
      calls.add(FALSE);
    }
    Variables variables = Translator.translate(program.with(fitted, calls), model, pruners);
    for (List<RangeRule> group : groups) {
      Map<Integer, IntVar> inputs = new TreeMap<>();
      Map<Integer, Interval> computed = new HashMap<>();
      for (RangeRule rule : group) {
        for (int x : rule.call().variables()) {
          if (isComputed(x)) {
            computed.put(x, ranges.of(x));
          } else {
            inputs.put(x, variables.get(x));
          }
        }
      }
      model.post(new WideArithmetic(group, inputs, computed));
    }
    return variables;
  }

  /** The variables with their narrowed ranges cut, and a constant for each that is left out. */
  private List<Program.Declared> fitted(IntPredicate leftOut) {
    List<Program.Declared> fitted = new ArrayList<>(program.variables());
    for (int i = 0; i < fitted.size(); i++) {
      if (fitted.get(i).wide() != null) {
        ValueSet values = leftOut.test(i) ? ValueSet.of(0) : ranges.of(i).cut();
        fitted.set(i, new Program.Declared(fitted.get(i).name(), values, null));
      }
    }
    return fitted;
  }

  private boolean isComputed(int variable) {
    return wide.get(variable) && !cut.get(variable);
  }

  /** The cut variables whose lost values may matter to the goal, or to a list of all solutions. */
  BitSet doubts(boolean allSolutions) {
    BitSet doubts = allSolutions ? shown() : new BitSet();
    doubts.or(constrained);
    objective().ifPresent(doubts::set);
    cut.stream().filter(x -> ranges.of(x).cut().isEmpty()).forEach(doubts::set);
    doubts.and(cut);
    return doubts;
  }

  /** Whether the narrowed ranges of all {@code variables} fit. */
  boolean narrows(BitSet variables) {
    return !wide.intersects(variables);
  }

  /** The program without the variables that stay wide and their calls. It loses no solution. */
  Program relaxation() {
    return program.with(
        fitted(wide::get),
        program.constraints().stream().filter(call -> !mentions(call, wide)).toList());
  }
}
