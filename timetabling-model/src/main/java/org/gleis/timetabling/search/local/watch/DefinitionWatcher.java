package org.gleis.timetabling.search.local.watch;

import java.util.Arrays;
import java.util.List;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.problem.ResourceChoices;
import org.gleis.timetabling.search.local.problem.ResourceSlot;
import org.gleis.timetabling.search.local.support.IndexSet;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.PlacementView;

/** Judges a rule that has no incremental form by running its definition again. */
final class DefinitionWatcher extends LazyWatcher {
  private final Condition condition;

  private final School school;
  private final ResourceChoices choices;
  private final Splits splits;

  /** Whether a partial timetable says nothing, because further lessons might mend a hard rule. */
  private final boolean waitsForAll;

  private final int[][] lessonsOf;
  private final ResourceSlot[][] minded;

  // The lessons, ascending, and where they were last seen.
  private final int[] lessons;
  private final Placement[] placements;
  private final TimetableView view;

  private DefinitionWatcher(
      Rule rule,
      BlockTable.Selection members,
      Problem problem,
      ResourceChoices choices,
      Splits splits) {
    super(members.blocks());

    this.choices = choices;
    this.splits = splits;
    condition = rule.condition();
    school = problem.blocks.school;
    waitsForAll = rule.isHard() && !condition.traits().contains(Condition.Trait.MONOTONE);
    boolean mindsRooms = !condition.traits().contains(Condition.Trait.IGNORES_ROOMS);
    lessonsOf = members.lessons();
    minded = new ResourceSlot[blocks.length][];
    for (int member = 0; member < minded.length; member++) {
      minded[member] =
          Arrays.stream(lessonsOf[member])
              .boxed()
              .flatMap(lesson -> Arrays.stream(problem.slots.ofLesson(lesson)))
              .filter(
                  slot ->
                      !slot.isFixed()
                          && (mindsRooms
                              || slot.slot != ROOM
                              || school.courseOf(slot.lesson) != Course.NONE))
              .toArray(ResourceSlot[]::new);
    }
    lessons = Arrays.stream(lessonsOf).flatMapToInt(Arrays::stream).sorted().toArray();
    placements = new Placement[lessons.length];
    Arrays.fill(placements, Placement.UNPLACED);
    view = new PlacementView(school, lesson -> placements[indexOf(lesson)]);
  }

  static DefinitionWatcher of(Rule rule, Problem problem, ResourceChoices choices, Splits splits) {
    List<Integer> lessons = problem.blocks.school.withCourseMates(rule.condition().lessons());
    return new DefinitionWatcher(rule, problem.blocks.select(lessons), problem, choices, splits);
  }

  private int indexOf(int lesson) {
    int index = Arrays.binarySearch(lessons, lesson);
    if (index < 0) {
      throw new IllegalArgumentException(
          "check() read " + school.describe(lesson) + ", which is not among its lessons()");
    }
    return index;
  }

  @Override
  long hashOfChoices(int member) {
    long hash = 0;
    for (ResourceSlot slot : minded[member]) {
      hash = choices.hash(slot, hash);
    }
    return hash;
  }

  @Override
  long evaluate(IndexSet changed) {
    for (int i = 0; i < changed.size(); i++) {
      for (int lesson : lessonsOf[changed.get(i)]) {
        int course = school.courseOf(lesson);
        if (course == Course.NONE || school.courses().get(course).isSplit()) {
          placements[indexOf(lesson)] = choices.placement(lesson, starts[changed.get(i)], false);
        } else {
          splits.arrange(
              course, this::startOfBlock, (placement, own) -> placements[indexOf(own)] = placement);
        }
      }
    }
    return waitsForAll && !isComplete() ? 0 : Checker.deviation(condition, view);
  }

  private int startOfBlock(int block) {
    return starts[Arrays.binarySearch(blocks, block)];
  }

  @Override
  public boolean mindsChoices(int member) {
    return minded[member].length > 0;
  }

  /** It cannot estimate a choice without running the definition for each. */
  @Override
  public boolean minds(int member, int lesson, int slot, int choice) {
    return false;
  }

  @Override
  public boolean isBrokenLocally() {
    // It need not be true: the search only looks at the newcomer's day first.
    return true;
  }
}
