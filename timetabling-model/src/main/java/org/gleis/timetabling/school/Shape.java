package org.gleis.timetabling.school;

import java.util.ArrayList;
import java.util.List;
import org.gleis.kernel.config.PrunerFault;

/**
 * A rule as the searches know it.
 *
 * @param terms its terms. Unless the rule is additive, they are such that its growth can be applied
 *     in one place: one addend, or terms on meetings.
 */
public record Shape(Rule rule, List<Term> terms) {
  private record All(List<Shape> byRule) {}

  /** The shapes of a school's rules, in their order. */
  public static List<Shape> of(School school) {
    return school.derived(All.class, Shape::findAll).byRule;
  }

  private static All findAll(School school) {
    List<Shape> shapes = new ArrayList<>(school.rules().size());
    for (Rule rule : school.rules()) {
      shapes.add(of(school, rule));
    }
    return new All(List.copyOf(shapes));
  }

  public static Shape of(School school, Rule rule) {
    TermRecorder recorder = new TermRecorder(school, rule);
    try {
      rule.condition().shape(recorder);
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw PrunerFault.threw(rule.condition().getClass(), e);
    }
    return new Shape(rule, recorder.terms());
  }

  /** The terms of one kind in the hard rules of a school. */
  public static <T extends Term> List<T> hardTerms(School school, Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Shape shape : of(school)) {
      if (shape.rule.isHard()) {
        found.addAll(shape.terms(kind));
      }
    }
    return found;
  }

  public <T extends Term> List<T> terms(Class<T> kind) {
    List<T> found = List.of();
    for (Term term : terms) {
      if (kind.isInstance(term)) {
        found = found.isEmpty() ? new ArrayList<>(2) : found;
        found.add(kind.cast(term));
      }
    }
    return found;
  }

  public boolean has(Class<? extends Term> kind) {
    return !terms(kind).isEmpty();
  }

  /** Whether some term tells only local search how to judge it. */
  public boolean isOpaque() {
    return has(Term.Watched.class) || has(Term.JointlyWatched.class) || has(Term.Recomputed.class);
  }

  /**
   * Whether the rule is hard, and {@link Blocks}, {@link Choices} and {@link Staff} say all that it
   * does.
   */
  public boolean isInDomains() {
    boolean inDomains = rule.isHard();
    for (Term term : terms) {
      inDomains &=
          narrowsDomains(term)
              && !(term instanceof Term.InRooms wanted && !wanted.realRooms().isEmpty());
    }
    return inDomains;
  }

  /** Whether the rule is hard, and blocks, choices or staff depend on it. */
  public boolean narrowsDomains() {
    return rule.isHard() && terms.stream().anyMatch(Shape::narrowsDomains);
  }

  private static boolean narrowsDomains(Term term) {
    return term instanceof Term.Together
        || term instanceof Term.Starts
        || term instanceof Term.InRooms
        || term instanceof Term.Holders
        || term instanceof Term.Absent;
  }
}
