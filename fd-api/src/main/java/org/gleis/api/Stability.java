package org.gleis.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** States what later releases promise about an exported type and the types nested in it. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Stability(Stability.Level.STABLE)
public @interface Stability {
  /** The promise made. */
  Level value();

  /** The kinds of promise. */
  enum Level {
    /** Code that calls or implements the type keeps working. */
    STABLE,
    /**
     * Code that calls the type keeps working. Only Gleis implements it, and it may gain methods.
     */
    STABLE_FOR_CALLERS
  }
}
