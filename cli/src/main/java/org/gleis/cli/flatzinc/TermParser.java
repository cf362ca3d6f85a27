package org.gleis.cli.flatzinc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gleis.api.ValueSet;

/** Reads expressions, and knows what each declared name stands for. */
final class TermParser {
  static final String NO_FLOATS = "floats are not supported; scale the model to integers";

  // Far above what a compiler writes, and far below what the stack can take.
  private static final int DEEPEST_NESTING = 200;

  private final Lexer in;
  private final Map<String, Term> names = new HashMap<>();

  TermParser(Lexer in) {
    this.in = in;
    names.put("false", new Term.Constant(0));
    names.put("true", new Term.Constant(1));
  }

  void define(String name, Term meaning) {
    if (names.putIfAbsent(name, meaning) != null) {
      throw in.error("'" + name + "' is declared twice");
    }
  }

  /** An expression outside an annotation, where every name has to be declared. */
  Term value() {
    return term(false, 0);
  }

  /** The values up to {@code closing}, which is consumed. */
  List<Term> values(String closing) {
    return list(closing, false, 0);
  }

  List<Term> annotations() {
    List<Term> annotations = new ArrayList<>();
    while (in.accept("::")) {
      // A variable may have the name of an annotation, such as "domain".
      annotations.add(in.kind() == Lexer.Kind.WORD ? annotation(in.word(), 0) : term(true, 0));
    }
    return annotations;
  }

  private Term annotation(String name, int depth) {
    return new Term.Annotation(name, in.accept("(") ? list(")", true, depth) : List.of());
  }

  private Term term(boolean annotating, int depth) {
    if (depth > DEEPEST_NESTING) {
      throw in.error("expressions are nested more than " + DEEPEST_NESTING + " deep");
    }
    if (in.accept("[")) {
      return new Term.Array(list("]", annotating, depth));
    } else if (in.accept("{")) {
      return setLiteral();
    } else if (in.kind() == Lexer.Kind.INTEGER) {
      long number = in.integer();
      return in.accept("..") ? new Term.Range(number, in.integer()) : new Term.Constant(number);
    } else if (in.kind() == Lexer.Kind.WORD) {
      return named(annotating, depth);
    } else if (annotating && (in.kind() == Lexer.Kind.FLOAT || in.kind() == Lexer.Kind.STRING)) {
      return new Term.Text(in.take());
    }
    throw in.kind() == Lexer.Kind.FLOAT ? in.error(NO_FLOATS) : in.unexpected("a value");
  }

  private List<Term> list(String closing, boolean annotating, int depth) {
    List<Term> items = new ArrayList<>();
    while (!in.accept(closing)) {
      items.add(term(annotating, depth + 1));
      if (!in.accept(",") && !in.at(closing)) {
        throw in.unexpected("',' or '" + closing + "'");
      }
    }
    return items;
  }

  private Term setLiteral() {
    IntStream.Builder members = IntStream.builder();
    while (!in.accept("}")) {
      if (in.kind() == Lexer.Kind.FLOAT) {
        throw in.error(NO_FLOATS);
      }
      long member = in.integer();
      if (!fits(member)) {
        throw in.error(outOfRange(member));
      }
      members.add((int) member);
      if (!in.accept(",") && !in.at("}")) {
        throw in.unexpected("',' or '}'");
      }
    }
    return new Term.IntSet(ValueSet.of(members.build().toArray()));
  }

  private Term named(boolean annotating, int depth) {
    String name = in.word();
    Term meaning = names.get(name);
    if (annotating && (meaning == null || in.at("("))) {
      return annotation(name, depth);
    } else if (meaning == null) {
      throw in.error("'" + name + "' is not declared");
    } else if (!in.accept("[")) {
      return meaning;
    }
    long index = in.integer();
    if (!(meaning instanceof Term.Array array) || index < 1 || index > array.items().size()) {
      throw in.error("'" + name + "' has no element " + index);
    }
    in.expect("]");
    return array.items().get((int) index - 1);
  }

  static boolean fits(long value) {
    return value >= ValueSet.MIN_VALUE && value <= ValueSet.MAX_VALUE;
  }

  static String outOfRange(long value) {
    return "the value " + value + " is outside " + ValueSet.MIN_VALUE + ".." + ValueSet.MAX_VALUE;
  }
}
