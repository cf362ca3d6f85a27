package org.gleis.timetabling.results;

import java.util.Map;
import org.gleis.timetabling.format.AtomicFile;
import org.gleis.timetabling.format.SchoolFile;
import org.gleis.timetabling.format.sheet.TimetableCsv;
import org.gleis.timetabling.report.BlockPlan;
import org.gleis.timetabling.report.Calendars;
import org.gleis.timetabling.report.Edition;
import org.gleis.timetabling.report.GridWorkbook;
import org.gleis.timetabling.report.Outcome;
import org.gleis.timetabling.report.Page;
import org.gleis.timetabling.report.Settled;
import org.gleis.timetabling.report.Term;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.timetable.Quality;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/** The files that show one outcome. All but the page need it to have a timetable. */
public final class Outputs {
  private final SchoolFile file;
  private final Outcome outcome;
  private final Edition edition;
  private final @Nullable Settled settled;

  public Outputs(SchoolFile file, Outcome outcome, Edition edition) {
    this.edition = edition;
    this.file = file;
    this.outcome = outcome;
    Timetable found = outcome.timetable();
    settled = found == null ? null : Settled.of(file.school(), found, outcome.verdict());
  }

  /** The week that people read, which calendars and bell times are about. */
  public static Week realWeek(SchoolFile file) {
    return file.plansBlocks() ? BlockPlan.weekOf(file.school()) : file.school().week();
  }

  /** The timetable in that week. */
  private Settled shown() {
    return file.plansBlocks() ? BlockPlan.of(required(settled)) : required(settled);
  }

  private Quality qualityOf(Settled shown) {
    return file.plansBlocks()
        ? Quality.of(shown.school(), shown.timetable())
        : Quality.of(file.school(), required(outcome.timetable()));
  }

  public AtomicFile.Content page() {
    return page(new Page(file.school(), edition));
  }

  /** The same by way of the school's own page, which may have done some of the work already. */
  AtomicFile.Content page(Page prepared) {
    if (settled == null) {
      return out -> prepared.write(outcome, null, out);
    }
    Settled shown = shown();
    Page page = shown.school().equals(file.school()) ? prepared : new Page(shown.school(), edition);
    return out -> page.write(outcome.showing(shown), qualityOf(shown), out);
  }

  public AtomicFile.Content timetable() {
    Timetable found = required(outcome.timetable());
    return out -> file.writeTimetable(found, out);
  }

  public AtomicFile.Content csv() {
    Settled shown = required(settled);
    return out -> TimetableCsv.write(shown.school(), shown.timetable(), out);
  }

  public AtomicFile.Content workbook() {
    Settled shown = shown();
    return out ->
        new GridWorkbook(shown.school(), shown.timetable(), outcome.showing(shown), edition)
            .write(qualityOf(shown), out);
  }

  /**
   * The texts by their files' names; none unless valid, as a calendar cannot say that it is not.
   */
  public Map<String, String> calendars(Term term) {
    if (!outcome.isValid()) {
      return Map.of();
    }
    Settled shown = shown();
    return new Calendars(shown.school(), shown.timetable(), term, edition.language()).files();
  }

  private static <T> T required(@Nullable T value) {
    if (value == null) {
      throw new IllegalStateException("there is no timetable to write");
    }
    return value;
  }
}
