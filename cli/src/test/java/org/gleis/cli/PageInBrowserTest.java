package org.gleis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.cli.Run.gleis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("outside")
class PageInBrowserTest {
  private static final String PROBE =
      """
      <script>
      const seen = [];
      const names = () => [...document.querySelectorAll(".view:not([hidden]) h2 bdi")].map((e) => e.textContent).join("+");
      const type = (text) => { search.value = text; search.dispatchEvent(new Event("input")); seen.push(names()); };
      const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
      type("ma1");
      type("latin");
      press("Escape");
      document.querySelector("button[data-kind=Room]").click();
      seen.push(names());
      press("/");
      seen.push(document.activeElement.id);
      const links = [...document.querySelectorAll("#wishes a")];
      links[0].click();
      seen.push(document.querySelector(":target").closest(".view").hidden);
      seen.push(links.every((link) => document.getElementById(link.hash.slice(1)).matches(".faulted")));
      seen.push(document.documentElement.scrollWidth <= innerWidth);
      seen.push(document.querySelector("#Class0 td[rowspan='2'] p").offsetHeight > 1.5 * document.querySelector("#Class0 tr:last-child th").offsetHeight);
      document.title = seen.join(" | ");
      </script>
      """;

  @TempDir Path folder;

  private String chromium(String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--user-data-dir=" + folder.resolve("profile")));
    command.addAll(List.of(arguments));
    Path output = folder.resolve("output.txt");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(90, TimeUnit.SECONDS)).isTrue();
    } finally {
      browser.destroyForcibly();
    }
    return Files.readString(output);
  }

  @Test
  void searchesLinksAndPrintsOneTimetableAPage() throws Exception {
    Path school =
        Files.writeString(
            folder.resolve("s.yaml"),
            Files.readString(SolveCommandTest.SMALL)
                + "  - {teacher: MA1, max_days_per_week: 1, weight: 9}\n");
    gleis("solve", school, "--first", "--threads", 1, "--out", folder).exits(0);
    Path page = folder.resolve("index.html");
    Path probed = Files.writeString(folder.resolve("probed.html"), Files.readString(page) + PROBE);
    assertThat(chromium("--window-size=500,800", "--dump-dom", probed.toUri().toString()).lines())
        .contains(
            "<title>MA1 | 5a+5b+LA1+R1 | R1+R2+R3+Lab+Studio+Gym | search | false | true | true | true</title>");

    assertThat(printedPages()).isEqualTo(3 + 8 + 6 + 3);
  }

  @Test
  void coupledDoublesStandSideBySideInRowsOfEqualHeight() throws Exception {
    Path school = Files.writeString(folder.resolve("s.yaml"), GridWorkbookTest.COUPLED_DOUBLES);
    gleis("solve", school, "--first", "--threads", 1, "--out", folder).exits(0);
    String probe =
        """
        <script>
        const boxes = (selector) => [...document.querySelectorAll("#Class0 " + selector)].map((e) => e.getBoundingClientRect());
        const near = (a, b) => Math.abs(a - b) < 1;
        const [french, latin] = boxes("p");
        const rows = boxes("th[scope=row]");
        document.title = [
          french.width > 0 && french.right <= latin.left,
          [french, latin].every((card) => near(card.top, rows[0].top) && near(card.bottom, rows[1].bottom)),
          rows.every((row) => near(row.height, rows[0].height))].join();
        </script>
        """;
    Path probed =
        Files.writeString(
            folder.resolve("probed.html"), Files.readString(folder.resolve("index.html")) + probe);
    assertThat(chromium("--dump-dom", probed.toUri().toString()))
        .contains("<title>true,true,true</title>");
  }

  @Test
  void aCrowdedWeekShrinksToItsPage() throws Exception {
    Path school =
        Files.writeString(
            folder.resolve("s.yaml"),
            "format: 1\nweek: {days: 30, periods: 16}\n"
                + "lessons: [{class: a, subject: A subject with a very long name, teacher: T, periods: 200}]");
    gleis("solve", school, "--first", "--threads", 1, "--out", folder).exits(0);
    assertThat(printedPages()).isEqualTo(2 + 1);
  }

  @Test
  void anOverviewOfAHundredTeachersHasItsHeadOnEachPage() throws Exception {
    StringBuilder yaml =
        new StringBuilder("format: 1\nname: Hill School\nweek: {days: 5, periods: 9}\nlessons:\n");
    for (int teacher = 0; teacher < 100; teacher++) {
      yaml.append(
          "  - {class: c%s, subject: Geography, teacher: T%s, periods: 4}\n"
              .formatted(teacher / 10, teacher));
    }
    Path school = Files.writeString(folder.resolve("s.yaml"), yaml);
    gleis("solve", school, "--first", "--threads", 1, "--out", folder).exits(0);
    Files.writeString(
        folder.resolve("index.html"),
        "<script>document.querySelectorAll('.sheet:not(#Overview1)').forEach((it) => it.remove())</script>",
        StandardOpenOption.APPEND);
    assertThat(printedPages()).isBetween(2L, 5L);
    Process text =
        new ProcessBuilder("pdftotext", folder.resolve("page.pdf").toString(), "-").start();
    String pages = new String(text.getInputStream().readAllBytes(), UTF_8);
    assertThat(pages.strip().split("\f", -1))
        .allMatch(page -> page.contains("Hill School") && page.contains("Fri"));
    assertThat(pages).contains("T0", "T99");
  }

  private long printedPages() throws Exception {
    Path pdf = folder.resolve("page.pdf");
    chromium("--print-to-pdf=" + pdf, folder.resolve("index.html").toUri().toString());
    return Pattern.compile("/Type /Page\\b")
        .matcher(new String(Files.readAllBytes(pdf), UTF_8))
        .results()
        .count();
  }
}
