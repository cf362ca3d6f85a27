package org.gleis.timetabling;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.gleis.api.Stability;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.format.ReadOptions;
import org.gleis.timetabling.format.SchoolFiles;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.format.yaml.YamlParser;
import org.gleis.timetabling.input.InputException;
import org.jspecify.annotations.Nullable;

/** Reads schools. It is immutable. Bad input is refused with an {@link InputException}. */
@Stability(Stability.Level.STABLE)
public final class SchoolReader {
  private final Supplier<Pruners> plugins;
  private final @Nullable Charset encoding;
  private final @Nullable String instance;

  private SchoolReader(
      Supplier<Pruners> plugins, @Nullable Charset encoding, @Nullable String instance) {
    this.plugins = plugins;
    this.encoding = encoding;
    this.instance = instance;
  }

  /** A reader with the plugins on the class path or module path. */
  public static SchoolReader defaults() {
    return new SchoolReader(Pruners::defaults, null, null);
  }

  /** Takes the plugins' rules from here. Schools are also solved with these pruners, by default. */
  public SchoolReader withPlugins(Pruners pruners) {
    return new SchoolReader(() -> pruners, encoding, instance);
  }

  /** Names the encoding of CSV, YAML and Untis files that are not Unicode. */
  public SchoolReader withEncoding(Charset charset) {
    return new SchoolReader(plugins, charset, instance);
  }

  /** Chooses among the instances of an archive that holds several. */
  public SchoolReader withInstance(String id) {
    return new SchoolReader(plugins, encoding, id);
  }

  /** Reads a file in the format that its ending names, or a folder of Untis files. */
  public School read(Path file) {
    return new School(SchoolFiles.read(file, options()), this, file);
  }

  /** Reads the text of a school file, which messages call {@code school}. */
  public School parse(String yaml) {
    return of(YamlParser.parse("school", 1, yaml));
  }

  /** Begins a school in code. */
  public SchoolBuilder builder() {
    return new SchoolBuilder(this);
  }

  School of(Node document) {
    return new School(SchoolFiles.of(document, options()), this, null);
  }

  Pruners pruners() {
    return plugins.get();
  }

  ReadOptions options() {
    return new ReadOptions(pruners(), encoding, instance);
  }
}
