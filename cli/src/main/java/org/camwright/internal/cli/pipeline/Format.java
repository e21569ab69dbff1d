package org.camwright.internal.cli.pipeline;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The kinds of file that a build writes. */
public enum Format {
  DXF,
  SVG,
  PDF,
  NC,
  CSV,
  JSON,
  PNG;

  public static final Set<Format> USUAL =
      Collections.unmodifiableSet(EnumSet.complementOf(EnumSet.of(PNG)));

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether each part has a file of its own. */
  boolean isPerPart() {
    return this == DXF || this == SVG || this == NC || this == PNG;
  }

  /** Returns whether it is written for a job that fails, to show why. */
  boolean explains() {
    return this == PDF || this == JSON;
  }
}
