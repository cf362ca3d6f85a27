package org.gleis.timetabling.format.yaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gleis.timetabling.format.wishes.StandardWishes;
import org.gleis.timetabling.format.wishes.Wish;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.jspecify.annotations.Nullable;

/** What the key {@code wishes} asks for. A later mention changes only what it names. */
final class WishList {
  static final String KEY = "wishes";
  private static final String SET = "set";
  private static final String STANDARD = "standard";
  private static final String NONE = "none";

  private final Map<Wish, Double> weights = new EnumMap<>(Wish.class);
  private boolean isMentioned;

  /** Whether an entry among added rules stands for this key. */
  static boolean isEntry(Node entry) {
    return entry.isMap() && entry.fields().keySet().equals(Set.of(KEY));
  }

  /** Takes in the key of a document or an entry, if it is there. */
  void read(Node parent) {
    if (!parent.has(KEY)) {
      return;
    }
    isMentioned = true;
    Node given = parent.get(KEY);
    if (!given.isMap()) {
      choose(given);
      return;
    }
    given.allow(
        Stream.concat(Stream.of(SET), Arrays.stream(Wish.values()).map(Wish::key)).toList());
    if (given.has(SET)) {
      choose(given.get(SET));
    }
    for (Wish wish : Wish.values()) {
      if (given.has(wish.key())) {
        Node weight = given.get(wish.key());
        boolean hard = weight.isText() && weight.text().equalsIgnoreCase("hard");
        weights.put(wish, hard ? Rule.HARD : weight.number(0, (int) Rule.MAX_WEIGHT, false));
      }
    }
  }

  private void choose(Node set) {
    weights.clear();
    if (set.text().equalsIgnoreCase(NONE)) {
      Arrays.stream(Wish.values()).forEach(wish -> weights.put(wish, 0.0));
    } else if (!set.text().equalsIgnoreCase(STANDARD)) {
      throw set.expected(STANDARD + " or " + NONE);
    }
  }

  /** The school with these wishes in place of any that it had, and with no lunch break a gap. */
  School addTo(School school) {
    List<Rule> rules = new ArrayList<>(school.rules());
    if (isMentioned) {
      rules.removeIf(StandardWishes::includes);
      rules.addAll(StandardWishes.of(school, weights));
    }
    return school.withRules(LunchGaps.excusedIn(rules));
  }

  /** The one value of the key that says the same as all mentions, or null if there is none. */
  @Nullable Node stated() {
    Node changed = Node.map();
    weights.forEach((wish, weight) -> changed.put(wish.key(), RuleWriter.weightInWords(weight)));
    return !isMentioned ? null : weights.isEmpty() ? Node.of(STANDARD) : changed;
  }

  /** Adds the key to the document of a school that has any of the standard wishes. */
  static void write(School school, Node root) {
    if (school.rules().stream().noneMatch(StandardWishes::includes)) {
      return;
    }
    Node changed = Node.map();
    StandardWishes.weightsIn(school)
        .forEach(
            (wish, weight) -> {
              if (weight != wish.weight()) {
                changed.put(wish.key(), RuleWriter.weightInWords(weight));
              }
            });
    root.put(KEY, changed.fields().isEmpty() ? STANDARD : changed);
  }
}
