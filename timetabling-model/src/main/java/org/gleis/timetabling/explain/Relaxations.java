package org.gleis.timetabling.explain;

import static org.gleis.timetabling.tracks.Names.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Timetable;

/**
 * Finds out which hard rules keep a search from a timetable, by searching without each in turn. All
 * trials get the same work, which doubles from round to round, and so does a control that keeps
 * every rule. As in successive halving, the trials that do worst drop out.
 */
public final class Relaxations {
  /** A search that goes on from a partial timetable. */
  @FunctionalInterface
  public interface Search {
    /** The fullest timetable that it finds within so many dead ends. */
    Timetable run(School school, Timetable from, long deadEnds);
  }

  /**
   * Statements without which the search got further.
   *
   * @param sources the statements
   * @param text their name and what the trial came to
   */
  public record Relaxation(Set<Rule.Source> sources, String text) {}

  private static final long FIRST_DEAD_ENDS = 1000;

  /** Under a long limit, the search itself makes better use of further work. */
  private static final long LAST_DEAD_ENDS = 64_000;

  /** More statements of one name, as FET files have, are relaxed together. */
  private static final int MOST_APART = 3;

  /** So many trials never drop out. */
  private static final int FINALISTS = 4;

  private static final class Trial {
    final Set<Rule.Source> sources;
    Timetable best;
    int unplaced;

    /** The unplaced lessons summed over its rounds, which is lower the sooner it gained. */
    long lag;

    Trial(Set<Rule.Source> sources, Timetable from) {
      this.sources = sources;
      best = from;
      unplaced = from.unplaced().size();
    }
  }

  private static final Comparator<Trial> BEST_FIRST =
      Comparator.<Trial>comparingInt(trial -> trial.unplaced).thenComparingLong(trial -> trial.lag);

  private Relaxations() {}

  /** The relaxations that beat the control before {@code stop} turned true, the best first. */
  public static List<Relaxation> rank(
      School school, Timetable partial, Search search, BooleanSupplier stop) {
    Trial control = new Trial(Set.of(), partial);
    List<Trial> trials = new ArrayList<>();
    candidates(school).forEach(sources -> trials.add(new Trial(sources, partial)));
    for (long work = FIRST_DEAD_ENDS;
        work <= LAST_DEAD_ENDS
            && !stop.getAsBoolean()
            && trials.stream().anyMatch(trial -> trial.unplaced > 0);
        work *= 2) {
      advance(control, school, search, work);
      for (Trial trial : trials) {
        if (trial.unplaced > 0 && !stop.getAsBoolean()) {
          advance(trial, school, search, work);
        }
      }
      trials.sort(BEST_FIRST);
      if (control.unplaced == 0) {
        return List.of();
      } else if (!stop.getAsBoolean()) {
        int kept = Math.max(FINALISTS, trials.size() * 2 / 3);
        trials
            .subList(Math.min(kept, trials.size()), trials.size())
            .removeIf(it -> it.unplaced > 0);
      }
    }
    return trials.stream()
        .filter(trial -> trial.unplaced < control.unplaced)
        .map(trial -> new Relaxation(trial.sources, describe(trial, control)))
        .toList();
  }

  private static void advance(Trial trial, School school, Search search, long work) {
    List<Rule> rules =
        school.rules().stream()
            .filter(rule -> rule.isHard() && !trial.sources.contains(rule.source()))
            .toList();
    Timetable found = search.run(school.withRules(rules), trial.best, work);
    int unplaced = found.unplaced().size();
    if (unplaced <= trial.unplaced) {
      trial.best = found;
      trial.unplaced = unplaced;
    }
    trial.lag += trial.unplaced + 1;
  }

  private static List<Set<Rule.Source>> candidates(School school) {
    Map<String, List<Rule.Source>> byName = new LinkedHashMap<>();
    school.rules().stream()
        .filter(Rule::isHard)
        .map(Rule::source)
        .distinct()
        .forEach(it -> byName.computeIfAbsent(it.name(), key -> new ArrayList<>()).add(it));
    List<Set<Rule.Source>> candidates = new ArrayList<>();
    for (List<Rule.Source> alike : byName.values()) {
      if (alike.size() > MOST_APART) {
        candidates.add(Set.copyOf(alike));
      } else {
        alike.forEach(source -> candidates.add(Set.of(source)));
      }
    }
    return candidates;
  }

  private static String describe(Trial trial, Trial control) {
    Rule.Source first = trial.sources.iterator().next();
    String name =
        trial.sources.size() == 1
            ? first.cited()
            : first.name() + " (all " + trial.sources.size() + ")";
    return name
        + ", without which a trial "
        + (trial.unplaced == 0
            ? "placed every lesson"
            : "left out " + count(trial.unplaced, "lesson") + " instead of " + control.unplaced);
  }
}
