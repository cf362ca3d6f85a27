package org.gleis.timetabling.format.fet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gleis.timetabling.format.xml.Element;

/** Refuses FET's other modes, in which the same tags mean other things. */
final class Mode {
  /** A mark is a whole word that follows the version number at once. */
  private static final Pattern MARK =
      Pattern.compile("5[0-9.]*-(mathmake|bp|ma|morocco|algeria)(?![A-Za-z])");

  private Mode() {}

  static void requireOfficial(Element root) {
    String stated = root.textOf("Mode").strip();
    String mode = stated.isEmpty() ? ofCustomBuild(root.attribute("version")) : stated;
    if (!mode.equalsIgnoreCase("Official")) {
      Element where = stated.isEmpty() ? root : root.get("Mode");
      throw where.error("FET's mode " + mode + " is not supported, only Official is");
    }
  }

  /** Before FET 6 the modes were custom builds, which marked their version number. */
  private static String ofCustomBuild(String version) {
    Matcher mark = MARK.matcher(version);
    if (!mark.lookingAt()) {
      return "Official";
    }
    return switch (mark.group(1)) {
      case "mathmake" -> "Terms";
      case "bp" -> "Block_Planning";
      default -> "Mornings_Afternoons";
    };
  }
}
