package org.gleis.timetabling.search.local.problem;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Watcher;

/** A school compiled for local search, from the terms of its rules. */
public final class Problem {
  private static final int PINNED = 20;

  public final BlockTable blocks;
  public final Starts starts;
  public final Cliques cliques;
  public final ResourceSlots slots;
  public final Edge[][] hardEdges;
  public final Edge[][] softEdges;
  public final int hardLinkCount;
  public final int softLinkCount;
  public final List<WatchedRules> watched;

  /** For each course whose split is open, the rules on its meetings alone. */
  public final List<List<Shape>> splitRules = new ArrayList<>();

  /** Soft cost that every whole timetable has, and that no block accounts for. */
  public final long fixedCost;

  /** The costs of single deviations from the soft rules, ascending. */
  public final long[] softSteps;

  private final School school;

  /** Compiles a school whose lessons may take all the starts of their {@link Choices}. */
  public Problem(School school) {
    this(school, Choices.of(school).stream().map(Choices::starts).toList());
  }

  /** {@code narrowed} has the starts of each lesson that propagation has left. */
  public Problem(School school, List<Periods> narrowed) {
    this.school = school;
    blocks = new BlockTable(school);
    starts = new Starts(blocks, narrowed);
    cliques = new Cliques(blocks);
    slots = new ResourceSlots(blocks, Choices.of(school));
    school.courses().forEach(course -> splitRules.add(new ArrayList<>()));
    Edges hard = new Edges(blocks, starts);
    Edges soft = new Edges(blocks, starts);
    Map<List<Object>, WatchedRules> alike = new LinkedHashMap<>();
    List<Long> steps = new ArrayList<>();
    long fixed = 0;
    for (Shape shape : Shape.of(school)) {
      Rule rule = shape.rule();
      if (!rule.isHard() && Costs.perUnit(rule) == 0) {
        continue;
      } else if (!rule.isHard()) {
        steps.add(Costs.perUnit(rule));
      }
      if (!shape.has(Term.Recomputed.class)) {
        fixed += addUnaryTerms(shape);
        shape
            .terms(Term.Pairwise.class)
            .forEach(term -> (rule.isHard() ? hard : soft).add(rule, term));
      }
      if (needsWatcher(shape)) {
        merge(shape, alike);
      }
      if (ownerOfMeetings(shape) != Course.NONE) {
        splitRules.get(ownerOfMeetings(shape)).add(shape);
      }
    }
    forbidInnerClashes();
    fixedCost = fixed;
    watched = List.copyOf(alike.values());
    hardEdges = hard.byBlock();
    softEdges = soft.byBlock();
    hardLinkCount = hard.count();
    softLinkCount = soft.count();
    softSteps = Longs.toArray(steps);
    Arrays.sort(softSteps);
  }

  /** The course, if a rule's terms on meetings all concern one whose split is open. */
  public int ownerOfMeetings(Shape shape) {
    int owner = Course.NONE;
    for (Term.OnMeetings term : shape.terms(Term.OnMeetings.class)) {
      int course = term.courses().size() == 1 ? term.courses().get(0) : Course.NONE;
      if (course == Course.NONE
          || school.courses().get(course).isSplit()
          || (owner != Course.NONE && owner != course)) {
        return Course.NONE;
      }
      owner = course;
    }
    return owner;
  }

  private boolean needsWatcher(Shape shape) {
    return shape.isOpaque()
        || shape.has(Term.Required.class)
        || (shape.has(Term.OnMeetings.class) && ownerOfMeetings(shape) == Course.NONE);
  }

  private void merge(Shape shape, Map<List<Object>, WatchedRules> alike) {
    Rule rule = shape.rule();
    List<Object> key =
        List.of(rule.condition().meaning(school), rule.isHard() ? "hard" : rule.growth());
    WatchedRules old = alike.getOrDefault(key, new WatchedRules(shape, new ArrayList<>(1), 0));
    old.rules().add(rule);
    alike.put(key, new WatchedRules(old.shape(), old.rules(), old.cost() + Costs.perUnit(rule)));
  }

  /** Files the terms that concern one block, and gives the cost that no choice can avoid. */
  private long addUnaryTerms(Shape shape) {
    Rule rule = shape.rule();
    for (Term.AvoidRoom avoid : shape.terms(Term.AvoidRoom.class)) {
      for (int lesson : avoid.lessons()) {
        ResourceSlot slot = slots.find(lesson, Watcher.ROOM);
        if (slot != null) {
          slot.add(rule, avoid);
        }
      }
    }
    shape.terms(Term.Apart.class).forEach(this::forbidSharedBlocks);
    if (rule.isHard()) {
      // The others have shaped the choices already.
      return 0;
    }
    for (Term.Starts term : shape.terms(Term.Starts.class)) {
      for (int lesson : term.lessons()) {
        int length = blocks.lessonLength[lesson];
        starts.charge(
            blocks.blockOf[lesson], rule, start -> term.deviation().applyAsInt(start, length));
      }
    }
    long unavoidable = 0;
    for (Term.InRooms wish : shape.terms(Term.InRooms.class)) {
      for (int lesson : wish.lessons()) {
        ResourceSlot slot = slots.find(lesson, Watcher.ROOM);
        if (slot != null) {
          slot.add(rule, wish);
        } else {
          unavoidable += Costs.perUnit(rule);
        }
      }
    }
    for (Term.Holders term : shape.terms(Term.Holders.class)) {
      unavoidable += chargeHolders(rule, term);
    }
    return unavoidable;
  }

  private long chargeHolders(Rule rule, Term.Holders term) {
    Course course = school.courses().get(term.course());
    long unavoidable = 0;
    for (int lesson : course.lessons()) {
      IntToLongFunction cost =
          holder ->
              Costs.of(rule, (long) school.lengthOf(lesson) * term.deviation().applyAsInt(holder));
      ResourceSlot slot = slots.find(lesson, term.slot());
      if (slot != null) {
        slot.charge(cost);
      } else {
        unavoidable += cost.applyAsLong(course.slots().get(term.slot()).resource());
      }
    }
    return unavoidable;
  }

  private void forbidSharedBlocks(Term.Apart apart) {
    BlockTable.Selection selection = blocks.select(apart.lessons());
    for (int i = 0; i < selection.blocks().length; i++) {
      if (selection.lessons()[i].length > 1) {
        starts.forbidAll(selection.blocks()[i]);
      }
    }
  }

  /** Cliques see a block as a whole, so a clash between its own lessons is found here. */
  private void forbidInnerClashes() {
    for (int block = 0; block < blocks.count; block++) {
      int[] lessons = blocks.lessonsOf[block];
      for (int i = 1; i < lessons.length; i++) {
        for (int j = 0; j < i; j++) {
          if (clash(lessons[i], lessons[j])) {
            starts.forbidAll(block);
          }
        }
      }
    }
  }

  private boolean clash(int one, int other) {
    boolean coupled = school.lessons().get(one).isCoupledWith(school.lessons().get(other));
    List<Integer> others = school.resourcesOf(other);
    for (Integer resource : school.resourcesOf(one)) {
      if (Collections.binarySearch(others, resource) >= 0
          && !(coupled && school.resources().get(resource).kind() == Resource.Kind.PUPILS)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A factor on the price of leaving a block out. One with a single start and nothing to choose can
   * only come back as it was, so whatever takes its place has to leave again.
   */
  public int inertia(int block) {
    return starts.of(block).length == 1 && !slots.hasChoice(block) ? PINNED : 1;
  }

  /** What each block costs by itself at the least, and the fixed cost, in all. */
  public double leastCost() {
    long least = fixedCost;
    for (int block = 0; block < blocks.count; block++) {
      least += starts.leastCost(block);
      for (ResourceSlot slot : slots.of[block]) {
        least += slot.leastCost();
      }
    }
    return least * Costs.UNIT;
  }
}
