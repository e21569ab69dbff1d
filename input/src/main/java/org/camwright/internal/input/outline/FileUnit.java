package org.camwright.internal.input.outline;

import java.util.Optional;

/** A unit that a file may be in. */
public enum FileUnit {
  MM(1),
  CM(10),
  M(1000),
  UM(0.001),
  IN(25.4),
  FT(304.8),
  MIL(0.0254);

  private final double millimetres;

  FileUnit(double millimetres) {
    this.millimetres = millimetres;
  }

  public double millimetres() {
    return millimetres;
  }

  /** Returns the unit that a word in lower case names. */
  public static Optional<FileUnit> named(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "mm", "millimetre", "millimetres", "millimeter", "millimeters" -> MM;
          case "cm", "centimetres", "centimeters" -> CM;
          case "m", "metre", "metres", "meter", "meters" -> M;
          case "um", "µm", "μm", "micron", "microns" -> UM;
          case "in", "inch", "inches", "zoll" -> IN;
          case "ft", "feet" -> FT;
          case "mil", "mils", "thou" -> MIL;
          default -> null;
        });
  }
}
