package org.gleis.timetabling.search.allocation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gleis.timetabling.explain.Obstacle;
import org.gleis.timetabling.school.OpenChoice;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Gives a school's allocations one after another, the most promising first. It passes over only
 * those that cannot have a timetable, so running out of them is a proof.
 */
public final class Allocator {
  /** What it costs to differ from the earlier timetable: more than any balance, but no limit. */
  private static final double CHANGE = Balancer.EXCESS / 10;

  /** What a value costs for each failure in which it was blamed. */
  private static final double BLAME = 100;

  /** Of the choices that may have caused a failure, one in so many is blamed. */
  private static final int BLAMED = 3;

  /** It gives up after so many choices of one kind that leave the next kind none. */
  private static final int MOST_FAILURES = 200;

  private final School open;
  private final List<Integer> earlier;
  private final Effort effort;
  private final Random random;
  private final List<OpenChoice.Kind> kinds;

  /** For the values that the earlier kinds have, the next kind's options that are done with. */
  private final Map<List<Integer>, List<int[]>> excluded = new HashMap<>();

  /** By a choice and its value. */
  private final Map<List<Integer>, Double> penalties = new HashMap<>();

  private boolean isComplete = true;
  private int failures;
  private @Nullable Obstacle lastObstacle;

  /** {@code earlier} is an allocation to stay near, or empty. */
  public Allocator(School open, List<Integer> earlier, Effort effort) {
    this.open = open;
    this.earlier = earlier;
    this.effort = effort;
    random = new Random(effort.seed());
    kinds = open.openChoices().stream().map(OpenChoice::kind).distinct().sorted().toList();
  }

  /** An allocation that it has not given before; none if there is none, or it gave up. */
  public Optional<List<Integer>> next() {
    isComplete = true;
    failures = 0;
    return extend(Collections.nCopies(open.openChoices().size(), OpenChoice.UNDECIDED), 0);
  }

  private Optional<List<Integer>> extend(List<Integer> made, int depth) {
    School school = open.allocated(made);
    School firm = Relaxation.firm(school, Set.of());
    List<int[]> done = excluded.computeIfAbsent(made, key -> new ArrayList<>());
    do {
      Stage stage = new Stage(kinds.get(depth), school, firm);
      price(stage);
      ChoiceSearch search =
          new ChoiceSearch(
              stage.model, Balancer.run(stage.model, random, effort.cancelled()), done, effort);
      int[] options = search.options().orElse(null);
      if (options == null) {
        isComplete &= search.isRefuted();
        if (done.isEmpty()) {
          stage
              .obstacleIn(search)
              .ifPresent(
                  obstacle -> {
                    lastObstacle = obstacle;
                    blame(made, obstacle.lessons());
                  });
        }
        return Optional.empty();
      }
      List<Integer> more = new ArrayList<>(made);
      for (int i = 0; i < options.length; i++) {
        more.set(stage.indices[i], stage.model.choices.get(i).options().get(options[i]));
      }
      boolean isLast = depth + 1 == kinds.size();
      Optional<List<Integer>> found = isLast ? Optional.of(more) : extend(more, depth + 1);
      if (isLast || (found.isEmpty() && isComplete)) {
        done.add(options);
      }
      if (found.isPresent()) {
        return found;
      }
    } while (isComplete && !effort.cancelled().getAsBoolean() && ++failures < MOST_FAILURES);
    isComplete = false;
    return Optional.empty();
  }

  private void price(Stage stage) {
    for (int i = 0; i < stage.indices.length; i++) {
      int choice = stage.indices[i];
      List<Integer> values = stage.model.choices.get(i).options();
      for (int option = 0; option < values.size(); option++) {
        stage.model.costs[i][option] +=
            penalties.getOrDefault(List.of(choice, values.get(option)), 0.0)
                - (isEarlier(choice, values.get(option)) ? CHANGE : 0);
      }
    }
  }

  private boolean isEarlier(int choice, int value) {
    return !earlier.isEmpty() && earlier.get(choice) == value;
  }

  /**
   * Steers away from some of an allocation's values: those that decide the lessons at fault, or
   * else the lessons of the same people, or else any.
   */
  public void blame(List<Integer> allocation, Collection<Integer> lessons) {
    School school = open.allocated(allocation);
    Set<Integer> own = new HashSet<>(lessons);
    Set<Integer> near =
        lessons.stream()
            .flatMap(it -> school.resourcesOf(it).stream())
            .flatMap(it -> school.lessonsOf(it).stream())
            .collect(Collectors.toSet());
    List<OpenChoice> choices = school.openChoices();
    List<Integer> suspects = new ArrayList<>();
    for (IntPredicate test : List.<IntPredicate>of(own::contains, near::contains, any -> true)) {
      if (suspects.isEmpty()) {
        IntStream.range(0, choices.size())
            .filter(
                it ->
                    allocation.get(it) != OpenChoice.UNDECIDED
                        && choices.get(it).options().size() > 1)
            .filter(it -> choices.get(it).lessons().stream().anyMatch(test::test))
            .forEach(suspects::add);
      }
    }
    Collections.shuffle(suspects, random);
    for (int choice : suspects.subList(0, (suspects.size() + BLAMED - 1) / BLAMED)) {
      int value = allocation.get(choice);
      penalties.merge(
          List.of(choice, value), BLAME + (isEarlier(choice, value) ? CHANGE : 0), Double::sum);
    }
  }

  /** After {@link #next} gave none: whether there is none, or else another call may find one. */
  public boolean isComplete() {
    return isComplete;
  }

  /** Why it last passed over some allocations. Its lessons are those of one of them. */
  public Optional<Obstacle> lastObstacle() {
    return Optional.ofNullable(lastObstacle);
  }
}
