package org.camwright.internal.core.envelope;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.camwright.internal.core.cam.Rotation;
import org.camwright.internal.core.cam.ShapeChecks;
import org.camwright.internal.core.curve.Curvature;
import org.camwright.internal.core.follower.Contact;
import org.camwright.internal.core.follower.Mount;
import org.camwright.internal.core.follower.Return;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.math.Extremes;
import org.camwright.internal.core.math.Extremum;
import org.camwright.internal.core.motion.MotionProgram;

/**
 * A motion cam at one base radius: the follower's positions, and the surfaces that they ask for.
 */
final class Layout {
  private final MotionCam design;
  private final double baseRadius;
  private final MotionProgram position;
  private final Envelope first;
  private final Optional<Envelope> second;
  private final Return back;

  private Layout(
      MotionCam design,
      double baseRadius,
      double start,
      double secondTop,
      Function<Boolean, Envelope.Cures> cures) {
    this.design = design;
    this.baseRadius = baseRadius;
    this.position = design.lift().then(lift -> lift.plus(start));
    Mount mount = design.follower().mount();
    Rotation rotation = design.blank().rotation();
    double play = design.closure() instanceof Closure.Grooved groove ? groove.clearance() : 0;
    this.first =
        new Envelope(
            mount,
            position,
            rotation,
            play / 2,
            "Envelope of the follower for the motion program",
            cures.apply(false));
    if (design.closure() instanceof Closure.Conjugate pair) {
      MotionProgram opposite = design.lift().then(lift -> lift.negate().plus(secondTop));
      this.second =
          Optional.of(
              new Envelope(
                  mount.mirrored(),
                  opposite,
                  rotation,
                  pair.clearance(),
                  "Envelope of the second follower for the motion program",
                  cures.apply(true)));
      this.back =
          new Return.Conjugate(
              mount.mirrored(), opposite.cycle(), rotation, second.orElseThrow().curve());
    } else {
      this.second = Optional.empty();
      this.back =
          design.closure() instanceof Closure.Grooved groove
              ? new Return.OuterWall(2 * mount.rollerRadius() + play, groove.depth(), groove.rim())
              : design.follower().isYoke() ? Return.yoke(yokeBreadth()) : new Return.Spring();
    }
  }

  private double yokeBreadth() {
    Cycle support = first.support();
    return support.at(0).value() + support.at(Math.PI).value();
  }

  /**
   * Returns the layout, or nothing if the follower cannot make its whole lift from that base
   * circle.
   *
   * @param cures words the cures for the first cam, or if given true for the second
   */
  static Optional<Layout> of(
      MotionCam design, double baseRadius, Function<Boolean, Envelope.Cures> cures) {
    Mount mount = design.follower().mount();
    Cycle lift = design.lift().cycle();
    double top = lift.max().value();
    double bottom = lift.min().value();
    double start = mount.positionOn(baseRadius);
    double secondStart =
        design.closure() instanceof Closure.Conjugate pair
            ? mount.positionOn(pair.baseRadius().orElse(baseRadius))
            : start;
    boolean holds =
        mount.holdsAt(start + bottom)
            && mount.holdsAt(start + top)
            && mount.holdsAt(secondStart)
            && mount.holdsAt(secondStart + top - bottom);
    return holds
        ? Optional.of(new Layout(design, baseRadius, start, secondStart + top, cures))
        : Optional.empty();
  }

  double baseRadius() {
    return baseRadius;
  }

  Cycle position() {
    return position.cycle();
  }

  Envelope first() {
    return first;
  }

  Optional<Envelope> second() {
    return second;
  }

  Return back() {
    return back;
  }

  List<Envelope> envelopes() {
    return second.map(other -> List.of(first, other)).orElse(List.of(first));
  }

  /** Returns the largest pressure angle on either cam, in degrees. */
  double pressureAngle() {
    Cycle cycle = position();
    return Math.toDegrees(
        Extremes.max(
                angle -> {
                  Contact contact =
                      Contact.of(
                          design.follower().mount(), cycle.at(angle), design.blank().rotation());
                  return Math.max(
                      contact.pressureAngle(),
                      back.contact(contact, angle).orElse(contact).pressureAngle());
                },
                cycle.grid())
            .value());
  }

  /**
   * Returns the smallest convex radius of a surface, or minus infinity if it doubles back without
   * turning.
   */
  static double smallestRadius(Envelope envelope) {
    double radius = Curvature.smallestConvexRadius(envelope.curve()).value();
    return radius < 0 || ShapeChecks.isFreeOfUndercut(envelope.curve())
        ? radius
        : Double.NEGATIVE_INFINITY;
  }

  /**
   * Returns the smallest radius of the crests of a groove's outer wall, which face the pitch
   * curve's hollows.
   */
  Optional<Extremum> outerWallRadius() {
    if (back instanceof Return.OuterWall wall) {
      return Curvature.smallestHollowRadius(first.pitch())
          .map(
              hollow ->
                  new Extremum(hollow.at(), Math.abs(hollow.value()) - wall.grooveWidth() / 2));
    }
    return Optional.empty();
  }
}
