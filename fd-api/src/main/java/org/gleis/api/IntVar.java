package org.gleis.api;

/**
 * An integer variable. It is only a handle, compared by identity: its current values are read
 * through {@link org.gleis.api.spi.Domains} or an {@link Assignment}. A Boolean is a variable over
 * 0 and 1, and a constant is a variable with one value.
 */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface IntVar {
  /** The name used in messages. It need not be unique. */
  String name();

  /** The values that the variable was created with; never empty. */
  ValueSet declared();
}
