package org.gleis.timetabling.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The overviews of the page, as the template's values. */
final class OverviewTables {
  /** A longer name at the head of a row takes more lines. */
  private static final int MOST_LETTERS = 14;

  private final Plan plan;
  private final Overview overview;
  private final Set<Integer> dayStarts;
  private final Map<String, Double> widths = new HashMap<>();

  private OverviewTables(Plan plan, Overview overview) {
    this.plan = plan;
    this.overview = overview;
    dayStarts = overview.days.stream().map(day -> day.periods().get(0)).collect(Collectors.toSet());
  }

  static List<Map<String, Object>> of(Plan plan) {
    List<Map<String, Object>> tables = new ArrayList<>();
    for (Overview overview : Overview.all(plan)) {
      tables.add(new OverviewTables(plan, overview).values("Overview" + tables.size()));
    }
    return tables;
  }

  private Map<String, Object> values(String id) {
    List<Map<String, Object>> days = new ArrayList<>();
    List<Map<String, Object>> periods = new ArrayList<>();
    for (Overview.Day day : overview.days) {
      days.add(Map.of("name", day.name(), "span", day.periods().size()));
      day.periods().forEach(period -> periods.add(heading(period)));
    }
    List<Map<String, Object>> rows = new ArrayList<>();
    int longestName = 0;
    for (View view : plan.views(overview.kind)) {
      List<Map<String, Object>> boxes = overview.rowOf(view).stream().map(this::box).toList();
      longestName = Math.max(longestName, view.name().length());
      rows.add(Map.of("name", view.name(), "anchor", Grids.idOf(view), "boxes", boxes));
    }
    List<Map<String, Object>> key = new ArrayList<>();
    overview.key().forEach((kind, forms) -> key.add(Map.of("kind", kind, "forms", pairs(forms))));
    return Map.of(
        "id", id,
        "name", overview.title,
        "term", overview.term(),
        "width", periods.size() + 1,
        "nameWidth", Math.min(longestName + 1, MOST_LETTERS),
        "days", days,
        "periods", periods,
        "rows", rows,
        "key", key);
  }

  private static List<Map<String, String>> pairs(Map<String, String> forms) {
    List<Map<String, String>> pairs = new ArrayList<>();
    forms.forEach((form, name) -> pairs.add(Map.of("form", form, "name", name)));
    return pairs;
  }

  private Map<String, Object> heading(int period) {
    return Map.of(
        "name", overview.headingOf(period),
        "edge", edgeBefore(period),
        "times", plan.timesOf(period));
  }

  private String edgeBefore(int period) {
    return dayStarts.contains(period) ? "dawn" : plan.followsPause(period) ? "pause" : "";
  }

  private Map<String, Object> box(Overview.Box box) {
    List<Integer> lessons = box.lessons();
    String look = lessons.size() > 1 ? "several" : box.look().name().toLowerCase(Locale.ROOT);
    return Map.of(
        "look",
        (look + " " + edgeBefore(box.period())).strip(),
        "span",
        box.span() > 1 ? box.span() : 0,
        "hues",
        lessons.size() == 1 ? List.of(plan.hueOf(lessons.get(0))) : List.of(),
        "lines",
        Lists.transform(box.lines(), line -> line(line, box.span())));
  }

  /** A text that would not fit is narrowed by a factor. */
  private Map<String, Object> line(Overview.Line line, int span) {
    double width =
        widths.computeIfAbsent(
            line.text(), text -> text.codePoints().mapToDouble(OverviewTables::widthOf).sum());
    int percent = (int) (100 * span * overview.width / width);
    return Map.of("week", line.week(), "text", line.text(), "percent", percent < 100 ? percent : 0);
  }

  /** An estimate in average letters, since the reader's fonts are not known. */
  private static double widthOf(int letter) {
    if ("fijlrtI .,-/'".indexOf(letter) >= 0) {
      return 0.6;
    } else if ("mwMW".indexOf(letter) >= 0 || Character.isIdeographic(letter)) {
      return 1.55;
    }
    return Character.isLowerCase(letter) ? 1 : 1.15;
  }
}
