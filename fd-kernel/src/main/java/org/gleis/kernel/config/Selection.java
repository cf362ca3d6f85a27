package org.gleis.kernel.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gleis.api.spi.Priority;
import org.gleis.kernel.text.Spelling;

/** Applies settings to declarations, and refuses the settings that apply to nothing. */
final class Selection {
  // Deleting one of these jars is a supported way to switch its families off, so settings that
  // disable or tune them stay valid without it.
  private static final Map<String, String> REMOVABLE_FAMILIES =
      Map.of(
          "edge-finding", "propagators-scheduling",
          "flow", "propagators-scheduling",
          "track", "propagators-track",
          "sweep", "propagators-placement");

  private final List<Declaration> declarations;
  private final List<String> ids;
  private final Settings settings;

  private Selection(List<Declaration> declarations, Settings settings) {
    this.declarations = declarations;
    this.ids = declarations.stream().map(Declaration::id).toList();
    this.settings = settings;
  }

  static List<Pruner> apply(List<Declaration> declarations, Settings settings) {
    return new Selection(declarations, settings).pruners();
  }

  private List<Pruner> pruners() {
    List<IdPattern> enabled = patterns(Settings.ENABLED);
    List<IdPattern> disabled = patterns(Settings.DISABLED);
    checkPrunerKeys();
    List<Pruner> pruners = new ArrayList<>();
    for (Declaration declared : declarations) {
      boolean on = false;
      for (IdPattern pattern : enabled) {
        on |= pattern.isEverything() ? !declared.optIn() : pattern.matches(declared.id());
      }
      for (IdPattern pattern : disabled) {
        on &= !pattern.matches(declared.id());
      }
      pruners.add(new Pruner(declared, settings, priority(declared), on));
    }
    return List.copyOf(pruners);
  }

  private List<IdPattern> patterns(String key) {
    List<IdPattern> patterns = new ArrayList<>();
    for (String text : settings.list(key)) {
      IdPattern pattern = new IdPattern(text);
      if (pattern.isEverything() || ids.stream().anyMatch(pattern::matches)) {
        patterns.add(pattern);
      } else if (!isOfRemovedFamily(text)) {
        throw settings.refusal(key, pattern.mismatch(ids));
      } else if (key.equals(Settings.ENABLED)) {
        String jar = REMOVABLE_FAMILIES.get(IdPattern.family(text));
        throw settings.refusal(key, "'" + text + "' needs " + jar + ", which is not installed");
      }
    }
    return patterns;
  }

  private boolean isOfRemovedFamily(String id) {
    String family = IdPattern.family(id);
    return REMOVABLE_FAMILIES.containsKey(family)
        && ids.stream().noneMatch(present -> IdPattern.family(present).equals(family));
  }

  private void checkPrunerKeys() {
    Set<String> known = new TreeSet<>();
    for (Declaration declared : declarations) {
      known.add(declared.key(Declaration.PRIORITY));
      for (String option : declared.options()) {
        known.add(declared.key(option));
      }
    }
    for (String key : settings.prunerKeys()) {
      if (!known.contains(key)
          && !isOfRemovedFamily(key.substring(Settings.PRUNER_PREFIX.length()))) {
        throw settings.refusal(key, "unknown key" + Spelling.suggest(key, known));
      }
    }
  }

  private Priority priority(Declaration declared) {
    String key = declared.key(Declaration.PRIORITY);
    String name = settings.get(key).orElse(declared.priority().name());
    for (Priority priority : Priority.values()) {
      if (priority.name().equalsIgnoreCase(name)) {
        return priority;
      }
    }
    throw settings.refusal(key, "'" + name + "' is not one of " + Arrays.asList(Priority.values()));
  }
}
