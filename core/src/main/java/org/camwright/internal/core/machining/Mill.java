package org.camwright.internal.core.machining;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camwright.internal.core.math.Tolerances;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.units.Units;

/**
 * A milling machine and its tools.
 *
 * @param cutter the job's own end mill, which finishes
 * @param others the tools beside it: end mills, of which one may rough, drills and reamers
 * @param benchHoles round holes up to this diameter are not in the program
 * @param feedAtEdge whether arcs are corrected so that the cutting edge, not the centre, sees the
 *     feed
 */
public record Mill(
    Tool cutter,
    List<Tool> others,
    double finishFeed,
    boolean feedAtEdge,
    double runUp,
    Passes passes,
    Compensation compensation,
    ZZero zZero,
    double benchHoles)
    implements Machine {
  /** The face of the stock that is the program's Z0. */
  public enum ZZero {
    TOP,
    BOTTOM;

    /** Returns where it is, in words. */
    public String place() {
      return this == TOP ? "on top of the stock" : "underneath the stock";
    }

    /** Returns the program's Z at the top of the stock. */
    public double top(double thickness) {
      return this == TOP ? 0 : thickness;
    }
  }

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

    public Passes withStockToLeave(double stock) {
      return new Passes(stepDown, breakthrough, stock, spring, rampAngle, safeHeight, clearHoles);
    }

    public Passes withClearHoles(boolean clear) {
      return new Passes(stepDown, breakthrough, stockToLeave, spring, rampAngle, safeHeight, clear);
    }
  }

  /** A lead circle's radius, as a share of the cutter's. Below 1, its helix leaves no pillar. */
  private static final double LEAD = 0.8;

  /**
   * A helix of a smaller radius than this share of the cutter's is all but a plunge: the middle of
   * the cutter's end rubs, and the chips cannot get out. It is the usual rule that a hole is 1.2
   * cutters wide.
   */
  public static final double LEAST_HELIX = 0.2;

  /** Returns every tool, the job's own cutter first. */
  public List<Tool> tools() {
    return Stream.concat(Stream.of(cutter), others.stream()).toList();
  }

  public Optional<Tool> tool(int number) {
    return tools().stream().filter(tool -> tool.number() == number).findFirst();
  }

  /** Returns the end mill that roughs, if it is not the one that finishes. */
  public Optional<Tool> rougher() {
    return others.stream().filter(Tool::roughs).findFirst();
  }

  /** Returns the radius of the circle on which an end mill enters and leaves a wall. */
  public static double leadRadius(Tool tool) {
    return LEAD * tool.radius();
  }

  @Override
  public String label() {
    return "mill";
  }

  @Override
  public double leadRadius(Units units) {
    return leadRadius(cutter);
  }

  @Override
  public double reach(Units units) {
    Tool widest = rougher().filter(tool -> tool.diameter() > cutter.diameter()).orElse(cutter);
    return widest.diameter() + 2 * leadRadius(widest) + passes.stockToLeave;
  }

  @Override
  public double stockToLeave() {
    return passes.stockToLeave;
  }

  /** A tab is no higher than half the thickness. */
  @Override
  public double tabHeight(double asked, double thickness) {
    return Math.min(asked, thickness / 2);
  }

  @Override
  public Mill withDiameter(double diameter) {
    return withCutter(cutter.withDiameter(diameter));
  }

  public Mill with(Passes other) {
    return new Mill(
        cutter, others, finishFeed, feedAtEdge, runUp, other, compensation, zZero, benchHoles);
  }

  @Override
  public <T> T match(Function<Mill, T> mill, Function<Beam, T> beam) {
    return mill.apply(this);
  }

  public Mill withBenchHoles(double diameter) {
    return new Mill(
        cutter, others, finishFeed, feedAtEdge, runUp, passes, compensation, zZero, diameter);
  }

  /** Returns whether a hole is left to be drilled at the bench. */
  public boolean leavesToBench(Hole hole) {
    return hole.match(
        round -> round.diameter() <= benchHoles * (1 + Tolerances.SLIGHT),
        keyed -> false,
        window -> false);
  }

  /** Returns the mill with another tool as its own cutter. */
  public Mill withCutter(Tool other) {
    return new Mill(
        other, others, finishFeed, feedAtEdge, runUp, passes, compensation, zZero, benchHoles);
  }
}
