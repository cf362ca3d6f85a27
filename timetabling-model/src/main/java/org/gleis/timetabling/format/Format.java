package org.gleis.timetabling.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.gleis.timetabling.format.untis.UntisExport;
import org.gleis.timetabling.input.InputException;

/** The kinds of file that hold a school or a timetable. */
public enum Format {
  YAML(".yaml", ".yml", ".json"),
  FET(".fet"),
  /** XHSTT or aSc, as the root element tells. */
  XML(".xml"),
  /** A folder of GPU files. */
  UNTIS,
  CSV(".csv", ".tsv", ".txt"),
  XLSX(".xlsx", ".xlsm");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> endings;

  Format(String... endings) {
    this.endings = List.of(endings);
  }

  /** The format of a school to be read. */
  static Format ofSchool(Path path) {
    if (UntisExport.isOne(path)) {
      return UNTIS;
    } else if (Files.isDirectory(path)) {
      throw new InputException(
          path.toString(), 0, "this is a folder, not a file, and holds no GPU002.txt of Untis");
    }
    return of(path);
  }

  /** The format that a file's name implies, or an {@link InputException}. */
  public static Format of(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    for (Format format : values()) {
      for (String ending : format.endings) {
        if (name.endsWith(ending)) {
          return format;
        }
      }
    }
    String cause =
        name.endsWith(".xls") || name.endsWith(".ods") || name.endsWith(".numbers")
            ? "save this spreadsheet as .xlsx or .csv"
            : "the name has to end in .yaml, .fet, .xml, .csv or .xlsx";
    throw new InputException(
        path.toString(), 0, Files.isDirectory(path) ? "this is a folder, not a file" : cause);
  }
}
