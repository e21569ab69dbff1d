package org.camwright.internal.export.format;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.camwright.internal.export.drawing.Drawing;

/** The formats that a single page can be written in. Each constant is named for its extension. */
public enum PageFormat {
  PDF,
  SVG,
  PNG;

  /** Enough across an A4 page for its small print to be read. */
  private static final int PIXELS = 2000;

  /** Returns the format that a file's name ends in, in either case. */
  public static Optional<PageFormat> of(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    return Arrays.stream(values())
        .filter(format -> format.extension().equals(extension))
        .findFirst();
  }

  /** Returns the endings as a choice, for a message. */
  public static String choice() {
    List<String> endings = Arrays.stream(values()).map(format -> "." + format.extension()).toList();
    int last = endings.size() - 1;
    return String.join(", ", endings.subList(0, last)) + " or " + endings.get(last);
  }

  private String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  public byte[] write(Drawing page, String title) {
    return switch (this) {
      case PDF -> PdfWriter.write(List.of(page), title);
      case SVG -> SvgWriter.write(page, title).getBytes(StandardCharsets.UTF_8);
      case PNG -> PngWriter.write(page, PIXELS);
    };
  }
}
