package org.gleis.kernel.config;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.gleis.api.Constraint;
import org.gleis.api.Stability;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.SearchProvider;
import org.gleis.kernel.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The pruners and named constraints that were found, under one set of settings. Immutable, and
 * meant to be loaded once and shared by all solvers and threads.
 */
@Stability(Stability.Level.STABLE)
public final class Pruners {
  private static final Supplier<Pruners> DEFAULTS =
      Suppliers.memoize(() -> load(Settings.defaults()));

  private final Catalogue catalogue;
  private final Settings settings;
  private final List<Pruner> all;
  private final @Nullable SearchProvider search;
  private final Map<Class<?>, List<Pruner>> enabledByType = new ConcurrentHashMap<>();

  private Pruners(Catalogue catalogue, Settings settings) {
    this.catalogue = catalogue;
    this.settings = settings;
    this.all = Selection.apply(catalogue.pruners(), settings);
    this.search = catalogue.search(settings);
  }

  /**
   * Finds the providers on the class path or module path, and in the jars of {@code plugins.dir}.
   *
   * @throws PrunerFault if a jar or a provider is broken
   * @throws ConfigurationException if a setting applies to nothing
   */
  public static Pruners load(Settings settings) {
    return new Pruners(Discovery.discover(settings), settings);
  }

  /** What {@link #load} finds under the default settings; it is loaded only once. */
  public static Pruners defaults() {
    return DEFAULTS.get();
  }

  /** Exactly these providers, under the default settings. */
  public static Pruners of(PropagatorProvider<?>... providers) {
    return new Pruners(new Catalogue(), Settings.defaults()).plus(providers);
  }

  /** These pruners and some more, under the same settings. */
  public Pruners plus(PropagatorProvider<?>... providers) {
    Catalogue larger = catalogue.copy();
    for (PropagatorProvider<?> provider : providers) {
      larger.add(provider);
    }
    return new Pruners(larger, settings);
  }

  /** These pruners and one more named constraint. */
  public Pruners plusNamed(NamedConstraint constraint) {
    Catalogue larger = catalogue.copy();
    larger.add(constraint);
    return new Pruners(larger, settings);
  }

  /**
   * The same providers under other settings. Nothing is loaded, so {@code plugins.dir} is not read.
   *
   * @throws ConfigurationException if a setting applies to nothing
   */
  public Pruners with(Settings other) {
    return new Pruners(catalogue, other);
  }

  /** The same providers with one setting replaced. */
  public Pruners with(String key, String value) {
    return with(settings.with(key, value));
  }

  /** The same providers, with those that match {@code patterns} disabled as well. */
  public Pruners without(String... patterns) {
    List<String> disabled = new ArrayList<>(settings.list(Settings.DISABLED));
    disabled.addAll(List.of(patterns));
    return with(Settings.DISABLED, String.join(",", disabled));
  }

  /**
   * New instances of the providers of another service, such as the timetabler's rule families: the
   * host's, and then those of the plugin jars.
   *
   * @throws PrunerFault if one cannot be loaded or made
   */
  public <S> List<S> providersOf(Class<S> service) {
    return Discovery.providers(service, catalogue.plugins());
  }

  /** The settings in force. */
  public Settings settings() {
    return settings;
  }

  /**
   * The plugin's search that {@code search.strategy} selects. It throws only {@link PrunerFault}.
   */
  public Optional<SearchProvider> search() {
    return Optional.ofNullable(search);
  }

  /** Every pruner, enabled or not, in the order of their ids. */
  public List<Pruner> all() {
    return all;
  }

  /**
   * The pruners, enabled or not, whose id matches a pattern such as {@code track.*}.
   *
   * @throws ConfigurationException if there is none
   */
  public List<Pruner> matching(String pattern) {
    IdPattern ids = new IdPattern(pattern);
    List<Pruner> matches = all.stream().filter(pruner -> ids.matches(pruner.id())).toList();
    if (matches.isEmpty()) {
      throw new ConfigurationException(ids.mismatch(all.stream().map(Pruner::id).toList()));
    }
    return matches;
  }

  /** The enabled pruners that accept {@code constraint}, in the order of their ids. */
  public List<Pruner> enabledFor(Constraint constraint) {
    List<Pruner> accepting = new ArrayList<>(2);
    for (Pruner pruner : enabledByType.computeIfAbsent(constraint.getClass(), this::enabledOn)) {
      if (pruner.accepts(constraint)) {
        accepting.add(pruner);
      }
    }
    return accepting;
  }

  private List<Pruner> enabledOn(Class<?> type) {
    return all.stream()
        .filter(pruner -> pruner.enabled() && pruner.constraintType().isAssignableFrom(type))
        .toList();
  }

  /** The constraints that files can use by name, in the order of their names. */
  public List<NamedConstraint> namedConstraints() {
    return List.copyOf(catalogue.constraints().values());
  }

  /** The file name of a named constraint's jar, or the path of its folder of classes. */
  public static String originOf(NamedConstraint constraint) {
    return Origins.of(constraint.getClass());
  }

  /** The constraint that files call {@code name}, if a plugin offers it. */
  public Optional<NamedConstraint> namedConstraint(String name) {
    return Optional.ofNullable(catalogue.constraints().get(name));
  }

  /**
   * The constraint that files call {@code name}.
   *
   * @throws ConfigurationException with the nearest name, if no plugin offers it
   */
  public NamedConstraint requireNamedConstraint(String name) {
    NamedConstraint found = catalogue.constraints().get(name);
    if (found == null) {
      String nearest = Spelling.suggest(name, catalogue.constraints().keySet());
      throw new ConfigurationException("no plugin offers the constraint '" + name + "'" + nearest);
    }
    return found;
  }
}
