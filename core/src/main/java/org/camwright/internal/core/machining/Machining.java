package org.camwright.internal.core.machining;

import java.util.List;
import java.util.OptionalInt;
import org.camwright.internal.core.geometry.Box;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.units.Units;

/**
 * The job's machining table. Lengths are in the job's units, and feeds in those units a minute.
 *
 * @param diameter the cutter's diameter, or a beam's kerf
 * @param speed the S word: a spindle's rpm, or a beam's power
 * @param runUp seconds to wait for the spindle, or to pierce
 * @param roundCorners whether an inside corner of the outline may be left with the cutter's radius
 */
public record Machining(
    Dialect dialect,
    Method process,
    double diameter,
    int toolNumber,
    double speed,
    double runUp,
    Feeds feeds,
    Passes passes,
    Holding holding,
    boolean climb,
    Compensation compensation,
    Coolant coolant,
    boolean roundCorners) {

  /** What does the cutting. All but a mill are beams, which cut right through at once. */
  public enum Method {
    MILL,
    LASER,
    PLASMA,
    WATERJET
  }

  /** Who offsets the path by the cutter's radius. */
  public enum Compensation {
    /** The program holds the cutter's path. */
    COMPUTER,
    /** The program holds the part's edge, and the controller offsets it by the whole radius. */
    CONTROLLER,
    /** The program holds the cutter's path, and the controller adds a small correction. */
    WEAR
  }

  /** The coolant. */
  public enum Coolant {
    OFF,
    FLOOD,
    MIST
  }

  /**
   * The feeds.
   *
   * @param atEdge whether arcs are corrected so that the cutting edge, not the centre, sees the
   *     feed
   * @param rapid the machine's rapid rate, for the estimate of time
   */
  public record Feeds(double cut, double finish, double plunge, double rapid, boolean atEdge) {}

  /**
   * How a mill goes down.
   *
   * @param rampAngle in radians
   * @param clearHoles whether a hole's whole area is cut away, leaving no slug
   */
  public record Passes(
      double stepDown,
      double breakthrough,
      double stockToLeave,
      boolean spring,
      double rampAngle,
      double safeHeight,
      boolean clearHoles) {
    public Passes withStepDown(double depth) {
      return new Passes(
          depth, breakthrough, stockToLeave, spring, rampAngle, safeHeight, clearHoles);
    }

    public Passes withRampAngle(double angle) {
      return new Passes(
          stepDown, breakthrough, stockToLeave, spring, angle, safeHeight, clearHoles);
    }

    public Passes withClearHoles(boolean clear) {
      return new Passes(stepDown, breakthrough, stockToLeave, spring, rampAngle, safeHeight, clear);
    }
  }

  /**
   * How the part is held while its outline is cut.
   *
   * @param clamp whether the program stops after the holes, for a clamp through the bore
   */
  public record Holding(int tabs, double tabWidth, double tabHeight, boolean clamp) {}

  /**
   * The controller, and the job's changes to its post.
   *
   * @param workOffset 54 to 59
   */
  public record Dialect(
      Controller controller,
      OptionalInt decimals,
      boolean lineNumbers,
      int programNumber,
      OptionalInt workOffset,
      List<String> header,
      List<String> footer) {}

  /** Returns the smallest cutter or kerf that a job may have. */
  public static double leastDiameter(Units units) {
    return units.pick(0.01, 0.0004);
  }

  /** Returns how far below a part a cut is still an allowance, and not a mistake. */
  public static double spoilBoard(Units units) {
    return units.pick(3, 0.125);
  }

  public Machining withDiameter(double other) {
    return with(other, passes, holding);
  }

  public Machining with(Passes other) {
    return with(diameter, other, holding);
  }

  public Machining with(Holding other) {
    return with(diameter, passes, other);
  }

  private Machining with(double newDiameter, Passes newPasses, Holding newHolding) {
    return new Machining(
        dialect,
        process,
        newDiameter,
        toolNumber,
        speed,
        runUp,
        feeds,
        newPasses,
        newHolding,
        climb,
        compensation,
        coolant,
        roundCorners);
  }

  public double radius() {
    return diameter / 2;
  }

  public boolean isBeam() {
    return process != Method.MILL;
  }

  /** Returns the radius of the circle on which the cutter enters and leaves a wall. */
  public double leadRadius(Units units) {
    return switch (process) {
      // Smaller than the cutter, so that the helix leaves no pillar.
      case MILL -> 0.8 * radius();
      case LASER, WATERJET -> Math.max(2 * diameter, units.pick(1.5, 0.06));
      case PLASMA -> Math.max(2 * diameter, units.pick(3, 0.12));
    };
  }

  /**
   * Returns the least stock from which a part can be cut, with the whole kerf and the lead-in
   * inside it.
   */
  public Box stock(Part part, Units units) {
    return part.outline()
        .bounds()
        .grown(diameter + 2 * leadRadius(units) + passes.stockToLeave + units.pick(2, 0.08));
  }

  /**
   * Returns the tabs' height in a part: as the job gives it, but no more than half the thickness.
   */
  public double tabHeight(double thickness) {
    return Math.min(holding.tabHeight, thickness / 2);
  }
}
