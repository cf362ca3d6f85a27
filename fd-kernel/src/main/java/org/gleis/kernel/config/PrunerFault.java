package org.gleis.kernel.config;

import org.gleis.api.Stability;
import org.jspecify.annotations.Nullable;

/** A pruner or its jar broke the contract. The one-line message names the culprit and the jar. */
@Stability(Stability.Level.STABLE)
public final class PrunerFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String culprit;
  private final String origin;

  /**
   * Blames a pruner.
   *
   * @param deed what it did, such as "read x, which is outside its scope"
   */
  public PrunerFault(Pruner pruner, String deed) {
    this("pruner", pruner.id(), pruner.origin(), deed, null);
  }

  PrunerFault(String kind, String culprit, String origin, String deed, @Nullable Throwable cause) {
    super(
        kind + " " + culprit + (culprit.equals(origin) ? " " : " (" + origin + ") ") + deed, cause);
    this.culprit = culprit;
    this.origin = origin;
  }

  /** Blames a pruner for what its code threw. A fault that already has a name is kept. */
  public static PrunerFault threw(Pruner pruner, Throwable thrown) {
    return threw("pruner", pruner.id(), pruner.origin(), thrown);
  }

  /** Blames a plugin's class, such as a constraint whose {@code holds} threw. */
  public static PrunerFault threw(Class<?> culprit, Throwable thrown) {
    return threw("class", culprit.getName(), Origins.of(culprit), thrown);
  }

  static PrunerFault threw(String kind, String culprit, String origin, Throwable thrown) {
    return thrown instanceof PrunerFault named
        ? named
        : new PrunerFault(kind, culprit, origin, Diagnosis.of(thrown), thrown);
  }

  /** Blames a plugin's class for a deed, such as "repeats the key 'room'". */
  public static PrunerFault of(Class<?> culprit, String deed) {
    return new PrunerFault("class", culprit.getName(), Origins.of(culprit), deed, null);
  }

  static PrunerFault ofJar(String jar, String deed, @Nullable Throwable cause) {
    return new PrunerFault("plugin", jar, jar, deed, cause);
  }

  /** The pruner's id or, where there is none, the name of the class or the jar. */
  public String culprit() {
    return culprit;
  }

  /** The file name of the culprit's jar. */
  public String origin() {
    return origin;
  }
}
