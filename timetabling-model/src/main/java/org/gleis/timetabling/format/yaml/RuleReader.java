package org.gleis.timetabling.format.yaml;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.gleis.timetabling.rule.RuleFamilies;
import org.gleis.timetabling.rule.room.Rooms;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.SchoolView;

/** Collects the rules: those under {@code rules}, and the conditions written on any entry. */
final class RuleReader {
  private static final int MAX_MENTIONS = 20_000_000;

  private final School school;
  private final Roster roster;
  private final Courses courses;
  private final Selector selector;
  private final RuleFamilies families;
  private final Set<String> ruleKeys;
  private final Consumer<String> warnings;
  private final List<Rule> rules = new ArrayList<>();
  private long mentions;
  private String addedFrom = "";

  RuleReader(School school, Roster roster, Courses courses, Consumer<String> warnings) {

    this.school = school;
    this.roster = roster;
    this.courses = courses;
    this.warnings = warnings;
    selector = new Selector(school, roster, courses);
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
    addHomeRooms();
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
    if (lessons.isEmpty() && !(rule.has("lesson") && rule.all("lesson").isEmpty())) {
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
      Set<Condition> seen = new HashSet<>();
      for (Selector.Share share :
          key.judgesLessonsAlone()
              ? List.of(new Selector.Share(SchoolView.NOBODY, lessons))
              : shares) {
        // The parts of a class share lessons, and two of those on one day are one fault.
        Condition condition =
            new ConditionReader(school, roster, selector, rule, key, share).read(seen);
        if (condition != null) {
          rules.add(new Rule(source, condition, weight, once));
          mentions += 10 + condition.lessons().size();
        }
        if (mentions > MAX_MENTIONS) {
          throw rule.error("the rules mention lessons over " + MAX_MENTIONS + " times");
        }
      }
    }
  }

  private static double weightOf(Node rule) {
    if (rule.textOf("weight", "hard").equalsIgnoreCase("hard")) {
      return Rule.HARD;
    }
    return rule.get("weight").number(0, (int) Rule.MAX_WEIGHT, false);
  }

  /** A home room takes the class's own lessons that nothing sends elsewhere. */
  private void addHomeRooms() {
    BitSet housed = new BitSet();
    rules.stream()
        .filter(rule -> rule.condition() instanceof Rooms)
        .forEach(rule -> rule.condition().lessons().forEach(housed::set));
    for (int group = 0; group < roster.classes.size(); group++) {
      Node home = roster.classes.entry(group).find("home_room");
      if (home == null) {
        continue;
      }
      List<Integer> own = new ArrayList<>();
      Set<String> couplings = new HashSet<>();
      for (int index : school.lessonsOf(school.groups().get(group).members().get(0))) {
        Lesson lesson = school.lessons().get(index);
        if (lesson.groups().equals(List.of(group))
            && lesson.equipment().isEmpty()
            && !housed.get(index)
            && (lesson.coupling().isEmpty() || couplings.add(lesson.coupling()))) {
          own.add(index);
        }
      }
      Rooms rooms = new Rooms(own, roster.rooms.names.indicesOf(home.items()));
      rules.add(new Rule(new Rule.Source("home_room", home.line()), rooms, Rule.HARD));
    }
  }
}
