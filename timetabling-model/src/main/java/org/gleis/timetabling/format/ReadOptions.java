package org.gleis.timetabling.format;

import java.nio.charset.Charset;
import org.gleis.kernel.config.Pruners;
import org.jspecify.annotations.Nullable;

/**
 * What a reader needs besides the file.
 *
 * @param plugins where families of rules and named constraints are found
 * @param encoding the encoding of text that carries no mark, or null to find it out
 * @param instance the id of the instance in an archive, or null if it holds one only
 */
public record ReadOptions(Pruners plugins, @Nullable Charset encoding, @Nullable String instance) {
  /** The options for a file that holds one school. */
  public ReadOptions(Pruners plugins, @Nullable Charset encoding) {
    this(plugins, encoding, null);
  }

  /** The plugins on the class path, and no word on the encoding. */
  public static ReadOptions defaults() {
    return new ReadOptions(Pruners.defaults(), null);
  }
}
