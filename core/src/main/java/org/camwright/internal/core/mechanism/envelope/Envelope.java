package org.camwright.internal.core.mechanism.envelope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.CurvePoint;
import org.camwright.internal.core.geometry.curve.Piece;
import org.camwright.internal.core.math.Jet;
import org.camwright.internal.core.math.Run;
import org.camwright.internal.core.math.Stretch;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.mechanism.cam.Rotation;
import org.camwright.internal.core.mechanism.follower.Mount;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.mechanism.profile.Origin;
import org.camwright.internal.core.mechanism.profile.Profile;

/**
 * The surface that a follower's motion asks for. A dwell is an exact arc about the shaft. Where the
 * velocity jumps, a roller's pitch curve has a corner, and a face's contact leaps along a straight.
 */
final class Envelope implements Profile {
  /** Ends that are nearer than this share of their distance from the shaft meet. */
  private static final double LEAST_LEAP = 1e-7;

  private final Curve pitch;
  private final Curve surface;
  private final Origin origin;
  private final Kind kind;

  /** For each piece of the curves, the shaft angles between which the follower is on it. */
  private final List<Run> shaftAngles = new ArrayList<>();

  /**
   * Builds the surface.
   *
   * @param position the follower's position over a whole turn
   * @param relief how far inside the true envelope the surface is to lie, for running clearance
   */
  Envelope(Mount mount, MotionProgram position, Rotation rotation, double relief, Origin origin) {
    this.origin = origin;

    this.kind = position.isTyped() ? Kind.PROGRAM : Kind.LIFT_TABLE;
    List<Piece> pieces = pieces(mount, position.stretches(), rotation);
    List<Stretch> order = inTurnOrder(position.stretches(), rotation);
    this.pitch = Curve.of(bridged(pieces));
    this.surface = pitch.offset(-mount.rollerRadius() - relief);
    int next = 0;
    double reached = 0;
    for (Piece piece : pitch.pieces()) {
      boolean own = next < pieces.size() && isOwn(piece, pieces.get(next));
      double from = own ? rotation.sign() * order.get(next).from() : reached;
      reached = own ? rotation.sign() * order.get(next++).to() : reached;
      shaftAngles.add(new Run(from, reached));
    }
  }

  /** Compares by identity: a corner or a bridge may equal nothing that a stretch made. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isOwn(Piece piece, Piece made) {
    return piece == made;
  }

  /**
   * Returns the stretches against the cam's clockwise turn, along which the contact runs
   * anticlockwise round it.
   */
  private static List<Stretch> inTurnOrder(List<Stretch> stretches, Rotation rotation) {
    List<Stretch> turned = new ArrayList<>();
    stretches.forEach(stretch -> turned.add(stretch.stretched(0, rotation.sign())));
    turned.sort(Comparator.comparingDouble(Stretch::from));
    return turned;
  }

  /** Returns one piece of the pitch curve for each stretch, anticlockwise. */
  static List<Piece> pieces(Mount mount, List<Stretch> stretches, Rotation rotation) {
    List<Piece> pieces = new ArrayList<>();
    for (Stretch stretch : inTurnOrder(stretches, rotation)) {
      DoubleFunction<CurvePoint> shape =
          turn -> mount.pitch(stretch.law().apply(turn), Jet.variable(turn));
      CurvePoint start = shape.apply(stretch.from());
      pieces.add(
          stretch.resting()
              ? new Piece.Round(
                  Vec.ORIGIN,
                  start.point().dot(start.outward()),
                  start.normal(),
                  stretch.to() - stretch.from())
              : new Piece.Smooth(shape, stretch.from(), stretch.to(), MotionProgram.CELLS));
    }
    return pieces;
  }

  /**
   * Joins pieces whose ends are apart along their common tangent. A leap backwards keeps its
   * normal, and so shows as an undercut.
   */
  static List<Piece> bridged(List<Piece> pieces) {
    List<Piece> joined = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      joined.add(pieces.get(i));
      CurvePoint end = pieces.get(i).at(1);
      Vec next = pieces.get((i + 1) % pieces.size()).at(0).point();
      double leap = next.minus(end.point()).dot(end.tangent());
      if (leap > LEAST_LEAP * next.length()) {
        joined.add(new Piece.Straight(end.point(), next));
      } else if (leap < -LEAST_LEAP * next.length()) {
        joined.add(
            new Piece.Smooth(
                share ->
                    new CurvePoint(end.point().towards(next, share), end.normal(), leap, 0, 0, 0),
                0,
                1,
                2));
      }
    }
    return joined;
  }

  /** Returns the path of the roller's centre. */
  Curve pitch() {
    return pitch;
  }

  @Override
  public Curve curve() {
    return surface;
  }

  @Override
  public Origin origin() {
    return origin;
  }

  /** Returns the shaft angle at which the follower touches that place. */
  @Override
  public double angleAt(double parameter) {
    int index = Math.min((int) parameter, shaftAngles.size() - 1);
    return shaftAngles.get(index).from() + (parameter - index) * shaftAngles.get(index).length();
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
