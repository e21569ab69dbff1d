package org.camwright.internal.gcode.judge;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.math.Decimals;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.gcode.offset.Reach;
import org.camwright.internal.gcode.offset.Wall;
import org.camwright.internal.gcode.offset.Walls;

/**
 * The largest cutter, up to the job's own, that makes every wall of every part. It has the decimals
 * of a message, and has been tried as it will be typed.
 *
 * <p>It is found by halving, for one missed wall after another. A wall that no cutter makes, such
 * as a cusp, gives no size.
 *
 * @param roundCorners whether the job must also accept its radius in the outlines' inside corners
 */
record LargestCutter(double diameter, boolean roundCorners) {
  /** A size is found to this share of itself, or to a tenth of the tolerance if that is more. */
  private static final double PRECISION = 2e-5;

  /**
   * A smaller cutter goes further in, and may meet a fault that a larger one never came to. The
   * search starts again so many times at most.
   */
  private static final int ROUNDS = 20;

  /** Returns nothing if no cutter that a job may have is small enough. */
  static Optional<LargestCutter> of(Trials trials, Machining machining, Setting setting) {
    List<Wall> walls =
        trials.parts().stream()
            .flatMap(part -> Walls.of(part, machining, setting, true).all().stream())
            .toList();
    double diameter = machining.diameter();
    for (int round = 0;
        round < ROUNDS && diameter >= Machining.leastDiameter(setting.units());
        round++) {
      Machining tried = machining.withDiameter(diameter);
      Reach reach = Trials.reach(tried, setting);
      Optional<Wall> missed =
          walls.stream().filter(wall -> reach.miss(wall).isPresent()).findFirst();
      if (missed.isEmpty()) {
        return Optional.of(
            new LargestCutter(diameter, !machining.roundCorners() && !trials.fits(tried, setting)));
      }
      diameter = typed(missed.get(), reach, setting.units().decimals());
    }
    return Optional.empty();
  }

  /** Returns a diameter for one wall, which is less than that of the cutter that missed it. */
  private static double typed(Wall wall, Reach missed, int decimals) {
    double tooBig = Math.min(missed.radius(), wall.width() / 2);
    double fits = sized(missed, tooBig).makesExactly(wall) ? tooBig : 0;
    while (tooBig - fits > Math.max(PRECISION * missed.radius(), missed.tolerance() / 10)) {
      double middle = (fits + tooBig) / 2;
      if (sized(missed, middle).makesExactly(wall)) {
        fits = middle;
      } else {
        tooBig = middle;
      }
    }
    // The search ends just below a round size, such as a keyway's width, which itself fits.
    double above = Decimals.down(2 * tooBig, decimals);
    return above < 2 * missed.radius() && sized(missed, above / 2).makesExactly(wall)
        ? above
        : Decimals.down(2 * fits, decimals);
  }

  private static Reach sized(Reach reach, double radius) {
    return new Reach(radius, reach.tolerance(), reach.allowance());
  }
}
