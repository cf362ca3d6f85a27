package org.gleis.timetabling.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gleis.timetabling.format.asc.AscExport;
import org.gleis.timetabling.format.fet.FetFile;
import org.gleis.timetabling.format.fet.Mode;
import org.gleis.timetabling.format.imported.Export;
import org.gleis.timetabling.format.sheet.Tables;
import org.gleis.timetabling.format.sheet.TimetableCsv;
import org.gleis.timetabling.format.text.TextFile;
import org.gleis.timetabling.format.untis.UntisExport;
import org.gleis.timetabling.format.xhstt.XhsttFile;
import org.gleis.timetabling.format.xml.XmlFile;
import org.gleis.timetabling.format.yaml.AddedRules;
import org.gleis.timetabling.format.yaml.Keys;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.format.yaml.SchoolYaml;
import org.gleis.timetabling.format.yaml.TimetableEntries;
import org.gleis.timetabling.format.yaml.TimetableYaml;
import org.gleis.timetabling.format.yaml.YamlParser;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/** Reads a school in the format that the file's name implies. */
public final class SchoolFiles {
  private SchoolFiles() {}

  /** Reads a file, or throws an {@link InputException} that names what is wrong with it. */
  public static SchoolFile read(Path path, ReadOptions options) {
    Format format = Format.ofSchool(path);
    XmlFile xml = format == Format.XML ? XmlFile.load(path) : null;
    if (xml != null && !AscExport.isOne(xml)) {
      XhsttFile archive = new XhsttFile(xml, options.instance());
      return new OpenedArchive(
          archive, archive.school().withPruners(options.plugins()), List.of(), 0, options);
    } else if (options.instance() != null) {
      throw noArchive(path.toString());
    }
    List<String> warnings = new ArrayList<>();
    if (xml != null || format == Format.UNTIS) {
      Export export =
          xml != null
              ? new AscExport(path.toString(), xml, warnings::add)
              : new UntisExport(path, options.encoding(), warnings::add);
      return new OpenedExport(export, of(path.toString(), export.document(), warnings, options));
    } else if (format == Format.FET) {
      FetFile fet = FetFile.read(path);
      return new Opened(
          path.toString(),
          fet.school().withPruners(options.plugins()),
          fet.warnings(),
          fet,
          null,
          options);
    }
    Keys keys = new Keys(options.plugins());
    Node document =
        switch (format) {
          case CSV -> Tables.ofCsv(path, options.encoding(), keys, warnings::add).document();
          case XLSX -> Tables.ofXlsx(path, keys, warnings::add).document();
          default -> yaml(path, options, warnings::add);
        };
    return of(path.toString(), document, warnings, options);
  }

  /** The school that a document describes. */
  public static SchoolFile of(Node document, ReadOptions options) {
    return of(document.file(), document, new ArrayList<>(), options);
  }

  /** A school that comes from no file. */
  public static SchoolFile of(School school, ReadOptions options) {
    return new Opened(
        "school", school.withPruners(options.plugins()), List.of(), null, null, options);
  }

  private static SchoolFile of(
      String name, Node document, List<String> warnings, ReadOptions options) {
    School school = SchoolYaml.read(document, options.plugins(), warnings::add);
    return new Opened(name, school, warnings, null, new Document(document, List.of()), options);
  }

  private static InputException noArchive(String file) {
    return new InputException(
        file, 0, "only an XHSTT archive holds several instances or solutions");
  }

  /** The rules in a file of rules alone. */
  public static List<Node> rulesIn(Path path, ReadOptions options, Consumer<String> warnings) {
    if (!path.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(ya?ml|json)")) {
      throw new InputException(path.toString(), 0, "rules are read from a .yaml file");
    }
    return AddedRules.entries(yaml(path, options, warnings));
  }

  private static Node yaml(Path path, ReadOptions options, Consumer<String> warnings) {
    return YamlParser.parse(path.toString(), 1, TextFile.read(path, options.encoding(), warnings));
  }

  /** A school file, and the rules that were added to it. */
  private record Document(Node root, List<Node> added) {}

  private record Opened(
      String name,
      School school,
      List<String> warnings,
      @Nullable FetFile fet,
      @Nullable Document document,
      ReadOptions options)
      implements SchoolFile {
    @Override
    public List<String> extras() {
      return fet == null ? List.of() : fet.extras();
    }

    @Override
    public Locale language() {
      return Locale.forLanguageTag(
          document == null ? "en" : document.root.textOf("language", "en"));
    }

    @Override
    public boolean plansBlocks() {
      return fet != null && fet.mode() == Mode.BLOCK_PLANNING;
    }

    @Override
    public String timetableName() {
      return fet == null ? "timetable.yaml" : "timetable.fet";
    }

    @Override
    public void writeTimetable(Timetable timetable, OutputStream out) throws IOException {
      if (fet == null) {
        TimetableYaml.write(school, timetable, out);
      } else {
        fet.writeResult(timetable, out);
      }
    }

    /**
     * A document is read again, as it alone knows its courses' ids and the home rooms that yield.
     */
    @Override
    public SchoolFile withRules(List<Node> rules) {
      Set<String> all = new LinkedHashSet<>(warnings);
      Document longer =
          document == null
              ? null
              : new Document(
                  document.root, Stream.concat(document.added.stream(), rules.stream()).toList());
      School stricter =
          longer == null
              ? AddedRules.addTo(school, rules, options.plugins(), all::add)
              : SchoolYaml.read(longer.root, longer.added, options.plugins(), all::add);
      return new Opened(name, stricter, List.copyOf(all), fet, longer, options);
    }

    @Override
    public SchoolFile atSolution(int index) {
      throw noArchive(name);
    }

    @Override
    public Timetable readTimetable(Path path) {
      return readTimetable(path, unused -> {});
    }

    @Override
    public Timetable readTimetable(Path path, Consumer<String> doubts) {
      return Format.of(path) == Format.FET
          ? fetFor(path).readTimetable(path)
          : TimetableEntries.exact(school, entries(path, doubts), doubts);
    }

    @Override
    public Timetable readEarlierTimetable(Path path) {
      return Format.of(path) == Format.FET
          ? fetFor(path).readEarlierTimetable(path)
          : TimetableEntries.earlier(school, entries(path, unused -> {}));
    }

    private FetFile fetFor(Path timetable) {
      if (fet == null) {
        throw new InputException(
            timetable.toString(), 0, "a FET timetable needs a FET file as its school");
      }
      return fet;
    }

    private List<Node> entries(Path path, Consumer<String> doubts) {
      // A wrong guess at the encoding shows as names that the school lacks.
      Consumer<String> guesses = guess -> {};
      return switch (Format.of(path)) {
        case CSV ->
            TimetableCsv.entries(
                school, path.toString(), TextFile.read(path, options.encoding(), guesses), doubts);
        case YAML -> TimetableYaml.entries(yaml(path, options, guesses));
        default ->
            throw new InputException(
                path.toString(), 0, "a timetable is read from .yaml, .csv or .fet");
      };
    }
  }
}
