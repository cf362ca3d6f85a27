package org.gleis.timetabling.search.presolve;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Meeting;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;

/**
 * Lowers the hard cost of what the search left out. The search never double-books and never leaves
 * a required slot vacant, though either may cost less than a meeting without a time.
 */
final class Completion {
  /** How many of the starts that look best with vacant slots are tried with staff. */
  private static final int STARTS_TRIED = 4;

  private record Part(int course, List<Integer> lessons) {}

  private final Demands demands;
  private final School school;
  private final List<List<Integer>> bundles;
  private final ListMultimap<Integer, Rule> byCourse = ArrayListMultimap.create();
  private final ListMultimap<Integer, Rule> byResource = ArrayListMultimap.create();

  /** By course, the hard cost of each period without a time. */
  private final Map<Integer, Long> absenceCosts = new HashMap<>();

  Completion(Demands demands, Bundles bundles) {
    this.demands = demands;
    this.bundles = bundles.all();
    school = demands.school;
    for (Shape shape : Shape.of(school)) {
      Rule rule = shape.rule();
      if (rule.isHard()) {
        shape
            .terms(Term.IfPlaced.class)
            .forEach(
                term -> absenceCosts.merge(term.course(), (long) rule.hardWeight(), Long::sum));
      }
      if (rule.isHard() && rule.condition().resource() != SchoolView.NOBODY) {
        byResource.put(rule.condition().resource(), rule);
      } else if (rule.isHard()) {
        rule.condition().lessons().stream()
            .map(school::courseOf)
            .distinct()
            .forEach(course -> byCourse.put(course, rule));
      }
    }
  }

  /** Leaves the rest as it is once it {@code mustEnd}. */
  void complete(List<Placement> placements, BooleanSupplier mustEnd) {
    for (List<Integer> bundle : bundles) {
      // The parts that begin at the same place in their courses belong to one block.
      Map<Integer, List<Part>> blocks = new TreeMap<>();
      for (int index : bundle) {
        Course course = school.courses().get(index);
        if (course.isSplit()) {
          continue;
        }
        for (Meeting meeting : Meeting.of(school, course, placements)) {
          Part part = new Part(index, meeting.lessons());
          if (!meeting.isPlaced()) {
            int position = meeting.lessons().get(0) - course.lessons().get(0);
            blocks.computeIfAbsent(position, key -> new ArrayList<>()).add(part);
          } else if (course.start() != Course.ANY_START && meeting.placement().staff().isEmpty()) {
            staff(part, course.start(), placements);
          }
        }
      }
      for (List<Part> block : blocks.values()) {
        if (mustEnd.getAsBoolean()) {
          return;
        }
        settle(block, placements);
      }
    }
  }

  private void settle(List<Part> block, List<Placement> placements) {
    Set<Rule> rules = Sets.newIdentityHashSet();
    long absence = 0;
    for (Part part : block) {
      rules.addAll(byCourse.get(part.course));
      absence += absenceCosts.getOrDefault(part.course, 0L) * part.lessons.size();
      school
          .courses()
          .get(part.course)
          .slots()
          .forEach(slot -> rules.addAll(byResource.get(slot.resource())));
    }
    // The search found no start that costs nothing, and any other costs at least 1.
    List<Integer> starts = absence > 1 ? likelyStarts(block, rules, placements) : List.of();
    int best = -1;
    long least = Long.MAX_VALUE;
    for (int start : Iterables.concat(List.of(-1), starts)) {
      long cost = move(block, start, rules, placements);
      for (Part part : block) {
        cost += staff(part, start, placements);
      }
      if (cost < least) {
        least = cost;
        best = start;
      }
    }
    move(block, best, Set.of(), placements);
    for (Part part : block) {
      staff(part, best, placements);
    }
  }

  private List<Integer> likelyStarts(
      List<Part> block, Set<Rule> rules, List<Placement> placements) {
    Week week = school.week();
    int length = block.stream().mapToInt(part -> part.lessons.size()).max().orElseThrow();
    Periods open = week.open();
    Map<Integer, Long> costs = new TreeMap<>();
    for (int start : open.stream().limit(Math.max(0, open.size() - length + 1)).toArray()) {
      costs.put(start, move(block, start, rules, placements));
    }
    return costs.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(STARTS_TRIED)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Gives a block a start, or none, and vacant slots, and tells the cost of some rules then. */
  private long move(List<Part> block, int start, Set<Rule> rules, List<Placement> placements) {
    block.forEach(part -> Meeting.lay(school.week(), part.lessons, start, List.of(), placements));
    return cost(rules, placements);
  }

  /** Fills a part's vacant slots one by one where that pays, and gives the rise in cost. */
  private long staff(Part part, int start, List<Placement> placements) {
    List<Course.Slot> slots = school.courses().get(part.course).slots();
    List<Integer> staff = new ArrayList<>(Collections.nCopies(slots.size(), SchoolView.NOBODY));
    long total = 0;
    for (int slot = 0; slot < slots.size(); slot++) {
      List<Integer> candidates = demands.staff.of(part.course, slot).holders();
      if (!slots.get(slot).isOpen() || candidates.isEmpty()) {
        continue;
      }
      long before = cost(byCourse.get(part.course), placements);
      int best = SchoolView.NOBODY;
      long least = 0;
      for (int candidate : candidates) {
        List<Rule> duties = byResource.get(candidate);
        long dutiesBefore = cost(duties, placements);
        staff.set(slot, candidate);
        Meeting.lay(school.week(), part.lessons, start, staff, placements);
        long burden = cost(duties, placements) - dutiesBefore;
        long rise = cost(byCourse.get(part.course), placements) - before + burden;
        staff.set(slot, SchoolView.NOBODY);
        Meeting.lay(school.week(), part.lessons, start, staff, placements);
        if (rise < least) {
          least = rise;
          best = candidate;
          if (burden <= 0) {
            break;
          }
        }
      }
      if (best != SchoolView.NOBODY) {
        staff.set(slot, best);
        Meeting.lay(school.week(), part.lessons, start, staff, placements);
      }
      total += least;
    }
    return total;
  }

  private long cost(Collection<Rule> rules, List<Placement> placements) {
    Timetable timetable = new Timetable(placements);
    long cost = 0;
    for (Rule rule : rules) {
      cost += new Verdict(Checker.check(school, timetable, rule)).hard();
    }
    return cost;
  }
}
