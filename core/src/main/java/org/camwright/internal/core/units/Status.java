package org.camwright.internal.core.units;

import java.util.Locale;

/** The outcome of a check, from best to worst. */
public enum Status {
  PASS,
  WARN,
  FAIL;

  public static Status failUnless(boolean holds) {
    return holds ? PASS : FAIL;
  }

  public static Status warnUnless(boolean holds) {
    return holds ? PASS : WARN;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
