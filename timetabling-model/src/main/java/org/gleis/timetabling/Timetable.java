package org.gleis.timetabling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.api.Stability;
import org.gleis.timetabling.format.yaml.TimetableEntries;
import org.gleis.timetabling.format.yaml.TimetableYaml;
import org.gleis.timetabling.format.yaml.YamlParser;
import org.gleis.timetabling.report.Settled;
import org.gleis.timetabling.results.Outcomes;
import org.gleis.timetabling.timetable.Checker;

/** A whole or partial timetable of one school, which need not be valid. It is immutable. */
@Stability(Stability.Level.STABLE)
public final class Timetable {
  final org.gleis.timetabling.timetable.Timetable model;
  private final School school;
  private final List<String> warnings;

  Timetable(School school, org.gleis.timetabling.timetable.Timetable model) {
    this(school, model, List.of());
  }

  Timetable(School school, org.gleis.timetabling.timetable.Timetable model, List<String> warnings) {
    this.school = school;
    this.warnings = List.copyOf(warnings);
    this.model = model;
  }

  /** The school that it belongs to. */
  public School school() {
    return school;
  }

  /** The lessons that have a time, in the school's order. */
  public List<Placement> placements() {
    Settled settled =
        Settled.of(school.model, model, new org.gleis.timetabling.timetable.Verdict(List.of()));
    return IntStream.range(0, settled.school().lessons().size())
        .filter(lesson -> settled.timetable().of(lesson).isPlaced())
        .mapToObj(lesson -> new Placement(settled, lesson))
        .toList();
  }

  /** The lessons that have none. */
  public List<Lesson> unplaced() {
    return school.asIn(model).lessons(model.unplaced());
  }

  /** What did not count in the file that it was read from, each with its line. */
  public List<String> warnings() {
    return warnings;
  }

  /** Judges it from scratch by its school's rules, with no solver involved. */
  public Verdict check() {
    return new Verdict(school.asIn(model), Checker.check(school.model, model));
  }

  /**
   * The same timetable for another state of the school. Each lesson takes the time and room of the
   * one most like it, and what no longer fits is dropped.
   */
  public Timetable carriedOverTo(School changed) {
    if (changed.model.lessons().equals(school.model.lessons())
        && changed.model.openChoices().equals(school.model.openChoices())
        && changed.model.week().equals(school.model.week())
        && changed.rooms().equals(school.rooms())
        && changed.model.resources().equals(school.model.resources())) {
      return new Timetable(changed, model);
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      TimetableYaml.write(school.model, model, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    var entries = TimetableYaml.entries(YamlParser.parse("timetable", 1, text.toString(UTF_8)));
    return new Timetable(changed, TimetableEntries.earlier(changed.model, entries));
  }

  /** Its gaps, days and rooms in a school's terms. */
  public Quality quality() {
    var quality = org.gleis.timetabling.timetable.Quality.of(school.model, model);
    return new Quality(quality, school.asIn(model).lessons(quality.withoutRoom()));
  }

  /** The timetable with its verdict, ready to be written. */
  public Report report() {
    return new Report(
        school, Outcomes.checked(school.model, model, Checker.check(school.model, model)));
  }
}
