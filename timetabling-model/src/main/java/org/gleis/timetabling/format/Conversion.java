package org.gleis.timetabling.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gleis.timetabling.format.fetexport.FetExport;
import org.gleis.timetabling.format.sheet.SheetWriter;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.format.yaml.SchoolYaml;
import org.gleis.timetabling.format.yaml.YamlParser;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.school.School;

/** A school, ready to be written in the format of a target file. */
public record Conversion(AtomicFile.Content content, List<String> losses) {
  /** Prepares the conversion of a file; {@link #losses} names whatever the target will lack. */
  public static Conversion of(SchoolFile source, Path target) {
    Conversion ofSchool = of(source.school(), source.language(), target);
    List<String> losses = new ArrayList<>(source.extras());
    losses.addAll(ofSchool.losses);
    return new Conversion(ofSchool.content, losses);
  }

  /** Prepares the conversion; {@link #losses} names whatever the format cannot hold. */
  public static Conversion of(School school, Path target) {
    return of(school, Locale.ENGLISH, target);
  }

  private static Conversion of(School school, Locale language, Path target) {
    refuseWhatCannotBeSaid(school, target);
    return switch (Format.of(target)) {
      case XML, UNTIS -> throw unwritable(target, ".xml");
      case YAML -> {
        refuseEnding(target, ".json");
        yield new Conversion(out -> SchoolYaml.write(document(school, language), out), List.of());
      }
      case FET -> {
        FetExport export = new FetExport(school);
        List<String> losses = new ArrayList<>(export.losses());
        if (!language.equals(Locale.ENGLISH)) {
          losses.add("the language of the page; give it with --language");
        }
        yield new Conversion(export::write, losses);
      }
      case XLSX -> {
        refuseEnding(target, ".xlsm");
        yield new Conversion(new SheetWriter(document(school, language))::writeXlsx, List.of());
      }
      case CSV -> {
        refuseEnding(target, ".tsv");
        SheetWriter tables = new SheetWriter(document(school, language));
        yield new Conversion(tables::writeCsv, tables.lostInCsv(target));
      }
    };
  }

  private static Node document(School school, Locale language) {
    Node document = SchoolYaml.document(school);
    if (!language.equals(Locale.ENGLISH)) {
      document.put("language", language.getLanguage());
    }
    return document;
  }

  /** FET's export names the rules that it leaves out, so there only the school's shape counts. */
  private static void refuseWhatCannotBeSaid(School school, Path target) {
    List<String> lacks = new ArrayList<>();
    if (!school.courses().isEmpty()) {
      lacks.add("courses with open splits or staff");
    }
    if (Format.of(target) == Format.FET && school.weeks().size() > 1) {
      lacks.add("A and B weeks");
    }
    if (Format.of(target) == Format.FET && !school.openChoices().isEmpty()) {
      lacks.add("an open choice of doubles, week or teacher");
    }
    if (school.isRanked()) {
      lacks.add("ranked hard rules");
    }
    if (lacks.isEmpty() && Format.of(target) != Format.FET) {
      SchoolYaml.unwritableRules(school).stream()
          .findFirst()
          .ifPresent(
              rule -> lacks.add("the rule " + rule.source().cited() + ", which no key states"));
    }
    if (!lacks.isEmpty()) {
      throw new InputException(
          target.toString(), 0, "this format cannot hold " + String.join(", or ", lacks));
    }
  }

  /** A small commented school to start from, in the format of the target. */
  public static Conversion template(Path target) throws IOException {
    byte[] yaml;
    try (InputStream in = requireNonNull(Conversion.class.getResourceAsStream("template.yaml"))) {
      yaml = in.readAllBytes();
    }
    Node document = YamlParser.parse("template.yaml", 1, new String(yaml, UTF_8));
    Conversion plain =
        of(SchoolYaml.read(document, ReadOptions.defaults().plugins(), unused -> {}), target);
    // The document as written reads better than the one recovered from the school.
    AtomicFile.Content content =
        switch (Format.of(target)) {
          case YAML -> out -> out.write(yaml);
          case XLSX -> new SheetWriter(document)::writeXlsx;
          case CSV -> new SheetWriter(document)::writeCsv;
          case FET, XML, UNTIS -> plain.content();
        };
    return new Conversion(content, List.of());
  }

  private static void refuseEnding(Path target, String ending) {
    if (target.toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
      throw unwritable(target, ending);
    }
  }

  private static InputException unwritable(Path target, String ending) {
    return new InputException(
        target.toString(),
        0,
        "Gleis reads " + ending + " but writes only .yaml, .fet, .csv and .xlsx");
  }
}
