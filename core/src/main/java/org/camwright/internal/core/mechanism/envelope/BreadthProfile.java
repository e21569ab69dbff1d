package org.camwright.internal.core.mechanism.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Stretch;
import org.camwright.internal.core.mechanism.Flaw;
import org.camwright.internal.core.mechanism.FlawedDesign;
import org.camwright.internal.core.mechanism.cam.Rotation;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.mechanism.profile.Origin;
import org.camwright.internal.core.mechanism.profile.Profile;

/** A constant-breadth cam from half a turn of motion, as a shape that may then drive anything. */
public record BreadthProfile(Curve curve, MotionProgram half, boolean swings) implements Profile {

  /** Returns the cam that gives a sliding yoke the program. */
  public static BreadthProfile forYoke(MotionProgram half, double breadth, Rotation rotation) {
    double start = (breadth - half.endPosition()) / 2;
    return new BreadthProfile(
        completed(
            Envelope.pieces(
                new Mount.SlidingFace(0, 1),
                half.then(lift -> lift.plus(start)).stretches(),
                rotation),
            breadth),
        half,
        false);
  }

  /**
   * Returns the cam that gives an oscillating fork the program. The fork turns while it lifts, so
   * half the cam has passed it a little before or after the shaft has turned 180°. The program's
   * last dwell takes up that difference.
   */
  public static BreadthProfile forFork(
      MotionProgram half, double breadth, Mount.SwingingFace fork, Rotation rotation)
      throws FlawedDesign {
    double swing = half.endPosition();
    double start =
        Math.asin(
                (breadth - 2 * fork.faceOffset())
                    / (2 * fork.pivotDistance() * Math.cos(swing / 2)))
            - swing / 2;
    if (!fork.holdsAt(start)
        || !fork.holdsAt(start + swing)
        || fork.distance(Jet.constant(start)).value() <= 0) {
      throw new FlawedDesign(new Flaw.ForkOutOfReach());
    }
    List<Stretch> stretches = new ArrayList<>(half.then(lift -> lift.plus(start)).stretches());
    Stretch last = stretches.remove(stretches.size() - 1);
    double end = Math.PI + rotation.sign() * swing;
    if (!last.resting() || end <= last.from()) {
      throw new FlawedDesign(new Flaw.ForkLacksDwell(Math.max(0, Math.PI - end)));
    }
    stretches.add(new Stretch(last.from(), end, last.law(), true));
    return new BreadthProfile(
        completed(Envelope.pieces(fork, stretches, rotation), breadth), half, true);
  }

  /** Adds the opposite half, which lies one breadth back along each normal. */
  private static Curve completed(List<Piece> half, double breadth) {
    List<Piece> pieces = new ArrayList<>(half);
    for (Piece piece : half) {
      if (piece instanceof Piece.Round round) {
        pieces.add(
            new Piece.Round(
                round.centre(),
                breadth - round.radius(),
                round.startNormal() + Math.PI,
                round.sweep()));
      } else if (piece instanceof Piece.Smooth smooth) {
        pieces.add(smooth.offset(-breadth).flipped());
      }
    }
    return Curve.of(Envelope.bridged(pieces));
  }

  @Override
  public Origin origin() {
    return new Origin.HalfProgram();
  }

  @Override
  public Optional<Lift> halfTurn() {
    return Optional.of(new Lift(half, swings));
  }

  @Override
  public Kind kind() {
    return Kind.HALF_PROGRAM;
  }
}
