package org.gleis.timetabling.format.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.school.School;

/**
 * Rules in the school file's words that stand apart from their school, which may be of any format.
 */
public final class AddedRules {
  private AddedRules() {}

  /**
   * The rules of a document: a list of them, one alone, or a list under the key {@code rules}. The
   * key {@code wishes} becomes an entry of its own.
   */
  public static List<Node> entries(Node root) {
    if (!root.isMap()
        || !(root.has("format") || root.fields().containsKey("rules") || root.has(WishList.KEY))) {
      return root.items();
    }
    if (root.has("format")) {
      SchoolYaml.checkFormat(root);
    }
    if (root.has("lessons") || root.has("timetable")) {
      throw root.error(
          "this is a " + (root.has("lessons") ? "school" : "timetable") + ", not a file of rules");
    }
    root.allow(List.of("format", "rules", WishList.KEY));
    List<Node> entries = new ArrayList<>(root.all("rules"));
    if (root.has(WishList.KEY)) {
      entries.add(root.without("format").without("rules"));
    }
    return entries;
  }

  /** A school that no document describes, under its own rules and these. */
  public static School addTo(
      School given, List<Node> entries, Pruners plugins, Consumer<String> warnings) {
    if (given.blueprint() instanceof SchoolSource source) {
      return source.with(entries, plugins, warnings);
    }
    School school = given.withPruners(plugins);
    Roster roster = new Roster(school, warnings);
    return new RuleReader(school, roster, new Courses(school, roster), warnings)
        .read(Node.map(), entries);
  }
}
