package org.gleis.timetabling.rule;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.spi.RuleFamily;

/** The families of rules that are installed, with their keys, which are asked once and checked. */
public final class RuleFamilies {
  /** The school file's own keys on the entries that may also state conditions. */
  public static final Set<String> RESERVED =
      Set.of(
          "name",
          "each",
          "class",
          "teacher",
          "subject",
          "tag",
          "lesson",
          "length",
          "weight",
          "once",
          "size",
          "parts",
          "available",
          "unavailable",
          "home_room",
          "equipment",
          "tags",
          "periods",
          "doubles",
          "split",
          "coupling",
          "couplings",
          "pupils",
          "id",
          "ids",
          "divisions",
          "load",
          "group",
          "teacher_from",
          "week",
          "at");

  private static final Map<Pruners, RuleFamilies> FOUND =
      Collections.synchronizedMap(new WeakHashMap<>());

  /**
   * A key that states a condition.
   *
   * @param details the further keys that refine it
   * @param judgesLessonsAlone whether {@code each} need not divide its selection
   */
  public record Key(
      String name, RuleFamily family, List<String> details, boolean judgesLessonsAlone) {}

  private final List<RuleFamily> all;
  private final Map<String, Key> keys = new LinkedHashMap<>();
  private final Map<String, RuleFamily> details = new LinkedHashMap<>();

  RuleFamilies(List<RuleFamily> found) {
    // The sort is stable, so the bundled ones keep the order in which they are declared.
    all =
        found.stream()
            .sorted(Comparator.comparing(it -> isBundled(it) ? "" : it.getClass().getName()))
            .toList();
    for (RuleFamily family : all) {
      List<Key> own = keysOf(family);
      own.forEach(this::add);
      own.forEach(key -> key.details.forEach(detail -> addDetail(detail, family)));
    }
  }

  /**
   * Those of the host and of the plugin jars.
   *
   * @throws PrunerFault if one is broken, or has a key that is malformed or taken
   */
  public static RuleFamilies of(Pruners pruners) {
    return FOUND.computeIfAbsent(pruners, it -> new RuleFamilies(it.providersOf(RuleFamily.class)));
  }

  /** Gleis's own. */
  public static RuleFamilies bundled() {
    return new RuleFamilies(
        of(Pruners.defaults()).all.stream().filter(RuleFamilies::isBundled).toList());
  }

  private static boolean isBundled(RuleFamily family) {
    return family.getClass().getProtectionDomain().equals(RuleFamilies.class.getProtectionDomain());
  }

  private static List<Key> keysOf(RuleFamily family) {
    try {
      return List.copyOf(family.keys()).stream()
          .map(
              key ->
                  new Key(
                      key, family, List.copyOf(family.details(key)), family.judgesLessonsAlone()))
          .toList();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PrunerFault.threw(family.getClass(), e);
    }
  }

  private void add(Key key) {
    checkName(key.name, key.family);
    Key earlier = keys.putIfAbsent(key.name, key);
    RuleFamily owner = earlier == null ? details.get(key.name) : earlier.family;
    if (owner != null) {
      throw repeats(key.family, key.name, owner);
    }
  }

  /** Families may share a detail. One that is itself a key has to be the same family's. */
  private void addDetail(String detail, RuleFamily family) {
    checkName(detail, family);
    Key key = keys.get(detail);
    if (key == null) {
      details.putIfAbsent(detail, family);
    } else if (!key.family.equals(family)) {
      throw repeats(family, detail, key.family);
    }
  }

  private static void checkName(String key, RuleFamily family) {
    if (!key.matches("[a-z][a-z0-9_]*")) {
      throw PrunerFault.of(
          family.getClass(),
          "needs keys of lower-case letters, digits and underscores, not '" + key + "'");
    } else if (RESERVED.contains(key)) {
      throw PrunerFault.of(family.getClass(), "repeats the key '" + key + "' of the school file");
    }
  }

  private static PrunerFault repeats(RuleFamily family, String key, RuleFamily owner) {
    return PrunerFault.of(
        family.getClass(), "repeats the key '" + key + "' of " + owner.getClass().getName());
  }

  /** The bundled families, and then the others by the names of their classes. */
  public List<RuleFamily> all() {
    return all;
  }

  /** The keys that state conditions, in the order of their families. */
  public Map<String, Key> keys() {
    return Collections.unmodifiableMap(keys);
  }

  /** The keys that only refine a condition. */
  public Set<String> details() {
    return Collections.unmodifiableSet(details.keySet());
  }
}
