package org.gleis.timetabling.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.BasicCollector;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gleis.kernel.PrunerStatistics;
import org.gleis.timetabling.school.Classes;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Quality;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Violation;
import org.gleis.timetabling.tracks.InferredTrack;
import org.gleis.timetabling.tracks.Names;
import org.gleis.timetabling.tracks.Occupancy;
import org.gleis.timetabling.tracks.Tracks;
import org.jspecify.annotations.Nullable;

/**
 * The file {@code index.html}, which needs no other file, and no script to be read. The template
 * escapes every value, and gets only maps and lists, so that it starts without reflection.
 */
public final class Page {
  /** Stands near the top of every page, and tells it from one that somebody else wrote. */
  public static final String SIGNATURE = "<meta name=\"generator\" content=\"Gleis\">";

  /** Stands there too if the page shows no valid timetable. */
  public static final String INVALID = "<meta name=\"timetable\" content=\"none or partial\">";

  private static final int MOST_LISTED = 500;
  private static final int MOST_LINKS = 8;

  /** The template's own words stand in double brackets. */
  private static final Pattern WORDS = Pattern.compile("\\[\\[(.*?)]]");

  private final School school;
  private final Edition edition;
  private final Language language;
  private @Nullable String dateLine;
  private @Nullable List<Map<String, Object>> tracks;
  private @Nullable Template template;

  public Page(School school, Edition edition) {
    this.school = school;
    this.edition = edition;
    language = edition.language();
  }

  /** Does the part of the work that needs no timetable, so that it can overlap the search. */
  public void prepare() {
    template();
    dateLine();
    ClassSheets.of(school);
    Classes.of(school);
    tracks();
  }

  /** Java is slow to load the names of the months. */
  private String dateLine() {
    if (dateLine == null) {
      dateLine = edition.dateLine();
    }
    return dateLine;
  }

  private Template template() {
    if (template == null) {
      String text =
          WORDS
              .matcher(Resources.text("page.mustache"))
              .replaceAll(words -> Matcher.quoteReplacement(language.say(words.group(1))));
      template =
          Mustache.compiler()
              .withCollector(new Lookup())
              .zeroIsFalse(true)
              .emptyStringIsFalse(true)
              .compile(text);
    }
    return template;
  }

  /** Writes it. The {@code quality} is that of the outcome's timetable, if it has one. */
  public void write(Outcome outcome, @Nullable Quality quality, OutputStream out)
      throws IOException {
    Map<String, Object> page = new HashMap<>();
    String name = edition.nameOf(school);
    page.put("title", name.isEmpty() ? language.say("Timetable") : name);
    page.put("school", name);
    page.put("language", language.code);
    page.put("dateLine", dateLine());
    page.put("headline", outcome.headline().in(language));
    page.put("valid", outcome.isValid());
    page.put("style", Resources.text("page.css"));
    page.put("script", Resources.text("page.js"));
    List<Map<String, Object>> notices = new ArrayList<>();
    for (Outcome.Notice notice : outcome.notices()) {
      notices.add(
          Map.of(
              "heading",
              notice.heading().in(language),
              "items",
              capped(notice.items()),
              "more",
              notice.items().size() - capped(notice.items()).size()));
    }
    page.put("notices", notices);
    Timetable timetable = outcome.timetable();
    page.put("hasTimetable", timetable != null);
    if (timetable != null) {
      List<Violation> broken = new ArrayList<>(outcome.verdict().violations());
      broken.removeIf(Violation::isHard);
      broken.sort(Comparator.comparingDouble(violation -> -violation.cost()));
      Plan plan = new Plan(school, timetable, edition);
      Grids grids = new Grids(plan, broken);
      page.put("kinds", grids.byKind());
      page.put("weekKey", plan.weekKey());
      page.put("overviews", OverviewTables.of(plan));
      putLists(page, plan, requireNonNull(quality));
      page.put("brokenCount", broken.size());
      page.put("broken", broken(capped(broken), grids, plan));
      page.put("moreBroken", broken.size() - capped(broken).size());
      page.put("tracks", tracks());
      page.put("charts", Chart.of(outcome.history(), language));
      page.put("pruners", pruners(outcome.pruners()));
    }
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 15);
    try {
      template().execute(page, text);
    } catch (MustacheException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e;
    }
    text.flush();
  }

  private void putLists(Map<String, Object> page, Plan plan, Quality quality) {
    Table withoutRoom = QualityTables.withoutRoom(quality, plan);
    page.put(
        "tables",
        Stream.of(Loads.of(plan), withoutRoom)
            .filter(table -> !table.rows().isEmpty())
            .map(table -> table.values(language))
            .toList());
    page.put("roomless", quality.withoutRoom().size());
    Map<Object, List<Map<String, Object>>> figures = new LinkedHashMap<>();
    for (List<Object> row : QualityTables.figures(quality, language).rows()) {
      figures
          .computeIfAbsent(row.get(0), who -> new ArrayList<>())
          .add(Map.of("figure", row.get(1), "value", language.say("%s", row.get(2))));
    }
    List<Map<String, Object>> lines = new ArrayList<>();
    figures.forEach((who, some) -> lines.add(Map.of("who", who, "figures", some)));
    page.put("quality", lines);
  }

  private static final class Lookup extends BasicCollector {
    @Override
    public <K, V> Map<K, V> createFetcherCache() {
      return new HashMap<>();
    }
  }

  private static <T> List<T> capped(List<T> items) {
    return items.subList(0, Math.min(items.size(), MOST_LISTED));
  }

  private List<Map<String, Object>> broken(List<Violation> violations, Grids grids, Plan plan) {
    Timetable timetable = plan.timetable;
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Violation violation : violations) {
      Rule rule = requireNonNull(violation.rule());
      List<Integer> lessons = new ArrayList<>(violation.lessons());
      lessons.sort(Comparator.comparingInt(timetable::startOf));
      List<Map<String, Object>> links = new ArrayList<>();
      for (int lesson : lessons.subList(0, Math.min(lessons.size(), MOST_LINKS))) {
        String anchor = grids.anchorOf(lesson, rule);
        if (!anchor.isEmpty()) {
          links.add(Map.of("anchor", anchor, "when", plan.nameOf(timetable.startOf(lesson))));
        }
      }
      rows.add(
          Map.of(
              "cost",
              language.number(violation.cost()),
              "rule",
              rule.source().name(),
              "place",
              rule.source().place(),
              "text",
              violation.text(),
              "links",
              links));
    }
    return rows;
  }

  private List<Map<String, Object>> tracks() {
    if (tracks == null) {
      Occupancy occupancy = Occupancy.of(school);
      Names names = new Names(occupancy);
      List<Map<String, Object>> all = new ArrayList<>();
      for (InferredTrack track : capped(Tracks.of(occupancy.school()).all())) {
        List<Map<String, Object>> rails = new ArrayList<>();
        for (InferredTrack.Rail rail : track.rails()) {
          rails.add(
              Map.of(
                  "pupils",
                  names.phrase(rail.pupils()),
                  "subjects",
                  String.join(", ", names.subjects(rail.bookings()))));
        }
        all.add(
            Map.of(
                "pupils",
                names.phrase(track.pupils()),
                "length",
                Phrase.count(track.length(), "period").in(language),
                "rails",
                rails));
      }
      tracks = all;
    }
    return tracks;
  }

  private static List<Map<String, Object>> pruners(List<PrunerStatistics> all) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (PrunerStatistics work : all) {
      if (work.calls() > 0) {
        rows.add(
            Map.of(
                "id",
                work.id(),
                "calls",
                work.calls(),
                "prunings",
                work.prunings(),
                "failures",
                work.failures()));
      }
    }
    return rows;
  }
}
