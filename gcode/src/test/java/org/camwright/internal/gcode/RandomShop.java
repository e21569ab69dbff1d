package org.camwright.internal.gcode;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.geometry.Contour;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Controller;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Undercut;
import org.camwright.internal.core.mechanism.follower.Follower;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.mechanism.motion.Law;
import org.camwright.internal.core.mechanism.profile.FourierSeries;
import org.camwright.internal.core.mechanism.profile.Reuleaux;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.units.Units;

/** Random parts from 2 mm to 2 m, with random cutters, tolerances, units and posts. */
final class RandomShop {
  private RandomShop() {}

  private static double spread(Random random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  private static <T> T any(Random random, T[] options) {
    return options[random.nextInt(options.length)];
  }

  static Shop of(Random random) {
    Shop shop = new Shop();
    shop.units = any(random, Units.values());
    double size = shop.units.fromMillimetres(spread(random, 2, 2000));
    shop.tolerance = Math.min(size / 500, shop.units.fromMillimetres(spread(random, 0.0005, 0.05)));
    shop.controller = any(random, Controller.values());
    shop.process = random.nextInt(5) == 0 ? any(random, Shop.Method.values()) : Shop.Method.MILL;
    boolean mill = shop.process == Shop.Method.MILL;
    shop.diameter =
        Math.max(
            60 * shop.tolerance,
            size * (mill ? spread(random, 0.02, 0.3) : spread(random, 0.002, 0.02)));
    shop.thickness = shop.diameter * spread(random, 0.2, 2);
    shop.stepDown = shop.thickness / spread(random, 0.8, 3);
    shop.stock = mill && random.nextBoolean() ? shop.diameter * spread(random, 0.01, 0.2) : 0;
    shop.compensation =
        mill && shop.controller.compensates()
            ? any(random, Compensation.values())
            : Compensation.COMPUTER;
    shop.tabs = random.nextInt(4);
    shop.climb = random.nextBoolean();
    shop.roundCorners = true;
    shop.outline = outline(random, size);
    double room = -shop.outline.nearest(Vec.ORIGIN).distance();
    shop.entryMark =
        random.nextBoolean()
            ? Optional.empty()
            : Optional.of(Vec.polar(size, random.nextDouble(7)));
    double bore = room * spread(random, 0.5, 1.2);
    shop.holes =
        switch (random.nextInt(3)) {
          case 0 -> List.of();
          case 1 -> List.of(new Hole.Round("bore", Vec.ORIGIN, bore));
          default ->
              List.of(
                  new Hole.Keyed(
                      "bore",
                      Vec.ORIGIN,
                      bore,
                      bore * spread(random, 0.2, 0.5),
                      bore / 8,
                      random.nextDouble(7)));
        };
    return shop;
  }

  private static Curve outline(Random random, double size) {
    while (true) {
      Curve curve =
          switch (random.nextInt(4)) {
            case 0 ->
                Reuleaux.regular(
                        3 + 2 * random.nextInt(4),
                        size,
                        random.nextBoolean() ? 0 : size * spread(random, 0.001, 0.4))
                    .curve();
            case 1 ->
                Examples.series(
                        size / 2,
                        IntStream.range(2, 8)
                            .mapToObj(
                                n ->
                                    new FourierSeries.Harmonic(
                                        n,
                                        size * random.nextGaussian() / (12 * n * n),
                                        size * random.nextGaussian() / (12 * n * n)))
                            .toArray(FourierSeries.Harmonic[]::new))
                    .curve();
            case 2 ->
                Examples.motionCam(
                        Examples.program(
                            any(random, Law.values()),
                            random.nextDouble(40, 170),
                            size * spread(random, 0.03, 0.3)),
                        size / 3,
                        Follower.plain(
                            new Mount.SlidingPoint(random.nextBoolean() ? 0 : size / 15, 0, 1),
                            false))
                    .get(0)
                    .parts()
                    .get(0)
                    .outline();
            default ->
                Curve.of(
                    Contour.through(
                        IntStream.range(0, 11)
                            .mapToObj(
                                i ->
                                    Vec.polar(
                                        size * random.nextDouble(0.35, 0.5), i * Angles.TURN / 11))
                            .toList(),
                        true));
          };
      if (Undercut.isAbsentFrom(curve)) {
        return curve;
      }
    }
  }
}
