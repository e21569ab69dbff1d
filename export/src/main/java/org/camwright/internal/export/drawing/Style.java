package org.camwright.internal.export.drawing;

import java.util.Arrays;
import java.util.List;

/**
 * How a shape is drawn. Colours are 0xRRGGBB, or {@link #NONE}; widths and dashes are in the
 * drawing's units.
 *
 * @param layer the DXF layer, or empty
 */
public record Style(int stroke, double width, List<Double> dashes, int fill, String layer) {
  public static final int NONE = -1;
  public static final int INK = 0x1A1D21;
  public static final int GREY = 0x5C646E;
  public static final int PALE = 0xD5D9DE;
  public static final int BLUE = 0x1D5FA8;
  public static final int RED = 0xC4231C;
  public static final int GREEN = 0x1B7340;
  public static final int AMBER = 0x9A6200;

  /** The lines of a technical drawing, in millimetres. */
  public static final Style OUTLINE = line(INK, 0.5);

  public static final Style THIN = line(INK, 0.18);
  public static final Style CENTRE = THIN.dashed(5, 1, 0.6, 1);
  public static final Style RULE = line(PALE, 0.15);

  public static Style line(int colour, double width) {
    return new Style(colour, width, List.of(), NONE, "");
  }

  public static Style solid(int colour) {
    return new Style(NONE, 0, List.of(), colour, "");
  }

  public Style dashed(double... lengths) {
    return new Style(stroke, width, Arrays.stream(lengths).boxed().toList(), fill, layer);
  }

  public Style filled(int colour) {
    return new Style(stroke, width, dashes, colour, layer);
  }

  public Style on(String layerName) {
    return new Style(stroke, width, dashes, fill, layerName);
  }
}
