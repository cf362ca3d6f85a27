package org.gleis.timetabling.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.spi.Bounds;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Words;
import org.jspecify.annotations.Nullable;

/** Asks each rule's family what counting tells of it. */
public final class RuleCounting {
  private final CountingContext context;
  private final School school;
  private final Map<List<Integer>, List<Condition>> hardByLessons = new HashMap<>();

  RuleCounting(CountingContext context) {
    this.context = context;
    school = context.school;
  }

  /** Finds the hard rules that cannot hold. */
  void run() {
    List<Rule> hard = school.rules().stream().filter(Rule::isHard).toList();
    for (Rule rule : hard) {
      hardByLessons
          .computeIfAbsent(rule.condition().lessons(), key -> new ArrayList<>())
          .add(rule.condition());
    }
    context.checkEach(hard, this::refute);
  }

  private void refute(Rule rule) {
    List<Integer> lessons = rule.condition().lessons();
    if (lessons.isEmpty() || !context.allHaveStarts(lessons)) {
      return;
    }
    RuleBounds bounds = count(rule, lessons);
    if (bounds.least > 0 && !bounds.isRefuted) {
      context.add(
          "No timetable has " + rule.condition().sentence(context.wording),
          "Relax the rule, or drop a lesson",
          lessons);
    }
  }

  /**
   * A soft cost that every timetable has by counting, on top of what each block costs by itself at
   * the least.
   */
  public static double leastSoftCost(School school) {
    RuleCounting counting = new RuleCounting(new CountingContext(school, () -> false));
    double least = 0;
    for (Shape shape : Shape.of(school)) {
      Rule rule = shape.rule();
      if (!rule.isHard() && counting.chargesNoBlock(shape)) {
        least += counting.leastCost(rule);
      }
    }
    return least;
  }

  /** What each soft rule of a school costs at the least, by counting. */
  public static ToDoubleFunction<Rule> leastCosts(School school) {
    return new RuleCounting(new CountingContext(school, () -> false))::leastCost;
  }

  /** The sum over days that each rule of a school states, if any. */
  public static Function<Rule, Optional<DaySum>> daySums(School school) {
    RuleCounting counting = new RuleCounting(new CountingContext(school, () -> false));
    return rule -> Optional.ofNullable(counting.count(rule, rule.condition().lessons()).sum);
  }

  private double leastCost(Rule rule) {
    return rule.weight() * rule.growth().units(count(rule, rule.condition().lessons()).least);
  }

  private boolean chargesNoBlock(Shape shape) {
    for (Term.Pairwise pairs : shape.terms(Term.Pairwise.class)) {
      List<Integer> lessons =
          Stream.concat(pairs.first().stream(), pairs.second().stream()).toList();
      if (context.occupancy.representatives(lessons).size() < lessons.size()) {
        return false;
      }
    }
    return !shape.has(Term.Starts.class)
        && !shape.has(Term.InRooms.class)
        && !shape.has(Term.Holders.class);
  }

  private RuleBounds count(Rule rule, List<Integer> lessons) {
    RuleBounds bounds = new RuleBounds(rule.isHard(), lessons);
    try {
      rule.condition().bound(bounds);
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw PrunerFault.threw(rule.condition().getClass(), e);
    }
    return bounds;
  }

  private final class RuleBounds implements Bounds {
    private final boolean isHard;
    private final List<Integer> own;
    private long least;
    private boolean isRefuted;
    private @Nullable DaySum sum;

    RuleBounds(boolean isHard, List<Integer> own) {
      this.isHard = isHard;
      this.own = own;
    }

    @Override
    public SchoolView school() {
      return school;
    }

    @Override
    public Words words() {
      return context.wording;
    }

    @Override
    public Periods reach(List<Integer> lessons) {
      return Periods.of(context.reach(lessons).stream());
    }

    @Override
    public List<Integer> representatives(List<Integer> lessons) {
      return context.occupancy.representatives(lessons);
    }

    @Override
    public boolean shareResource(List<Integer> lessons) {
      return context.occupancy.shareResource(lessons);
    }

    @Override
    public List<Condition> hardOnSameLessons() {
      return isHard
          ? Collections.unmodifiableList(hardByLessons.getOrDefault(own, List.of()))
          : List.of();
    }

    @Override
    public void atLeast(long deviation) {
      least = Math.max(least, deviation);
    }

    @Override
    public void sumOverDays(ToIntFunction<Periods> figure, int min, int max) {
      sum = new DaySum(figure, min, max);
    }

    @Override
    public void refute(String why, String advice) {
      if (isHard) {
        isRefuted = true;
        context.add(why, advice, own);
      }
    }
  }
}
