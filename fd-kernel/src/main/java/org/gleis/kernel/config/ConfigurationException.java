package org.gleis.kernel.config;

import org.gleis.api.Stability;

/** A setting is wrong. The message is written for the user, and says where it was set. */
@Stability(Stability.Level.STABLE)
public final class ConfigurationException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes the exception with a message for the user. */
  public ConfigurationException(String message) {
    super(message);
  }

  ConfigurationException(String message, Throwable cause) {
    super(message, cause);
  }
}
