package org.camwright.internal.gcode.judge;

import java.util.Comparator;
import java.util.Optional;
import org.camwright.internal.core.machining.Compensation;
import org.camwright.internal.core.machining.Machining;
import org.camwright.internal.core.mechanism.Setting;
import org.camwright.internal.core.part.Hole;
import org.camwright.internal.core.part.HoleFit;
import org.camwright.internal.core.part.Part;
import org.camwright.internal.core.report.Check;
import org.camwright.internal.core.report.CheckId;
import org.camwright.internal.core.units.Status;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.gcode.offset.Drilling;
import org.camwright.internal.gcode.offset.Walls;

/**
 * The {@code bore-fit} check: whether the program can make a part's seats within their fit. It cuts
 * every hole to its nominal size, which for an H fit is the lower limit.
 */
public record FitCheck(HoleFit fit, Machining machining, Setting setting) {
  /**
   * Returns the check of the seat that fares worst, or nothing if the part has none with limits.
   */
  public Optional<Check> of(Part part, Walls walls) {
    return part.holes().stream()
        .filter(part.features()::isSeat)
        .flatMap(
            hole ->
                hole
                    .bore()
                    .flatMap(bore -> fit.limits(bore.diameter(), setting.units()))
                    .map(limits -> of(hole, limits, walls))
                    .stream())
        .max(Comparator.comparing(Check::status));
  }

  private Check of(Hole hole, Hole.Diameters limits, Walls walls) {
    Units units = setting.units();
    String the = "the " + hole.label();
    String asked =
        fit + " allows " + units.atLeast(limits.least()) + " to " + units.atMost(limits.most());
    if (machining.leavesToBench(hole)) {
      return verdict(true, the + " is left to the bench, where " + asked);
    }
    if (machining.machine().mill().isEmpty()) {
      return verdict(
          false,
          "a "
              + machining.machine().label()
              + " cuts "
              + the
              + " to its full size, with a taper, and "
              + asked
              + ": cut the blank from a job with a smaller hole, and bore it to this drawing");
    }

    String ream =
        (hole.beforeBroaching() instanceof Hole.Keyed
                ? "set make = \"broach\" in [cam.keyway], and "
                : "")
            + "add a reamer of "
            + units.atLeast(limits.least())
            + " as a [[machining.tool]]";
    Optional<Drilling> drilling =
        walls.drilled().stream()
            .filter(made -> made.hole().centre().equals(hole.centre()))
            .findFirst();
    if (drilling.flatMap(Drilling::reamer).isPresent()) {
      return fit == HoleFit.H6
          ? verdict(
              false,
              the
                  + " is reamed, and a usual reamer holds H7, where "
                  + asked
                  + ": use one that is ground for H6, and gauge the hole")
          : verdict(true, the + " is reamed, and " + asked);
    }
    if (drilling.isPresent()) {
      return verdict(
          false,
          the
              + " is only drilled, and a drill cuts oversize, where "
              + asked
              + ": use a smaller drill, and "
              + ream);
    }

    // Each wall may stray by the tolerance either way, and a diameter has two walls.
    double spread = 4 * setting.tolerance();
    if (spread > limits.most() - limits.least()) {
      return verdict(
          false,
          "the program's tolerance lets the diameter of "
              + the
              + " vary by "
              + units.length(spread)
              + ", and "
              + asked
              + ": "
              + ream);
    }
    return machining.machine().compensation() == Compensation.COMPUTER
        ? verdict(
            false,
            the
                + " is milled to its lower limit, where "
                + asked
                + ", so a worn or bent cutter leaves it too small: "
                + ream
                + ", or else set compensation = \"wear\" and size it at the machine")
        : verdict(
            true,
            the
                + " is milled to its lower limit, where "
                + asked
                + ". Gauge it, and bring it to size with the cutter's offset, which moves the other walls too");
  }

  private static Check verdict(boolean holds, String message) {
    return Check.of(CheckId.BORE_FIT, Status.warnUnless(holds), message);
  }
}
