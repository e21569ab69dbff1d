package org.camwright.internal.core.mechanism.follower;

import java.util.Optional;
import org.camwright.internal.core.geometry.MovingPoint;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Sweep;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Retiming;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Cam;

/**
 * Finds a follower's position on a cam of given shape, against the true shaft angle, by contact
 * alone.
 */
record Ride(Cam cam, int sign) implements Mount.Visitor<Optional<Cycle>> {

  /** Returns the position, or nothing if the follower cannot stay on the cam for a whole turn. */
  static Optional<Cycle> of(Mount mount, Cam cam) {
    return mount.accept(new Ride(cam, cam.rotation().sign()));
  }

  @Override
  public Optional<Cycle> of(Mount.SlidingPoint mount) {
    return onPitchCurve(mount, cam.outline(), sign);
  }

  @Override
  public Optional<Cycle> of(Mount.SwingingPoint mount) {
    return onPitchCurve(mount, cam.outline(), sign);
  }

  @Override
  public Optional<Cycle> of(Mount.SlidingFace mount) {
    return Optional.of(againstShaft(cam.support(), sign));
  }

  @Override
  public Optional<Cycle> of(Mount.SwingingFace mount) {
    return swinging(mount, cam.support(), sign);
  }

  private static Cycle againstShaft(Cycle againstTurn, int sign) {
    return sign > 0
        ? againstTurn
        : new Cycle(
            angle -> againstTurn.at(-angle).atRate(-1), againstTurn.grid().mapped(turn -> -turn));
  }

  private static Optional<Cycle> swinging(Mount.SwingingFace face, Cycle support, int sign) {
    if (!face.holdsAt(face.positionOn(support.min().value()))
        || !face.holdsAt(face.positionOn(support.max().value()))) {
      return Optional.empty();
    }
    Cycle lag =
        new Cycle(normal -> face.normal(face.positionAt(support.at(normal))), support.grid());
    if (!Retiming.advances(lag)) {
      return Optional.empty();
    }
    return Optional.of(new Retiming(lag, sign).of(normal -> face.positionAt(support.at(normal))));
  }

  private static Optional<Cycle> onPitchCurve(Mount.Point mount, Curve outline, int sign) {
    double nearest = -outline.nearest(Vec.ORIGIN).distance();
    double furthest = outline.reach().value();
    if (nearest + mount.rollerRadius() <= 0
        || !mount.holdsAt(mount.positionOn(nearest))
        || !mount.holdsAt(mount.positionOn(furthest))) {
      return Optional.empty();
    }
    Sweep sweep =
        new Sweep(
            outline.offset(mount.rollerRadius()),
            here ->
                here.point().angle()
                    - mount
                        .centre(mount.positionAt(Jet.constant(here.point().length())))
                        .position()
                        .angle(),
            here -> here.point().length());
    return Optional.of(
        againstShaft(
            new Cycle(
                turn -> {
                  MovingPoint centre = sweep.touch(turn).point().alongLength();
                  Jet position = mount.positionAt(centre.length());
                  return position.against(centre.angle().minus(mount.centre(position).angle()));
                },
                sweep.grid()),
            sign));
  }
}
