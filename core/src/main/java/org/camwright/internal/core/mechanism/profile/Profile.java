package org.camwright.internal.core.mechanism.profile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camwright.internal.core.geometry.curve.Curve;
import org.camwright.internal.core.geometry.curve.Sweep;
import org.camwright.internal.core.math.Cycle;
import org.camwright.internal.core.mechanism.motion.MotionProgram;
import org.camwright.internal.core.part.Hole;

/**
 * The shape of a cam, in its own coordinates. All but the curve is there to explain it and to speed
 * up its analysis.
 */
public interface Profile {
  Curve curve();

  Origin origin();

  /** Returns the distance from the origin to the tangent, against the direction of its normal. */
  default Cycle support() {
    return Sweep.support(curve()).remembering();
  }

  /**
   * Returns the angle by which a message names a place on the curve, in radians: by default its
   * normal.
   */
  default double angleAt(double parameter) {
    return curve().at(parameter).normal();
  }

  /**
   * Returns the breadth that the job must state for the smallest radius to grow to {@code wanted},
   * which is {@code lacking} more; or nothing if the breadth can stay, or is not the job's to set.
   */
  default OptionalDouble breadthWithRadius(double wanted, double lacking) {
    return OptionalDouble.empty();
  }

  /** How a profile was had, which decides what a job can change about it. */
  enum Kind {
    SUPPORT,
    REULEAUX,
    /** An equation in x and y, or formulas for x and y or for the radius. */
    FORMULA,
    /** Straight lines in a drawing. */
    POLYGON,
    /** Any other drawing, or measured points. */
    DRAWN,
    /** The envelope of a follower that keeps to a motion program. */
    PROGRAM,
    /** The envelope of a follower that keeps to a table of lifts. */
    LIFT_TABLE,
    /** Constant breadth from half a turn of a program, under a fork or in a square yoke. */
    HALF_PROGRAM
  }

  Kind kind();

  /**
   * Returns whether its breadth is of interest even if it is not constant, as it is not for a cam
   * made from a motion.
   */
  default boolean isGivenByShape() {
    return kind() != Kind.PROGRAM && kind() != Kind.LIFT_TABLE;
  }

  /** Returns whether its size comes from a file, which has units of its own. */
  default boolean isSizedByFile() {
    return kind() == Kind.DRAWN || kind() == Kind.POLYGON;
  }

  /** Works out the polynomial on which the outline lies, which can take seconds. */
  default ProfileEquation equation() {
    return ProfileEquation.Lacking.PIECES;
  }

  /** Returns holes that come with the shape. */
  default List<Hole> holes() {
    return List.of();
  }

  /** Returns how far the corners that were given had to be moved to make the shape, if they had. */
  default OptionalDouble cornersMoved() {
    return OptionalDouble.empty();
  }

  /** A program that a shape was made from, and whether its lift is an angle. */
  record Lift(MotionProgram program, boolean angular) {}

  /** Returns the half turn of motion that the shape was made from, if it was. */
  default Optional<Lift> halfTurn() {
    return Optional.empty();
  }
}
