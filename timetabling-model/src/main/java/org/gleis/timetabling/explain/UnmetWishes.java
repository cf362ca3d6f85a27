package org.gleis.timetabling.explain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Subschool;
import org.gleis.timetabling.tracks.Names;
import org.gleis.timetabling.tracks.Occupancy;

/** Words why some wishes cannot all be met. */
public final class UnmetWishes {
  private static final int MOST_LINES = 6;

  private final School school;
  private final Wording wording;

  public UnmetWishes(School school) {
    this.school = school;
    wording = new Wording(school, new Names(Occupancy.of(school)));
  }

  /**
   * Names the wishes, and then all that their proof had to hand.
   *
   * @param least what the wishes cost together at the least
   * @param lessons the lessons of the proof
   * @param hard the hard rules that bind them
   * @param narrowed those from which the rest of the school has taken starts
   */
  public Obstacle describe(
      List<Rule> wishes, double least, BitSet lessons, List<Rule> hard, List<Integer> narrowed) {
    List<Integer> all = lessons.stream().boxed().toList();
    List<String> wanted = wording.statements(wishes);
    List<String> details = new ArrayList<>();
    add(details, "wish: ", wanted);
    TreeSet<Integer> resources = new TreeSet<>();
    all.forEach(lesson -> resources.addAll(school.certainResourcesOf(lesson)));
    List<Integer> whose =
        resources.stream()
            .filter(it -> school.certainLessonsOf(it).stream().allMatch(lessons::get))
            .toList();
    List<String> courses = wording.courses(all);
    if (courses.size() > MOST_LINES && !whose.isEmpty()) {
      details.add("for " + all.size() + " lessons, among them all of " + wording.resources(whose));
    } else {
      add(details, "for ", courses);
    }
    List<Rule> binding =
        hard.stream().map(it -> it.on(Subschool.restrict(it.condition(), lessons::get))).toList();
    add(details, "required: ", wording.statements(binding));

    add(details, "", wording.absences(resources));
    if (!narrowed.isEmpty()) {
      details.add("other lessons leave fewer periods to " + wording.ids(narrowed));
    }

    return new Obstacle(
        (wanted.size() == 1
                ? "A wish cannot be met in full, and costs"
                : wanted.size() + " wishes cannot all be met, and cost")
            + " at least "
            + number(least)
            + " in every timetable.",
        details,
        "Accept this cost, or relax one of these.",
        all);
  }

  /** A part of the bound that no smaller set of wishes is known to account for. */
  public static Obstacle ofWholeSchool(double least) {
    return new Obstacle(
        "A cost of " + number(least) + " is proved only for the school as a whole.",
        List.of(),
        "The wishes that this timetable breaks show one way to pay it.",
        List.of());
  }

  private static String number(double cost) {
    return BigDecimal.valueOf(Math.round(cost * 1e6), 6).stripTrailingZeros().toPlainString();
  }

  private static void add(List<String> details, String label, List<String> lines) {
    lines.stream().limit(MOST_LINES).forEach(line -> details.add(label + line));
    if (lines.size() > MOST_LINES) {
      details.add("and " + (lines.size() - MOST_LINES) + " more");
    }
  }
}
