package org.gleis.api.spi;

import org.gleis.api.IntVar;

/** Takes the facts when nobody learns from them. */
enum IgnoredReason implements Reason {
  INSTANCE;

  @Override
  public Reason atLeast(IntVar variable, long min) {
    return this;
  }

  @Override
  public Reason atMost(IntVar variable, long max) {
    return this;
  }

  @Override
  public Reason equal(IntVar variable, long value) {
    return this;
  }

  @Override
  public Reason notIn(IntVar variable, long min, long max) {
    return this;
  }

  @Override
  public Reason domain(IntVar variable) {
    return this;
  }
}
