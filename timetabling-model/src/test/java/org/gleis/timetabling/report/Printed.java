package org.gleis.timetabling.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.gleis.timetabling.Report;

/** What a reader sees of a report. Rows are lines, and their cells are parted by bars. */
record Printed(Report report, String page) {
  static Printed of(Report report) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    report.writePage(out);
    return new Printed(report, out.toString(UTF_8));
  }

  /** The headings of the page's sheets. */
  List<String> titles() {
    return Pattern.compile("class=\"head\"><h2>(.*?)</h2>")
        .matcher(page)
        .results()
        .map(title -> plain(title.group(1)))
        .toList();
  }

  /** The section that has this in its opening tag. */
  List<String> section(String mark) {
    int from = page.indexOf('>', page.indexOf(mark, page.indexOf("<main>"))) + 1;
    return page.substring(from, page.indexOf("</section>", from))
        .lines()
        .map(line -> plain(line.replaceAll("<t[dh]\\b", "|$0")))
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static String plain(String html) {
    return html.replaceAll("<[^>]*>|&nbsp;|\u00A0", " ")
        .replace("&#39;", "'")
        .replaceAll(" +", " ")
        .replaceAll(" ?\\| ?", "|")
        .strip();
  }

  /** A sheet of the workbook, without its empty cells. */
  List<String> sheet(String name) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    report.writeWorkbook(out);
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
      return book.findSheet(name).orElseThrow().read().stream()
          .map(
              row ->
                  row.stream()
                      .filter(cell -> cell != null && !cell.getText().isEmpty())
                      .map(cell -> cell.getText().replace('\n', ' '))
                      .toList())
          .map(cells -> String.join("|", cells))
          .toList();
    }
  }
}
