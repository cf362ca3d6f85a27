package org.gleis.timetabling.search.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Arithmetic;
import org.gleis.api.constraint.Relation;
import org.gleis.kernel.Model;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Tally;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.tracks.Occupancy;

/**
 * A school as variables and constraints. It extends the model of Marte, "A Global Constraint for
 * Parallelizing the Execution of Task Sets in Non-Preemptive Scheduling", 2001, section 7.
 */
final class SchoolModel {
  /** What a model is for, which decides what it holds. */
  enum Purpose {
    /** Clashes and hard rules on pairs; no rooms, no staff and no meetings. */
    NARROW,
    /** All hard rules, with scheduling problems and rectangles as the paper has them. */
    PAPER,
    /** All hard rules. */
    SATISFY,
    /** All hard rules, and the soft cost. */
    OPTIMISE,
    /** All hard rules, each with a waiver unless domains or blocks stand for it. */
    EXPLAIN
  }

  /** The largest number whose square fits a variable. */
  private static final int LARGEST_ROOT = 46_340;

  final Occupancy occupancy;
  final Logic logic;
  final StartVariables times;
  final ResourceVariables resources;
  final MeetingVariables meetings;
  final ClashConstraints clashes;
  final PairConstraints pairs;
  final SoftCosts costs = new SoftCosts();
  final SoftCosts.Objective objective;

  /** For {@link Purpose#EXPLAIN}, the rules by the variable that waives them if it is 1. */
  final Map<IntVar, Rule> waivers = new LinkedHashMap<>();

  private final Purpose purpose;

  /**
   * Builds the model.
   *
   * @param tracks whether to post the inferred tracks
   * @param ordered whether to order interchangeable lessons, which keeps one timetable of each kind
   * @throws Logic.Stopped once {@code stop} is true
   */
  SchoolModel(
      School school, Purpose purpose, boolean tracks, boolean ordered, BooleanSupplier stop) {
    this.purpose = purpose;
    occupancy = Occupancy.of(school);
    logic = new Logic(stop);
    times = new StartVariables(logic, occupancy);
    List<Shape> shapes = Shape.of(school).stream().filter(this::needsPosting).toList();
    resources =
        new ResourceVariables(logic, occupancy, withRoom(shapes), purpose != Purpose.NARROW);
    clashes = new ClashConstraints(logic, times, occupancy, purpose == Purpose.PAPER);
    pairs = new PairConstraints(logic, times, occupancy);
    meetings = new MeetingVariables(logic, school);
    clashes.postResources();
    if (tracks) {
      clashes.postTracks();
    }
    for (int week : school.weeks()) {
      ResourceClashes resourceClashes =
          new ResourceClashes(logic, times, resources, clashes, occupancy, week);
      resourceClashes.postRectangles();
      if (purpose != Purpose.PAPER) {
        resourceClashes.postPools();
      }
    }
    if (purpose != Purpose.NARROW) {
      // This orders the periods of a course, which local search does not.
      meetings.post(times, resources, pairs);
    }
    postRules(shapes);
    if (ordered) {
      Symmetry.order(logic, times, occupancy, shapes);
    }
    objective = costs.sum(logic);
  }

  private boolean needsPosting(Shape shape) {
    if (!shape.rule().isHard()) {
      return purpose == Purpose.OPTIMISE && shape.rule().weight() > 0;
    } else if (purpose == Purpose.NARROW) {
      return shape.terms().stream()
          .allMatch(term -> term instanceof Term.Pairwise || term instanceof Term.Apart);
    }
    return !shape.isInDomains();
  }

  /** A lesson that needs no room gets none, unless that could cost something or break a rule. */
  private IntPredicate withRoom(List<Shape> shapes) {
    BitSet minded = new BitSet();
    for (Shape shape : shapes) {
      Condition condition = shape.rule().condition();
      if (shape.isOpaque() && !condition.traits().contains(Condition.Trait.IGNORES_ROOMS)) {
        condition.lessons().forEach(minded::set);
      }
    }
    return lesson ->
        purpose == Purpose.OPTIMISE
            || (purpose != Purpose.NARROW
                && (occupancy.choicesOf(lesson).needsRoom() || minded.get(lesson)));
  }

  /**
   * Rules that say the same, as those of like subgroups do, are posted once at their joint weight.
   */
  private void postRules(List<Shape> shapes) {
    Map<List<Object>, List<Shape>> alike = new LinkedHashMap<>();
    for (Shape shape : shapes) {
      Rule rule = shape.rule();
      List<Object> key =
          List.of(
              rule.condition().meaning(occupancy.school()), rule.isHard() ? "hard" : rule.growth());
      alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(shape);
    }
    for (List<Shape> same : alike.values()) {
      if (same.get(0).rule().isHard()) {
        postHard(same.get(0));
      } else {
        postSoft(same.get(0), same.stream().mapToDouble(shape -> shape.rule().weight()).sum());
      }
    }
  }

  private void postHard(Shape shape) {
    Relaxation relaxation = Relaxation.none(logic);
    if (purpose == Purpose.EXPLAIN) {
      Bit waiver = logic.fresh("waiver of " + shape.rule().source().name());
      waivers.put(waiver.variable(), shape.rule());
      relaxation = Relaxation.unless(logic, waiver);
    }
    new TermEncoder(this, shape, relaxation).post();
  }

  private void postSoft(Shape shape, double weight) {
    Relaxation linear =
        Relaxation.priced(logic, (units, variable) -> costs.add(weight * (double) units, variable));
    switch (shape.rule().growth()) {
      case LINEAR -> new TermEncoder(this, shape, linear).post();
      case ONCE -> {
        // Whether it deviates at all is as well told by the terms of a linear rule.
        Rule rule = shape.rule();
        Shape parts =
            Shape.of(occupancy.school(), new Rule(rule.source(), rule.condition(), rule.weight()));
        new TermEncoder(this, parts, Relaxation.unless(logic, linear.excuse(1))).post();
      }
      case SQUARED -> postSquared(shape.rule(), weight);
    }
  }

  private void postSquared(Rule rule, double weight) {
    Tally total = new Tally();
    Relaxation counted =
        Relaxation.priced(
            logic,
            (units, variable) -> {
              total.add(units, variable);
              costs.add(0, variable);
            });
    new TermEncoder(
            this,
            Shape.of(occupancy.school(), new Rule(rule.source(), rule.condition(), rule.weight())),
            counted)
        .post();
    int most = (int) Math.min(ValueSet.MAX_VALUE, total.max());
    IntVar deviation = logic.model.intVar("deviation", 0, most);
    logic.post(total.add(-1, deviation).comparedWithZero(Relation.EQ));
    if (most > LARGEST_ROOT) {
      costs.markInexact();
      costs.add(weight * most, deviation);
      return;
    }
    IntVar square = logic.model.intVar("squared deviation", 0, most * most);
    logic.post(new Arithmetic(deviation, Arithmetic.Operator.TIMES, deviation, square));
    costs.add(weight, square);
  }

  Model model() {
    return logic.model;
  }

  /** The variables that cost something. */
  List<IntVar> deviations() {
    return costs.deviations();
  }

  Timetable timetable(ToIntFunction<IntVar> values) {
    return timetable(values, block -> true);
  }

  /** The timetable of the blocks that {@code placed} accepts. */
  Timetable timetable(ToIntFunction<IntVar> values, IntPredicate placed) {
    List<Placement> placements = new ArrayList<>();
    for (int lesson = 0; lesson < occupancy.school().lessons().size(); lesson++) {
      placements.add(
          placed.test(occupancy.blocks().of(lesson))
              ? placement(lesson, values)
              : Placement.UNPLACED);
    }
    return new Timetable(placements);
  }

  Placement placement(int lesson, ToIntFunction<IntVar> values) {
    Bit continues = meetings.continues(lesson);
    return resources.placement(
        lesson,
        values.applyAsInt(times.startOfLesson(lesson)),
        !continues.isFalse() && values.applyAsInt(continues.variable()) == 1,
        values);
  }
}
