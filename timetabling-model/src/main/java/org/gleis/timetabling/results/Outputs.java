package org.gleis.timetabling.results;

import java.util.Map;
import org.gleis.timetabling.format.AtomicFile;
import org.gleis.timetabling.format.SchoolFile;
import org.gleis.timetabling.format.sheet.TimetableCsv;
import org.gleis.timetabling.report.Calendars;
import org.gleis.timetabling.report.GridWorkbook;
import org.gleis.timetabling.report.Outcome;
import org.gleis.timetabling.report.Page;
import org.gleis.timetabling.report.Settled;
import org.gleis.timetabling.report.Term;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/** The files that show one outcome. All but the page need it to have a timetable. */
public final class Outputs {
  private final SchoolFile file;
  private final Outcome outcome;
  private final @Nullable Settled settled;

  public Outputs(SchoolFile file, Outcome outcome) {
    this.file = file;
    this.outcome = outcome;
    Timetable found = outcome.timetable();
    settled = found == null ? null : Settled.of(file.school(), found, outcome.verdict());
  }

  public AtomicFile.Content page() {
    return page(new Page(file.school()));
  }

  /** The same by way of the school's own page, which may have done some of the work already. */
  AtomicFile.Content page(Page prepared) {
    if (settled == null) {
      return out -> prepared.write(outcome, out);
    }
    School shown = settled.school();
    Outcome showing = outcome.showing(settled);
    return out -> (shown.equals(file.school()) ? prepared : new Page(shown)).write(showing, out);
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
    Settled shown = required(settled);
    return out ->
        new GridWorkbook(shown.school(), shown.timetable()).write(outcome.showing(shown), out);
  }

  /**
   * The texts by their files' names; none unless valid, as a calendar cannot say that it is not.
   */
  public Map<String, String> calendars(Term term) {
    return settled == null || !outcome.isValid()
        ? Map.of()
        : new Calendars(settled.school(), settled.timetable(), term).files();
  }

  private static <T> T required(@Nullable T value) {
    if (value == null) {
      throw new IllegalStateException("there is no timetable to write");
    }
    return value;
  }
}
