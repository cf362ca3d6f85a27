package org.gleis.timetabling.format.yaml;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gleis.timetabling.format.wishes.StandardWishes;
import org.gleis.timetabling.rule.RuleFamilies;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.SchoolView;
import org.jspecify.annotations.Nullable;

/**
 * Writes rules in few statements. Those that ask the same of several teachers, classes or courses
 * become one, and a plain hard one is written on its teacher, class or course.
 */
final class RuleWriter {
  /** What a rule is about as a whole: a teacher, a class or a course. */
  private record Owner(String kind, int index, @Nullable String name, Node entry) {}

  private record Batch(Node body, String kind, Map<Integer, Owner> owners) {}

  private final School school;
  private final CourseWriter courses;
  private final ConditionWriter conditions;
  private final Map<Integer, Node> entryOfResource;
  private final Map<String, RuleFamilies.Key> keys;
  private final Set<String> classKeys;
  private final List<Node> statements = new ArrayList<>();
  private final Map<String, List<Batch>> batches = new LinkedHashMap<>();

  RuleWriter(
      School school, TimeWords times, CourseWriter courses, Map<Integer, Node> entryOfResource) {
    this.school = school;
    this.courses = courses;
    this.entryOfResource = entryOfResource;
    conditions = new ConditionWriter(school, times, courses);
    keys = RuleFamilies.of(school.pruners()).keys();
    classKeys = new Keys(school.pruners()).ofClass();
  }

  List<Node> statements() {
    for (Rule rule : school.rules()) {
      if (StandardWishes.includes(rule)) {
        continue;
      }
      Node body = body(rule);
      Owner owner = ownerOf(rule.condition());
      if (owner == null) {
        statements.add(statement(selection(rule.condition()), body));
      } else {
        join(owner, body);
      }
    }
    List<Node> single = List.copyOf(statements);
    statements.clear();
    batches.values().forEach(alike -> alike.forEach(this::write));
    statements.addAll(single);
    return statements;
  }

  private Node body(Rule rule) {
    Node body = conditions.write(rule.condition());
    String name = rule.source().name();
    // A key, or the tag of a FET constraint, says no more than the condition does.
    boolean telling =
        !classKeys.contains(name)
            && !name.matches("Constraint[A-Z0-9]\\w*|Mornings_Afternoons_Behavior");
    if (!rule.isHard()) {
      body.put("weight", weightInWords(rule.weight()));
    }
    if (rule.once()) {
      body.put("once", true);
    }
    if (telling) {
      body.put("name", name);
    }
    return body;
  }

  static String weightInWords(double weight) {
    return weight == Rule.HARD
        ? "hard"
        : BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString();
  }

  private static List<Integer> selected(Condition condition) {
    return ConditionWriter.ask(condition, () -> List.copyOf(condition.selection()));
  }

  /**
   * The teacher, class or course of whose lessons the condition speaks exactly, if there is one.
   */
  private @Nullable Owner ownerOf(Condition condition) {
    List<Integer> lessons = selected(condition);
    int resource = ConditionWriter.ask(condition, condition::resource);
    if (resource != SchoolView.NOBODY) {
      return !lessons.isEmpty() && lessons.equals(school.lessonsOf(resource))
          ? owner(resource)
          : null;
    }
    CourseWriter.Course course = courses.courseOf(lessons);
    return course == null ? null : new Owner("course", lessons.get(0), course.id(), course.entry());
  }

  private Owner owner(int index) {
    Resource resource = school.resources().get(index);
    String kind = resource.kind() == Resource.Kind.TEACHER ? "teacher" : "class";
    return new Owner(kind, index, resource.name(), requireNonNull(entryOfResource.get(index)));
  }

  /** Adds the rule to a batch that lacks its owner, so that a repeated rule stays so. */
  private void join(Owner owner, Node body) {
    List<Batch> alike =
        batches.computeIfAbsent(YamlPrinter.flow(body), unused -> new ArrayList<>());
    for (Batch batch : alike) {
      if (batch.kind().equals(owner.kind())
          && batch.owners().putIfAbsent(owner.index(), owner) == null) {
        return;
      }
    }
    alike.add(new Batch(body, owner.kind(), new TreeMap<>(Map.of(owner.index(), owner))));
  }

  private void write(Batch batch) {
    Node body = batch.body();
    String key = body.fields().keySet().iterator().next();
    boolean alone = requireNonNull(keys.get(key)).judgesLessonsAlone();
    Node selection = Node.map();
    List<Owner> owners = new ArrayList<>(batch.owners().values());
    if (!alone && owners.size() > 1 && owners.size() == population(batch.kind())) {
      selection.put("each", batch.kind());
      statements.add(statement(selection, body));
      return;
    }
    if (body.fields().size() == 1) {
      owners.removeIf(owner -> inline(owner.entry(), key, body.get(key)));
    }
    if (alone) {
      // The reader would pool the courses into one rule, which matters if it is costed once.
      owners.forEach(owner -> statements.add(statement(selectionOf(List.of(owner)), body)));
    } else if (!owners.isEmpty()) {
      statements.add(statement(selectionOf(owners), body));
    }
  }

  private boolean refines(String detail, String key) {
    RuleFamilies.Key known = keys.get(key);
    return known != null && known.details().contains(detail);
  }

  private boolean inline(Node entry, String key, Node value) {
    // A key that refines another on its entry would be read as one condition with it.
    if (entry.has(key)
        || entry.fields().keySet().stream()
            .anyMatch(other -> refines(other, key) || refines(key, other))) {
      return false;
    }
    entry.put(key, value);
    return true;
  }

  private long population(String kind) {
    if (kind.equals("course")) {
      return courses.entries().size();
    }
    return IntStream.range(0, school.resources().size())
        .filter(
            resource ->
                !school.lessonsOf(resource).isEmpty() && owner(resource).kind().equals(kind))
        .count();
  }

  private Node selectionOf(List<Owner> owners) {
    String kind = owners.get(0).kind();
    List<String> names = new ArrayList<>();
    for (Owner owner : owners) {
      names.addAll(owner.name() == null ? owner.entry().textsOf("ids") : List.of(owner.name()));
    }
    Node selection = Node.map();
    if (kind.equals("course") && owners.size() > 1) {
      selection.put("each", kind);
    }
    selection.put(kind.equals("course") ? "lesson" : kind, Node.oneOrMany(names));
    return selection;
  }

  private Node selection(Condition condition) {
    Node selection = Node.map();
    List<Integer> lessons = selected(condition);
    List<Integer> pool =
        IntStream.range(0, lessons.size() == school.lessons().size() ? lessons.size() : 0)
            .boxed()
            .toList();
    if (condition.resource() != SchoolView.NOBODY) {
      Owner owner = owner(condition.resource());
      selection.put(owner.kind(), requireNonNull(owner.name()));
    }
    if (lessons.isEmpty() || !lessons.equals(pool)) {
      selection.put("lesson", Node.oneOrMany(courses.idsOf(lessons)));
    }
    return selection;
  }

  private static Node statement(Node selection, Node body) {
    body.fields().forEach(selection::put);
    return selection;
  }
}
