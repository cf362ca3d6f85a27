package org.gleis.cli.flatzinc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gleis.api.ValueSet;
import org.jspecify.annotations.Nullable;

/** Reads the items of a FlatZinc file. */
final class Parser {
  private enum Base {
    BOOL,
    INT,
    SET
  }

  private record Type(boolean variable, Base base, ValueSet domain, @Nullable Interval wide) {}

  private final Lexer in;
  private final TermParser terms;
  private final List<Program.Declared> variables = new ArrayList<>();
  private final List<Program.Call> constraints = new ArrayList<>();
  private final List<Program.Output> outputs = new ArrayList<>();

  private Parser(Lexer in) {
    this.in = in;
    this.terms = new TermParser(in);
  }

  static Program parse(String file, String text) {
    Parser parser = new Parser(new Lexer(file, text));
    Program.Goal goal = parser.items();
    return new Program(file, parser.variables, parser.constraints, parser.outputs, goal);
  }

  private Program.Goal items() {
    while (!in.at("solve")) {
      if (in.kind() == Lexer.Kind.END) {
        throw in.error("the file ends without a solve item");
      } else if (in.accept("predicate")) {
        while (!in.at(";") && in.kind() != Lexer.Kind.END) {
          in.take();
        }
      } else if (in.accept("constraint")) {
        constraint();
      } else if (in.accept("array")) {
        array();
      } else {
        single();
      }
      in.expect(";");
    }
    return goal();
  }

  private void constraint() {
    int line = in.line();
    String name = in.word();
    in.expect("(");
    constraints.add(new Program.Call(name.intern(), terms.values(")"), line));
    terms.annotations();
  }

  private Program.Goal goal() {
    int line = in.line();
    in.expect("solve");
    List<Term> annotations = terms.annotations();
    boolean maximize = in.accept("maximize");
    Term objective = null;
    if (maximize || in.accept("minimize")) {
      objective = terms.value();
      requireElement(objective, Base.INT, "the objective");
    } else if (!in.accept("satisfy")) {
      throw in.unexpected("satisfy, minimize or maximize");
    }
    in.expect(";");
    if (in.kind() != Lexer.Kind.END) {
      throw in.unexpected("nothing after the solve item");
    }
    return new Program.Goal(objective, maximize, annotations, line);
  }

  /** MiniZinc leaves an array of set variables in place if it is empty. */
  private Type type(boolean ofEmptyArray) {
    boolean variable = in.accept("var");
    boolean set = in.accept("set");
    if (set && variable && !ofEmptyArray) {
      throw in.error(
          "set variables are not supported; compile with gleis.msc, which replaces them");
    } else if (set) {
      in.expect("of");
    }
    if (in.at("float") || in.kind() == Lexer.Kind.FLOAT) {
      throw in.error(TermParser.NO_FLOATS);
    } else if (!set && in.accept("bool")) {
      return new Type(variable, Base.BOOL, ValueSet.range(0, 1), null);
    }
    Base base = set ? Base.SET : Base.INT;
    if (in.accept("int")) {
      return new Type(variable, base, Interval.ALL.cut(), Interval.ALL);
    } else if (in.kind() != Lexer.Kind.INTEGER && !in.at("{")) {
      throw in.unexpected("a declaration, a constraint or a solve item");
    }
    Term domain = terms.value();
    if (domain instanceof Term.IntSet listed) {
      return new Type(variable, base, listed.values(), null);
    } else if (domain instanceof Term.Range range) {
      Interval values = Interval.of(range.min(), range.max());
      return new Type(variable, base, values.cut(), values.fits() ? null : values);
    }
    throw in.unexpected("'..'");
  }

  private void single() {
    Type type = type(false);
    in.expect(":");
    String name = in.word();
    List<Term> annotations = terms.annotations();
    Term meaning;
    if (type.variable && !in.at("=")) {
      meaning = newVariable(name, type);
    } else {
      in.expect("=");
      meaning = element(terms.value(), type, name);
    }
    terms.define(name, meaning);
    if (find(annotations, "output_var").isPresent()) {
      addOutput(name, type, List.of(), List.of(meaning));
    }
  }

  private void array() {
    in.expect("[");
    in.expect("1");
    in.expect("..");
    long size = Math.max(0, in.integer());
    in.expect("]");
    in.expect("of");
    Type type = type(size == 0);
    in.expect(":");
    String name = in.word();
    List<Term> annotations = terms.annotations();
    in.expect("=");
    if (!(terms.value() instanceof Term.Array array) || array.items().size() != size) {
      throw in.error("'" + name + "' needs an array of " + size + " elements");
    }
    for (Term item : array.items()) {
      element(item, type, name);
    }
    terms.define(name, array);
    find(annotations, "output_array")
        .ifPresent(output -> addOutput(name, type, indexSets(output, size), array.items()));
  }

  private Term newVariable(String name, Type type) {
    variables.add(new Program.Declared(name, type.domain, type.wide));
    return new Term.Variable(variables.size() - 1);
  }

  /** Checks a value against the type that it is given, and holds it to that type's domain. */
  private Term element(Term value, Type type, String name) {
    requireElement(value, type.base, "'" + name + "'");
    if (!type.variable && value instanceof Term.Variable) {
      throw in.error("the parameter '" + name + "' is given a variable");
    }
    boolean within =
        type.base == Base.SET
            || Interval.ALL.equals(type.wide)
            || (value instanceof Term.Constant constant && type.domain.contains(constant.value()))
            || (value instanceof Term.Variable variable
                && variables.get(variable.index()).wide() == null
                && variables.get(variable.index()).domain().equals(type.domain));
    if (!within) {
      Term allowed =
          type.wide == null
              ? new Term.IntSet(type.domain)
              : new Term.Range(type.wide.min().longValue(), type.wide.max().longValue());
      constraints.add(new Program.Call("set_in", List.of(value, allowed), in.line()));
    }
    return value;
  }

  private void requireElement(Term value, Base base, String role) {
    if (base == Base.SET && !(value instanceof Term.IntSet || value instanceof Term.Range)) {
      throw in.error(role + " needs a set");
    }
    if (base != Base.SET && !(value instanceof Term.Constant || value instanceof Term.Variable)) {
      throw in.error(role + " needs an integer or a Boolean");
    }
  }

  private List<Term.Range> indexSets(Term.Annotation output, long size) {
    List<Term.Range> ranges = new ArrayList<>();
    double elements = 1;
    if (output.arguments().size() == 1 && output.arguments().get(0) instanceof Term.Array sets) {
      for (Term set : sets.items()) {
        Term.Range range = set instanceof Term.Range given ? given : new Term.Range(1, 0);
        ranges.add(range);
        elements *= Math.max(0, (double) range.max() - (double) range.min() + 1);
      }
    }
    if (ranges.isEmpty() || elements != (double) size) {
      throw in.error("output_array needs a list of ranges that span " + size + " elements");
    }
    return ranges;
  }

  private void addOutput(String name, Type type, List<Term.Range> indexSets, List<Term> values) {
    if (type.base == Base.SET && !values.isEmpty()) {
      throw in.error("a set cannot be output; compile with gleis.msc, which replaces sets");
    }
    outputs.add(new Program.Output(name, type.base == Base.BOOL, indexSets, values));
  }

  private static Optional<Term.Annotation> find(List<Term> annotations, String name) {
    for (Term term : annotations) {
      if (term instanceof Term.Annotation annotation && annotation.name().equals(name)) {
        return Optional.of(annotation);
      }
    }
    return Optional.empty();
  }
}
