package org.gleis.timetabling.search.allocation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.gleis.timetabling.explain.Impossibility;
import org.gleis.timetabling.explain.Obstacle;
import org.gleis.timetabling.school.Blueprint;
import org.gleis.timetabling.school.OpenChoice;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Subschool;
import org.gleis.timetabling.search.kernel.Effort;

/** What holds in a school however its choices are made, and so may prove it impossible. */
public final class Relaxation {
  private final School finest;
  private final School school;

  /** It has the fewest doubles, as two singles fit wherever a double does, and chooses no more. */
  public Relaxation(School open) {
    finest =
        open.allocated(
            open.openChoices().stream()
                .map(
                    it ->
                        it.kind() == OpenChoice.Kind.DOUBLES
                            ? it.options().get(0)
                            : OpenChoice.UNDECIDED)
                .toList());
    Set<Integer> resplit =
        finest.openChoices().stream()
            .filter(it -> it.kind() == OpenChoice.Kind.DOUBLES)
            .flatMap(it -> it.lessons().stream())
            .collect(Collectors.toSet());
    school = firm(finest, resplit);
  }

  /**
   * A school under the hard rules that still hold once its lessons have weeks and teachers, which
   * only adds to what rules select. They leave the {@code exempt} lessons alone.
   */
  static School firm(School school, Set<Integer> exempt) {
    Blueprint blueprint = requireNonNull(school.blueprint());
    return school.withRules(
        school.rules().stream()
            .filter(
                rule ->
                    rule.isHard()
                        && blueprint.isFirm(rule)
                        && Subschool.holdsInPart(rule.condition()))
            .map(rule -> rule.on(Subschool.restrict(rule.condition(), it -> !exempt.contains(it))))
            .toList());
  }

  /** A school without choices, in which any timetable of the open one is valid too. */
  public School school() {
    return school;
  }

  /** The allocation whose lessons the obstacles name. */
  public List<Integer> allocation() {
    return finest.allocation();
  }

  /** What counting and the limits on the choices reveal. */
  public List<Obstacle> count(Effort effort) {
    List<Obstacle> counted = Impossibility.count(school, effort.cancelled());
    if (!counted.isEmpty()) {
      return counted;
    }
    Stage teachers = new Stage(OpenChoice.Kind.TEACHER, finest, school);
    return new TeacherChoice(school, teachers.model)
            .shortage()
            .or(() -> refute(new Stage(OpenChoice.Kind.WEEK, finest, school), effort))
            .or(() -> refute(teachers, effort))
            .stream()
            .toList();
  }

  private static Optional<Obstacle> refute(Stage stage, Effort effort) {
    if (stage.model.limits.isEmpty()) {
      return Optional.empty();
    }
    int[] hint = Balancer.fit(stage.model, new Random(effort.seed()), effort.cancelled());
    return stage.obstacleIn(new ChoiceSearch(stage.model, hint, List.of(), effort));
  }

  /** What a search reveals. */
  public List<Obstacle> explain(Effort effort) {
    return Impossibility.explain(school, effort);
  }
}
