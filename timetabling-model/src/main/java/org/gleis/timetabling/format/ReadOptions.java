package org.gleis.timetabling.format;

import java.nio.charset.Charset;
import java.util.function.Function;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.kernel.config.Pruners;
import org.jspecify.annotations.Nullable;

/**
 * What a reader needs besides the file.
 *
 * @param plugins finds a plugin's constraint by name; it is asked only if the file names one
 * @param encoding the encoding of text that carries no mark, or null to find it out
 * @param instance the id of the instance in an archive, or null if it holds one only
 */
public record ReadOptions(
    Function<String, NamedConstraint> plugins,
    @Nullable Charset encoding,
    @Nullable String instance) {
  /** The options for a file that holds one school. */
  public ReadOptions(Function<String, NamedConstraint> plugins, @Nullable Charset encoding) {
    this(plugins, encoding, null);
  }

  /** The constraints on the class path, and no word on the encoding. */
  public static ReadOptions defaults() {
    return new ReadOptions(name -> Pruners.defaults().requireNamedConstraint(name), null);
  }
}
