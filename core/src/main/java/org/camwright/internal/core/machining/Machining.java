package org.camwright.internal.core.machining;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.units.Units;

/**
 * The job's machining table. Lengths are in the job's units, and feeds in those units a minute.
 *
 * @param rapid the machine's rapid rate
 * @param roundCorners whether an inside corner of the outline may be left with the cutter's radius
 * @param origin the program's X0 Y0, in the part's coordinates
 * @param realStock the stock, if the job states it
 */
public record Machining(
    Dialect dialect,
    Machine machine,
    double rapid,
    Holding holding,
    boolean climb,
    Coolant coolant,
    boolean roundCorners,
    Vec origin,
    Optional<Stock> realStock) {
  /** The coolant. */
  public enum Coolant {
    OFF,
    FLOOD,
    MIST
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
   * @param homes whether the machine knows the top of its Z travel, where its post can send it
   *     there
   */
  public record Dialect(
      Controller controller,
      OptionalInt decimals,
      boolean lineNumbers,
      int programNumber,
      OptionalInt workOffset,
      List<String> header,
      List<String> footer,
      boolean homes) {}

  /** Returns the smallest cutter or kerf that a job may have. */
  public static double leastDiameter(Units units) {
    return units.pick(0.01, 0.0004);
  }

  /** Returns how far below a part a cut is still an allowance, and not a mistake. */
  public static double spoilBoard(Units units) {
    return units.pick(3, 0.125);
  }

  public Machining withDiameter(double other) {
    return with(machine.withDiameter(other));
  }

  public Machining with(Machine other) {
    return new Machining(
        dialect, other, rapid, holding, climb, coolant, roundCorners, origin, realStock);
  }

  public Machining with(Holding other) {
    return new Machining(
        dialect, machine, rapid, other, climb, coolant, roundCorners, origin, realStock);
  }

  /** Returns the diameter of the job's own cutter, or a beam's kerf. */
  public double diameter() {
    return machine.cutter().diameter();
  }

  public double radius() {
    return machine.cutter().radius();
  }

  /**
   * Returns the job's stock, or else the least plate that has the whole kerf and the lead-in inside
   * it.
   */
  public Stock stock(Part part, Units units) {
    return realStock.orElseGet(
        () -> new Stock.Rectangle(part.outline().bounds().grown(margin(units))));
  }

  /** Returns the tabs' height in a part. */
  public double tabHeight(double thickness) {
    return machine.tabHeight(holding.tabHeight, thickness);
  }

  /** Returns whether a hole is left to be drilled at the bench. */
  public boolean leavesToBench(Hole hole) {
    return machine.match(mill -> mill.leavesToBench(hole), beam -> false);
  }

  /**
   * Returns a part as it comes off the machine: without what is left to a broach or to the bench.
   */
  public Part offTheMachine(Part part) {
    return part.withHoles(
        part.holes().stream()
            .filter(hole -> !leavesToBench(hole))
            .map(Hole::beforeBroaching)
            .toList());
  }

  /** Returns how much stock round an outline holds every cut, and still leaves a frame. */
  public double margin(Units units) {
    return machine.reach(units) + units.pick(2, 0.08);
  }
}
