package org.gleis.timetabling.format.fet;

import java.util.Locale;
import org.gleis.timetabling.format.xml.Element;

/** Refuses FET's other modes, in which the same tags mean other things. */
final class Mode {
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
    String marked = version.toLowerCase(Locale.ROOT);
    if (marked.contains("-mathmake")) {
      return "Terms";
    }
    if (marked.contains("-bp")) {
      return "Block_Planning";
    }
    boolean halfDays =
        marked.contains("-ma") || marked.contains("-morocco") || marked.contains("-algeria");
    return halfDays ? "Mornings_Afternoons" : "Official";
  }
}
