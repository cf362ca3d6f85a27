package org.gleis.timetabling.format.fetexport;

import java.util.Set;
import org.gleis.timetabling.format.fet.BlockPlanning;
import org.gleis.timetabling.format.fet.Mode;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.busy.Load;
import org.gleis.timetabling.rule.busy.Lunch;
import org.gleis.timetabling.rule.change.Moves;
import org.gleis.timetabling.rule.count.Count;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.rule.room.RoomTimes;
import org.gleis.timetabling.rule.room.Rooms;
import org.gleis.timetabling.rule.time.Times;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.SchoolView;

/** Hands each rule to the class that knows FET's type for it, and names what is lost. */
final class RuleExport {
  private final School school;
  private final Constraints constraints;
  private final Students students;
  private final MinDaysRules minDays;
  private final LessonRules lessonRules;
  private final CountRules countRules;
  private final PeopleRules peopleRules;
  private final RoomLimits roomLimits;
  private final ModeLoads modeLoads;
  private final NewerTypes newerTypes;
  private final Set<Condition> impliedByMode;
  private final Set<String> losses;

  RuleExport(
      School school,
      Constraints constraints,
      Students students,
      MinDaysRules minDays,
      Set<String> losses) {
    this.school = school;
    this.constraints = constraints;
    this.students = students;
    this.minDays = minDays;
    this.losses = losses;
    lessonRules = new LessonRules(school, constraints, minDays);
    countRules = new CountRules(school, constraints, minDays);
    peopleRules = new PeopleRules(school, constraints);
    roomLimits = new RoomLimits(school, constraints);
    modeLoads = new ModeLoads(school, constraints, peopleRules);
    newerTypes = new NewerTypes(school, constraints, students);
    impliedByMode =
        constraints.mode == Mode.BLOCK_PLANNING ? BlockPlanning.clashes(school) : Set.of();
  }

  /** Once all rules are added, completes the list of teachers and the losses. */
  void finish(Element teachers) {
    modeLoads.addBehaviours(teachers);
    losses.addAll(newerTypes.remarks());
  }

  void add(Rule rule) {
    String name = "the " + (rule.isHard() ? "hard" : "soft") + " rule " + rule.source().cited();
    constraints.setComment(rule.source().name());
    if (rule.isHard() && impliedByMode.contains(rule.condition())) {
      return;
    }
    boolean atEdge = isIntact(rule.condition()) && lessonRules.edgeOfDay(rule);
    if (!atEdge && !add(rule.condition(), rule.weight())) {
      losses.add("FET cannot hold " + name + ", which is left out");
    } else if (minDays.hardens(rule)) {
      losses.add("FET makes a part of " + name + " hard: at most two of its lessons share a day");
    } else if (!atEdge
        && !rule.isHard()
        && rule.once()
        && !LessonRules.costsOnce(rule.condition())) {
      losses.add("FET counts each deviation from " + name + ", not only the first");
    }
    if (!rule.isHard() && constraints.isScaled()) {
      losses.add("FET's weights end below 100%, so all are scaled to make the heaviest 95%");
    }
  }

  private boolean add(Condition condition, double weight) {
    if (condition instanceof Lunch lunch) {
      return lunch.loads(school.week()).stream().allMatch(load -> add(load, weight));
    } else if (condition instanceof Load load && load.excusesLunch()) {
      // FET would count the lunch break as a gap.
      return false;
    } else if (NewerTypes.covers(condition)) {
      return newerTypes.add(condition, weight);
    } else if (condition instanceof Times times) {
      return lessonRules.times(times, weight);
    } else if (condition instanceof Rooms rooms) {
      rooms
          .lessons()
          .forEach(lesson -> constraints.rooms(lesson, rooms.rooms(), rooms.parts(), weight));
      return true;
    } else if (condition instanceof Pairs pairs) {
      return (pairs.relation() == Spacing.MIN_GAP_AFTER && pairs.by() == Partition.DAY)
          ? isIntact(pairs) && peopleRules.pauseAfter(pairs, weight)
          : lessonRules.pairs(pairs, weight);
    } else if (condition instanceof Count count) {
      return countRules.count(count, weight);
    } else if (condition instanceof RoomTimes roomTimes) {
      return roomLimits.roomTimes(roomTimes, weight);
    } else if (condition instanceof Moves moves) {
      return isIntact(moves) && roomLimits.moves(moves, weight);
    }
    return condition instanceof Load load
        && load.kind().isPresent()
        && ((isWholeOrIntact(load) && modeLoads.add(load, weight))
            || (peopleRules.isOnDays(load) && addLoad(load, weight)));
  }

  /** Whether each of the lessons still names all of its pupils. */
  private boolean isIntact(Condition condition) {
    return condition.lessons().stream().noneMatch(students.shortened()::get);
  }

  private boolean addLoad(Load load, double weight) {
    boolean most = load.kind().orElseThrow() == Limit.MAX_HOURS;
    if (weight == Rule.HARD && (most || load.kind().orElseThrow() == Limit.MIN_HOURS)) {
      countRules.occupy(load.lessons(), load.window(), most ? "Max" : "Min", load.limit());
      return true;
    }
    return isWholeOrIntact(load) && peopleRules.load(load, weight);
  }

  /** A tag would miss the lessons that no longer name their class. */
  private boolean isWholeOrIntact(Load load) {
    boolean partial =
        load.resource() != SchoolView.NOBODY
            && load.lessons().size() < school.lessonsOf(load.resource()).size();
    return !partial || isIntact(load);
  }
}
