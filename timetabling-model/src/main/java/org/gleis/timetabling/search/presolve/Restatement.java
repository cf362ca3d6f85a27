package org.gleis.timetabling.search.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gleis.timetabling.school.Derived;
import org.gleis.timetabling.school.Renumbered;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;

/** The rules of a presolved school. Those that no longer depend on the timetable are left out. */
final class Restatement {
  private static final Rule.Source PREASSIGNED = new Rule.Source("preassigned time", 0);
  private static final Rule.Source DERIVED = new Rule.Source("required constraints", 0);

  /** A link that cannot hold is pursued as a soft rule of this many times its hard weight. */
  private static final double BROKEN_LINK = 1000;

  private final Demands demands;
  private final Bundles bundles;
  private final School whole;
  private final School bare;
  private final int[] numbers;
  private final List<Rule> rules = new ArrayList<>();
  private boolean dropsLink;

  /**
   * Restates them.
   *
   * @param bare the presolved school without rules
   * @param numbers for each lesson of the whole school, the lesson that stands for it
   */
  Restatement(Demands demands, Bundles bundles, School bare, int[] numbers) {
    this.demands = demands;
    this.bundles = bundles;
    this.bare = bare;
    this.numbers = numbers;
    whole = demands.school;
    keepHoldersApart();
    bundles.all().forEach(this::addBlocks);
    for (int course = 0; course < bare.courses().size(); course++) {
      addPeriods(course);
    }
    whole.rules().forEach(this::restate);
  }

  List<Rule> rules() {
    return rules;
  }

  /** Whether a hard link has become a wish. */
  boolean dropsLink() {
    return dropsLink;
  }

  private void addHard(Rule.Source source, Derived condition) {
    rules.add(new Rule(source, condition, Rule.HARD));
  }

  /** A lesson lists only teachers and pupils, and not whoever else holds one of its slots. */
  private void keepHoldersApart() {
    for (int resource : demands.exclusive.stream().toArray()) {
      List<Integer> certain = bare.certainLessonsOf(resource);
      if (certain.size() > Math.max(1, bare.lessonsOf(resource).size())) {
        addHard(
            new Rule.Source(whole.resourceName(resource), 0), new Derived.Joined(certain, false));
      }
    }
  }

  private void addBlocks(List<Integer> bundle) {
    List<Course> courses = bundle.stream().map(bare.courses()::get).toList();
    for (int i = 0; courses.size() > 1 && i < courses.get(0).lessons().size(); i++) {
      int position = i;
      addHard(
          DERIVED,
          new Derived.Joined(
              courses.stream().map(it -> it.lessons().get(position)).toList(), true));
    }
  }

  /** Pins a preassigned course, and keeps an open one to the periods that a meeting can cover. */
  private void addPeriods(int index) {
    Course course = bare.courses().get(index);
    int period = whole.courses().get(index).start();
    if (period != Course.ANY_START) {
      for (int lesson : course.lessons()) {
        addHard(PREASSIGNED, new Derived.StartsIn(List.of(lesson), Periods.of(period), false));
        period =
            course.isSplit() && whole.courses().get(index).isSplit()
                ? period
                : whole.week().after(period);
      }
    } else if (!course.isSplit()) {
      Periods covered = demands.likelyCover(index);
      for (int lesson : course.lessons()) {
        int length = bare.lengthOf(lesson);
        addHard(
            DERIVED,
            new Derived.StartsIn(
                List.of(lesson), length == 1 ? covered : demands.starts(index, length), false));
      }
    }
  }

  private void restate(Rule rule) {
    Rule restated = rule.on(renumber(rule.condition()));
    Shape shape = Shape.of(bare, restated);
    if (isImplied(shape)) {
      return;
    } else if (rule.isHard() && whole.isRanked() && shape.has(Term.IfLinked.class)) {
      dropsLink = true;
      rules.add(
          new Rule(
              rule.source(),
              restated.condition(),
              Math.min(BROKEN_LINK * rule.hardWeight(), Rule.MAX_WEIGHT),
              rule.growth(),
              1));
    } else if (!(whole.isRanked() && isConstant(shape))) {
      rules.add(restated);
    }
  }

  private Condition renumber(Condition condition) {
    // The single periods of an open course have no fixed order, which only the definition follows.
    boolean followsOrder =
        condition.lessons().stream()
                .map(whole::courseOf)
                .anyMatch(course -> course != Course.NONE && !bare.courses().get(course).isSplit())
            && !demands.goesByMeetings(condition)
            && !(condition.traits().contains(Condition.Trait.SYMMETRIC)
                && demands.takesWholeCourses(condition));
    Optional<Condition> same =
        followsOrder
            ? Optional.empty()
            : condition.on(lessons -> lessons.stream().map(it -> numbers[it]).distinct().toList());
    return same.orElseGet(() -> new Renumbered(condition, whole, lesson -> numbers[lesson]));
  }

  /** Whether the rule holds in every timetable that a search can give. */
  private boolean isImplied(Shape shape) {
    return shape.has(Term.IfPlaced.class)
        || shape.terms(Term.IfLinked.class).stream()
            .anyMatch(link -> bundles.runTogether(link.courses()))
        || shape.terms(Term.IfExclusive.class).stream()
            .anyMatch(term -> demands.neverClashes(term.resource()));
  }

  /** Whether it deviates alike in all of them. Were it hard, it would keep a search from any. */
  private boolean isConstant(Shape shape) {
    List<Integer> lessons = shape.rule().condition().lessons();
    boolean preassigned = lessons.stream().allMatch(this::isPreassigned);
    if (preassigned
        && shape.rule().condition().traits().contains(Condition.Trait.IGNORES_ROOMS)
        && lessons.stream().allMatch(this::isStaffed)) {
      return true;
    }
    for (Term term : shape.terms()) {
      boolean constant =
          term instanceof Term.Hint
              || (term instanceof Term.OnMeetings meetings
                  && (preassigned || isOnFixedSplit(meetings)))
              || (term instanceof Term.Watched watched && watched.lessons().isEmpty())
              || (term instanceof Term.Holders holders
                  && bare.courses()
                      .get(holders.course())
                      .slots()
                      .get(holders.slot())
                      .candidates()
                      .isEmpty());
      if (!constant) {
        return false;
      }
    }
    return true;
  }

  private boolean isPreassigned(int lesson) {
    int course = bare.courseOf(lesson);
    return course != Course.NONE && whole.courses().get(course).start() != Course.ANY_START;
  }

  private boolean isStaffed(int lesson) {
    return bare.slotsOf(lesson).stream().allMatch(slot -> slot.candidates().isEmpty());
  }

  private boolean isOnFixedSplit(Term.OnMeetings term) {
    return bare.courses().get(term.courses().get(0)).isSplit()
        && (term instanceof Term.MeetingLengths
            || (term instanceof Term.MeetingCount count && count.isOnSplit(bare.week())));
  }
}
