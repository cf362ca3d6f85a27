package org.gleis.timetabling.constraints;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.gleis.api.IntVar;
import org.gleis.kernel.Model;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.Load;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Rooms;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Times;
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
    /** Clashes and hard rules on pairs; no rooms. */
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

  final Occupancy occupancy;
  final Clock clock;
  final RoomPlan rooms;
  final Costs.Objective objective;

  /** For {@link Purpose#EXPLAIN}, the rules by the variable that waives them if it is 1. */
  final Map<IntVar, Rule> waivers = new LinkedHashMap<>();

  private final Logic logic;
  private final Purpose purpose;
  private final Costs costs = new Costs();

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
    clock = new Clock(logic, occupancy);
    rooms =
        new RoomPlan(
            logic,
            occupancy,
            lesson ->
                purpose == Purpose.OPTIMISE
                    || (purpose != Purpose.NARROW && occupancy.choicesOf(lesson).needsRoom()));
    Clashes clashes = new Clashes(logic, clock, occupancy, purpose == Purpose.PAPER);
    clashes.postResources();
    if (tracks) {
      clashes.postTracks();
    }
    RoomClashes roomClashes = new RoomClashes(logic, clock, rooms, clashes, occupancy);
    roomClashes.postRectangles();
    if (purpose != Purpose.PAPER) {
      roomClashes.postPools();
    }
    List<Rule> rules = school.rules().stream().filter(this::needsPosting).toList();
    postRules(rules, new Conditions(logic, clock, rooms, clashes, occupancy));
    if (ordered) {
      Symmetry.order(logic, clock, occupancy, rules);
    }
    objective = costs.sum(logic);
  }

  private boolean needsPosting(Rule rule) {
    if (!rule.isHard()) {
      return purpose == Purpose.OPTIMISE && rule.weight() > 0;
    }
    boolean namesParts = rule.condition() instanceof Rooms wanted && !wanted.parts().isEmpty();
    return (namesParts || !isBuiltIn(rule))
        && (purpose != Purpose.NARROW || rule.condition() instanceof Pairs);
  }

  /** Whether a hard rule shapes the blocks or the variables' domains. */
  static boolean isBuiltIn(Rule rule) {
    return Blocks.joinsBlocks(rule)
        || rule.condition() instanceof Times
        || rule.condition() instanceof Rooms;
  }

  /**
   * Rules that say the same, as those of like subgroups do, are posted once at their joint weight.
   */
  private void postRules(List<Rule> rules, Conditions conditions) {
    Map<List<Object>, List<Rule>> alike = new LinkedHashMap<>();
    for (Rule rule : rules) {
      Object meaning =
          rule.condition() instanceof Load load
              ? List.of(
                  load.lessons(),
                  occupancy.school().closedTo(load.resource()),
                  load.window(),
                  load.measure(),
                  load.limit())
              : rule.condition();
      alike
          .computeIfAbsent(List.of(meaning, rule.isHard(), rule.once()), key -> new ArrayList<>())
          .add(rule);
    }
    for (List<Rule> same : alike.values()) {
      conditions.post(same.get(0).condition(), leeway(same));
    }
  }

  private Leeway leeway(List<Rule> same) {
    Rule rule = same.get(0);
    if (!rule.isHard()) {
      Leeway priced = Leeway.priced(logic, costs, same.stream().mapToDouble(Rule::weight).sum());
      return rule.once() ? Leeway.unless(logic, priced.excuse(1)) : priced;
    } else if (purpose != Purpose.EXPLAIN) {
      return Leeway.none(logic);
    }
    Bit waiver = logic.fresh("waiver of " + rule.source().name());
    waivers.put(waiver.variable(), rule);
    return Leeway.unless(logic, waiver);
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
      int block = occupancy.blocks().of(lesson);
      placements.add(
          placed.test(block)
              ? rooms.placement(lesson, values.applyAsInt(clock.start(block)), values)
              : Placement.UNPLACED);
    }
    return new Timetable(placements);
  }
}
