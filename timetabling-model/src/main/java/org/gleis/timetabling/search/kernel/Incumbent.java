package org.gleis.timetabling.search.kernel;

import java.util.Optional;
import java.util.function.Consumer;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.jspecify.annotations.Nullable;

/** The best valid timetable so far, by the checker's cost. */
final class Incumbent {
  private final School school;
  private final Consumer<Timetable> onImprovement;
  private @Nullable Timetable best;
  private double soft = Double.POSITIVE_INFINITY;

  /** Begins with {@code known} if that is valid. */
  Incumbent(School school, @Nullable Timetable known, Consumer<Timetable> onImprovement) {
    this.school = school;
    this.onImprovement = onImprovement;
    if (known != null && known.unplaced().isEmpty()) {
      Verdict verdict = Checker.check(school, known);
      if (verdict.isValid()) {
        best = known;
        soft = verdict.soft();
      }
    }
  }

  void offer(Timetable found) {
    Verdict verdict = Checker.check(school, found);
    if (!verdict.isValid()) {
      throw new IllegalStateException(
          "the constraints let through a timetable in which "
              + verdict.violations().stream()
                  .filter(violation -> violation.isHard())
                  .findFirst()
                  .orElseThrow()
                  .text());
    }
    if (verdict.soft() < soft) {
      best = found;
      soft = verdict.soft();
      onImprovement.accept(found);
    }
  }

  Optional<Timetable> best() {
    return Optional.ofNullable(best);
  }

  double soft() {
    return soft;
  }
}
