package org.gleis.timetabling.search.local.watch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solver;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.Costs;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.problem.ResourceChoices;
import org.gleis.timetabling.search.local.problem.WatchedRules;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.Watcher;

/** Makes the watchers of one state, none of which has a member placed. */
public final class Watchers {
  /** The part that some merged rules have in a joint watcher. */
  private record JointPart(Term.JointlyWatched term, WatchedRules rules) implements Members.Part {
    @Override
    public Condition condition() {
      return term.part();
    }

    @Override
    public long cost(int deviation) {
      return rules.cost() * Costs.units(rules.first().growth(), deviation);
    }
  }

  private final Problem problem;
  private final ResourceChoices choices;
  private final Function<Model, Solver> solvers;
  private final Splits splits;
  private final Map<Object, Object> shared = new HashMap<>();

  // In the order of their rules. A joint watcher can only be made once all its parts are known.
  private final List<Supplier<WatcherEntry>> pending = new ArrayList<>();
  private final Map<List<Object>, List<JointPart>> joint = new HashMap<>();

  private Watchers(Problem problem, ResourceChoices choices, Function<Model, Solver> solvers) {
    this.problem = problem;
    this.choices = choices;
    this.solvers = solvers;
    splits = new Splits(problem, choices);
  }

  /**
   * Makes them.
   *
   * @param choices where they read the rooms and the staff of a member that is counted in
   * @param solvers makes the solver that runs the pruners of a formula
   */
  public static List<WatcherEntry> create(
      Problem problem, ResourceChoices choices, Function<Model, Solver> solvers) {
    Watchers watchers = new Watchers(problem, choices, solvers);
    problem.watched.forEach(watchers::add);
    List<WatcherEntry> entries = new ArrayList<>();
    watchers.pending.forEach(maker -> entries.add(maker.get()));
    for (int course = 0; course < problem.splitRules.size(); course++) {
      entries.addAll(SplitWatcher.of(course, problem, watchers.splits));
    }
    return entries;
  }

  private void add(WatchedRules rules) {
    Shape shape = rules.shape();
    for (Term.Watched term : shape.terms(Term.Watched.class)) {
      BlockTable.Selection members = problem.blocks.select(term.lessons());
      add(
          make(term.factory(), members, rules.first(), List.of()),
          rules,
          members.blocks(),
          WatcherEntry.Pricing.DEVIATION);
    }
    for (Term.JointlyWatched term : shape.terms(Term.JointlyWatched.class)) {
      List<JointPart> parts =
          joint.computeIfAbsent(
              List.of(term.key(), rules.first().isHard()), key -> new ArrayList<>());
      if (parts.isEmpty()) {
        pending.add(() -> jointEntry(parts));
      }
      parts.add(new JointPart(term, rules));
    }
    for (Term.Required term : shape.terms(Term.Required.class)) {
      int[] blocks = problem.blocks.select(rules.first().condition().lessons()).blocks();
      add(
          new FormulaWatcher(term.formula(), blocks, problem, solvers),
          rules,
          blocks,
          WatcherEntry.Pricing.DISTANCE);
    }
    if (shape.has(Term.Recomputed.class)) {
      DefinitionWatcher watcher = DefinitionWatcher.of(rules.first(), problem, choices, splits);
      add(watcher, rules, watcher.blocks, WatcherEntry.Pricing.DEVIATION);
    }
    if (shape.has(Term.OnMeetings.class) && problem.ownerOfMeetings(shape) == Course.NONE) {
      MeetingsWatcher watcher = new MeetingsWatcher(shape, problem.blocks, splits);
      add(watcher, rules, watcher.blocks, WatcherEntry.Pricing.UNITS);
    }
  }

  private void add(
      Watcher watcher, WatchedRules rules, int[] blocks, WatcherEntry.Pricing pricing) {
    pending.add(() -> new WatcherEntry(watcher, rules.rules(), blocks, rules.cost(), pricing));
  }

  private WatcherEntry jointEntry(List<JointPart> parts) {
    JointPart first = parts.get(0);
    BlockTable.Selection members = problem.blocks.select(first.condition().lessons());
    Function<List<JointPart>, Watcher> maker =
        some -> make(first.term.factory(), members, first.rules.first(), List.copyOf(some));
    List<Rule> rules = new ArrayList<>();
    parts.forEach(part -> rules.addAll(part.rules.rules()));
    Function<int[], List<Rule>> culprits =
        starts -> {
          List<Rule> broken = new ArrayList<>();
          for (JointPart part : parts) {
            broken.addAll(
                isBroken(maker.apply(List.of(part)), starts) ? part.rules.rules() : List.of());
          }
          return broken.isEmpty() ? rules : broken;
        };
    return new WatcherEntry(
        maker.apply(parts),
        rules,
        members.blocks(),
        1,
        WatcherEntry.Pricing.UNITS,
        false,
        culprits);
  }

  private static boolean isBroken(Watcher fresh, int[] starts) {
    for (int member = 0; member < starts.length; member++) {
      if (starts[member] >= 0) {
        fresh.update(member, starts[member], 1);
      }
    }
    return fresh.value() > 0;
  }

  private Watcher make(
      Function<Members, Watcher> factory,
      BlockTable.Selection members,
      Rule rule,
      List<Members.Part> parts) {
    try {
      return requireNonNull(
          factory.apply(new BlockMembers(problem, choices, members, rule.isHard(), parts, shared)));
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw PrunerFault.threw(rule.condition().getClass(), e);
    }
  }
}
