package org.gleis.cli.flatzinc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Clause;
import org.gleis.kernel.Model;

/**
 * The kernel's variables for a program's. Those that it makes equal become one variable, since a
 * Boolean is an integer here and {@code bool2int} is often a third of a file.
 */
final class Variables {
  private static final Set<String> EQUALITIES = Set.of("bool2int", "bool_eq", "int_eq");

  private final Model model;
  private final int[] equalTo;
  private final List<IntVar> created = new ArrayList<>();

  Variables(Program program, Model model) {
    this.model = model;
    List<Program.Declared> declared = program.variables();
    equalTo = new int[declared.size()];
    ValueSet[] domains = new ValueSet[declared.size()];
    for (int i = 0; i < equalTo.length; i++) {
      equalTo[i] = i;
      domains[i] = declared.get(i).domain();
    }
    for (Program.Call call : program.constraints()) {
      if (merges(call)) {
        int a = first(((Term.Variable) call.arguments().get(0)).index());
        int b = first(((Term.Variable) call.arguments().get(1)).index());
        equalTo[Math.max(a, b)] = Math.min(a, b);
        domains[Math.min(a, b)] = domains[a].intersection(domains[b]);
      }
    }
    for (int i = 0; i < equalTo.length; i++) {
      created.add(
          first(i) == i ? create(declared.get(i).name(), domains[i]) : created.get(first(i)));
    }
  }

  /** Whether the call only equates two variables, and so needs no constraint. */
  static boolean merges(Program.Call call) {
    return EQUALITIES.contains(call.name())
        && call.arguments().size() == 2
        && call.arguments().stream().allMatch(Term.Variable.class::isInstance);
  }

  private int first(int variable) {
    int at = variable;
    while (equalTo[at] != at) {
      equalTo[at] = equalTo[equalTo[at]];
      at = equalTo[at];
    }
    return at;
  }

  /** A new variable. With no values, the model has no solution. */
  IntVar create(String name, ValueSet domain) {
    if (domain.isEmpty()) {
      model.post(new Clause(List.of(), List.of()));
      return model.constant(0);
    }
    return model.intVar(name, domain);
  }

  IntVar get(int index) {
    return created.get(index);
  }

  /**
   * The variable that a term stands for.
   *
   * @throws IllegalArgumentException if it is neither a variable nor a number that one can take
   */
  IntVar of(Term term) {
    if (term instanceof Term.Variable variable) {
      return created.get(variable.index());
    } else if (!(term instanceof Term.Constant constant)) {
      throw new IllegalArgumentException("expected a variable, an integer or a Boolean");
    } else if (!TermParser.fits(constant.value())) {
      throw new IllegalArgumentException(TermParser.outOfRange(constant.value()));
    } else {
      return model.constant((int) constant.value());
    }
  }
}
