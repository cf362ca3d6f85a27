package org.gleis.timetabling.format.wishes;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.school.Classes;
import org.gleis.timetabling.school.Lunches;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;

/**
 * Turns the standard wishes into rules, with limits that suit each class's and teacher's load.
 *
 * <p>The parts of a divided class share its weight, and so do the weeks of a fortnight.
 */
public final class StandardWishes {
  /** What a rule that comes from here gives as its file. */
  private static final String SOURCE = "standard wishes";

  private record Key(Wish wish, Object meaning) {}

  private record Stated(Condition condition, double share) {}

  private final School school;
  private final Map<Key, Stated> stated = new LinkedHashMap<>();

  private StandardWishes(School school) {
    this.school = school;
  }

  /**
   * The rules for a school, whose own rules tell its lunch breaks.
   *
   * @param weights those that differ from the standard; 0 leaves a wish out
   */
  public static List<Rule> of(School school, Map<Wish, Double> weights) {
    StandardWishes wishes = new StandardWishes(school);
    wishes.state();
    List<Rule> rules = new ArrayList<>();
    for (Wish wish : Wish.values()) {
      double weight = weights.getOrDefault(wish, (double) wish.weight());
      Rule.Source source = new Rule.Source(wish.key(), 0, SOURCE);
      wishes.stated.forEach(
          (key, it) -> {
            if (key.wish == wish && weight > 0) {
              rules.add(new Rule(source, it.condition, weight * rounded(it.share)));
            }
          });
    }
    return rules;
  }

  /** To four decimals, so that costs stay readable. */
  private static double rounded(double share) {
    return Math.min(1e4, Math.max(1, Math.rint(1e4 * share))) / 1e4;
  }

  /** Whether a rule comes from here. */
  public static boolean includes(Rule rule) {
    return rule.source().file().equals(SOURCE);
  }

  /** The weights under which a school got its rules from here, for the wishes that concern it. */
  public static Map<Wish, Double> weightsIn(School school) {
    StandardWishes wishes = new StandardWishes(school);
    wishes.state();
    Map<String, Double> firsts = new HashMap<>();
    school.rules().stream()
        .filter(StandardWishes::includes)
        .forEach(rule -> firsts.putIfAbsent(rule.source().name(), rule.weight()));
    Map<Wish, Double> weights = new EnumMap<>(Wish.class);
    wishes.stated.forEach(
        (key, it) -> {
          double weight = firsts.getOrDefault(key.wish.key(), 0.0) / rounded(it.share);
          weights.putIfAbsent(key.wish, Math.rint(weight * 1e6) / 1e6);
        });
    return weights;
  }

  private void state() {
    Lunches lunches = Lunches.of(school);
    for (int resource = 0; resource < school.resources().size(); resource++) {
      Resource.Kind kind = school.resources().get(resource).kind();
      double share = Classes.of(school).shareOf(resource);
      if (kind == Resource.Kind.TEACHER) {
        TeacherWishes.state(new Workweek(school, resource), (wish, it) -> add(wish, it, share));
      } else if (kind == Resource.Kind.PUPILS) {
        new ClassWishes(
                new Workweek(school, resource),
                lunches.windowOf(resource),
                (wish, it) -> add(wish, it, share))
            .state();
      }
    }
  }

  private void add(Wish wish, Condition condition, double share) {
    stated.merge(
        new Key(wish, condition.meaning(school)),
        new Stated(condition, share),
        (old, same) -> new Stated(old.condition, old.share + share));
  }
}
