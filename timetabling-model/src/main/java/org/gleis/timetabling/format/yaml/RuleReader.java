package org.gleis.timetabling.format.yaml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.gleis.timetabling.rule.RuleFamilies;
import org.gleis.timetabling.school.OpenChoice;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.SchoolView;
import org.jspecify.annotations.Nullable;

/** Collects the rules: those under {@code rules}, and the conditions written on any entry. */
final class RuleReader {
  private static final int MAX_MENTIONS = 20_000_000;

  private final School school;
  private final Roster roster;
  private final Courses courses;
  private final Selector selector;
  private final WeeklyShares weeklyShares;
  private final RuleFamilies families;
  private final Set<String> ruleKeys;
  private final Consumer<String> warnings;
  private final List<Rule> rules = new ArrayList<>();
  private final Set<Condition> mentioned = new HashSet<>();
  private long mentions;
  private String addedFrom = "";

  RuleReader(School school, Roster roster, Courses courses, Consumer<String> warnings) {

    this.school = school;
    this.roster = roster;
    this.courses = courses;
    this.warnings = warnings;
    selector = new Selector(school, roster, courses);
    weeklyShares = new WeeklyShares(school);
    families = RuleFamilies.of(school.pruners());
    ruleKeys = roster.keys.ofRule();
  }

  /** The school with the rules of its file too, and those that are added to it from elsewhere. */
  School read(Node root, List<Node> added) {
    WishList wishes = new WishList();
    wishes.read(root);
    readEntries(roster.classes, "class", "class");
    readEntries(roster.teachers, "teacher", "teacher");
    readEntries(roster.subjects, "subject", "class");
    for (Courses.Course course : courses.all) {
      if (!course.lessons().isEmpty()) {
        add(
            course.entry(),
            course.lessons(),
            List.of(new Selector.Share(SchoolView.NOBODY, course.lessons())));
        rules.addAll(PinnedLessons.of(course, school, roster.times));
      }
    }
    root.all("rules").forEach(this::readRule);
    for (Node rule : added) {
      addedFrom = rule.file();
      if (WishList.isEntry(rule)) {
        wishes.read(rule);
      } else {
        readRule(rule);
      }
    }
    rules.addAll(HomeRooms.of(school.folded(), roster, rules));
    rules.addAll(0, school.rules());
    return wishes.addTo(school.withRules(rules));
  }

  private void readEntries(Roster.Section section, String filter, String each) {
    for (int index = 0; index < section.size(); index++) {
      Node entry = section.entry(index);
      if (!conditionsOf(entry).isEmpty()) {
        Node selection = Node.map();
        selection.put(filter, section.name(index));
        selection.put("each", each);
        List<Integer> lessons = selector.select(selection);
        add(entry, lessons, selector.divide(selection, lessons));
      }
    }
  }

  private void readRule(Node rule) {
    rule.allow(ruleKeys);
    for (Node field : rule.fields().values()) {
      // A filter left blank by mistake would widen the rule to the whole school.
      if (!rule.has(field.key().text())) {
        throw field.key().error("'" + field.key().text() + "' has no value");
      }
    }
    if (conditionsOf(rule).isEmpty()) {
      throw rule.error("the rule asks for nothing; add a condition such as max_periods_per_day");
    }
    List<Integer> lessons = selector.select(rule);
    boolean mayBeGiven =
        rule.has("teacher")
            && courses.choices.all().stream().anyMatch(it -> it.kind() == OpenChoice.Kind.TEACHER);
    if (lessons.isEmpty() && !mayBeGiven && !(rule.has("lesson") && rule.all("lesson").isEmpty())) {
      warnings.accept(rule.remark("the rule selects no lesson"));
    }
    add(rule, lessons, selector.divide(rule, lessons));
  }

  private List<RuleFamilies.Key> conditionsOf(Node rule) {
    List<RuleFamilies.Key> keys =
        rule.fields().keySet().stream()
            .filter(rule::has)
            .map(families.keys()::get)
            .filter(Objects::nonNull)
            .toList();
    for (String detail : families.details()) {
      if (rule.has(detail) && keys.stream().noneMatch(key -> key.details().contains(detail))) {
        throw rule.get(detail)
            .error("'" + detail + "' has no meaning for the conditions beside it");
      }
    }
    return keys;
  }

  private void add(Node rule, List<Integer> lessons, List<Selector.Share> shares) {
    double weight = weightOf(rule);
    boolean once = rule.flagOf("once", false);
    for (RuleFamilies.Key key : conditionsOf(rule)) {
      Rule.Source source =
          new Rule.Source(rule.textOf("name", key.name()), rule.get(key.name()).line(), addedFrom);
      mentioned.clear();
      List<Selector.Share> judged =
          key.judgesLessonsAlone()
              ? List.of(new Selector.Share(SchoolView.NOBODY, lessons))
              : shares;
      weeklyShares
          .read(key, judged, share -> read(rule, key, share))
          .forEach(
              (condition, part) -> rules.add(new Rule(source, condition, weight * part, once)));
    }
  }

  private @Nullable Condition read(Node rule, RuleFamilies.Key key, Selector.Share share) {
    Condition condition = new ConditionReader(school, roster, selector, rule, key, share).read();
    if (condition != null && mentioned.add(condition)) {
      mentions += 10 + condition.lessons().size();
    }
    if (mentions > MAX_MENTIONS) {
      throw rule.error("the rules mention lessons over " + MAX_MENTIONS + " times");
    }
    return condition;
  }

  private static double weightOf(Node rule) {
    if (rule.textOf("weight", "hard").equalsIgnoreCase("hard")) {
      return Rule.HARD;
    }
    return rule.get("weight").number(0, (int) Rule.MAX_WEIGHT, false);
  }
}
