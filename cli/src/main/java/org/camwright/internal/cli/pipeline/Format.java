package org.camwright.internal.cli.pipeline;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.camwright.internal.export.Documents;

/**
 * The kinds of file that a build writes. Each constant is named for its extension. A new one needs
 * its constant and its case in {@link #content}, without which this does not compile.
 */
public enum Format {
  DXF(Occasion.USUAL),
  SVG(Occasion.USUAL),
  PDF(Occasion.ALWAYS),
  NC(Occasion.USUAL),
  CSV(Occasion.USUAL),
  JSON(Occasion.ALWAYS),
  PNG(Occasion.ON_REQUEST);

  /** When a format is written. */
  private enum Occasion {
    /** Even for a job that fails, to show why. */
    ALWAYS,
    /** For a job that passes, or is forced. */
    USUAL,
    /** The same, but only if it is asked for by name. */
    ON_REQUEST
  }

  /** What a build writes unless it is told otherwise. */
  public static final Set<Format> USUAL =
      Collections.unmodifiableSet(
          EnumSet.copyOf(
              Arrays.stream(values())
                  .filter(format -> format.occasion != Occasion.ON_REQUEST)
                  .toList()));

  private final Occasion occasion;

  Format(Occasion occasion) {
    this.occasion = occasion;
  }

  Content content() {
    return switch (this) {
      case DXF -> Content.ofEachPart((documents, part) -> Optional.of(documents.dxf(part)));
      case SVG -> Content.ofEachPart((documents, part) -> Optional.of(documents.svg(part)));
      case PDF -> Content.ofJob(documents -> Optional.of(documents.pdf()));
      case NC -> Content.ofEachProgram();
      case CSV -> Content.ofJob(Documents::csv);
      case JSON -> Content.ofJob(documents -> Optional.of(documents.json()));
      case PNG -> Content.ofEachPart((documents, part) -> Optional.of(documents.png(part)));
    };
  }

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether it is written for a job that fails, to show why. */
  boolean explains() {
    return occasion == Occasion.ALWAYS;
  }
}
