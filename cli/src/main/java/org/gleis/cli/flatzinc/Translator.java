package org.gleis.cli.flatzinc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Clause;
import org.gleis.api.constraint.Parity;
import org.gleis.api.constraint.Reified;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.kernel.Model;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.text.Spelling;
import org.gleis.timetabling.input.InputException;

/** Posts a program's constraints to a model. */
final class Translator {
  private final Model model;
  private final Map<String, Function<Arguments, Constraint>> predicates = BuiltIns.all();
  private final Map<String, NamedConstraint> named = new HashMap<>();

  private Translator(Model model, Pruners pruners) {
    this.model = model;
    predicates.putAll(Globals.all());
    pruners.namedConstraints().forEach(plugin -> named.put(plugin.name(), plugin));
  }

  static Variables translate(Program program, Model model, Pruners pruners) {
    Variables variables = new Variables(program, model);
    Translator translator = new Translator(model, pruners);
    for (Program.Call call : program.constraints()) {
      try {
        if (!Variables.merges(call)) {
          translator.post(call.name(), new Arguments(call.arguments(), variables));
        }
      } catch (IllegalArgumentException e) {
        throw new InputException(
            program.file(), call.line(), call.name() + ": " + e.getMessage(), e);
      }
    }
    return variables;
  }

  private void post(String name, Arguments a) {
    switch (name) {
      case "bool_or" -> postOr(pair(a.exactly(3)), List.of(), a.variable(2), true);
      case "bool_and" -> postOr(List.of(), pair(a.exactly(3)), a.variable(2), false);
      case "array_bool_or" -> postOr(a.exactly(2).variables(0), List.of(), a.variable(1), true);
      case "array_bool_and" -> postOr(List.of(), a.exactly(2).variables(0), a.variable(1), false);
      case "bool_clause_reif" ->
          postOr(a.exactly(3).variables(0), a.variables(1), a.variable(2), true);
      case "bool_or_imp" -> postWith(pair(a.exactly(3)), List.of(), a.variable(2), false);
      case "bool_and_imp" -> postEach(pair(a.exactly(3)), a.variable(2));
      case "array_bool_or_imp" ->
          postWith(a.exactly(2).variables(0), List.of(), a.variable(1), false);
      case "array_bool_and_imp" -> postEach(a.exactly(2).variables(0), a.variable(1));
      case "bool_clause_imp" ->
          postWith(a.exactly(3).variables(0), a.variables(1), a.variable(2), false);
      default -> postCall(name, a);
    }
  }

  private static List<IntVar> pair(Arguments a) {
    return List.of(a.variable(0), a.variable(1));
  }

  private void postCall(String name, Arguments a) {
    int last = a.terms().size() - 1;
    if (name.equals("bool_xor") && last == 2) {
      model.post(new Parity(List.of(a.variable(0), a.variable(1), a.variable(2)), false));
    } else if (predicates.containsKey(name)) {
      model.post(predicates.get(name).apply(a));
    } else if (named.containsKey(name)) {
      NamedCall.expand(named.get(name), a, model).post();
    } else {
      postReified(name, a, last);
    }
  }

  private void postReified(String name, Arguments a, int last) {
    String plain =
        name.endsWith("_reif") || name.endsWith("_imp")
            ? name.substring(0, name.lastIndexOf('_'))
            : name;
    Function<Arguments, Constraint> predicate = predicates.get(plain);
    NamedConstraint plugin = named.get(plain);
    Reified.Mode mode = name.endsWith("_imp") ? Reified.Mode.IF_TRUE : Reified.Mode.EQUIVALENT;
    if (last < 0 && (predicate != null || plugin != null)) {
      throw new IllegalArgumentException("it has no arguments");
    } else if (predicate != null) {
      model.post(new Reified(a.variable(last), predicate.apply(a.withoutLast()), mode));
    } else if (plugin != null) {
      NamedCall.expand(plugin, a.withoutLast(), model).reify(a.variable(last), mode);
    } else {
      throw new IllegalArgumentException(unknown(name));
    }
  }

  private String unknown(String name) {
    Set<String> known = new TreeSet<>(predicates.keySet());
    known.addAll(named.keySet());
    return name.contains("float")
        ? TermParser.NO_FLOATS
        : "neither Gleis nor a plugin has this constraint" + Spelling.suggest(name, known);
  }

  /** Posts, as clauses, that {@code control} equals {@code sign} exactly when a clause holds. */
  private void postOr(List<IntVar> positive, List<IntVar> negative, IntVar control, boolean sign) {
    for (IntVar literal : positive) {
      postWith(List.of(), List.of(literal), control, sign);
    }
    for (IntVar literal : negative) {
      postWith(List.of(literal), List.of(), control, sign);
    }
    postWith(positive, negative, control, !sign);
  }

  private void postEach(List<IntVar> implied, IntVar control) {
    for (IntVar literal : implied) {
      postWith(List.of(literal), List.of(), control, false);
    }
  }

  /** Posts a clause with one more literal, unless that literal is always true. */
  private void postWith(List<IntVar> positive, List<IntVar> negative, IntVar more, boolean sign) {
    if (more.declared().size() == 1 && more.declared().min() == (sign ? 1 : 0)) {
      return;
    }
    List<IntVar> longer = new ArrayList<>(sign ? positive : negative);
    longer.add(more);
    model.post(sign ? new Clause(longer, negative) : new Clause(positive, longer));
  }
}
