package org.gleis.timetabling.timetable;

import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gleis.kernel.Solver;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.timetabling.school.Renumbered;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Formula;
import org.gleis.timetabling.spi.TimetableView;

/**
 * Judges a timetable from scratch by the definitions of the rules, sharing no state with any
 * search.
 */
public final class Checker {
  private Checker() {}

  public static Verdict check(School open, Timetable timetable) {
    School school = timetable.schoolOf(open);
    if (timetable.placements().size() != school.lessons().size()) {
      throw new IllegalArgumentException("the timetable is for another number of lessons");
    }
    List<Violation> violations = new ArrayList<>(new BasicCheck(school, timetable).run());
    violations.addAll(AllocationCheck.run(school, timetable));
    TimetableView view = new PlacementView(school, timetable::of);
    for (Rule rule : school.rules()) {
      violations.addAll(check(school, view, rule));
    }
    return new Verdict(violations);
  }

  /** The violations of one rule. */
  public static List<Violation> check(School school, Timetable timetable, Rule rule) {
    return check(school, new PlacementView(school, timetable::of), rule);
  }

  private static List<Violation> check(School school, TimetableView view, Rule rule) {
    Violations found = new Violations(school, view, rule);
    run(rule.condition(), view, found);
    return found.list;
  }

  /** The deviation from a condition, without the words and the blame that take most of the time. */
  public static long deviation(Condition condition, TimetableView view) {
    Total total = new Total(view);
    run(condition, view, total);
    return total.sum;
  }

  private static void run(Condition condition, TimetableView view, Findings findings) {
    try {
      condition.check(view, findings);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PrunerFault.threw(Renumbered.authorOf(condition), e);
    }
  }

  private static final class Total implements Findings {
    private final TimetableView view;
    private long sum;

    Total(TimetableView view) {
      this.view = view;
    }

    @Override
    public void add(int deviation, List<Integer> lessons, Supplier<String> text) {
      sum += Math.max(0, deviation);
    }

    @Override
    public void require(Formula formula, String name) {
      FormulaStore store = FormulaStore.ofLessons(formula, view.school(), Solver::new);
      sum += store.isBrokenBy(store.startsIn(view)) ? 1 : 0;
    }
  }

  private static final class Violations implements Findings {
    private static final int MOST_NAMED = 8;

    private final School school;
    private final TimetableView view;
    private final Rule rule;
    private final List<Violation> list = new ArrayList<>();

    Violations(School school, TimetableView view, Rule rule) {
      this.school = school;
      this.view = view;
      this.rule = rule;
    }

    @Override
    public void add(int deviation, List<Integer> lessons, Supplier<String> text) {
      if (deviation <= 0) {
        return;
      } else if (list.isEmpty() || rule.growth() == Rule.Growth.LINEAR) {
        list.add(
            new Violation(
                rule, rule.once() ? 1 : deviation, lessons, withWeek(text.get(), lessons)));
      } else if (rule.growth() == Rule.Growth.SQUARED) {
        // The whole deviation is squared, so it has to be one violation.
        Violation old = list.get(0);
        list.set(
            0,
            new Violation(
                rule,
                IntMath.saturatedAdd(old.deviation(), deviation),
                Stream.concat(old.lessons().stream(), lessons.stream()).distinct().toList(),
                old.text() + "; " + text.get()));
      }
    }

    /** A family knows of no weeks, and need not have named the fortnightly lesson at fault. */
    private String withWeek(String text, List<Integer> lessons) {
      List<String> weeks =
          school.week().cycle().isEmpty()
              ? List.of()
              : lessons.stream()
                  .map(it -> school.inWeek(school.lessons().get(it).week()))
                  .filter(it -> !it.isEmpty())
                  .distinct()
                  .toList();
      return weeks.size() == 1 && !text.contains(weeks.get(0)) ? text + "," + weeks.get(0) : text;
    }

    @Override
    public void require(Formula formula, String name) {
      FormulaStore store =
          FormulaStore.ofLessons(formula, school, model -> new Solver(model, school.pruners()));
      int[] starts = store.startsIn(view);
      if (store.isBrokenBy(starts)) {
        List<Integer> blamed = store.lessonsToBlame(starts);
        String named =
            blamed.stream().limit(MOST_NAMED).map(view::describe).collect(Collectors.joining(", "));
        int more = blamed.size() - MOST_NAMED;
        add(
            1,
            blamed,
            () ->
                name + " does not hold for " + named + (more > 0 ? " and " + more + " more" : ""));
      }
    }
  }
}
