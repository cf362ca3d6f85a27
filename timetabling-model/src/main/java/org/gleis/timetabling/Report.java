package org.gleis.timetabling;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gleis.api.Stability;
import org.gleis.timetabling.format.AtomicFile;
import org.gleis.timetabling.report.Edition;
import org.gleis.timetabling.report.Language;
import org.gleis.timetabling.report.Outcome;
import org.gleis.timetabling.results.Outputs;

/**
 * A result or a timetable for people: in sentences, and in each kind of file. {@link ResultFolder}
 * writes the files as a set. The methods that write to a stream leave it open, and all but {@link
 * #writePage} throw an {@link IllegalStateException} if there is no timetable.
 */
@Stability(Stability.Level.STABLE)
public final class Report {
  /** A list under a heading, such as the lessons that were not placed. */
  public static final class Notice {
    private final Outcome.Notice notice;
    private final Language language;

    private Notice(Outcome.Notice notice, Language language) {
      this.notice = notice;
      this.language = language;
    }

    /** The heading, with no closing mark. */
    public String heading() {
      return notice.heading().in(language);
    }

    /** The items, of which there may be none. One may have several lines. */
    public List<String> items() {
      return notice.items();
    }
  }

  final School school;
  final Outcome outcome;
  private final Language language;
  private final Language ofFiles;

  Report(School school, Outcome outcome) {
    this(school, outcome, Language.ENGLISH, Language.of(school.file.language()));
  }

  private Report(School school, Outcome outcome, Language language, Language ofFiles) {
    this.ofFiles = ofFiles;
    this.school = school;
    this.outcome = outcome;
    this.language = language;
  }

  /**
   * The same report with its own words in English or German. The sentences about rules and single
   * lessons stay English. By default its sentences are English, and its files are in the language
   * that the school asks for.
   *
   * @throws IllegalArgumentException for any other language
   */
  public Report withLanguage(Locale locale) {
    return new Report(school, outcome, Language.of(locale), Language.of(locale));
  }

  /** The result in a sentence. */
  public String headline() {
    return outcome.headline().in(language);
  }

  /** What the reader has to know besides: reasons, unplaced lessons, moves. */
  public List<Notice> notices() {
    return outcome.notices().stream().map(notice -> new Notice(notice, language)).toList();
  }

  /** Writes one HTML page with the grids of the week, or with the reasons why there are none. */
  public void writePage(OutputStream out) throws IOException {
    write(outputs().page(), out);
  }

  /** The name that suits {@link #writeTimetable}, such as {@code timetable.fet}. */
  public String timetableFileName() {
    return school.file.timetableName();
  }

  /** Writes the timetable in the form that belongs to the school's format. */
  public void writeTimetable(OutputStream out) throws IOException {
    write(outputs().timetable(), out);
  }

  /** Writes CSV with a row for each lesson. */
  public void writeCsv(OutputStream out) throws IOException {
    write(outputs().csv(), out);
  }

  /** Writes an XLSX workbook with a sheet for each class, teacher and room. */
  public void writeWorkbook(OutputStream out) throws IOException {
    write(outputs().workbook(), out);
  }

  /**
   * An iCalendar text for each class, teacher and room, by the name of its file. There are none
   * unless the timetable is valid.
   *
   * @throws IllegalArgumentException if the term does not suit the school's week
   */
  public Map<String, String> calendars(Term term) {
    return outputs().calendars(term.of(school));
  }

  private Outputs outputs() {
    return new Outputs(school.file, outcome, Edition.today().in(ofFiles));
  }

  /** A writer may close the stream that it is given. */
  private static void write(AtomicFile.Content content, OutputStream out) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    content.writeTo(bytes);
    bytes.writeTo(out);
  }
}
