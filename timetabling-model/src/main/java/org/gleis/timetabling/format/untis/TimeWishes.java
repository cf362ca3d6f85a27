package org.gleis.timetabling.format.untis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gleis.timetabling.format.imported.Entry;
import org.gleis.timetabling.format.imported.ImportedSchool;
import org.gleis.timetabling.format.untis.TimetableRows.Time;

/** The time wishes of GPU016, from -3 for never to 3 for always. */
final class TimeWishes {
  private static final int NEVER = -3;

  /** For each step of a wish, on the scale of the standard wishes. */
  private static final int WEIGHT = 3;

  private enum Kind {
    K("class", "classes"),
    L("teacher", "teachers"),
    R("room", "rooms"),
    F("subject", "subjects");

    final String key;
    final String section;

    Kind(String key, String section) {
      this.key = key;
      this.section = section;
    }
  }

  private record Wish(Kind kind, String name, int value) {}

  private final Map<Wish, List<Row>> wishes = new LinkedHashMap<>();

  TimeWishes(List<Row> rows, Consumer<String> warnings) {
    Set<String> unknown = new HashSet<>();
    for (Row row : rows) {
      String kind = row.name(1, "the kind").toUpperCase(Locale.ROOT);
      int value = row.number(5, "the wish", NEVER, -NEVER);
      if (kind.matches("[KLRF]")) {
        wishes
            .computeIfAbsent(
                new Wish(Kind.valueOf(kind), row.name(2, "the name"), value),
                unused -> new ArrayList<>())
            .add(row);
      } else if (unknown.add(kind)) {
        warnings.accept(
            row.remark(
                "wishes of the kind '" + kind + "' are ignored; the kinds are K, L, R and F"));
      }
    }
  }

  /** All times that are mentioned. */
  List<Time> times() {
    return wishes.values().stream().flatMap(List::stream).map(row -> Time.of(row, 3)).toList();
  }

  /** Adds the wishes of whoever the school has. */
  void addTo(ImportedSchool school, Grid grid, Consumer<String> warnings) {
    List<Row> idle = new ArrayList<>();
    wishes.forEach(
        (wish, rows) -> {
          if (school.has(wish.kind.section, wish.name)) {
            add(
                school,
                wish,
                rows.get(0),
                rows.stream().map(row -> grid.nameOf(Time.of(row, 3))).distinct().toList());
          } else {
            idle.add(rows.get(0));
          }
        });
    MasterData.warnOfIdle(idle, 2, warnings);
  }

  private static void add(ImportedSchool school, Wish wish, Row row, List<String> times) {
    if (wish.value == NEVER && wish.kind != Kind.F) {
      school.declare(wish.kind.section, wish.name).with("unavailable", times);
      return;
    } else if (wish.value == 0 || (wish.value > 0 && wish.kind == Kind.R)) {
      return;
    }
    Entry rule =
        school
            .addRule(
                row.file(),
                row.line(),
                "time wish %+d in %s".formatted(wish.value, Path.of(row.file()).getFileName()))
            .with("weight", wish.value == NEVER ? "hard" : WEIGHT * Math.abs(wish.value));
    if (wish.kind == Kind.R) {
      rule.with("avoid_room", wish.name).with("within", times);
    } else if (wish.value < 0) {
      rule.with(wish.kind.key, wish.name).with("not_during", times);
    } else if (wish.kind == Kind.F) {
      rule.with(wish.kind.key, wish.name).with("during", times);
    } else {
      rule.with(wish.kind.key, wish.name)
          .with("min_periods_per_week", times.size())
          .with("within", times);
    }
  }
}
