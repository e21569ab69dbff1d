package org.camwright.internal.core.part;

import java.util.Optional;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.units.Units;

/**
 * A hole's tolerance class of ISO 286. An H hole is never under its nominal size, and may be over
 * it by the standard tolerance of its grade.
 */
public enum HoleFit {
  H6(6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40),
  H7(10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63),
  H8(14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97),
  H9(25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155),
  H10(40, 48, 58, 70, 84, 100, 120, 140, 160, 185, 210, 230, 250),
  H11(60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400);

  /** The largest diameter that the table has, in millimetres. */
  public static final int LARGEST = 500;

  /** The diameters, in millimetres, up to and including which each tolerance holds. */
  private static final int[] STEPS = {3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, LARGEST};

  @SuppressWarnings("ImmutableEnumChecker") // It is never written to, or given out.
  private final int[] micrometres;

  HoleFit(int... micrometres) {
    this.micrometres = micrometres;
  }

  /** Returns the limits of a hole, or nothing if it is larger than the table goes. */
  public Optional<Hole.Diameters> limits(double diameter, Units units) {
    for (int step = 0; step < STEPS.length; step++) {
      if (diameter * units.millimetres() <= STEPS[step] * (1 + Tolerances.SLIGHT)) {
        return Optional.of(
            new Hole.Diameters(
                diameter, diameter + units.fromMillimetres(micrometres[step] / 1000.0)));
      }
    }
    return Optional.empty();
  }
}
