package org.camwright.internal.gcode.judge;

import java.util.List;
import java.util.Optional;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.report.Findings;
import org.camwright.internal.core.units.Quantity;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.offset.Miss;
import org.camwright.internal.gcode.offset.Reach;

/** The {@code cutter-fit} check: whether a cutter reaches every part of every wall. */
public final class CutterFit {
  private static final CheckId ID = CheckId.CUTTER_FIT;

  private final Machining machining;
  private final Setting setting;
  private final Units units;
  private final Trials trials;

  public CutterFit(Machining machining, Setting setting, Trials trials) {
    this.machining = machining;
    this.setting = setting;
    this.units = setting.units();
    this.trials = trials;
  }

  /** Adds the check, and the radius that is left in inside corners. */
  public void check(Part part, Reach.Outcome outcome, Findings findings) {
    Optional<Check> fault =
        machining
            .machine()
            .<Optional<Check>>match(
                mill -> Optional.empty(),
                beam -> part.groove().map(groove -> needsAMill(groove.width())))
            .or(() -> outcome.miss().map(this::failure));
    if (fault.isPresent()) {
      findings.check(fault.get().about(part.id()));
      return;
    }
    String corners = "";
    if (!outcome.rounded().isEmpty()) {
      corners =
          ", and leaves a radius of "
              + units.length(machining.radius())
              + " in the inside corners of the "
              + String.join(" and the ", outcome.rounded());
      findings.figure(
          "corner_radius", "Radius left in inside corners", machining.radius(), Quantity.LENGTH);
    }
    findings.check(
        Check.of(ID, Status.PASS, cutter() + " reaches every wall" + corners).about(part.id()));
  }

  private String cutter() {
    return "the "
        + units.atLeast(machining.diameter())
        + machining.machine().match(mill -> " cutter", beam -> " kerf");
  }

  private Check needsAMill(double width) {
    return Check.of(
        ID,
        Status.FAIL,
        "a beam cuts right through, and cannot make a groove: set process = \"mill\", with a spindle speed and "
            + LargestCutter.of(trials, machining.withDiameter(width), setting)
                .map(largest -> size("tool_diameter", largest) + corners(largest))
                .orElse("a cutter")
            + " in place of the beam's keys");
  }

  private Check failure(Miss miss) {
    Optional<LargestCutter> largest = LargestCutter.of(trials, machining, setting);
    String cure = largest.map(this::cure).orElse("no cutter is small enough, so change the design");
    boolean corner = miss.kind() == Miss.Kind.CORNER;
    Check check =
        Check.of(
            ID,
            Status.FAIL,
            cutter()
                + " "
                + fault(miss)
                + ": "
                + (corner && largest.isPresent() ? "round that corner in the design, or " : "")
                + otherTools(miss)
                + cure);
    if (corner) {
      check = check.measured(miss.amount(), Trials.reach(machining, setting).allowance());
    } else if (largest.isPresent()) {
      check = check.measured(machining.diameter(), largest.get().diameter());
    }
    return switch (miss.kind()) {
      case NARROW_GROOVE -> check;
      case SMALL_BORE -> check.marking(miss.place());
      case NO_WAY_IN, HOLLOW, CORNER -> check.at(miss.place().angle()).marking(miss.place());
    };
  }

  private String fault(Miss miss) {
    String where = miss.wall().label() + " at " + units.point(miss.place());
    return switch (miss.kind()) {
      case NARROW_GROOVE -> "is " + units.length(miss.amount()) + " wider than the groove";
      case SMALL_BORE -> "is " + units.length(miss.amount()) + " too wide for the " + where;
      case NO_WAY_IN -> "does not go into the " + where;
      case HOLLOW, CORNER ->
          "leaves "
              + units.length(miss.amount())
              + (miss.kind() == Miss.Kind.CORNER ? " in an inside corner" : " in a hollow")
              + " of the "
              + where
              + (miss.amount() <= setting.tolerance()
                  ? ", which the rounding of the program's numbers could take past the tolerance"
                  : "");
    };
  }

  private String cure(LargestCutter largest) {
    if (largest.diameter() == machining.diameter()) {
      return "accept the cutter's radius with inside_corners = \"round\"";
    }
    double radius = largest.diameter() / 2;
    return size(machining.machine().match(mill -> "tool_diameter", beam -> "kerf"), largest)
        + " fits"
        + corners(largest)
        + (machining.machine().stockToLeave() > radius
            ? ", with a stock_to_leave of " + units.atMost(radius) + " or less"
            : "");
  }

  private String size(String key, LargestCutter largest) {
    return "a " + key + " of " + units.atMost(largest.diameter()) + " or less";
  }

  private static String corners(LargestCutter largest) {
    return largest.roundCorners() ? ", with inside_corners = \"round\"" : "";
  }

  /**
   * Returns the ways round a hole that is too small, which keep the job's cutter. The shaft's bore
   * is not left to the bench, where it could not be placed.
   */
  private String otherTools(Miss miss) {
    if (miss.kind() != Miss.Kind.SMALL_BORE || machining.machine().mill().isEmpty()) {
      return "";
    }
    Change bench = Change.none(machining, setting).benchHoles(miss.wall().width());
    boolean spares =
        trials.parts().stream()
            .flatMap(part -> part.holes().stream())
            .noneMatch(
                hole ->
                    hole.centre().length() < setting.tolerance()
                        && bench.machining().leavesToBench(hole));
    return "add a drill for it as a [[machining.tool]], or "
        + (spares && trials.fits(bench.machining(), setting)
            ? Change.anyOf(List.of(bench)) + " to drill it later, or "
            : "");
  }
}
