package org.gleis.timetabling.rule.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;

/**
 * Two lessons start together exactly if their partners do. Each two for which that fails deviate,
 * unless one of the four reaches outside the window.
 *
 * @param first the lessons
 * @param partners the partner of each, in the same order
 * @param window the periods in which it holds
 */
public record SameSections(List<Integer> first, List<Integer> partners, Periods window)
    implements Condition {
  public SameSections {
    if (first.size() != partners.size()) {
      throw new IllegalArgumentException(
          "each of the %s needs one partner, but there are %s"
              .formatted(Words.count(first.size(), "lesson"), partners.size()));
    }
    first = List.copyOf(first);
    partners = List.copyOf(partners);
  }

  @Override
  public List<Integer> lessons() {
    return Stream.concat(first.stream(), partners.stream()).distinct().toList();
  }

  @Override
  public List<Integer> selection() {
    return first;
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    int[] bound =
        IntStream.range(0, first.size())
            .filter(i -> isInside(first.get(i), timetable) && isInside(partners.get(i), timetable))
            .toArray();
    for (int i = 0; i < bound.length; i++) {
      for (int j = 0; j < i; j++) {
        check(first, partners, bound[j], bound[i], timetable, findings);
        check(partners, first, bound[j], bound[i], timetable, findings);
      }
    }
  }

  private static void check(
      List<Integer> these, List<Integer> those, int i, int j, TimetableView view, Findings found) {
    if (view.start(these.get(i)) == view.start(these.get(j))
        && view.start(those.get(i)) != view.start(those.get(j))) {
      found.add(
          1,
          Stream.of(these.get(i), these.get(j), those.get(i), those.get(j)).distinct().toList(),
          () ->
              "%s and %s meet together, unlike %s and %s"
                  .formatted(
                      view.describe(these.get(i)),
                      view.school().describe(these.get(j)),
                      view.describe(those.get(i)),
                      view.describe(those.get(j))));
    }
  }

  private boolean isInside(int lesson, TimetableView timetable) {
    int length = timetable.school().lengthOf(lesson);
    return timetable.start(lesson) >= 0
        && window.countIn(timetable.start(lesson), length) == length;
  }

  @Override
  public String sentence(Words words) {
    return words.ids(first) + " in the same sections as " + words.ids(partners);
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    List<String> ids = partners.stream().map(school::idOf).toList();
    return window.equals(school.week().all())
        ? Map.of(SectionFamily.KEY, ids)
        : Map.of(SectionFamily.KEY, ids, "within", window);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MONOTONE, Trait.IGNORES_ROOMS);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    List<Integer> firsts = new ArrayList<>();
    List<Integer> seconds = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      List<Integer> one = renumbering.apply(List.of(first.get(i)));
      List<Integer> other = renumbering.apply(List.of(partners.get(i)));
      if (!one.isEmpty() && !other.isEmpty()) {
        firsts.add(one.get(0));
        seconds.add(other.get(0));
      }
    }
    return Optional.of(new SameSections(firsts, seconds, window));
  }
}
