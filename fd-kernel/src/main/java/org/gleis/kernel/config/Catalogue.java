package org.gleis.kernel.config;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.SearchProvider;
import org.gleis.kernel.text.Spelling;
import org.jspecify.annotations.Nullable;

/** The providers that were found, sorted by name so that the order of jars changes nothing. */
final class Catalogue {
  private final Map<String, Declaration> pruners = new TreeMap<>();
  private final Map<String, NamedConstraint> constraints = new TreeMap<>();
  private final Map<String, GuardedSearch> searches = new TreeMap<>();

  private final List<PluginClassLoader> plugins = new ArrayList<>();

  Catalogue copy() {
    Catalogue copy = new Catalogue();
    copy.pruners.putAll(pruners);
    copy.constraints.putAll(constraints);
    copy.searches.putAll(searches);
    copy.plugins.addAll(plugins);
    return copy;
  }

  void add(PropagatorProvider<?> provider) {
    Declaration declared = Declaration.of(provider);
    Declaration earlier = pruners.putIfAbsent(declared.id(), declared);
    if (earlier != null) {
      throw declared.fault("repeats the id of a pruner in " + earlier.origin());
    }
  }

  void add(NamedConstraint constraint) {
    String name;
    List<NamedConstraint.Parameter> parameters;
    try {
      name = Objects.requireNonNull(constraint.name(), "name() is null");
      parameters = List.copyOf(constraint.parameters());
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw PrunerFault.threw(constraint.getClass(), e);
    }
    if (!name.matches("[a-z][a-z0-9_]*")) {
      throw fault(constraint, "needs a name of lower-case letters, digits and underscores");
    }
    Set<String> seen = new HashSet<>();
    for (NamedConstraint.Parameter parameter : parameters) {
      if (!seen.add(parameter.name())) {
        throw fault(constraint, "has two parameters called '" + parameter.name() + "'");
      }
    }
    NamedConstraint earlier = constraints.putIfAbsent(name, constraint);
    if (earlier != null) {
      throw fault(
          constraint, "repeats the name of a constraint in " + Origins.of(earlier.getClass()));
    }
  }

  void add(SearchProvider provider) {
    GuardedSearch search = GuardedSearch.of(provider);
    GuardedSearch earlier = searches.putIfAbsent(search.id(), search);
    if (earlier != null) {
      throw search.fault("repeats the id of a search in " + earlier.origin());
    }
  }

  /** The search that the settings select, or null for the automatic one. */
  @Nullable SearchProvider search(Settings settings) {
    String id = settings.get(Settings.STRATEGY).orElseThrow();
    if (!id.equals(Settings.AUTOMATIC) && !searches.containsKey(id)) {
      Set<String> ids = new TreeSet<>(searches.keySet());
      ids.add(Settings.AUTOMATIC);
      throw settings.refusal(
          Settings.STRATEGY,
          "no plugin offers the search '" + id + "'" + Spelling.suggest(id, ids));
    }
    return searches.get(id);
  }

  private static PrunerFault fault(NamedConstraint constraint, String deed) {
    return new PrunerFault(
        "constraint", constraint.name(), Origins.of(constraint.getClass()), deed, null);
  }

  List<PluginClassLoader> plugins() {
    return plugins;
  }

  List<Declaration> pruners() {
    return new ArrayList<>(pruners.values());
  }

  Map<String, NamedConstraint> constraints() {
    return constraints;
  }
}
