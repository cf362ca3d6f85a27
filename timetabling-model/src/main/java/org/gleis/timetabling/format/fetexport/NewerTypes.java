package org.gleis.timetabling.format.fetexport;

import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.rule.busy.Load;
import org.gleis.timetabling.rule.change.Moves;
import org.gleis.timetabling.rule.cover.Cover;
import org.gleis.timetabling.rule.edge.FirstOrLast;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.quota.Quota;
import org.gleis.timetabling.rule.section.SameSections;
import org.gleis.timetabling.rule.sequence.Sequence;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;

/** The conditions for which FET 6 has no constraint in Official mode, but FET 7 may. */
final class NewerTypes {
  private final Students students;
  private final QuotaTypes quotas;
  private final SequenceTypes sequences;
  private final Constraints out;

  NewerTypes(School school, Constraints out, Students students) {
    this.students = students;
    this.out = out;
    quotas = new QuotaTypes(school, out);
    sequences = new SequenceTypes(school, out);
  }

  static boolean covers(Condition condition) {
    return condition instanceof Quota
        || condition instanceof Cover
        || condition instanceof FirstOrLast
        || condition instanceof Sequence
        || condition instanceof SameSections
        || (condition instanceof Load load && SequenceTypes.isNew(load))
        || (condition instanceof Moves moves && !moves.isPlain())
        || (condition instanceof Pairs pairs && SequenceTypes.isNew(pairs));
  }

  /** Whether FET has a constraint for a condition that this class covers, which is then added. */
  boolean add(Condition condition, double weight) {
    boolean added = put(condition, weight);
    if (added) {
      out.requireFet7();
    }
    return added;
  }

  private boolean put(Condition condition, double weight) {
    boolean hard = weight == Rule.HARD;
    if (condition instanceof Quota quota) {
      return hard && quotas.quota(quota);
    } else if (condition instanceof Cover cover) {
      return hard && quotas.cover(cover);
    } else if (condition.lessons().stream().anyMatch(students.shortened()::get)) {
      // The others speak of a class's day, which would miss the lessons that no longer name it.
      return false;
    } else if (condition instanceof SameSections sections) {
      return hard && sequences.sameSections(sections);
    } else if (condition instanceof FirstOrLast rule) {
      return sequences.firstOrLast(rule, weight);
    } else if (condition instanceof Sequence sequence) {
      return sequences.sequence(sequence, weight);
    }
    if (condition instanceof Load load) {
      return hard && sequences.noTwoDaysInARow(load);
    }
    return hard
        && (condition instanceof Moves moves
            ? sequences.changes(moves)
            : sequences.pairs((Pairs) condition));
  }

  /** What the user has to know once all rules are added. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (out.needsFet7()) {
      remarks.add("Some rules became constraints that only FET 7 reads");
    }
    if (sequences.countsAddedTags()) {
      remarks.add(
          "FET's limits on changes of tags also count the tags that were added for other rules");
    }
    return remarks;
  }
}
