package org.camwright.internal.core.mechanism.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.camwright.internal.core.Examples;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.math.Angles;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Grid;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Cam;
import org.camwright.internal.core.mechanism.cam.Rotation;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.mechanism.profile.FourierSeries;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.part.PartId;
import org.camwright.internal.core.part.Plate;

/** Drawn cams with closed forms, and the points of cams that were made from them. */
final class Drawn {
  /** The centre of a disc of radius 30, from its shaft. */
  static final Vec CENTRE = new Vec(8, 0);

  private Drawn() {}

  static Nominal of(Cam cam, Curve outline, Hole... holes) {
    Plate plate = new Plate(outline, List.of(holes), OptionalDouble.of(10));
    return Nominal.of(Part.plate(PartId.CAM, plate, "", List.of()), cam);
  }

  static Nominal disc(Hole... holes) {
    Cam cam = new Cam(Examples.series(30), CENTRE.times(-1), Examples.BLANK);
    return of(cam, Curve.circle(CENTRE, 30), holes);
  }

  /** Returns points evenly round the disc, each out by an error that depends on its angle. */
  static List<Vec> onDisc(int count, DoubleUnaryOperator error) {
    return IntStream.range(0, count)
        .mapToDouble(i -> i * Angles.TURN / count)
        .mapToObj(angle -> CENTRE.plus(Vec.polar(30 + error.applyAsDouble(angle), angle)))
        .toList();
  }

  static Inspection inspected(List<Vec> onDisc, double band) {
    return Inspection.of(Scan.of(disc(), onDisc, 0), Alignment.NONE, OptionalDouble.of(band));
  }

  /** Returns the cam of support 25 + 2 cos 3t + skew sin 2t, which a skew robs of all symmetry. */
  static Nominal lobed(double skew) {
    Cam cam =
        new Cam(
            Examples.series(
                25, new FourierSeries.Harmonic(2, 0, skew), new FourierSeries.Harmonic(3, 2, 0)),
            Vec.ORIGIN,
            Examples.BLANK);
    return of(cam, cam.outline());
  }

  static List<Vec> onLobed(double skew, int count, Pose lie, DoubleUnaryOperator error) {
    List<Vec> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double t = i * Angles.TURN / count;
      Vec skewed = new Vec(skew * Math.sin(2 * t), 2 * skew * Math.cos(2 * t)).rotated(t);
      points.add(lie.apply(Examples.threeLobeAt(t, error.applyAsDouble(t)).plus(skewed)));
    }
    return points;
  }

  /** Returns a flat face on the disc, at 30 + 8 cos t. */
  static Gauge face() {
    return new Gauge(
        new Mount.SlidingFace(0, 1),
        new Cycle(t -> Jet.variable(t).cos().times(8).plus(30), Grid.turn(36)),
        Rotation.CW);
  }

  /** Returns a roller of radius 10 on the disc, which moves as a slider on a crank of 8. */
  static Gauge roller() {
    DoubleFunction<Jet> position =
        angle -> {
          Jet t = Jet.variable(angle);
          return t.cos().times(8).plus(t.sin().square().times(-64).plus(1600).sqrt());
        };
    return new Gauge(
        new Mount.SlidingPoint(10, 0, 1), new Cycle(position, Grid.turn(36)), Rotation.CW);
  }

  /** Returns that roller's pressure angle, by which its contact is ahead of the shaft angle. */
  static double pressureAngle(double shaftAngle) {
    return Math.asin(0.2 * Math.sin(shaftAngle));
  }

  static Deviation deviation(Wall wall, double station, double error) {
    Place place = wall.at(station);
    return new Deviation(place, error, station, place.point());
  }
}
