package org.camwright.internal.core.part;

import java.util.Arrays;
import java.util.Optional;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.units.Units;

/** A standard for parallel keys, which sizes a hub's keyway from its bore. */
public enum KeywayStandard {
  DIN6885,
  ANSI;

  /** The largest bore, the width and the depth t2, in millimetres. */
  private static final double[][] DIN_ROWS = {
    {8, 2, 1},
    {10, 3, 1.4},
    {12, 4, 1.8},
    {17, 5, 2.3},
    {22, 6, 2.8},
    {30, 8, 3.3},
    {38, 10, 3.3},
    {44, 12, 3.3},
    {50, 14, 3.8},
    {58, 16, 4.3},
    {65, 18, 4.4},
    {75, 20, 4.9},
    {85, 22, 5.4},
    {95, 25, 5.4},
    {110, 28, 6.4},
    {130, 32, 7.4}
  };

  /** The largest bore and the width of the square key, in inches. */
  private static final double[][] ANSI_ROWS = {
    {0.4375, 0.09375},
    {0.5625, 0.125},
    {0.875, 0.1875},
    {1.25, 0.25},
    {1.375, 0.3125},
    {1.75, 0.375},
    {2.25, 0.5},
    {2.75, 0.625},
    {3.25, 0.75}
  };

  /** What ANSI leaves over a parallel key, in inches. */
  private static final double OVER_THE_KEY = 0.005;

  /**
   * A keyway's size.
   *
   * @param depth from the bore's circle to the floor, on the centre line
   * @param deeper how much deeper the standard lets it be
   */
  public record Size(double width, double depth, double deeper) {}

  public String label() {
    return this == DIN6885 ? "DIN 6885-1" : "ANSI B17.1";
  }

  /** Returns the unit in which the standard is written. */
  public Units units() {
    return this == DIN6885 ? Units.MM : Units.INCH;
  }

  private double[][] rows() {
    return this == DIN6885 ? DIN_ROWS : ANSI_ROWS;
  }

  /** Returns the bores that it has a keyway for, in its own unit. */
  public Hole.Diameters bores() {
    return new Hole.Diameters(this == DIN6885 ? 6 : 0.3125, rows()[rows().length - 1][0]);
  }

  /** Returns the keyway for a bore, in the job's units, or nothing if the standard has none. */
  public Optional<Size> size(double bore, Units job) {
    double scale = units().millimetres() / job.millimetres();
    double own = bore / scale;
    return Arrays.stream(rows())
        .filter(row -> own >= bores().least() * (1 - Tolerances.SLIGHT))
        .filter(row -> own <= row[0] * (1 + Tolerances.SLIGHT))
        .findFirst()
        .map(row -> size(own, row))
        .map(size -> new Size(size.width * scale, size.depth * scale, size.deeper * scale));
  }

  /** ANSI gives half the key's height at the keyway's side, where the bore has fallen away. */
  private Size size(double bore, double[] row) {
    double width = row[1];
    return switch (this) {
      case DIN6885 -> new Size(width, row[2], width <= 6 ? 0.1 : 0.2);
      case ANSI ->
          new Size(
              width,
              width / 2 - (bore - Math.sqrt(bore * bore - width * width)) / 2 + OVER_THE_KEY,
              0.01);
    };
  }
}
